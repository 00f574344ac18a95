//! Keeps a copy of what each player remembers, for the next node that works out what it holds.

use std::collections::BTreeMap;

use foldhash::HashMap;
use purview_space::realm::Realm;

use super::node_set::NodeSet;
use super::players::Hosts;
use crate::logic::wire::{MemoryChange, TickUpdate};

#[derive(Debug, Default)]
pub(super) struct MemoryStore {
    /// By player and entity, the change that made each memory.
    by_player: BTreeMap<u64, BTreeMap<u64, MemoryChange>>,
    /// The changes since the last tick, each with the node that it came from.
    recent: Vec<(usize, MemoryChange)>,
    /// The nodes that have been sent each player's memories.
    informed: HashMap<u64, NodeSet>,
}

impl MemoryStore {
    /// Takes a node's changes. Both nodes of a handover send them, so one that is not news is dropped.
    pub(super) fn receive(&mut self, node: usize, changes: Vec<MemoryChange>) {
        for change in changes {
            let stored = self.by_player.entry(change.player).or_default();
            let is_news = match stored.get(&change.entity) {
                Some(old) => old.tick < change.tick,
                None => change.memory.is_some(),
            };
            if !is_news {
                continue;
            } else if change.memory.is_some() {
                stored.insert(change.entity, change.clone());
            } else {
                stored.remove(&change.entity);
            }
            self.recent.push((node, change));
        }
    }

    pub(super) fn remove_node(&mut self, node: usize) {
        self.informed.values_mut().for_each(|nodes| *nodes = *nodes - NodeSet::single(node));
    }

    /// Sends the recent changes to each player's other hosts, and all of its memories to a new one.
    pub(super) fn write(&mut self, realm: &Realm, hosts: &Hosts, updates: &mut [TickUpdate]) {
        let hosts_of = |player| hosts.get(&player).copied().unwrap_or_default();
        let informed = std::mem::take(&mut self.informed);
        for (from, change) in self.recent.drain(..) {
            // A node that has yet to be sent the stored memories may have some of its own from another lead.
            for node in (hosts_of(change.player) - NodeSet::single(from)).iter() {
                updates[node].memories.push(change.clone());
            }
        }
        self.by_player.retain(|&player, all| {
            !all.is_empty() && realm.has_remembered_class() && realm.player(player).is_some()
        });
        for (&player, all) in &self.by_player {
            let nodes = hosts_of(player);
            for node in (nodes - informed.get(&player).copied().unwrap_or_default()).iter() {
                updates[node].memories.extend(all.values().cloned());
            }
            self.informed.insert(player, nodes);
        }
    }
}
