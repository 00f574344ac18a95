//! The counts that a run of bots reports.

use crate::Timings;

/// What the bots received.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct BotTotals {
    /// Connections made.
    pub clients: u64,
    /// Entities that entered.
    pub enters: u64,
    /// Entities that left.
    pub leaves: u64,
    /// Moves of entities already held.
    pub updates: u64,
    /// The size of all messages, with their WebSocket framing.
    pub bytes: u64,
    /// Times that a rule of replication was broken.
    pub violations: u64,
    /// A description of the first violation.
    pub first_violation: Option<String>,
    /// The time from when one bot sent a position to when another decoded it.
    pub latencies: Timings,
    /// Signs that the trace does not suit the server's top speed or its map.
    pub warnings: Vec<String>,
    /// Moves sent, not counting spawns and teleports.
    pub(super) moves: u64,
    pub(super) refused_moves: u64,
}

impl BotTotals {
    pub(super) fn merge(&mut self, other: Self) {
        self.clients += other.clients;
        self.enters += other.enters;
        self.leaves += other.leaves;
        self.updates += other.updates;
        self.bytes += other.bytes;
        self.violations += other.violations;
        self.first_violation = self.first_violation.take().or(other.first_violation);
        self.latencies.merge(&other.latencies);
        self.moves += other.moves;
        self.refused_moves += other.refused_moves;
    }

    /// A bot has no map, so only the server's refusals show that a trace lies off it.
    pub(super) fn refusal_warning(&self) -> Option<String> {
        let refused = self.refused_moves.min(self.moves);
        (2 * refused > self.moves).then(|| {
            format!(
                "the server refused {refused} of {} moves, so most rows may lie off the map or inside \
                 walls. Check that the trace has the map's units and origin, and choose the axes \
                 with --up or --column",
                self.moves
            )
        })
    }

    pub(super) fn add_violation(&mut self, describe: impl FnOnce() -> String) {
        self.violations += 1;
        self.first_violation.get_or_insert_with(describe);
    }
}
