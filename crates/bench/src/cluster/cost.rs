//! One node's load and cost, from two readings of its metrics.

use crate::server_process::Metrics;

/// What one node served, and what that cost it in an average tick.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct NodeCost {
    /// The clients connected to the node at the end.
    pub clients: f64,
    /// The entities that the node had at the end.
    pub entities: f64,
    /// CPU time per tick.
    pub cpu_ms: f64,
    /// Time per tick spent applying batches.
    pub apply_ms: f64,
    /// Kilobytes per tick received from other nodes.
    pub received_kb: f64,
    /// Kilobytes per tick sent to other nodes.
    pub sent_kb: f64,
}

impl NodeCost {
    pub(super) fn between(before: &Metrics, after: &Metrics) -> Self {
        let ticks = after.since(before, "purview_ticks_total");
        let per_tick = |name: &str| after.since(before, name) / ticks;
        Self {
            clients: after.get("purview_clients"),
            entities: after.get("purview_entities"),
            cpu_ms: per_tick("process_cpu_seconds_total") * 1e3,
            apply_ms: per_tick("purview_tick_phase_seconds_sum{phase=\"apply\"}") * 1e3,
            received_kb: per_tick("purview_cluster_bytes_total{way=\"received\"}") / 1e3,
            sent_kb: per_tick("purview_cluster_bytes_total{way=\"sent\"}") / 1e3,
        }
    }
}
