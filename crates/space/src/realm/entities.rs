//! The methods of a realm that spawn, change, despawn and look up entities.

use super::{EntitySettings, Handle, Realm, RealmError};
use crate::{LeaveReason, Position, Stance};

impl Realm {
    /// The entity that has this id now.
    #[inline]
    pub fn handle(&self, id: u64) -> Result<Handle, RealmError> {
        Ok(Handle { id, slot: self.store.entities.slot(id)? })
    }

    /// The entity that has this [index](Handle::index) now.
    #[inline]
    pub fn at_index(&self, index: usize) -> Option<Handle> {
        let entity = self.store.entities.at_index(index).filter(|entity| entity.is_alive)?;
        Some(Handle { id: entity.id, slot: index as u32 })
    }

    /// The ids of all entities, in no particular order.
    pub fn entities(&self) -> impl Iterator<Item = u64> {
        self.store.entities.ids()
    }

    /// How many entities there are.
    pub fn entity_count(&self) -> usize {
        self.store.entities.len()
    }

    /// An entity's settings.
    #[inline]
    pub fn entity_settings(&self, id: u64) -> Result<&EntitySettings, RealmError> {
        Ok(&self.store.entities.get(self.store.entities.slot(id)?).settings)
    }

    /// Where an entity was last put.
    #[inline]
    pub fn position(&self, id: u64) -> Result<Position, RealmError> {
        Ok(self.store.entities.position(self.store.entities.slot(id)?))
    }

    /// The stance that an entity was last given.
    pub fn stance(&self, id: u64) -> Result<Stance, RealmError> {
        Ok(self.store.entities.stance(self.store.entities.slot(id)?))
    }

    /// The ids of an entity's children.
    pub fn children(&self, id: u64) -> impl Iterator<Item = u64> {
        let entities = &self.store.entities;
        let children = entities.find(id).into_iter().flat_map(|slot| &entities.get(slot).children);
        children.map(|&child| entities.get(child).id)
    }

    /// The ids of an entity's parent, that one's parent, and so on up to its *root*.
    pub fn ancestors(&self, id: u64) -> impl Iterator<Item = u64> {
        let parent = |id: &u64| self.entity_settings(*id).ok()?.parent;
        std::iter::successors(parent(&id), parent)
    }

    /// The players who hold an entity, and so are to get its events.
    pub fn holders(&self, entity: Handle) -> &[u64] {
        match self.store.entities.at_index(entity.index()) {
            Some(record) if record.id == entity.id => self.rules.holdings().holders(entity.slot),
            _ => &[],
        }
    }

    /// Adds an entity. A child's position is its own, and has no effect on who sees what.
    pub fn spawn(
        &mut self,
        id: u64,
        at: impl Into<Position>,
        settings: EntitySettings,
    ) -> Result<Handle, RealmError> {
        let at = at.into().check()?;
        self.check_settings(id, &settings)?;
        if self.store.entities.find(id).is_some() {
            return Err(RealmError::EntityExists(id));
        }
        let slot = self.store.entities.insert(id, at, settings.class);
        self.rules.entity_spawned_or_despawned(&self.store, slot);
        self.apply_settings(slot, settings);
        Ok(Handle { id, slot })
    }

    /// Replaces all of an entity's settings. An entity that gets a new class or parent leaves with
    /// its descendants, and they enter again wherever they are still relevant.
    pub fn set_entity_settings(
        &mut self,
        id: u64,
        settings: EntitySettings,
    ) -> Result<(), RealmError> {
        let slot = self.store.entities.slot(id)?;
        self.check_settings(id, &settings)?;
        let old = &self.store.entities.get(slot).settings;
        if *old != settings {
            let may_be_unmasked = old.stealth & !settings.stealth != 0
                || (old.stealth != 0 && old.team != settings.team);
            if old.relevance != settings.relevance
                || old.needs_new_enter(&settings)
                || may_be_unmasked
            {
                self.rules.recheck_for_all_players(&self.store, slot);
            }
            self.apply_settings(slot, settings);
        }
        Ok(())
    }

    fn check_settings(&self, id: u64, settings: &EntitySettings) -> Result<(), RealmError> {
        settings.check()?;
        if !self.has_class(settings.class) {
            return Err(RealmError::UnknownClass(settings.class));
        }
        for &space in settings.present_in() {
            self.store.spaces.get(space)?;
        }
        self.store.entities.check_parent(id, settings.parent)
    }

    /// Gives an entity settings that have been checked.
    pub(super) fn apply_settings(&mut self, slot: u32, settings: EntitySettings) {
        let old = &self.store.entities.get(slot).settings;
        let has_new_parent = old.parent != settings.parent;
        let has_new_spaces = has_new_parent || old.present_in() != settings.present_in();
        if old.needs_new_enter(&settings) {
            self.rules.revoke_subtree(&self.store, slot, LeaveReason::OutOfView);
        }
        if settings.tracking.sight {
            self.store.spaces.track_hearing();
        }
        let old = self.store.entities.replace_settings(slot, settings);
        // Eyes among the descendants see in the spaces of their root, so they change spaces too.
        let descendants =
            if has_new_spaces { self.store.entities.descendants(slot) } else { Vec::new() };
        for member in std::iter::once(slot).chain(descendants) {
            if has_new_parent {
                self.store.spaces.unplace(member);
            }
            if has_new_spaces {
                self.rules.spaces_changed(&self.store, member);
            }
            self.store.update_placements(member);
        }
        self.rules.settings_changed(&self.store, slot, &old);
    }

    /// Removes an entity and its descendants.
    pub fn despawn(&mut self, id: u64) -> Result<(), RealmError> {
        let slot = self.store.entities.slot(id)?;
        self.rules.revoke_subtree(&self.store, slot, LeaveReason::Destroyed);
        for member in self.store.entities.subtree(slot).into_iter().rev() {
            // Clearing everything first takes the entity out of its spaces and of every index.
            for player in Vec::from_iter(self.store.entities.get(member).forced.keys().copied()) {
                self.set_forced(player, member, None);
            }
            self.apply_settings(
                member,
                EntitySettings { spaces: Vec::new(), ..Default::default() },
            );
            self.store.entities.remove(member);
            self.rules.entity_spawned_or_despawned(&self.store, member);
        }
        Ok(())
    }

    /// Moves an entity in a straight line from where it was at the last tick.
    #[inline]
    pub fn move_to(&mut self, id: u64, at: impl Into<Position>) -> Result<Handle, RealmError> {
        self.put(id, at.into(), false)
    }

    /// Moves an entity without passing anywhere in between.
    pub fn teleport(&mut self, id: u64, at: impl Into<Position>) -> Result<Handle, RealmError> {
        self.put(id, at.into(), true)
    }

    #[inline]
    fn put(&mut self, id: u64, at: Position, jumps: bool) -> Result<Handle, RealmError> {
        let entity = self.handle(id)?;
        self.store.entities.set_position(entity.slot, at.check()?);
        self.store.spaces.put(entity.slot, at, jumps)?;
        Ok(entity)
    }

    /// Changes the heights of an entity's eye and body on a level, as when it crouches. It keeps
    /// them through new settings and spaces. A child's eye is that high above its root's feet.
    pub fn set_stance(&mut self, id: u64, stance: Stance) -> Result<(), RealmError> {
        let (slot, stance) = (self.store.entities.slot(id)?, stance.check()?);
        if self.store.entities.stance(slot) != stance {
            self.store.entities.set_stance(slot, stance);
            self.store.update_placements(slot);
        }
        Ok(())
    }

    /// Shows an entity to one player, or hides it, whatever else is true. `None` ends that.
    pub fn force(
        &mut self,
        player: u64,
        id: u64,
        is_shown: Option<bool>,
    ) -> Result<(), RealmError> {
        self.set_forced(player, self.store.entities.slot(id)?, is_shown);
        Ok(())
    }

    fn set_forced(&mut self, player: u64, slot: u32, is_shown: Option<bool>) {
        self.store.entities.set_forced(slot, player, is_shown);
        self.rules.owner_or_force_changed(&self.store, player, slot);
    }

    /// The players for whom an entity is [forced](Realm::force), each with whether it is shown.
    pub fn forced(&self, id: u64) -> impl Iterator<Item = (u64, bool)> {
        let entities = &self.store.entities;
        let forced = entities.find(id).into_iter().flat_map(|slot| &entities.get(slot).forced);
        forced.map(|(&player, &is_shown)| (player, is_shown))
    }
}

// The earlier names, which released programs use.
#[doc(hidden)]
impl Realm {
    pub fn traits(&self, id: u64) -> Result<&EntitySettings, RealmError> {
        self.entity_settings(id)
    }

    pub fn set_traits(&mut self, id: u64, settings: EntitySettings) -> Result<(), RealmError> {
        self.set_entity_settings(id, settings)
    }
}
