//! What each player remembers from its own sight.

use std::collections::{BTreeMap, BTreeSet};

use super::places::Places;
use super::record::Memory;
use crate::realm::store::Store;

/// A player who remembers this many entities remembers no more.
const MAX_MEMORIES: usize = 10_000;

#[derive(Debug, Default)]
pub(crate) struct OwnMemories {
    /// By player and entity id, each with the slot of its place.
    by_player: BTreeMap<u64, BTreeMap<u64, (Memory, u32)>>,
    pub(super) places: Places,
    /// The players and entity ids whose memories have changed since the last tick.
    pub(crate) changed: BTreeSet<(u64, u64)>,
    /// The players and slots of places that may be in sight, though no space is going to say so.
    pub(crate) to_check: Vec<(u64, u32)>,
}

impl OwnMemories {
    pub(crate) fn is_empty(&self) -> bool {
        self.by_player.is_empty()
    }

    pub(crate) fn players(&self) -> impl Iterator<Item = u64> {
        self.by_player.keys().copied()
    }

    pub(crate) fn get(&self, player: u64, id: u64) -> Option<&Memory> {
        Some(&self.by_player.get(&player)?.get(&id)?.0)
    }

    pub(crate) fn of(&self, player: u64) -> impl Iterator<Item = &Memory> {
        self.by_player.get(&player).into_iter().flat_map(|all| all.values().map(|it| &it.0))
    }

    pub(crate) fn insert(&mut self, store: &mut Store, player: u64, memory: Memory) {
        self.remove(player, memory.id());
        if self.by_player.get(&player).is_none_or(|all| all.len() < MAX_MEMORIES)
            && let Some(slot) = self.places.add(store, player, &memory.entity)
        {
            self.changed.insert((player, memory.id()));
            self.to_check.push((player, slot));
            self.by_player.entry(player).or_default().insert(memory.id(), (memory, slot));
        }
    }

    pub(crate) fn remove(&mut self, player: u64, id: u64) {
        if let Some(all) = self.by_player.get_mut(&player)
            && let Some((_, slot)) = all.remove(&id)
        {
            if all.is_empty() {
                self.by_player.remove(&player);
            }
            self.places.remove(player, slot);
            self.changed.insert((player, id));
        }
    }

    /// Removes those of a player's memories that meet a condition.
    pub(crate) fn remove_where(&mut self, player: u64, condition: impl Fn(&Memory) -> bool) {
        for id in Vec::from_iter(self.of(player).filter(|it| condition(it)).map(Memory::id)) {
            self.remove(player, id);
        }
    }
}
