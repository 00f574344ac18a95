//! The interface through which both libraries are measured.

use std::time::Duration;

use crate::scene::Point;

/// One library's server, together with its clients.
pub(crate) trait Backend {
    /// Moves every entity, makes the server's messages, and has the clients decode them.
    fn tick(&mut self, positions: &[Point]) -> TickStats;
}

/// The measurements of one tick.
pub(crate) struct TickStats {
    /// The time that the server took. The clients' decoding is not included.
    pub(crate) time: Duration,
    /// The bytes sent to all clients.
    pub(crate) bytes: usize,
    /// The entities held, summed over the clients.
    pub(crate) held: usize,
}
