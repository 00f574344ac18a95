//! A channel for each tile.

use std::collections::BTreeMap;

use crate::{EntityId, Space, TileChannel};

/// A subscriber starts or stops listening to a channel.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum ChannelChange {
    /// The subscriber starts listening.
    Join(EntityId, TileChannel),
    /// The subscriber stops listening.
    Part(EntityId, TileChannel),
}

/// A channel for each tile, for networks on which joining one is expensive, such as multicast.
///
/// A publisher sends on [`Space::tile_channel`]. A subscriber joins the channels of the area that
/// its policy gives it, and of every publisher that it holds. So it hears all that it holds, and
/// whatever else shares a tile with that.
#[derive(Debug, Clone, Default)]
pub struct TileChannels {
    /// Each subscriber's channels, sorted.
    joined: BTreeMap<EntityId, Vec<TileChannel>>,
    changes: Vec<ChannelChange>,
}

impl TileChannels {
    /// Follows a space. Call it after every tick.
    pub fn update(&mut self, space: &Space) -> &[ChannelChange] {
        for id in space.subscribers() {
            self.joined.entry(id).or_default();
        }
        self.changes.clear();
        self.joined.retain(|&id, joined| {
            let of_held = space.held(id).iter().filter_map(|&it| space.tile_channel(it).ok());
            let mut wanted: Vec<TileChannel> = of_held.chain(space.area(id)).collect();
            wanted.sort_unstable();
            wanted.dedup();
            self.changes.extend(difference(joined, &wanted).map(|it| ChannelChange::Part(id, it)));
            self.changes.extend(difference(&wanted, joined).map(|it| ChannelChange::Join(id, it)));
            *joined = wanted;
            !joined.is_empty()
        });
        &self.changes
    }

    /// The channels that a subscriber has joined.
    pub fn joined(&self, subscriber: EntityId) -> impl Iterator<Item = TileChannel> {
        let entry = self.joined.get_key_value(&subscriber);
        let entry = entry.filter(|(id, _)| id.space == subscriber.space);
        entry.into_iter().flat_map(|(_, joined)| joined).copied()
    }
}

/// The channels of one sorted list that another sorted list lacks.
fn difference(these: &[TileChannel], others: &[TileChannel]) -> impl Iterator<Item = TileChannel> {
    let mut others = others.iter().copied().peekable();
    these.iter().copied().filter(move |&channel| {
        while others.next_if(|&other| other < channel).is_some() {}
        others.peek() != Some(&channel)
    })
}
