use std::f32::consts::TAU;
use std::time::Instant;

use anyhow::ensure;
use clap::{Args, ValueEnum};
use glam::Vec2;
use purview_matcher::{Algorithm, Change, Extent, Matcher, Time};
use purview_replay::Timings;
use rand::{RngExt, SeedableRng};

use super::peak_memory_mb;
use crate::parse::{not_negative, positive};
use crate::report::Report;

/// The half-side of a subscription box.
const RADIUS: f32 = 1.0;

/// More pairs than this would take many gigabytes to report at the first tick.
const PAIR_LIMIT: f64 = 5e8;

#[derive(Debug, Args)]
#[command(allow_negative_numbers = true)]
pub(crate) struct MatcherBench {
    /// How many there are. Each is a point with a square round it
    #[arg(long, value_name = "N", default_value_t = 100_000, value_parser = clap::value_parser!(u32).range(1..=20_000_000))]
    entities: u32,
    /// How many others a square holds, on average
    #[arg(long, visible_alias = "neighbors", value_name = "K", default_value_t = 50.0, value_parser = positive)]
    neighbours: f64,
    /// How far each moves in a tick, as a share of its square's half-side
    #[arg(long, value_name = "F", default_value_t = 0.02, value_parser = not_negative)]
    speed: f64,
    /// Whether to look between ticks too
    #[arg(long, value_enum, default_value_t = When::Discrete)]
    time: When,
    /// How to find the pairs
    #[arg(long, value_enum, default_value_t = How::Sweep)]
    algorithm: How,
    /// The share of them that move
    #[arg(long, value_name = "SHARE", default_value_t = 1.0, value_parser = not_negative)]
    moving: f64,
    /// How many ticks to time
    #[arg(long, value_name = "N", default_value_t = 50, value_parser = clap::value_parser!(u32).range(1..))]
    ticks: u32,
}

#[derive(Debug, Clone, Copy, ValueEnum)]
enum When {
    Discrete,
    SpaceTime,
}

#[derive(Debug, Clone, Copy, ValueEnum)]
enum How {
    Sweep,
    TableFree,
    OverlapCounts,
    BruteForce,
}

impl MatcherBench {
    pub(super) fn run(self) -> anyhow::Result<Report> {
        let count = f64::from(self.entities);
        let pairs = count * count.min(self.neighbours * (1.0 + self.speed));
        ensure!(
            pairs <= PAIR_LIMIT,
            "that is {pairs:.0} pairs a tick, and the limit is {PAIR_LIMIT}"
        );
        let side = 2.0 * RADIUS * (count / self.neighbours).sqrt() as f32;
        let mut random = rand_pcg::Pcg64Mcg::seed_from_u64(0);
        let mut positions = Vec::from_iter(
            (0..self.entities).map(|_| Vec2::new(random.random(), random.random()) * side),
        );
        let movers = (0..(count * self.moving.min(1.0)) as u32)
            .map(|_| Vec2::from_angle(random.random_range(0.0..TAU)));
        let mut steps: Vec<Vec2> =
            movers.map(|heading| heading * self.speed as f32 * RADIUS).collect();

        let mut matcher = self.matcher();
        for (id, &at) in (0..).zip(&positions) {
            matcher.subscriptions().place(id, square(at, RADIUS))?;
            matcher.updates().place(id, square(at, 0.0))?;
        }
        let held = matcher.tick().count();
        let (mut times, mut events, mut grazes) = (Timings::default(), 0, 0);
        for _ in 0..self.ticks {
            positions.iter_mut().zip(&mut steps).for_each(|(at, step)| walk(at, step, side));
            let started = Instant::now();
            take_positions(&mut matcher, &positions, steps.len())?;
            let counts = matcher.tick().fold([0_u64; 2], |[all, grazes], event| {
                [all + 1, grazes + u64::from(event.change == Change::Graze)]
            });
            times.record(started.elapsed());
            (events, grazes) = (events + counts[0], grazes + counts[1]);
        }
        Ok(Report::default()
            .with("tick_ms_median", times.percentile_ms(50.0))
            .with("events_per_tick", events as f64 / f64::from(self.ticks))
            .with("grazes_per_tick", grazes as f64 / f64::from(self.ticks))
            .with("neighbours", held as f64 / count - 1.0)
            .with("peak_memory_mb", peak_memory_mb()))
    }

    fn matcher(&self) -> Matcher<2> {
        let time = match self.time {
            When::Discrete => Time::Discrete,
            When::SpaceTime => Time::Continuous,
        };
        Matcher::with_algorithm(
            time,
            match self.algorithm {
                How::Sweep => Algorithm::Sweep,
                How::TableFree => Algorithm::TableFree,
                How::OverlapCounts => Algorithm::OverlapCounts,
                How::BruteForce => Algorithm::BruteForce,
            },
        )
    }
}

#[inline]
fn square(at: Vec2, half_side: f32) -> Extent<2> {
    Extent::around(at.into(), half_side).expect("positions stay finite")
}

/// Turns back at the edge, so that the crowd stays as dense as it began.
fn walk(at: &mut Vec2, step: &mut Vec2, side: f32) {
    let leaves = (*at + *step).cmplt(Vec2::ZERO) | (*at + *step).cmpgt(Vec2::splat(side));
    *step = Vec2::select(leaves, -*step, *step);
    *at += *step;
}

fn take_positions(
    matcher: &mut Matcher<2>,
    positions: &[Vec2],
    movers: usize,
) -> anyhow::Result<()> {
    if movers == positions.len() {
        matcher.subscriptions().move_all(|id| square(positions[id as usize], RADIUS));
        matcher.updates().move_all(|id| square(positions[id as usize], 0.0));
        return Ok(());
    }
    for (id, &at) in (0..).zip(&positions[..movers]) {
        matcher.subscriptions().move_to(id, square(at, RADIUS))?;
        matcher.updates().move_to(id, square(at, 0.0))?;
    }
    Ok(())
}
