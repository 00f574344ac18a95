//! What is recorded during a live run, to be compared with a single server afterwards.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};
use std::time::Instant;

use purview_client::{Event, Frame, Point, Replica};

use super::cost::NodeCost;

/// Everything that one live run sent, received and measured.
pub(super) struct Recording {
    pub(super) batches: Vec<BatchRecord>,
    /// Indexed by player.
    pub(super) players: Vec<PlayerLog>,
    /// The first tick to check.
    pub(super) first_tick: u64,
    /// The last tick to check.
    pub(super) last_tick: u64,
    pub(super) killed_at: Option<Instant>,
    pub(super) lead_was_killed: bool,
    pub(super) handovers: u64,
    pub(super) transfers: u64,
    pub(super) costs: Vec<NodeCost>,
}

/// One batch that the authority sent. Its ops are not kept, since the script can make them again.
pub(super) struct BatchRecord {
    /// The batch had the whole world, and not only moves.
    pub(super) is_resync: bool,
    /// The tick at which the batch was applied, or `None` if it was lost.
    pub(super) tick: Option<u64>,
}

/// The frames that one player received, in order.
#[derive(Default)]
pub(super) struct PlayerLog {
    pub(super) frames: Vec<FrameRecord>,
    /// The tick of the last frame before the player first lost its connection.
    pub(super) disconnected_after: Option<u64>,
}

pub(super) struct FrameRecord {
    pub(super) tick: u64,
    pub(super) digest: u64,
    pub(super) received_at: Instant,
}

/// A hash of a frame's events and of all that is held after it. The order of either does not
/// matter.
pub(super) fn digest(frame: &Frame, replica: &Replica) -> u64 {
    fn hash(value: impl Hash) -> u64 {
        BuildHasherDefault::<DefaultHasher>::new().hash_one(value)
    }
    let hash_position =
        |kind: u8, entity: u64, at: Point| hash((kind, entity, at.map(f64::to_bits)));
    let events = frame.events.iter().map(|event| match *event {
        Event::Update { entity, jumped, .. } => hash((entity, jumped)),
        Event::Enter { entity, at } => hash_position(1, entity, at),
        ref other => hash(format!("{other:?}")),
    });
    let held = replica.iter().map(|held| hash_position(0, held.entity, held.at));
    events.chain(held).fold(0, u64::wrapping_add)
}
