//! Times the matcher alone, on points that are spread evenly and move in straight lines.

use std::f32::consts::TAU;
use std::time::Instant;

use glam::Vec2;
use purview_matcher::{Algorithm, Change, Extent, Matcher, RegionError, Time};
use purview_replay::Timings;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;

use crate::BenchError;
use crate::memory::peak_memory_mb;

/// The half-side of a subscription region.
const RADIUS: f32 = 1.0;

/// More pairs than this would take many gigabytes to report at the first tick.
const PAIR_LIMIT: f64 = 5e8;

/// The workload. Each entity has a point for its update region, and a square around that for its
/// subscription region.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Settings {
    /// How many entities there are.
    pub entities: u32,
    /// How many other entities a square contains, on average.
    pub neighbours: f64,
    /// How far an entity moves in a tick, as a fraction of its square's half-side.
    pub speed: f64,
    /// Whether overlaps between ticks count too.
    pub time: Time,
    /// The algorithm to time.
    pub algorithm: Algorithm,
    /// The fraction of the entities that move.
    pub moving: f64,
    /// How many ticks to time.
    pub ticks: u32,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            entities: 100_000,
            neighbours: 50.0,
            speed: 0.02,
            time: Time::Discrete,
            algorithm: Algorithm::Sweep,
            moving: 1.0,
            ticks: 50,
        }
    }
}

/// The matcher's speed, and the work that it had to do.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Results {
    /// The median time to move the regions and read a tick's events.
    pub tick_ms_median: f64,
    /// The mean number of events in a tick.
    pub events_per_tick: f64,
    /// How many of those were overlaps that began and ended within one step.
    pub grazes_per_tick: f64,
    /// How many other entities a square contained at the first tick, on average.
    pub neighbours: f64,
    /// The process's peak memory, if the system reports it.
    pub peak_memory_mb: Option<f64>,
}

/// Runs the benchmark. The first tick, at which every pair enters, is not timed.
pub fn run(settings: &Settings) -> Result<Results, BenchError> {
    let count = f64::from(settings.entities);
    let pairs = count * count.min(settings.neighbours * (1.0 + settings.speed));
    if pairs > PAIR_LIMIT {
        return Err(BenchError::TooManyPairs { pairs, limit: PAIR_LIMIT });
    }
    let mut points = Points::new(settings);
    let mut matcher = Matcher::with_algorithm(settings.time, settings.algorithm);
    for (id, &at) in (0..).zip(&points.positions) {
        matcher.subscriptions().place(id, square(at, RADIUS))?;
        matcher.updates().place(id, square(at, 0.0))?;
    }
    let first_pairs = matcher.tick().count();

    let mut times = Timings::default();
    let (mut events, mut grazes) = (0, 0);
    for _ in 0..settings.ticks {
        points.step();
        let started = Instant::now();
        points.move_regions(&mut matcher)?;
        // The events come from a flattened iterator, which `fold` runs as plain nested loops.
        (events, grazes) = matcher.tick().fold((events, grazes), |(events, grazes), event| {
            (events + 1_u64, grazes + u64::from(event.change == Change::Graze))
        });
        times.record(started.elapsed());
    }
    Ok(Results {
        tick_ms_median: times.percentile_ms(50.0),
        events_per_tick: events as f64 / f64::from(settings.ticks),
        grazes_per_tick: grazes as f64 / f64::from(settings.ticks),
        // Each square also contains its own point.
        neighbours: first_pairs as f64 / count - 1.0,
        peak_memory_mb: peak_memory_mb(),
    })
}

/// The entities, in a square world whose size gives the density that was asked for.
struct Points {
    world_side: f32,
    positions: Vec<Vec2>,
    /// The distance per tick of the first so many entities. The others stand still.
    velocities: Vec<Vec2>,
}

impl Points {
    fn new(settings: &Settings) -> Self {
        let count = f64::from(settings.entities);
        let world_side = 2.0 * RADIUS * (count / settings.neighbours).sqrt() as f32;
        let mut random = Pcg64Mcg::seed_from_u64(0);
        let positions = (0..settings.entities)
            .map(|_| Vec2::new(random.random(), random.random()) * world_side)
            .collect();
        let velocities = (0..(count * settings.moving.min(1.0)) as u32)
            .map(|_| Vec2::from_angle(random.random_range(0.0..TAU)))
            .map(|heading| heading * settings.speed as f32 * RADIUS)
            .collect();
        Self { world_side, positions, velocities }
    }

    /// Entities bounce off the edges of the world, so that the density stays the same.
    fn step(&mut self) {
        for (at, velocity) in self.positions.iter_mut().zip(&mut self.velocities) {
            let next = *at + *velocity;
            let is_outside = next.cmplt(Vec2::ZERO) | next.cmpgt(Vec2::splat(self.world_side));
            *velocity = Vec2::select(is_outside, -*velocity, *velocity);
            *at += *velocity;
        }
    }

    fn move_regions(&self, matcher: &mut Matcher<2>) -> Result<(), RegionError> {
        let positions = self.positions.as_slice();
        if self.velocities.len() == positions.len() {
            matcher.subscriptions().move_all(|id| square(positions[id as usize], RADIUS));
            matcher.updates().move_all(|id| square(positions[id as usize], 0.0));
            return Ok(());
        }
        for (id, &at) in (0..).zip(&positions[..self.velocities.len()]) {
            matcher.subscriptions().move_to(id, square(at, RADIUS))?;
            matcher.updates().move_to(id, square(at, 0.0))?;
        }
        Ok(())
    }
}

#[inline]
fn square(at: Vec2, half_side: f32) -> Extent<2> {
    Extent::around(at.into(), half_side).expect("positions stay finite")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_algorithm_is_given_the_same_work() {
        let work = |algorithm| {
            let small = Settings { entities: 300, speed: 0.5, ticks: 5, ..Settings::default() };
            let results = run(&Settings { algorithm, time: Time::Continuous, ..small }).unwrap();
            [results.neighbours, results.events_per_tick, results.grazes_per_tick]
        };
        let expected = work(Algorithm::BruteForce);
        assert!(expected.iter().all(|&count| count > 0.0), "{expected:?}");
        for algorithm in
            [Algorithm::Sweep, Algorithm::Liu, Algorithm::TableFree, Algorithm::OverlapCounts]
        {
            assert_eq!(work(algorithm), expected, "{algorithm:?}");
        }
    }
}
