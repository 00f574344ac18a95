//! `purview bench load`: its flags and its report.

use clap::Args;
use purview_bench::load::{Results, Settings, run};

use super::host::host;
use crate::parse::{not_negative, positive};
use crate::report::Report;

#[derive(Debug, Args)]
#[command(allow_negative_numbers = true)]
pub(crate) struct LoadBench {
    /// How many players connect
    #[arg(long, value_name = "N", default_value_t = Settings::default().clients, value_parser = clap::value_parser!(u32).range(1..=50_000))]
    clients: u32,
    /// How many entities move, the players' avatars among them [default: ten for each client]
    #[arg(long, value_name = "M", value_parser = clap::value_parser!(u32).range(1..=1_000_000))]
    entities: Option<u32>,
    /// Ticks per second
    #[arg(long, value_name = "HZ", default_value_t = Settings::default().tick_rate, value_parser = positive)]
    tick_rate: f64,
    /// How long to measure, once all have connected
    #[arg(long, value_name = "S", default_value_t = Settings::default().seconds, value_parser = positive)]
    seconds: f64,
    /// How many of the players stand in one crowd
    #[arg(long, value_name = "N", default_value_t = Settings::default().crowd)]
    crowd: u32,
    /// The fraction of the players that reconnect each second, and of the other entities that
    /// respawn
    #[arg(long, value_name = "F", default_value_t = Settings::default().churn, value_parser = not_negative)]
    churn: f64,
    /// The server's byte budget for each player
    #[arg(long, value_name = "BYTES", default_value_t = Settings::default().budget)]
    budget: usize,
    /// Give every entity a heading, and turn it at each tick
    #[arg(long)]
    headings: bool,
}

impl LoadBench {
    pub(super) fn run(self) -> anyhow::Result<Report> {
        let mut settings = Settings::default();
        settings.clients = self.clients;
        settings.entities = self.entities;
        settings.tick_rate = self.tick_rate;
        settings.seconds = self.seconds;
        settings.crowd = self.crowd;
        settings.churn = self.churn;
        settings.budget = self.budget;
        settings.headings = self.headings;
        Ok(self.report(run(&settings, &host()?)?))
    }

    fn report(&self, results: Results) -> Report {
        let cpu_us = results.server_cpu_us_per_client_tick;
        let mut report = Report::default()
            .with("clients", self.clients)
            .with("violations", results.violations)
            .with("overruns", results.overruns)
            .with("ticks", results.ticks)
            .with("latency_ms_median", results.latency_ms_median)
            .with("latency_ms_p99", results.latency_ms_p99)
            .with("bytes_per_update", results.bytes_per_update)
            .with("visible_mean", results.visible_mean)
            .with("deferred_updates", results.deferred_updates)
            .with("server_cpu_us_per_client_tick", cpu_us)
            .with("bare_write_us", results.bare_write_us)
            .with("ratio_to_bare_write", cpu_us / results.bare_write_us)
            .with("apply_ms", results.apply_ms)
            .with("interest_ms", results.interest_ms)
            .with("send_ms", results.send_ms)
            .with("server_rss_mb", results.server_rss_mb.iter().copied().fold(0.0, f64::max));
        if self.crowd > 0 {
            report = report
                .with("latency_ms_p99_elsewhere", results.latency_ms_p99_elsewhere)
                .with("latency_ms_p99_in_crowd", results.latency_ms_p99_in_crowd);
        }
        if self.churn > 0.0 {
            report = report.with("server_rss_mb_over_time", results.server_rss_mb);
        }
        report.with_failure(
            results.first_violation.map(|first| format!("the server broke a rule: {first}")),
        )
    }
}
