use clap::Args;
use purview_replay::{BotTotals, Trace, run_bots};
use tokio::runtime::Runtime;

use super::replay::TraceArgs;
use crate::parse::positive;
use crate::report::Report;

#[derive(Debug, Args)]
#[command(allow_negative_numbers = true)]
pub(crate) struct Bots {
    /// The server, as ws://HOST:PORT
    url: String,
    #[command(flatten)]
    trace: TraceArgs,
    /// Play only this much of the trace
    #[arg(long, value_name = "S", value_parser = positive)]
    seconds: Option<f64>,
}

impl Bots {
    pub(crate) fn run(self) -> anyhow::Result<Report> {
        let trace = Trace::open(&self.trace.path)?;
        let bots = run_bots(&self.url, &trace, self.seconds, self.trace.max_gap);
        Ok(describe(&Runtime::new()?.block_on(bots)?))
    }
}

pub(super) fn describe(totals: &BotTotals) -> Report {
    Report::default()
        .with("clients", totals.clients)
        .with("enters", totals.enters)
        .with("leaves", totals.leaves)
        .with("updates", totals.updates)
        .with("bytes", totals.bytes)
        .with("violations", totals.violations)
        .with("latency_ms_p99", totals.latencies.percentile_ms(99.0))
        .failing(
            totals
                .first_violation
                .as_ref()
                .map(|first| format!("the server broke a rule: {first}")),
        )
}
