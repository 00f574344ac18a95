//! The methods of a realm that say what players remember.

use std::any::Any;
use std::sync::Arc;

use super::{Handle, Memory, Realm};

impl Realm {
    /// What a player remembers of an entity of a [remembered class](Realm::set_remembered).
    ///
    /// A memory is made when the entity leaves out of view. It ends when the entity enters again, or when
    /// the player sees the place without it. Nothing that happens out of sight changes it. A player keeps
    /// at most 10,000, and none once it is removed.
    pub fn memory(&self, player: u64, entity: u64) -> Option<&Memory> {
        self.memories.get(player, entity)
    }

    /// All that a player remembers, in order of id.
    pub fn memories(&self, player: u64) -> Vec<&Memory> {
        self.memories.of(player)
    }

    /// Each player and entity id whose [memory](Realm::memory) was made, replaced or ended at the last tick.
    pub fn memory_changes(&self) -> &[(u64, u64)] {
        &self.memories.changes
    }

    /// Makes a player forget all that it remembers.
    pub fn forget(&mut self, player: u64) {
        self.memories.own.remove_where(player, |_| true);
    }

    /// The entities of remembered classes that were held at the last tick, each with the state that was last
    /// [set](Realm::set_seen_state) for it while it has been held, if that is of this type.
    pub fn seen_states<T: Any>(&self) -> impl Iterator<Item = (Handle, Option<&T>)> {
        self.memories.last_seen.iter().map(|(&slot, (entity, state))| {
            (Handle { id: entity.id, slot }, state.as_ref().and_then(|it| it.downcast_ref()))
        })
    }

    /// Says what was sent of one of the [`Realm::seen_states`] at the last tick. Whoever loses sight of it
    /// at the next tick keeps this as its [`Memory::state`].
    pub fn set_seen_state(&mut self, entity: Handle, state: impl Any + Send + Sync) {
        if let Some(seen) = self.memories.last_seen.get_mut(&entity.slot) {
            seen.1 = Some(Arc::new(state));
        }
    }
}

/// For passing memories between the realms of a cluster.
#[doc(hidden)]
impl Realm {
    pub fn has_remembered_class(&self) -> bool {
        self.rules.class_index().has_memory
    }

    /// Numbers the next tick, so that the memories of several realms can be put in order.
    pub fn set_next_tick(&mut self, tick: u64) {
        self.memories.tick = tick.saturating_sub(1);
    }

    /// A player's own memory, even while it spectates.
    pub fn own_memory(&self, player: u64, entity: u64) -> Option<&Memory> {
        self.memories.own.get(player, entity)
    }

    pub fn own_memories(&self, player: u64) -> impl Iterator<Item = &Memory> {
        self.memories.own.of(player)
    }

    pub fn own_memory_changes(&self) -> &[(u64, u64)] {
        &self.memories.own_changes
    }

    /// Takes on what another realm knew at a tick, unless this one's own memory is as new.
    pub fn merge_memory(&mut self, player: u64, entity: u64, tick: u64, memory: Option<Memory>) {
        let is_news = self.own_memory(player, entity).is_none_or(|own| own.tick() < tick);
        let holds = self.holds(player, entity) && !self.store.players.is_spectator(player);
        match memory {
            _ if !is_news || holds || self.player(player).is_none() => {}
            Some(memory) if !self.store.class(memory.class()).is_remembered => {}
            Some(memory) => self.memories.own.insert(&mut self.store, player, memory),
            None => self.memories.own.remove(player, entity),
        }
    }
}
