//! What nodes and their lead say to each other. All run the same release, so none of it is stable.
//! Connections go by their own node's numbers, and entities by the lead's indexes.

use std::time::Duration;

use purview_protocol::{Hello, Op, PlayerSettings, Point, Request, Traits};
use serde::{Deserialize, Serialize};

use crate::Letter;
use crate::game::Item;

/// From a node to the lead.
#[derive(Debug, Serialize, Deserialize)]
pub(super) enum Up {
    /// The first that a node says to each lead.
    Join(Roll),
    Hello(u64, Hello),
    Resume(u64, Vec<u8>),
    Request(u64, Request),
    RoundTrip(u64, Duration),
    Part(u64),
    /// It has carried out an order, for so many players and in so many seconds of CPU time.
    Done {
        players: usize,
        seconds: f64,
    },
    Drain,
}

/// What a node has from an earlier lead.
#[derive(Debug, Serialize, Deserialize)]
pub(super) struct Roll {
    pub(super) url: String,
    pub(super) tick: u64,
    pub(super) has_authority: bool,
    pub(super) seats: Vec<Seat>,
}

#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
pub(super) struct Seat {
    pub(super) connection: u64,
    pub(super) player: u64,
    pub(super) avatar: u64,
}

/// From the lead to a node.
#[derive(Debug, Serialize, Deserialize)]
pub(super) enum Down {
    Letter(u64, Letter),
    /// This connection gets frames from the next tick.
    Seat(Seat),
    /// This connection is the second of a handover.
    Standby(Seat),
    /// Where clients can reach the nodes.
    Peers(Vec<String>),
    Tick(Box<Order>),
    Drained,
}

/// How a node's part of the world differs from the last tick's.
#[derive(Debug, Default, Serialize, Deserialize)]
pub(super) struct Order {
    pub(super) tick: u64,
    pub(super) step: Duration,
    /// The world is from an authority, which will send it to the next lead too.
    pub(super) has_authority: bool,
    /// It is the first from this lead, and all that it leaves out is to go.
    pub(super) is_whole: bool,
    pub(super) rules: Vec<Op>,
    pub(super) gone: Vec<u32>,
    /// Parents come before their children.
    pub(super) portraits: Vec<Portrait>,
    /// Moves at no height, which are most of the bytes.
    pub(super) walks: Vec<(u32, [f64; 2])>,
    /// Each with whether it is a jump.
    pub(super) moves: Vec<(u32, Point, bool)>,
    pub(super) attributes: Vec<(u32, u8, Option<Vec<u8>>)>,
    pub(super) players: Vec<(u64, Option<Profile>)>,
    pub(super) agenda: Vec<Item>,
    /// The players for whom this is the node's last tick.
    pub(super) releases: Vec<u64>,
    /// Those whom it takes over after this tick, each with its standby connection.
    pub(super) adoptions: Vec<(u64, u64)>,
}

/// All of an entity that is new to a node, or that has been revised.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(super) struct Portrait {
    pub(super) index: u32,
    pub(super) id: u64,
    pub(super) at: Point,
    /// Where it was at the last tick, unless it has jumped.
    pub(super) from: Option<Point>,
    pub(super) traits: Traits,
    /// The spaces that it has come into since the last tick.
    pub(super) entered: Vec<u32>,
    pub(super) is_reparented: bool,
    pub(super) name: String,
    pub(super) attributes: Vec<(u8, Vec<u8>)>,
    pub(super) forced: Vec<(u64, bool)>,
}

#[derive(Debug, Serialize, Deserialize)]
pub(super) struct Profile {
    pub(super) settings: PlayerSettings,
    pub(super) look_ahead: f64,
}
