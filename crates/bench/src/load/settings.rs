//! The settings of the load benchmark.

use crate::BenchError;
use crate::error::check_settings;

/// The workload.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Settings {
    /// How many players connect.
    pub clients: u32,
    /// How many entities move, the players' avatars among them. The default is ten for each client.
    pub entities: Option<u32>,
    /// Ticks per second.
    pub tick_rate: f64,
    /// How long to measure, once all the players have connected.
    pub seconds: f64,
    /// How many of the players stand in one crowd.
    pub crowd: u32,
    /// The fraction of the players that reconnect each second, and of the other entities that
    /// respawn.
    pub churn: f64,
    /// The server's budget, in bytes for each player in a tick.
    pub budget: usize,
    /// Whether every entity has a heading, and turns at each tick.
    pub headings: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            clients: 1000,
            entities: None,
            tick_rate: 10.0,
            seconds: 10.0,
            crowd: 0,
            churn: 0.0,
            budget: 8192,
            headings: false,
        }
    }
}

impl Settings {
    pub(super) fn check(&self) -> Result<(), BenchError> {
        check_settings(self.crowd <= self.clients, "--crowd must be at most --clients")?;
        check_settings(
            self.churn <= 1.0 && self.seconds <= 86_400.0,
            "--churn must be at most 1, and --seconds at most a day",
        )
    }
}
