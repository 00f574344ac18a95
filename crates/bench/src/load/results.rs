//! Turns the server's metrics and the players' counts into the load benchmark's results.

use std::io;

use super::bare_write::write_micros;
use super::stats::StatsByArea;
use crate::server_process::Metrics;

/// The baseline of bare writes uses at most this many sockets.
const MAX_BARE_SOCKETS: usize = 5000;

/// What the players saw, and what it cost the server.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Results {
    /// How many times a player was sent something wrong, or did not hold an entity in sight.
    pub violations: u64,
    /// A description of the first violation.
    pub first_violation: Option<String>,
    /// How many ticks were measured.
    pub ticks: u64,
    /// How many of them took longer than the tick period.
    pub overruns: u64,
    /// The median time from when the authority sent a batch to when a player decoded its frame.
    pub latency_ms_median: f64,
    /// The 99th percentile of that latency.
    pub latency_ms_p99: f64,
    /// The same, for the players near the crowd.
    pub latency_ms_p99_in_crowd: f64,
    /// The same, for the other players.
    pub latency_ms_p99_elsewhere: f64,
    /// All the bytes that the players received, divided by the position updates among them. With
    /// headings, only an update that both moves and turns its entity counts.
    pub bytes_per_update: f64,
    /// How many entities a player held, on average.
    pub visible_mean: f64,
    /// How many updates the budget put off to a later tick.
    pub deferred_updates: u64,
    /// The server's CPU time for one client in one tick, in microseconds.
    pub server_cpu_us_per_client_tick: f64,
    /// The CPU time of writing one average frame to a socket, with no server, in microseconds.
    pub bare_write_us: f64,
    /// The mean time that a tick spent applying the authority's batches.
    pub apply_ms: f64,
    /// The mean time that a tick spent deciding who holds what.
    pub interest_ms: f64,
    /// The mean time that a tick spent writing and sending frames.
    pub send_ms: f64,
    /// The server's resident memory at each reading of its metrics.
    pub server_rss_mb: Vec<f64>,
}

impl Results {
    /// Also measures the bare writes, so the server should have stopped by now.
    pub(super) async fn collect(
        clients: u32,
        stats: StatsByArea,
        readings: &[Metrics],
    ) -> io::Result<Self> {
        let growth = |name: &str| readings[readings.len() - 1].since(&readings[0], name);
        let ticks = growth("purview_ticks_total");
        let phase_ms = |phase: &str| {
            growth(&format!("purview_tick_phase_seconds_sum{{phase=\"{phase}\"}}")) * 1e3 / ticks
        };
        let rss_mb =
            |reading: &Metrics| (reading.get("process_resident_memory_bytes") / 1e5).round() / 10.0;

        let latency_ms_p99_in_crowd = stats.in_crowd.latencies.percentile_ms(99.0);
        let latency_ms_p99_elsewhere = stats.elsewhere.latencies.percentile_ms(99.0);
        let mut all = stats.elsewhere;
        all.merge(stats.in_crowd);
        let frame_bytes = (all.bytes / all.frames.max(1)).max(1) as usize;
        let sockets = (clients as usize).min(MAX_BARE_SOCKETS);
        Ok(Self {
            violations: all.violations,
            first_violation: all.first_violation,
            ticks: ticks as u64,
            overruns: growth("purview_overruns_total") as u64,
            latency_ms_median: all.latencies.percentile_ms(50.0),
            latency_ms_p99: all.latencies.percentile_ms(99.0),
            latency_ms_p99_in_crowd,
            latency_ms_p99_elsewhere,
            bytes_per_update: all.bytes as f64 / all.updates as f64,
            visible_mean: all.held as f64 / all.frames as f64,
            deferred_updates: growth("purview_deferred_updates_total") as u64,
            server_cpu_us_per_client_tick: growth("process_cpu_seconds_total") * 1e6
                / ticks
                / f64::from(clients),
            bare_write_us: write_micros(sockets, frame_bytes).await?,
            apply_ms: phase_ms("apply"),
            interest_ms: phase_ms("interest"),
            send_ms: phase_ms("send"),
            server_rss_mb: readings.iter().map(rss_mb).collect(),
        })
    }
}
