//! Times a space's tick on generated walkers, beside two radius filters on the same positions.
//! The filters see a level from above.

mod grid;

use std::time::{Duration, Instant};

use purview_atlas::Atlas;
use purview_map::{Point, Point3, Up};
use purview_replay::{Model, Playback, Replay, Timings, Trace, TraceSettings};
use purview_space::{Entity, Interest, Space};

use crate::BenchError;
use grid::{PlainGrid, RadiusFilter, TunedGrid};

/// The space and the grids take turns of this many ticks. That is enough to warm the cache, and few
/// enough that a change in the machine's load affects them all alike.
const TICKS_PER_TURN: usize = 8;

/// The workload.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Settings {
    /// How many walkers there are. Each subscribes and publishes.
    pub entities: usize,
    /// How the walkers move.
    pub model: Model,
    /// How long they walk, at the interest's top speed.
    pub seconds: f64,
    /// Ticks per second.
    pub tick_rate: f64,
    /// How many items, out of every walker's range, are added for a second measurement.
    pub idle_items: u32,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            entities: 5000,
            model: Model::Random,
            seconds: 10.0,
            tick_rate: 10.0,
            idle_items: 100_000,
        }
    }
}

/// The median tick of the space and of the grids.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Results {
    /// How many publishers a walker held, on average.
    pub held_mean: f64,
    /// The enters and leaves that the space reported.
    pub changes: u64,
    /// The enters and leaves that the plain grid reported.
    pub grid_changes: usize,
    /// The space's tick.
    pub tick_ms_median: f64,
    /// How many times as long the space's tick is with solid walls as without.
    pub solid_walls_ratio: f64,
    /// The tick of a grid as it is usually written.
    pub plain_grid_tick_ms_median: f64,
    /// The tick of an optimised grid.
    pub tuned_grid_tick_ms_median: f64,
    /// The space's tick with the idle items added.
    pub with_idle_items_tick_ms_median: f64,
    /// The space's tick when nothing moves.
    pub at_rest_tick_ms_median: f64,
}

/// Runs the benchmark on an atlas.
pub fn run(atlas: Atlas, interest: Interest, settings: &Settings) -> Result<Results, BenchError> {
    let mut walk = TraceSettings::new(settings.model, interest.max_speed);
    walk.entities = settings.entities;
    walk.seconds = settings.seconds;
    walk.rate = settings.tick_rate;
    let trace = Trace::generate(&atlas, &walk)?;
    let trace_with_items =
        trace.clone().with_items_3d(far_items(&atlas, interest, settings.idle_items));
    let playback = Playback::at(settings.tick_rate);
    let mut replay = Replay::new(atlas.clone(), interest, &trace, playback)?;
    let mut with_items = Replay::new(atlas.clone(), interest, &trace_with_items, playback)?;
    let toggled = interest.solid_walls(!interest.solid_walls);
    let mut toggled = Replay::new(atlas.clone(), toggled, &trace, playback)?;

    let mut plain = Timed::<PlainGrid>::default();
    let mut tuned = Timed::<TunedGrid>::default();
    loop {
        let turn = play_turn(&mut replay);
        if turn.is_empty() {
            break;
        }
        for other in [&mut with_items, &mut toggled] {
            for _ in &turn {
                other.tick();
            }
        }
        plain.play(&turn, &atlas, interest.radius);
        tuned.play(&turn, &atlas, interest.radius);
    }
    let totals = replay.totals();
    let last_positions = Vec::from_iter(replay.positions_3d().flatten());
    let to_toggled =
        totals.tick_times.percentile_ms(50.0) / toggled.totals().tick_times.percentile_ms(50.0);
    Ok(Results {
        held_mean: totals.held as f64 / totals.ticks as f64 / settings.entities as f64,
        changes: totals.enters + totals.leaves,
        grid_changes: plain.changes,
        tick_ms_median: totals.tick_times.percentile_ms(50.0),
        solid_walls_ratio: if interest.solid_walls { to_toggled } else { to_toggled.recip() },
        plain_grid_tick_ms_median: plain.times.percentile_ms(50.0),
        tuned_grid_tick_ms_median: tuned.times.percentile_ms(50.0),
        with_idle_items_tick_ms_median: with_items.totals().tick_times.percentile_ms(50.0),
        at_rest_tick_ms_median: time_at_rest(atlas, interest, &last_positions, settings.tick_rate)?,
    })
}

/// Plays the space's turn, and returns the positions at each of its ticks.
fn play_turn(replay: &mut Replay<'_>) -> Vec<Vec<Point>> {
    let mut turn = Vec::new();
    while turn.len() < TICKS_PER_TURN && replay.tick().is_some() {
        turn.push(replay.positions().flatten().collect());
    }
    turn
}

/// A radius filter, and what has been measured of it.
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

/// A square of items four radii beyond the map's corner, a tenth of the radius apart.
fn far_items(
    atlas: &Atlas,
    interest: Interest,
    count: u32,
) -> impl Iterator<Item = Point3> + use<> {
    let [_, [x, y]] = atlas.bounds();
    let up = atlas.up().unwrap_or(Up::Z);
    let side = count.isqrt() + 1;
    let offset = move |index: u32| (40.0 + f64::from(index)) * interest.radius / 10.0;
    (0..count)
        .map(move |index| up.upright([x + offset(index % side), y + offset(index / side), 0.0]))
}

/// The median tick, in milliseconds, of players that stand still at these positions.
fn time_at_rest(
    atlas: Atlas,
    interest: Interest,
    positions: &[Point3],
    rate: f64,
) -> Result<f64, BenchError> {
    let mut space = Space::new(atlas, interest)?;
    for &at in positions {
        space.spawn(Entity::player(at))?;
    }
    let mut times = Timings::default();
    for _ in 0..100 {
        let started = Instant::now();
        space.tick(Duration::try_from_secs_f64(rate.recip())?);
        times.record(started.elapsed());
    }
    Ok(times.percentile_ms(50.0))
}
