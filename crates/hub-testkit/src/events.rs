//! Short ways to write the events that a player should get. An `x` is a position
//! [along the rooms](crate::at).

use purview_protocol::{Event, LeaveReason};

use crate::world::at;

/// An entity enters.
pub fn enter(entity: u64, x: f64) -> Event {
    Event::Enter { entity, at: at(x) }
}

/// An entity leaves.
pub fn leave(entity: u64, reason: LeaveReason) -> Event {
    Event::Leave { entity, reason }
}

/// An entity moves, or jumps.
pub fn update(entity: u64, x: f64, jumped: bool) -> Event {
    Event::Update { entity, at: at(x), jumped }
}
