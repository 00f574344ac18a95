//! `purview bench instances`: its flags and its report.

use clap::{Args, value_parser};
use purview_bench::instances::{Settings, run};

use crate::report::Report;
use crate::world::bake;

#[derive(Debug, Args)]
pub(crate) struct InstancesBench {
    /// How many instances have players who walk
    #[arg(long, value_name = "N", default_value_t = Settings::default().instances, value_parser = value_parser!(u32).range(1..=20_000))]
    instances: u32,
    /// How many players each instance has
    #[arg(long, value_name = "N", default_value_t = Settings::default().players, value_parser = value_parser!(u32).range(1..=200))]
    players: u32,
    /// How many ticks to time
    #[arg(long, value_name = "N", default_value_t = Settings::default().ticks, value_parser = value_parser!(u32).range(1..=1_000_000))]
    ticks: u32,
    /// Also time a world with this many empty instances, and as many whose players stand still
    #[arg(long, value_name = "N", default_value_t = Settings::default().idle_instances, value_parser = value_parser!(u32).range(1..=100_000))]
    idle_instances: u32,
}

impl InstancesBench {
    pub(super) fn run(self) -> anyhow::Result<Report> {
        let mut settings = Settings::default();
        settings.instances = self.instances;
        settings.players = self.players;
        settings.ticks = self.ticks;
        settings.idle_instances = self.idle_instances;
        let results = run(&settings, bake)?;
        let differs = results.held_pairs != results.one_space_held_pairs;
        Ok(Report::default()
            .with("tiles", results.tiles)
            .with("held_pairs", results.held_pairs)
            .with("one_space_held_pairs", results.one_space_held_pairs)
            .with("tick_ms_median", results.tick_ms)
            .with("one_space_tick_ms_median", results.one_space_tick_ms)
            .with("ratio_to_one_space", results.ratio)
            .with("make_us_median", results.make_us)
            .with("remove_us_median", results.remove_us)
            .with("empty_instance_kb", results.empty_instance_kb)
            .with("still_instance_kb", results.still_instance_kb)
            .with("empty_tick_us_median", results.empty_tick_us)
            .with("still_tick_us_median", results.still_tick_us)
            .with("one_awake_tick_us_median", results.one_awake_tick_us)
            .with_failure(differs.then(|| "the two worlds held different pairs".into())))
    }
}
