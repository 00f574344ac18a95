use std::time::{Duration, Instant};

use clap::Args;
use purview_atlas::Atlas;
use purview_map::Point;
use purview_replay::{Model, Playback, Recipe, Replay, Timings, Trace};
use purview_space::{Entity, Interest, Space};

use super::grid::RadiusGrid;
use crate::commands::trace::models;
use crate::interest::InterestArgs;
use crate::parse::positive;
use crate::report::Report;
use crate::world::WorldArgs;

#[derive(Debug, Args)]
#[command(allow_negative_numbers = true)]
pub(crate) struct SpaceBench {
    #[command(flatten)]
    world: WorldArgs,
    /// How many walkers there are. Each subscribes and publishes
    #[arg(long, value_name = "N", default_value_t = 5000)]
    entities: usize,
    /// How they behave
    #[arg(long, value_name = "M", default_value_t = Model::Random, value_parser = models())]
    model: Model,
    /// How long they walk, at top speed
    #[arg(long, value_name = "S", default_value_t = 10.0, value_parser = positive)]
    seconds: f64,
    /// Also time them with this many idle items in the space, out of everyone's range
    #[arg(long, value_name = "N", default_value_t = 100_000, value_parser = clap::value_parser!(u32).range(..=10_000_000))]
    idle_items: u32,
    #[command(flatten)]
    interest: InterestArgs,
}

impl SpaceBench {
    pub(super) fn run(self) -> anyhow::Result<Report> {
        let atlas = self.world.load(self.interest.radius)?;
        let (interest, rate) = (self.interest.resolve(&atlas), self.interest.tick_rate());
        let mut recipe = Recipe::new(self.model, interest.max_speed);
        (recipe.entities, recipe.seconds, recipe.rate) = (self.entities, self.seconds, rate);
        let trace = Trace::generate(&atlas, &recipe)?;
        let crowded = trace.clone().with_items(far_items(&atlas, interest, self.idle_items));
        let mut replay = Replay::new(atlas.clone(), interest, &trace, Playback::at(rate))?;
        let mut with_items = Replay::new(atlas.clone(), interest, &crowded, Playback::at(rate))?;

        // Each plays by itself, so that none has its cache emptied by another.
        let mut ticks: Vec<Vec<Point>> = Vec::new();
        while replay.tick().is_some() {
            ticks.push(replay.positions().flatten().collect());
        }
        while with_items.tick().is_some() {}
        let (mut grid, mut grid_times, mut grid_changes) =
            (RadiusGrid::default(), Timings::default(), 0);
        for positions in &ticks {
            let started = Instant::now();
            grid.tick(positions, atlas.bounds(), interest.radius);
            grid_times.record(started.elapsed());
            grid_changes += grid.changes.len();
        }

        let totals = replay.totals();
        let [ours, theirs] =
            [&totals.tick_times, &grid_times].map(|times| times.percentile_ms(50.0));
        Ok(Report::default()
            .with("held_mean", totals.held as f64 / totals.ticks as f64 / self.entities as f64)
            .with("changes", totals.enters + totals.leaves)
            .with("grid_changes", grid_changes)
            .with("tick_ms_median", ours)
            .with("grid_tick_ms_median", theirs)
            .with("ratio_to_grid", ours / theirs)
            .with(
                "with_idle_items_tick_ms_median",
                with_items.totals().tick_times.percentile_ms(50.0),
            )
            .with("at_rest_tick_ms_median", time_at_rest(atlas, interest, &ticks[0], rate)?))
    }
}

/// A square of items beside the map, a tenth of the radius apart.
fn far_items(atlas: &Atlas, interest: Interest, count: u32) -> impl Iterator<Item = Point> + use<> {
    let ([_, [x, y]], side) = (atlas.bounds(), count.isqrt() + 1);
    let along = move |index: u32| (40.0 + f64::from(index)) * interest.radius / 10.0;
    (0..count).map(move |index| [x + along(index % side), y + along(index / side)])
}

fn time_at_rest(
    atlas: Atlas,
    interest: Interest,
    positions: &[Point],
    rate: f64,
) -> anyhow::Result<f64> {
    let (mut space, mut times) = (Space::new(atlas, interest)?, Timings::default());
    positions.iter().try_for_each(|&at| space.spawn(Entity::player(at)).map(drop))?;
    for _ in 0..100 {
        let started = Instant::now();
        space.tick(Duration::try_from_secs_f64(rate.recip())?);
        times.record(started.elapsed());
    }
    Ok(times.percentile_ms(50.0))
}
