//! `purview bench matcher`: its flags and its report.

use clap::{Args, ValueEnum};
use purview_bench::matcher::{Settings, run};
use purview_matcher::{Algorithm, Time};

use crate::parse::{not_negative, positive};
use crate::report::Report;

#[derive(Debug, Args)]
#[command(allow_negative_numbers = true)]
pub(crate) struct MatcherBench {
    /// How many entities there are. Each is a point, and subscribes to a square around it
    #[arg(long, value_name = "N", default_value_t = Settings::default().entities, value_parser = clap::value_parser!(u32).range(1..=20_000_000))]
    entities: u32,
    /// How many other entities a square contains, on average
    #[arg(long, visible_alias = "neighbors", value_name = "K", default_value_t = Settings::default().neighbours, value_parser = positive)]
    neighbours: f64,
    /// How far an entity moves in a tick, as a fraction of its square's half-side
    #[arg(long, value_name = "F", default_value_t = Settings::default().speed, value_parser = not_negative)]
    speed: f64,
    /// Whether overlaps between ticks count too
    #[arg(long, value_enum, default_value_t = TimeArg::Discrete)]
    time: TimeArg,
    /// How to find the pairs
    #[arg(long, value_enum, default_value_t = AlgorithmArg::Sweep)]
    algorithm: AlgorithmArg,
    /// The fraction of the entities that move
    #[arg(long, value_name = "SHARE", default_value_t = Settings::default().moving, value_parser = not_negative)]
    moving: f64,
    /// How many ticks to time
    #[arg(long, value_name = "N", default_value_t = Settings::default().ticks, value_parser = clap::value_parser!(u32).range(1..))]
    ticks: u32,
}

#[derive(Debug, Clone, Copy, ValueEnum)]
enum TimeArg {
    Discrete,
    SpaceTime,
}

#[derive(Debug, Clone, Copy, ValueEnum)]
enum AlgorithmArg {
    Sweep,
    Liu,
    TableFree,
    OverlapCounts,
    BruteForce,
}

impl MatcherBench {
    pub(super) fn run(self) -> anyhow::Result<Report> {
        let mut settings = Settings::default();
        settings.entities = self.entities;
        settings.neighbours = self.neighbours;
        settings.speed = self.speed;
        settings.moving = self.moving;
        settings.ticks = self.ticks;
        settings.time = match self.time {
            TimeArg::Discrete => Time::Discrete,
            TimeArg::SpaceTime => Time::Continuous,
        };
        settings.algorithm = match self.algorithm {
            AlgorithmArg::Sweep => Algorithm::Sweep,
            AlgorithmArg::Liu => Algorithm::Liu,
            AlgorithmArg::TableFree => Algorithm::TableFree,
            AlgorithmArg::OverlapCounts => Algorithm::OverlapCounts,
            AlgorithmArg::BruteForce => Algorithm::BruteForce,
        };
        let results = run(&settings)?;
        Ok(Report::default()
            .with("tick_ms_median", results.tick_ms_median)
            .with("events_per_tick", results.events_per_tick)
            .with("grazes_per_tick", results.grazes_per_tick)
            .with("neighbours", results.neighbours)
            .with("peak_memory_mb", results.peak_memory_mb))
    }
}
