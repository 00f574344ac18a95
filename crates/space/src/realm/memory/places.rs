//! The places where remembered entities were last seen. Each is a publisher with no id, so the spaces
//! say when a player sees it again. All who remember an entity in the same place share one.

use std::collections::BTreeSet;
use std::sync::Arc;

use foldhash::HashMap;
use smallvec::SmallVec;

use crate::realm::store::Store;
use crate::realm::{EntityCopy, EntitySettings};
use crate::{Position, Stance};

#[derive(Debug)]
pub(super) struct Place {
    pub(super) entity: Arc<EntityCopy>,
    pub(super) players: BTreeSet<u64>,
    /// Those of the entity's spaces that have not been removed since.
    pub(super) spaces: Vec<u32>,
}

#[derive(Debug, Default)]
pub(super) struct Places {
    pub(super) by_slot: HashMap<u32, Place>,
    by_id: HashMap<u64, SmallVec<[u32; 1]>>,
    /// The slots of the places that nobody may remember any more.
    unused: Vec<u32>,
}

/// Whether an entity that is here and like this is seen just when a copy would be.
pub(super) fn is_seen_alike(
    copy: &EntityCopy,
    at: Position,
    settings: &EntitySettings,
    stance: Stance,
) -> bool {
    let shape = |it: &EntitySettings| (it.body, it.max_speed, it.range);
    (copy.at, copy.stance, shape(&copy.settings)) == (at, stance, shape(settings))
        && copy.settings.present_in() == settings.present_in()
}

impl Places {
    /// Adds a player to the place of an entity, and returns its slot. It has none if its spaces have gone.
    pub(super) fn add(
        &mut self,
        store: &mut Store,
        player: u64,
        entity: &Arc<EntityCopy>,
    ) -> Option<u32> {
        let mut spaces = entity.settings.spaces.clone();
        spaces.retain(|&space| store.spaces.get(space).is_ok());
        if spaces.is_empty() {
            return None;
        }
        let slots = self.by_id.entry(entity.id).or_default();
        let is_alike = |slot: &u32| {
            let place = &self.by_slot[slot];
            place.spaces == spaces
                && is_seen_alike(&place.entity, entity.at, &entity.settings, entity.stance)
        };
        let slot = slots.iter().copied().find(is_alike).unwrap_or_else(|| {
            let slot = store.entities.insert_unnamed(entity.at);
            store.place_copy(slot, entity, &spaces);
            slots.push(slot);
            slot
        });
        let place = || Place { entity: entity.clone(), players: BTreeSet::new(), spaces };
        self.by_slot.entry(slot).or_insert_with(place).players.insert(player);
        Some(slot)
    }

    pub(super) fn remove(&mut self, player: u64, slot: u32) {
        if let Some(place) = self.by_slot.get_mut(&slot)
            && place.players.remove(&player)
            && place.players.is_empty()
        {
            self.unused.push(slot);
        }
    }

    /// Takes out the places that nobody remembers. A tick must follow, which ends their pairs.
    pub(super) fn remove_unused(&mut self, store: &mut Store) {
        for slot in std::mem::take(&mut self.unused) {
            if self.by_slot.get(&slot).is_some_and(|place| place.players.is_empty())
                && let Some(Place { entity, .. }) = self.by_slot.remove(&slot)
            {
                store.spaces.unplace(slot);
                store.entities.remove_unnamed(slot);
                let slots = self.by_id.entry(entity.id).or_default();
                slots.retain(|other| *other != slot);
                if slots.is_empty() {
                    self.by_id.remove(&entity.id);
                }
            }
        }
    }
}
