//! The figures behind `/metrics` and `/healthz`.

use std::sync::atomic::{AtomicU64, Ordering};
use std::time::{Duration, Instant};

use prometheus_client::metrics::counter::Counter;
use prometheus_client::metrics::family::Family;
use prometheus_client::metrics::gauge::Gauge;
use prometheus_client::metrics::histogram::{Histogram, exponential_buckets};
use prometheus_client::registry::{Metric, Registry};
use purview_cluster::logic::LeadReport;
use purview_cluster::nats::Traffic;
use purview_hub::Delivery;
use purview_protocol::DisconnectReason;

use crate::process::{cpu_time, resident_bytes};

/// The name and value of a metric's one label.
type Label<Value> = [(&'static str, Value); 1];

/// How long each phase of a tick took.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Phases {
    /// Applying the requests and batches that came since the last tick.
    pub(crate) apply: Duration,
    /// Working out who holds what.
    pub(crate) interest: Duration,
    /// Making frames and writing them.
    pub(crate) send: Duration,
}

impl Phases {
    pub(crate) fn total(&self) -> Duration {
        self.apply + self.interest + self.send
    }
}

/// The server's Prometheus metrics. The tick loop and the connections share them.
#[derive(Debug)]
pub(crate) struct Metrics {
    registry: Registry,
    started: Instant,
    /// When the last tick ended, counted from `started`.
    last_tick_millis: AtomicU64,
    phases: Family<Label<&'static str>, Histogram, fn() -> Histogram>,
    ticks: Counter,
    pub(crate) overruns: Counter,
    clients: Gauge,
    pub(crate) entities: Gauge,
    pairs: Gauge,
    bytes: Counter,
    deferred: Counter,
    disconnects: Family<Label<String>, Counter>,
    nodes: Gauge,
    handovers: Counter,
    transfers: Counter,
    broker_bytes: Family<Label<&'static str>, Counter>,
    cpu_seconds: Counter<f64, AtomicU64>,
    memory: Gauge,
}

impl Metrics {
    pub(crate) fn new() -> Self {
        fn add<M: Metric + Clone + Default>(registry: &mut Registry, name: &str, help: &str) -> M {
            let metric = M::default();
            registry.register(name, help, metric.clone());
            metric
        }
        let mut registry = Registry::default();
        let histogram: fn() -> Histogram =
            || Histogram::new(exponential_buckets(0.000_25, 2.0, 14));
        let phases = Family::new_with_constructor(histogram);
        registry.register(
            "purview_tick_phase_seconds",
            "The time that each phase of a tick took",
            phases.clone(),
        );
        Self {
            ticks: add(&mut registry, "purview_ticks", "Ticks"),
            overruns: add(
                &mut registry,
                "purview_overruns",
                "Ticks that took longer than the time between two",
            ),
            clients: add(&mut registry, "purview_clients", "Players who are connected"),
            entities: add(&mut registry, "purview_entities", "Entities"),
            pairs: add(
                &mut registry,
                "purview_pairs",
                "Entities held, summed over the connected players",
            ),
            bytes: add(&mut registry, "purview_frame_bytes", "Bytes of frames sent to players"),
            deferred: add(
                &mut registry,
                "purview_deferred_updates",
                "Enters and updates that waited a tick",
            ),
            disconnects: add(&mut registry, "purview_disconnects", "Connections that ended"),
            nodes: add(&mut registry, "purview_cluster_nodes", "Nodes, on the lead of a cluster"),
            handovers: add(
                &mut registry,
                "purview_cluster_handovers",
                "Players that this lead has moved",
            ),
            transfers: add(
                &mut registry,
                "purview_cluster_transfers",
                "Work units that this lead has moved",
            ),
            broker_bytes: add(&mut registry, "purview_cluster_bytes", "Bytes through NATS"),
            cpu_seconds: add(
                &mut registry,
                "process_cpu_seconds",
                "CPU time, where the system tells",
            ),
            memory: add(
                &mut registry,
                "process_resident_memory_bytes",
                "Memory, where the system tells",
            ),
            started: Instant::now(),
            last_tick_millis: AtomicU64::new(0),
            phases,
            registry,
        }
    }

    pub(crate) fn record_tick(&self, Phases { apply, interest, send }: Phases, delivery: Delivery) {
        for (phase, time) in [("apply", apply), ("interest", interest), ("send", send)] {
            self.phases.get_or_create(&[("phase", phase)]).observe(time.as_secs_f64());
        }
        self.ticks.inc();
        self.clients.set(delivery.players as i64);
        self.pairs.set(delivery.pairs as i64);
        self.bytes.inc_by(delivery.bytes as u64);
        self.deferred.inc_by(delivery.deferred as u64);
        self.last_tick_millis.store(self.started.elapsed().as_millis() as u64, Ordering::Relaxed);
    }

    pub(crate) fn record_cluster(&self, report: &LeadReport, traffic: Traffic) {
        let Traffic { sent, resent, received } = traffic;
        self.nodes.set(report.nodes as i64);
        self.handovers.inc_by(report.handovers);
        self.transfers.inc_by(report.transfers);
        for (way, bytes) in [("sent", sent), ("resent", resent), ("received", received)] {
            self.broker_bytes
                .get_or_create(&[("way", way)])
                .inner()
                .store(bytes, Ordering::Relaxed);
        }
    }

    /// A disconnect with no reason is one where the client closed the connection.
    pub(crate) fn record_disconnect(&self, reason: Option<DisconnectReason>) {
        let reason = reason.map_or("Closed".into(), |reason| format!("{reason:?}"));
        self.disconnects.get_or_create(&[("reason", reason)]).inc();
    }

    /// Whether there has been a tick lately, allowing for three periods and five seconds more.
    pub(crate) fn is_ticking(&self, period: Duration) -> bool {
        let last_tick = Duration::from_millis(self.last_tick_millis.load(Ordering::Relaxed));
        self.started.elapsed() < last_tick + 3 * period + Duration::from_secs(5)
    }

    pub(crate) fn render(&self) -> String {
        let cpu_seconds = cpu_time().unwrap_or_default().as_secs_f64();
        self.cpu_seconds.inner().store(cpu_seconds.to_bits(), Ordering::Relaxed);
        self.memory.set(resident_bytes().unwrap_or(0));
        let mut text = String::new();
        _ = prometheus_client::encoding::text::encode(&mut text, &self.registry);
        text
    }
}
