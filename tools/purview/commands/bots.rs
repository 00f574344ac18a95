//! `purview bots`: plays a trace through a running server, and checks what comes back.

use clap::Args;
use purview_client::{Login, RESERVED_IDS};
use purview_replay::{BotTotals, run_bots};
use purview_server::Role;
use tokio::runtime::Runtime;

use crate::parse::positive;
use crate::report::Report;
use crate::secret::{SecretArgs, in_seconds};
use crate::trace::TraceArgs;
use crate::up::UpArgs;

/// Bots with tokens take ids from the top of the server's range, where they displace no player.
const FIRST_BOT: u64 = RESERVED_IDS.end - (1 << 32);

#[derive(Debug, Args)]
#[command(allow_negative_numbers = true)]
pub(crate) struct Bots {
    /// The server, as ws://HOST:PORT
    url: String,
    #[command(flatten)]
    trace: TraceArgs,
    #[command(flatten)]
    up: UpArgs,
    /// Play only this much of the trace
    #[arg(long, value_name = "S", value_parser = positive)]
    seconds: Option<f64>,
    #[command(flatten)]
    secret: SecretArgs,
}

impl Bots {
    pub(crate) fn run(self) -> anyhow::Result<Report> {
        let trace = self.trace.open(self.up)?;
        self.trace.warn(trace.gap_warning(self.trace.max_gap).as_slice());
        let secret = self.secret.read(None)?;
        let login = |bot: u64| match &secret {
            Some(secret) => {
                secret.sign(Role::Player, Some(FIRST_BOT + bot), in_seconds(600)).into()
            }
            None => Login::Guest,
        };
        let bots = run_bots(&self.url, &trace, self.seconds, self.trace.max_gap, login);
        let totals = Runtime::new()?.block_on(bots)?;
        self.trace.warn(&totals.warnings);
        Ok(describe(&totals))
    }
}

/// A report of the bots' totals, which fails the command if there was a violation.
pub(super) fn describe(totals: &BotTotals) -> Report {
    Report::default()
        .with("clients", totals.clients)
        .with("enters", totals.enters)
        .with("leaves", totals.leaves)
        .with("updates", totals.updates)
        .with("bytes", totals.bytes)
        .with("violations", totals.violations)
        .with("latency_ms_p99", totals.latencies.percentile_ms(99.0))
        .with_failure(
            totals
                .first_violation
                .as_ref()
                .map(|first| format!("the server broke a rule: {first}")),
        )
}
