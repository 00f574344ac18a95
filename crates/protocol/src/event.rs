//! What a player learns from a frame.

use serde::{Deserialize, Serialize};

use crate::{Perception, Point};

/// What one frame changed.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Frame {
    /// The server's tick. Ticks at which nothing changed for this player have no frame.
    pub tick: u64,
    /// The events, in the order in which they apply.
    pub events: Vec<Event>,
}

/// One change to a [`Replica`](crate::Replica), or one message.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Event {
    /// The replica now has all of the entity that the player may see.
    Enter {
        /// Its id.
        entity: u64,
        /// Where it is.
        at: Point,
    },
    /// The entity moved.
    Update {
        /// Its id.
        entity: u64,
        /// Where it is.
        at: Point,
        /// It teleported, so do not draw it anywhere between.
        jumped: bool,
    },
    /// Some of the entity's attributes were set or taken back, or the player gained or lost ownership.
    Attributes {
        /// Its id.
        entity: u64,
        /// A bit for each attribute that changed.
        changed: u64,
    },
    /// The replica no longer has the entity, except among the [departed](crate::Replica::departed).
    Leave {
        /// Its id.
        entity: u64,
        /// Why it left.
        reason: LeaveReason,
    },
    /// Bytes that are sent once.
    Message(Source, Vec<u8>),
    /// Every entity that the player held on connecting has now entered.
    Ready,
    /// A move was too fast or went through a wall, so the avatar stayed where it was.
    MoveRefused,
    /// The player now perceives this entity in this way. An entity enters as seen, unless one of
    /// these follows at once.
    Perception(u64, Perception),
    /// The player now [remembers](crate::Replica::remembered) this entity as it last saw it, in place of
    /// any earlier memory.
    Remember(u64),
    /// The player no longer remembers this entity. It has seen that again, or seen its place without it.
    Forget(u64),
}

/// Why a player no longer holds an entity.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum LeaveReason {
    /// The entity may still exist, and enter again.
    OutOfView,
    /// The entity is gone. If its id enters again, that is a new entity.
    Destroyed,
    /// The connection was lost. Only the client reports this, never the server.
    Disconnected,
}

/// Where a message came from. The order of variants and of fields is the wire format.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Source {
    /// This entity, which the player holds.
    Entity(u64),
    /// This position.
    Place(Point),
    /// This named channel.
    Channel(String),
    /// The authority, for this player alone.
    Authority,
    /// Another player, for an entity that this one owns.
    Update {
        /// Who sent it.
        player: u64,
        /// The entity that it is for.
        entity: u64,
    },
}
