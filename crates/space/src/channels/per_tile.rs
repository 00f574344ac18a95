use std::collections::BTreeMap;

use foldhash::HashSet;
use purview_atlas::TileId;

use crate::{Change, EntityId, Space};

/// The channel of one tile, or of one cell of a policy that has cells of its own.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TileChannel(pub u64);

impl From<TileId> for TileChannel {
    fn from(tile: TileId) -> Self {
        Self(tile.0.into())
    }
}

/// A subscriber starts or stops listening to a channel.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Tuning {
    /// It starts.
    Join(EntityId, TileChannel),
    /// It stops.
    Part(EntityId, TileChannel),
}

/// A channel for each tile, for networks on which joining one is dear, such as multicast.
///
/// A publisher sends on [`Space::tile_channel`]. A subscriber joins the channels of the area that
/// its policy gives it, and of every publisher that it holds. So it hears all that it is owed, and
/// whatever else shares a tile with that.
#[derive(Debug, Clone, Default)]
pub struct TileChannels {
    listeners: BTreeMap<EntityId, Listener>,
    tunings: Vec<Tuning>,
}

#[derive(Debug, Clone, Default)]
struct Listener {
    held: HashSet<EntityId>,
    /// In order.
    joined: Vec<TileChannel>,
}

impl TileChannels {
    /// Follows a space. Call it after every tick.
    pub fn update(&mut self, space: &Space) -> &[Tuning] {
        for &change in space.changes() {
            let held = &mut self.listeners.entry(change.subscriber()).or_default().held;
            match change {
                Change::Enter { publisher, .. } => held.insert(publisher),
                Change::Leave { publisher, .. } => held.remove(&publisher),
            };
        }
        space.subscribers().for_each(|id| _ = self.listeners.entry(id).or_default());
        self.tunings.clear();
        self.listeners.retain(|&id, Listener { held, joined }| {
            let of_held = held.iter().filter_map(|&publisher| space.tile_channel(publisher).ok());
            let mut wanted: Vec<TileChannel> = of_held.chain(space.area(id)).collect();
            wanted.sort_unstable();
            wanted.dedup();
            self.tunings.extend(missing(joined, &wanted).map(|channel| Tuning::Part(id, channel)));
            self.tunings.extend(missing(&wanted, joined).map(|channel| Tuning::Join(id, channel)));
            *joined = wanted;
            !joined.is_empty()
        });
        &self.tunings
    }

    /// The channels that a subscriber has joined.
    pub fn joined(&self, subscriber: EntityId) -> impl Iterator<Item = TileChannel> {
        self.listeners.get(&subscriber).into_iter().flat_map(|it| &it.joined).copied()
    }
}

/// Those of one sorted list that another lacks.
fn missing(these: &[TileChannel], from: &[TileChannel]) -> impl Iterator<Item = TileChannel> {
    let mut others = from.iter().copied().peekable();
    these.iter().copied().filter(move |&channel| {
        while others.next_if(|&other| other < channel).is_some() {}
        others.peek() != Some(&channel)
    })
}
