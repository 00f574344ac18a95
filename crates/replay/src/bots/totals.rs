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
    }

    pub(super) fn add_violation(&mut self, describe: impl FnOnce() -> String) {
        self.violations += 1;
        self.first_violation.get_or_insert_with(describe);
    }
}
