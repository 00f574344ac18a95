//! One world on several real servers, checked against a single one.

mod reference;
mod run;
mod script;

use std::time::{SystemTime, UNIX_EPOCH};

use anyhow::ensure;
use clap::{Args, ValueEnum};
use purview_bake::Options;
use purview_server::Broker;

use super::city::RADIUS;
use crate::commands::serve::cluster::Balance;
use crate::parse::positive;
use crate::report::{Report, note, rounded};
use crate::world::bake;
use run::{Outcome, Plan};
use script::Script;

#[derive(Debug, Args)]
#[command(allow_negative_numbers = true)]
pub(crate) struct ClusterBench {
    /// A running NATS with JetStream
    #[arg(long, value_name = "URL")]
    nats: String,
    /// How many servers to start
    #[arg(long, value_name = "N", default_value_t = 3, value_parser = clap::value_parser!(u8).range(1..=16))]
    nodes: u8,
    /// How long to check. Costs are from the second half
    #[arg(long, value_name = "S", default_value_t = 20.0, value_parser = positive)]
    seconds: f64,
    /// How many players connect
    #[arg(long, value_name = "N", default_value_t = 600, value_parser = clap::value_parser!(u32).range(1..=50_000))]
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
    /// Keep everyone in the four corners of a larger city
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
        let entities = self.entities.unwrap_or(self.clients * 10);
        let victim = (self.kill_node || self.kill_lead).then_some(usize::from(!self.kill_lead));
        ensure!(
            self.clients <= entities,
            "each client needs an entity, so --entities must be at least --clients"
        );
        ensure!(self.nodes > 1 || victim.is_none(), "killing a node needs --nodes 2 or more");
        ensure!(self.seconds <= 3600.0, "--seconds must be at most an hour");
        let script = || Script::new(entities as usize, self.clients.into(), self.skewed);
        let (atlas, folder) = (
            bake(&script().city.map(), &Options::default().radius(RADIUS.into()))?,
            tempfile::tempdir()?,
        );
        let path = folder.path().join("city.atlas");
        atlas.save(&path)?;

        let mut broker = Broker::new(&self.nats);
        broker.name = format!("bench-{}", SystemTime::now().duration_since(UNIX_EPOCH)?.as_nanos());
        let balance = self.balance.to_possible_value().unwrap_or_default();
        let variables = [
            ("PURVIEW_NATS", &*broker.url),
            ("PURVIEW_CLUSTER_NAME", &broker.name),
            ("PURVIEW_BALANCE", balance.get_name()),
        ];
        let (nodes, seconds) = (usize::from(self.nodes), self.seconds);
        // A node that joins late makes units change hands, however even the load is.
        let has_latecomer = nodes > 1 && !self.skewed && victim.is_none();
        let plan =
            Plan { atlas: &path, variables: &variables, nodes, has_latecomer, victim, seconds };
        let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build()?;
        let outcome = runtime.block_on(plan.play(script()));
        _ = runtime.block_on(broker.clean_up());
        let outcome = outcome?;
        let alone = Plan { variables: &[], nodes: 1, has_latecomer: false, ..plan };
        let alone = self.baseline.then(|| runtime.block_on(alone.play(script()))).transpose()?;
        note("replaying on a single server");
        let verdict = reference::judge(&outcome, script(), atlas)?;
        Ok(report(&outcome, verdict, alone.as_ref()))
    }
}

fn report(outcome: &Outcome, verdict: reference::Verdict, alone: Option<&Outcome>) -> Report {
    let each = |figure: fn(&run::Cost) -> f64| {
        Vec::from_iter(outcome.costs.iter().flat_map(|it| rounded(figure(it)).parse::<f64>()))
    };
    let busiest = |outcome: &Outcome| outcome.costs.iter().map(|it| it.cpu_ms).fold(0.0, f64::max);
    let mut report = Report::default()
        .with("mismatches", verdict.mismatches)
        .with("frames_checked", verdict.checked)
        .with("handovers", outcome.handovers)
        .with("transfers", outcome.transfers)
        .with("recovery_seconds", verdict.recovery.as_secs_f64())
        .with("players_cut_off", verdict.cut_off)
        .with("clients_by_node", each(|it| it.clients))
        .with("entities_by_node", each(|it| it.entities))
        .with("cpu_ms_a_tick_by_node", each(|it| it.cpu_ms))
        .with("apply_ms_by_node", each(|it| it.apply_ms))
        .with("kb_in_a_tick_by_node", each(|it| it.received_kb))
        .with("kb_out_a_tick_by_node", each(|it| it.sent_kb))
        .with("busiest_cpu_ms_a_tick", busiest(outcome));
    if let Some(alone) = alone.map(busiest) {
        report = report
            .with("single_cpu_ms_a_tick", alone)
            .with("busiest_share", busiest(outcome) / alone);
    }
    report.failing(verdict.first_fault)
}
