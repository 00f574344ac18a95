//! `purview bench space`: its flags and its report.

use clap::Args;
use purview_bench::space::{Settings, run};
use purview_replay::Model;

use crate::commands::trace::model_parser;
use crate::interest::InterestArgs;
use crate::parse::positive;
use crate::report::Report;
use crate::up::UpArgs;
use crate::world::WorldArgs;

/// A level is usually small enough that most of its players are within each other's radius.
const LEVEL_ENTITIES: usize = 100;

#[derive(Debug, Args)]
#[command(allow_negative_numbers = true)]
pub(crate) struct SpaceBench {
    #[command(flatten)]
    world: WorldArgs,
    #[command(flatten)]
    up: UpArgs,
    /// How many walkers there are. Each subscribes and publishes [default: 5000, or 100 on a
    /// level]
    #[arg(long, value_name = "N")]
    entities: Option<usize>,
    /// How the walkers move
    #[arg(long, value_name = "M", default_value_t = Settings::default().model, value_parser = model_parser())]
    model: Model,
    /// How long they walk, at top speed
    #[arg(long, value_name = "S", default_value_t = Settings::default().seconds, value_parser = positive)]
    seconds: f64,
    /// Also time them with this many idle items in the space, out of everyone's range
    #[arg(long, value_name = "N", default_value_t = Settings::default().idle_items, value_parser = clap::value_parser!(u32).range(..=10_000_000))]
    idle_items: u32,
    /// Also time them among this many moving obstacles, each an eighth of the radius across
    /// [default: one for each 50 walkers]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=10_000))]
    obstacles: Option<u16>,
    #[command(flatten)]
    interest: InterestArgs,
}

impl SpaceBench {
    pub(super) fn run(self) -> anyhow::Result<Report> {
        let atlas = self.world.load(&self.interest, self.up)?;
        let interest = self.interest.resolve(&atlas);
        let mut settings = Settings::default();
        let usual = if atlas.is_level() { LEVEL_ENTITIES } else { settings.entities };
        settings.entities = self.entities.unwrap_or(usual);
        settings.model = self.model;
        settings.seconds = self.seconds;
        settings.tick_rate = self.interest.tick_rate();
        settings.idle_items = self.idle_items;
        settings.obstacles =
            self.obstacles.map_or(settings.entities.div_ceil(50).min(10_000), usize::from);
        let results = run(atlas, interest, &settings)?;
        Ok(Report::default()
            .with("held_mean", results.held_mean)
            .with("changes", results.changes)
            .with("grid_changes", results.grid_changes)
            .with("tick_ms_median", results.tick_ms_median)
            .with("plain_grid_tick_ms_median", results.plain_grid_tick_ms_median)
            .with("tuned_grid_tick_ms_median", results.tuned_grid_tick_ms_median)
            .with("ratio_to_plain_grid", results.tick_ms_median / results.plain_grid_tick_ms_median)
            .with("ratio_to_tuned_grid", results.tick_ms_median / results.tuned_grid_tick_ms_median)
            .with("solid_walls_ratio", results.solid_walls_ratio)
            .with("quiet_linger_ratio", results.quiet_linger_ratio)
            .with("obstacles_ratio", results.obstacles_ratio)
            .with("with_obstacles_held_mean", results.with_obstacles_held_mean)
            .with("with_idle_items_tick_ms_median", results.with_idle_items_tick_ms_median)
            .with("at_rest_tick_ms_median", results.at_rest_tick_ms_median))
    }
}
