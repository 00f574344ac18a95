//! Turns the lead's past states into those of a node's own game.

use foldhash::HashMap;
use purview_hub::parts::PastState;
use purview_protocol::Channel;

use super::state::Node;
use crate::logic::wire::{PastSnapshot, TickUpdate};

/// Added to the lead's index of an entity that the node has only past states of. No entity of the
/// node's own game has so high an index.
const PAST_ONLY: u32 = 1 << 31;

impl Node {
    /// The node's index for the entity that has this index in the lead's game.
    pub(super) fn own_index(&self, lead_index: u32) -> u32 {
        self.handle(lead_index).map_or(PAST_ONLY | lead_index, |entity| entity.index() as u32)
    }

    /// Makes a channel for each past state. It must come before the entities are updated, since each
    /// channel carries on from the one that players have been reading.
    pub(super) fn past_channels(&self, snapshots: &[PastSnapshot]) -> Vec<Channel> {
        let mut latest = HashMap::<u32, (Channel, u8)>::default();
        let next_channel = |PastSnapshot { entity, jumps, .. }: &PastSnapshot| {
            let at = self.game.precision.quantise(entity.at);
            let (channel, last_jumps) = latest.entry(entity.index).or_insert_with(|| {
                let own = self.game.channels.get(self.own_index(entity.index) as usize);
                (own.cloned().unwrap_or_else(|| Channel::new(entity.id, 0, at)), 0)
            });
            channel.publish(at, std::mem::replace(last_jumps, *jumps) != *jumps);
            entity.publish(channel);
            channel.clone()
        };
        snapshots.iter().map(next_channel).collect()
    }

    /// Takes the update's past states into the game, once the entities have been updated.
    pub(super) fn add_past_states(&mut self, update: &mut TickUpdate, channels: Vec<Channel>) {
        for (snapshot, mut channel) in update.past.drain(..).zip(channels) {
            let PastSnapshot { number, parent, jumps, keeps_holders, entity } = snapshot;
            // A full update matches entities by id, so players may go on holding one that has
            // reused this id. The past state could not enter beside it.
            let is_reused =
                self.handle(entity.index).is_err() && self.game.realm.handle(entity.id).is_ok();
            if update.is_full && is_reused {
                continue;
            }
            channel.parent = parent.and_then(|parent| Some(self.game.past.get(&parent)?.index));
            let index = self.own_index(entity.index);
            let entity = entity.into_copy();
            let state =
                PastState { index, parent, entity, channel, jumps, keeps_holders, probe: None };
            self.game.past.insert(number, state);
        }
    }
}
