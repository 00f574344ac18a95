use std::time::{Duration, Instant};

use clap::Args;
use purview_atlas::Atlas;
use purview_map::Point;
use purview_replay::{Model, Playback, Recipe, Replay, Timings, Trace};
use purview_space::{Entity, Interest, Space};

use super::grid::{PlainGrid, RadiusFilter, TunedGrid};
use crate::commands::trace::models;
use crate::interest::InterestArgs;
use crate::parse::positive;
use crate::report::Report;
use crate::world::WorldArgs;

/// The rivals take turns of this many ticks: enough to warm the cache, and few enough that all meet
/// the same moods of the machine.
const TURN: usize = 8;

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

        let (mut plain, mut tuned) = (Timed::<PlainGrid>::default(), Timed::<TunedGrid>::default());
        let mut last = Vec::new();
        loop {
            let turn = std::iter::from_fn(|| {
                replay.tick().map(|_| replay.positions().flatten().collect())
            });
            let turn: Vec<Vec<Point>> = turn.take(TURN).collect();
            let Some(positions) = turn.last() else { break };
            last.clone_from(positions);
            turn.iter().for_each(|_| _ = with_items.tick());
            plain.play(&turn, &atlas, interest.radius);
            tuned.play(&turn, &atlas, interest.radius);
        }
        let grid_changes = plain.changes;
        let [plain, tuned] = [plain.times, tuned.times].map(|times| times.percentile_ms(50.0));
        let totals = replay.totals();
        let ours = totals.tick_times.percentile_ms(50.0);
        Ok(Report::default()
            .with("held_mean", totals.held as f64 / totals.ticks as f64 / self.entities as f64)
            .with("changes", totals.enters + totals.leaves)
            .with("grid_changes", grid_changes)
            .with("tick_ms_median", ours)
            .with("plain_grid_tick_ms_median", plain)
            .with("tuned_grid_tick_ms_median", tuned)
            .with("ratio_to_plain_grid", ours / plain)
            .with("ratio_to_tuned_grid", ours / tuned)
            .with(
                "with_idle_items_tick_ms_median",
                with_items.totals().tick_times.percentile_ms(50.0),
            )
            .with("at_rest_tick_ms_median", time_at_rest(atlas, interest, &last, rate)?))
    }
}

#[derive(Default)]
struct Timed<F> {
    filter: F,
    times: Timings,
    changes: usize,
}

impl<F: RadiusFilter> Timed<F> {
    fn play(&mut self, ticks: &[Vec<Point>], atlas: &Atlas, radius: f64) {
        for positions in ticks {
            let started = Instant::now();
            self.changes += self.filter.tick(positions, atlas.bounds(), radius).len();
            self.times.record(started.elapsed());
        }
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
