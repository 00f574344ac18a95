//! Times a space's tick on generated walkers, beside two radius filters on the same positions.
//! The filters see a level from above.

mod grid;
mod obstacles;

use std::time::{Duration, Instant};

use purview_atlas::Atlas;
use purview_map::{Point, Point3, Up};
use purview_replay::{Model, Playback, Replay, Timings, Trace, TraceSettings};
use purview_space::{Entity, Interest, Space};

use crate::BenchError;
use grid::{PlainGrid, RadiusFilter, TunedGrid};
use obstacles::WithObstacles;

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
    /// How many moving obstacles are added for another.
    pub obstacles: usize,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            entities: 5000,
            model: Model::Random,
            seconds: 10.0,
            tick_rate: 10.0,
            idle_items: 100_000,
            obstacles: 100,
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
    /// How many times as long it is with a quiet linger as without.
    pub quiet_linger_ratio: f64,
    /// How many times as long it is with the moving obstacles.
    pub obstacles_ratio: f64,
    /// How many publishers a walker held among those obstacles, on average.
    pub with_obstacles_held_mean: f64,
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
    let replay_with = |interest: Interest| Replay::new(atlas.clone(), interest, &trace, playback);
    let mut other_walls = replay_with(interest.solid_walls(!interest.solid_walls))?;
    let mut other_linger = replay_with(interest.quiet_linger(!interest.quiet_linger))?;
    walk.entities = settings.obstacles;
    walk.seed += 1;
    let paths = Trace::generate(&atlas, &walk)?;
    let paths = Replay::new(atlas.clone(), Interest::radius(0.0), &paths, playback)?;
    let mut with_obstacles = WithObstacles::new(replay_with(interest)?, paths)?;

    let mut plain = Timed::<PlainGrid>::default();
    let mut tuned = Timed::<TunedGrid>::default();
    loop {
        let turn = play_turn(&mut replay);
        if turn.is_empty() {
            break;
        }
        for other in [&mut with_items, &mut other_walls, &mut other_linger] {
            for _ in &turn {
                other.tick();
            }
        }
        for _ in &turn {
            with_obstacles.tick()?;
        }
        plain.play(&turn, &atlas, interest.radius);
        tuned.play(&turn, &atlas, interest.radius);
    }
    let totals = replay.totals();
    let last_positions = Vec::from_iter(replay.positions_3d().flatten());
    let tick_ms_median = totals.tick_times.percentile_ms(50.0);
    let ratio_of_on_to_off = |other: &Replay<'_>, is_on_here: bool| {
        let to_other = tick_ms_median / other.totals().tick_times.percentile_ms(50.0);
        if is_on_here { to_other } else { to_other.recip() }
    };
    let mean = |held: u64| held as f64 / totals.ticks as f64 / settings.entities as f64;
    Ok(Results {
        held_mean: mean(totals.held),
        changes: totals.enters + totals.leaves,
        grid_changes: plain.changes,
        tick_ms_median,
        solid_walls_ratio: ratio_of_on_to_off(&other_walls, interest.solid_walls),
        quiet_linger_ratio: ratio_of_on_to_off(&other_linger, interest.quiet_linger),
        obstacles_ratio: with_obstacles.tick_ms_median() / tick_ms_median,
        with_obstacles_held_mean: mean(with_obstacles.held()),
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
