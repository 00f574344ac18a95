//! A realm's entities: their ids, settings, positions, stances and families.

use std::collections::BTreeSet;

use foldhash::HashMap;

use super::directory::Directory;
use crate::realm::{EntitySettings, Handle, RealmError};
use crate::{Position, Stance};

#[derive(Debug, Default)]
pub(crate) struct EntityRecord {
    pub(crate) id: u64,
    pub(crate) is_alive: bool,
    pub(crate) settings: EntitySettings,
    pub(crate) parent: Option<u32>,
    pub(crate) children: Vec<u32>,
    /// The players to whom the entity is shown, or from whom it is hidden, whatever else is true.
    pub(crate) forced: HashMap<u64, bool>,
}

#[derive(Debug, Default)]
pub(crate) struct Entities {
    records: Vec<EntityRecord>,
    /// Kept apart from the records, so that a move touches little memory.
    positions: Vec<Position>,
    stances: Vec<Stance>,
    directory: Directory,
    /// Each space that an entity's settings list, with the entity's slot. Space 0 is left out, so
    /// that a game with no other pays nothing for this.
    by_space: BTreeSet<(u32, u32)>,
    free: Vec<u32>,
    /// These slots are freed after the next tick, which still names them in its leaves.
    despawned: Vec<u32>,
}

impl Entities {
    pub(crate) fn len(&self) -> usize {
        self.directory.len()
    }

    /// One more than the highest slot that has ever been used.
    pub(crate) fn slot_count(&self) -> u32 {
        self.records.len() as u32
    }

    #[inline]
    pub(crate) fn find(&self, id: u64) -> Option<u32> {
        self.directory.get(id)
    }

    #[inline]
    pub(crate) fn slot(&self, id: u64) -> Result<u32, RealmError> {
        self.find(id).ok_or(RealmError::UnknownEntity(id))
    }

    #[inline]
    pub(crate) fn get(&self, slot: u32) -> &EntityRecord {
        &self.records[slot as usize]
    }

    /// The record at any index, even one that is out of range. It may be of a despawned entity.
    #[inline]
    pub(crate) fn at_index(&self, index: usize) -> Option<&EntityRecord> {
        self.records.get(index)
    }

    #[inline]
    pub(crate) fn handle(&self, slot: u32) -> Handle {
        Handle { id: self.get(slot).id, slot }
    }

    pub(crate) fn ids(&self) -> impl Iterator<Item = u64> {
        self.records.iter().filter(|entity| entity.is_alive).map(|entity| entity.id)
    }

    pub(crate) fn position(&self, slot: u32) -> Position {
        self.positions[slot as usize]
    }

    #[inline]
    pub(crate) fn set_position(&mut self, slot: u32, at: Position) {
        self.positions[slot as usize] = at;
    }

    pub(crate) fn stance(&self, slot: u32) -> Stance {
        self.stances[slot as usize]
    }

    pub(crate) fn set_stance(&mut self, slot: u32, stance: Stance) {
        self.stances[slot as usize] = stance;
    }

    /// Adds an entity that is in no space yet, and returns its slot. The id must be new.
    pub(crate) fn insert(&mut self, id: u64, at: Position, class: u32) -> u32 {
        let slot = self.insert_unnamed(at);
        let record = &mut self.records[slot as usize];
        (record.id, record.is_alive, record.settings.class) = (id, true, class);
        self.directory.insert(id, slot);
        slot
    }

    /// Takes a slot for something that is in the spaces but is no entity, and so is never alive.
    pub(crate) fn insert_unnamed(&mut self, at: Position) -> u32 {
        let slot = self.free.pop().unwrap_or_else(|| {
            self.records.push(EntityRecord::default());
            self.positions.push(at);
            self.stances.push(Stance::default());
            self.slot_count() - 1
        });
        let settings = EntitySettings { spaces: Vec::new(), ..EntitySettings::default() };
        self.records[slot as usize] = EntityRecord { settings, ..EntityRecord::default() };
        self.set_position(slot, at);
        self.set_stance(slot, Stance::default());
        slot
    }

    pub(crate) fn remove(&mut self, slot: u32) {
        let entity = &mut self.records[slot as usize];
        entity.is_alive = false;
        self.directory.remove(entity.id);
        self.despawned.push(slot);
    }

    pub(crate) fn remove_unnamed(&mut self, slot: u32) {
        self.despawned.push(slot);
    }

    pub(crate) fn free_despawned_slots(&mut self) {
        self.free.append(&mut self.despawned);
    }

    /// Changes an entity's settings, and with them its parent. Returns the old settings.
    pub(crate) fn replace_settings(
        &mut self,
        slot: u32,
        settings: EntitySettings,
    ) -> EntitySettings {
        let parent = settings.parent.and_then(|id| self.find(id));
        let old_parent = std::mem::replace(&mut self.records[slot as usize].parent, parent);
        if parent != old_parent {
            if let Some(old_parent) = old_parent {
                self.records[old_parent as usize].children.retain(|&child| child != slot);
            }
            if let Some(parent) = parent {
                self.records[parent as usize].children.push(slot);
            }
        }
        let old_spaces = &self.records[slot as usize].settings.spaces;
        if *old_spaces != settings.spaces {
            for &space in old_spaces {
                self.by_space.remove(&(space, slot));
            }
            let listed = settings.spaces.iter().filter(|&&space| space != 0);
            self.by_space.extend(listed.map(|&space| (space, slot)));
        }
        std::mem::replace(&mut self.records[slot as usize].settings, settings)
    }

    /// The slots whose settings list a space, in order.
    pub(crate) fn listing_space(&self, space: u32) -> Vec<u32> {
        if space == 0 {
            let lists_it = |&slot: &u32| self.get(slot).settings.spaces.contains(&space);
            return (0..self.slot_count()).filter(lists_it).collect();
        }
        self.by_space.range((space, 0)..=(space, u32::MAX)).map(|&(_, slot)| slot).collect()
    }

    pub(crate) fn set_forced(&mut self, slot: u32, player: u64, is_shown: Option<bool>) {
        let forced = &mut self.records[slot as usize].forced;
        match is_shown {
            Some(is_shown) => forced.insert(player, is_shown),
            None => forced.remove(&player),
        };
    }

    /// Checks that a parent exists, and that the entity would not be its own ancestor under it.
    pub(crate) fn check_parent(&self, id: u64, parent: Option<u64>) -> Result<(), RealmError> {
        let mut next = parent;
        while let Some(ancestor) = next {
            if ancestor == id {
                return Err(RealmError::Cycle(id));
            }
            next = self.get(self.slot(ancestor)?).settings.parent;
        }
        Ok(())
    }

    /// An entity's furthest ancestor, or the entity itself if it has no parent.
    pub(crate) fn root(&self, mut slot: u32) -> u32 {
        while let Some(parent) = self.get(slot).parent {
            slot = parent;
        }
        slot
    }

    /// How many ancestors an entity has.
    pub(crate) fn depth(&self, slot: u32) -> usize {
        std::iter::successors(self.get(slot).parent, |&it| self.get(it).parent).count()
    }

    /// An entity's descendants, each before its own children.
    pub(crate) fn descendants(&self, slot: u32) -> Vec<u32> {
        let (mut descendants, mut done) = (self.get(slot).children.clone(), 0);
        while let Some(&member) = descendants.get(done) {
            descendants.extend(&self.get(member).children);
            done += 1;
        }
        descendants
    }

    /// An entity and its descendants, each before its own children.
    pub(crate) fn subtree(&self, slot: u32) -> Vec<u32> {
        std::iter::once(slot).chain(self.descendants(slot)).collect()
    }
}
