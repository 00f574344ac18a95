//! What requests leave to be done at the next tick, once it is known who holds what.

use purview_protocol::{Emission, Point, Source};
use purview_space::realm::Probe;
use serde::{Deserialize, Serialize};

/// One thing to tell players at the next tick. Entities are named by their indexes.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Pending {
    /// A message, with where it came from and its payload.
    Message(Recipients, Source, Vec<u8>),
    /// A message from a place, with the probe for who sees that once the tick has begun.
    Emission(Box<Emission>, #[serde(skip)] Option<Probe>),
    /// This entity was despawned. Its holders keep it until this point in the queue, so that they
    /// get its earlier messages.
    Despawned(u32),
    /// This entity or an ancestor got a new class or parent. Its holders keep it until this point
    /// in the queue, and it then enters afresh.
    Replaced(u32),
    /// The [past state](super::PastState) with this number goes to those who would have held it and
    /// are about to lose the entity.
    LastState(u32),
    /// An entity was despawned in the past state with this number. That state goes to all who would
    /// have held it, and enters for those who lack the entity.
    FinalState(u32),
    /// These players may have lost sight of any entity at this point in the queue.
    ViewChanged(Viewers),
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
    /// The players who hold an entity at the tick.
    Holders {
        /// The entity's index.
        index: u32,
        /// No op has hidden the entity, so its holders of the last tick count too.
        keeps_holders: bool,
    },
    /// The players who would have held the [past state](super::PastState) with this number.
    PastHolders(u32),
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

/// Whose view an op has changed.
#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Viewers {
    /// This player, and every player with team vision, who may share its eyes.
    Player(u64),
    /// Every player with team vision.
    Teams,
    /// Every player.
    All,
}
