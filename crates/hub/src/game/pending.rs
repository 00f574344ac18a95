//! What requests leave to be done at the next tick, once it is known who holds what.

use purview_protocol::{Point, Source};
use serde::{Deserialize, Serialize};

/// One thing to tell players at the next tick. Entities are named by their indexes.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Pending {
    /// A message, with where it came from and its payload.
    Message(Recipients, Source, Vec<u8>),
    /// This entity was despawned. Its holders keep it until this point in the queue, so that they
    /// get its earlier messages.
    Despawned(u32),
    /// This entity has left one node of a cluster, but is still in the world.
    Dropped(u32),
    /// This player is to be disconnected, for this reason.
    Kick(u64, String),
    /// This player's move was refused.
    MoveRefused(u64),
}

/// Who gets a message.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Recipients {
    /// The players who hold the entity with this index.
    Holders(u32),
    /// The players with an eye within walking distance of a position.
    Within {
        /// The space that the position is in.
        space: u32,
        /// The position.
        at: Point,
        /// The longest walk.
        reach: f64,
    },
    /// These players.
    Players(Vec<u64>),
}
