//! The entities of a space, with the edits that wait for the next tick.
//!
//! Inside the crate an entity goes by its *slot*: its index in this table.

use crate::entity::SpaceTag;
use crate::prefetch::prefetch_all;
use crate::{Entity, EntityId, SpaceError};

/// The matcher takes no larger id.
const SLOT_LIMIT: usize = 1 << 26;

#[derive(Debug, Clone, Copy)]
pub(crate) struct EntityState {
    /// The entity as it will be at the next tick.
    pub(crate) entity: Entity,
    pub(crate) spawned: bool,
    pub(crate) teleported: bool,
    pub(crate) despawned: bool,
    /// The slot is in [`EntityTable::dirty`].
    is_dirty: bool,
}

#[derive(Debug)]
pub(crate) struct EntityTable {
    tag: SpaceTag,
    states: Vec<EntityState>,
    /// Kept apart from the states, since reporting a change reads nothing else.
    generations: Vec<u32>,
    free: Vec<u32>,
    dirty: Vec<u32>,
}

impl EntityTable {
    pub(crate) fn new() -> Self {
        Self {
            tag: SpaceTag::unique(),
            states: Vec::new(),
            generations: Vec::new(),
            free: Vec::new(),
            dirty: Vec::new(),
        }
    }

    pub(crate) fn add(&mut self, entity: Entity) -> Result<EntityId, SpaceError> {
        let state = EntityState {
            entity,
            spawned: true,
            teleported: false,
            despawned: false,
            is_dirty: true,
        };
        let slot = match self.free.pop() {
            Some(slot) => slot,
            None if self.states.len() == SLOT_LIMIT => return Err(SpaceError::Full),
            None => {
                self.states.push(state);
                self.generations.push(0);
                self.states.len() as u32 - 1
            }
        };
        self.states[slot as usize] = state;
        self.dirty.push(slot);
        Ok(self.id(slot))
    }

    #[inline]
    pub(crate) fn id(&self, slot: u32) -> EntityId {
        EntityId { space: self.tag, slot, generation: self.generations[slot as usize] }
    }

    #[inline]
    pub(crate) fn state(&self, slot: u32) -> &EntityState {
        &self.states[slot as usize]
    }

    /// Whether the id is from this space and still has its slot, which a despawned entity does
    /// until the next tick.
    #[inline]
    pub(crate) fn contains(&self, id: EntityId) -> bool {
        id.space == self.tag && self.generations.get(id.index()) == Some(&id.generation)
    }

    #[inline]
    pub(crate) fn get(&self, id: EntityId) -> Result<&EntityState, SpaceError> {
        let state = self.states.get(id.index());
        state.filter(|it| self.contains(id) && !it.despawned).ok_or(SpaceError::UnknownEntity(id))
    }

    /// Returns an entity to change, and marks it dirty.
    #[inline]
    pub(crate) fn edit(&mut self, id: EntityId) -> Result<&mut EntityState, SpaceError> {
        self.get(id)?;
        let state = &mut self.states[id.index()];
        if !state.is_dirty {
            state.is_dirty = true;
            self.dirty.push(id.slot);
        }
        Ok(state)
    }

    /// The entity, if it was in the space at the last tick.
    pub(crate) fn at_last_tick(&self, id: EntityId) -> Option<&EntityState> {
        self.states.get(id.index()).filter(|state| self.contains(id) && !state.spawned)
    }

    /// The slots whose poses the next tick has to update.
    pub(crate) fn dirty(&self) -> &[u32] {
        &self.dirty
    }

    pub(crate) fn slot_count(&self) -> usize {
        self.states.len()
    }

    #[inline]
    pub(crate) fn prefetch(&self) {
        prefetch_all(&*self.states);
        prefetch_all(&*self.dirty);
    }

    /// Frees the slots of despawned entities. An entity that `moved` stays dirty, because its pose
    /// changes at the next tick even if it only stops.
    pub(crate) fn finish_tick(&mut self, moved: impl Fn(u32) -> bool) {
        self.dirty.retain(|&slot| {
            let state = &mut self.states[slot as usize];
            if state.despawned {
                let generation = &mut self.generations[slot as usize];
                *generation += 1;
                // A slot whose generations are used up is retired, so that no id is ever repeated.
                if *generation < u32::MAX {
                    self.free.push(slot);
                }
            }
            state.spawned = false;
            state.teleported = false;
            state.is_dirty = !state.despawned && moved(slot);
            state.is_dirty
        });
    }
}
