//! Passes what this node's players remember to the lead, and takes in what other nodes have found.

use std::sync::Arc;

use purview_protocol::Channel;
use purview_space::realm::Memory;

use super::state::Node;
use crate::logic::wire::{EntitySnapshot, MemoryChange, ToLead};

impl Node {
    /// Tells the lead how the memories changed at the last tick.
    pub(super) fn send_memory_changes(&mut self) {
        let changed = self.game.realm.own_memory_changes().iter();
        let changes =
            Vec::from_iter(changed.map(|&(player, entity)| self.memory_change(player, entity)));
        if !changes.is_empty() {
            self.outbox.push(ToLead::Memories(changes));
        }
    }

    /// Tells a new lead all that the players remember.
    pub(crate) fn send_all_memories(&mut self) {
        for player in self.game.realm.players() {
            let all = self.game.realm.own_memories(player);
            let changes = Vec::from_iter(all.map(|it| self.memory_change(player, it.id())));
            if !changes.is_empty() {
                self.outbox.push(ToLead::Memories(changes));
            }
        }
    }

    fn memory_change(&self, player: u64, entity: u64) -> MemoryChange {
        let memory = self.game.realm.own_memory(player, entity);
        let snapshot = memory.and_then(|memory| {
            let mut snapshot =
                EntitySnapshot::of_copy(memory.entity(), &*memory.state::<Channel>()?);
            snapshot.attributes.retain(|it| memory.access().attributes >> it.0 & 1 == 1);
            Some(Box::new(snapshot))
        });
        MemoryChange {
            player,
            entity,
            tick: memory.map_or(self.tick, Memory::tick),
            memory: snapshot,
        }
    }

    pub(super) fn merge_memories(&mut self, changes: Vec<MemoryChange>) {
        for MemoryChange { player, entity, tick, memory } in changes {
            let memory = memory.map(|snapshot| {
                let mut state = Channel::new(entity, 0, self.game.precision.quantise(snapshot.at));
                snapshot.publish(&mut state);
                Memory::new(snapshot.into_copy(), Arc::new(state), u64::MAX, tick)
            });
            self.game.realm.merge_memory(player, entity, tick, memory);
        }
    }
}
