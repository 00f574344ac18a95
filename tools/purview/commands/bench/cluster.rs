//! `purview bench cluster`: its flags and its report.

use clap::Args;
use purview_bench::cluster::{Kill, NodeCost, Results, Settings, run};

use super::host::host;
use crate::commands::serve::cluster::Balance;
use crate::parse::positive;
use crate::report::{Report, rounded};

#[derive(Debug, Args)]
#[command(allow_negative_numbers = true)]
pub(crate) struct ClusterBench {
    /// A running NATS server with JetStream
    #[arg(long, value_name = "URL")]
    nats: String,
    /// How many servers to start
    #[arg(long, value_name = "N", default_value_t = Settings::default().nodes, value_parser = clap::value_parser!(u8).range(1..=16))]
    nodes: u8,
    /// How long to check frames for. Costs are measured over the second half
    #[arg(long, value_name = "S", default_value_t = Settings::default().seconds, value_parser = positive)]
    seconds: f64,
    /// How many players connect
    #[arg(long, value_name = "N", default_value_t = Settings::default().clients, value_parser = clap::value_parser!(u32).range(1..=50_000))]
    clients: u32,
    /// How many entities move, the players' avatars among them [default: ten for each client]
    #[arg(long, value_name = "M", value_parser = clap::value_parser!(u32).range(1..=1_000_000))]
    entities: Option<u32>,
    /// Kill a node that is not the lead, a quarter of the way through
    #[arg(long, conflicts_with = "baseline")]
    kill_node: bool,
    /// Kill the lead instead
    #[arg(long, conflicts_with = "baseline")]
    kill_lead: bool,
    /// Keep every entity in the four corners of a larger city
    #[arg(long)]
    skewed: bool,
    /// Which node an overloaded one gives work to
    #[arg(long, value_enum, default_value = "neighbour")]
    balance: Balance,
    /// Then run the same world on one server with no NATS, and compare CPU time
    #[arg(long)]
    baseline: bool,
}

impl ClusterBench {
    pub(super) fn run(self) -> anyhow::Result<Report> {
        let mut settings = Settings::default();
        settings.nodes = self.nodes;
        settings.seconds = self.seconds;
        settings.clients = self.clients;
        settings.entities = self.entities;
        settings.skewed = self.skewed;
        settings.balance = self.balance.into();
        settings.baseline = self.baseline;
        if self.kill_lead {
            settings.kill = Some(Kill::Lead);
        } else if self.kill_node {
            settings.kill = Some(Kill::Follower);
        }
        Ok(report(run(&self.nats, &settings, &host()?)?))
    }
}

fn report(results: Results) -> Report {
    let by_node = |figure: fn(&NodeCost) -> f64| -> Vec<f64> {
        results.nodes.iter().filter_map(|node| rounded(figure(node)).parse().ok()).collect()
    };
    let busiest_cpu_ms = results.nodes.iter().map(|node| node.cpu_ms).fold(0.0, f64::max);
    let mut report = Report::default()
        .with("mismatches", results.comparison.mismatches)
        .with("frames_checked", results.comparison.frames_checked)
        .with("handovers", results.handovers)
        .with("transfers", results.transfers)
        .with("recovery_seconds", results.comparison.recovery.as_secs_f64())
        .with("players_cut_off", results.comparison.players_cut_off)
        .with("clients_by_node", by_node(|node| node.clients))
        .with("entities_by_node", by_node(|node| node.entities))
        .with("cpu_ms_a_tick_by_node", by_node(|node| node.cpu_ms))
        .with("apply_ms_by_node", by_node(|node| node.apply_ms))
        .with("kb_in_a_tick_by_node", by_node(|node| node.received_kb))
        .with("kb_out_a_tick_by_node", by_node(|node| node.sent_kb))
        .with("busiest_cpu_ms_a_tick", busiest_cpu_ms);
    if let Some(single) = results.baseline {
        report = report
            .with("single_cpu_ms_a_tick", single.cpu_ms)
            .with("busiest_share", busiest_cpu_ms / single.cpu_ms);
    }
    report.with_failure(results.comparison.first_mismatch)
}
