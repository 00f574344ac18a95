//! Checks accelerated motion against many instants of the step.

use std::array::from_fn;
use std::collections::BTreeSet;

use purview_matcher::{Algorithm, Extent, Matcher, Time};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;

use crate::common::{ALGORITHMS, regions_of, seeds};

const PATHS_PER_SIDE: usize = 24;

/// Each region is a square of this side, so two overlap when their centres are this near.
const SIDE: f32 = 1.0;

/// The path of a region's centre during one step.
struct Path {
    from: [f32; 2],
    to: [f32; 2],
    acceleration: [f32; 2],
}

impl Path {
    /// Every third path is straight.
    fn random(id: usize, random: &mut Pcg64Mcg) -> Self {
        let mut vector = |limit: f32| from_fn(|_| random.random_range(-limit..=limit));
        let max_acceleration = if id.is_multiple_of(3) { 0.0 } else { 90.0 };
        Self { from: vector(12.0), to: vector(12.0), acceleration: vector(max_acceleration) }
    }

    fn at(&self, axis: usize, time: f32) -> f32 {
        let straight = self.from[axis] + (self.to[axis] - self.from[axis]) * time;
        straight + self.acceleration[axis] * time * (time - 1.0) / 2.0
    }

    /// How near the two come, measured along the axis on which they are furthest apart.
    fn closest_approach(&self, other: &Self) -> f32 {
        let distance = |time: f32| {
            (0..2)
                .map(|axis| (self.at(axis, time) - other.at(axis, time)).abs())
                .fold(0.0, f32::max)
        };
        (0..=2000_u16).map(|part| distance(f32::from(part) / 2000.0)).fold(f32::MAX, f32::min)
    }
}

/// The pairs that have an event at the start of their paths, or on the way.
fn pairs_found(
    sides: &[[Path; PATHS_PER_SIDE]; 2],
    algorithm: Algorithm,
    threshold: f64,
) -> BTreeSet<[usize; 2]> {
    let mut matcher =
        Matcher::<2>::with_algorithm(Time::Continuous, algorithm).threshold(threshold);
    let square = |centre| Extent::around(centre, SIDE / 2.0).unwrap();
    for (side, paths) in sides.iter().enumerate() {
        for (id, path) in (0..).zip(paths) {
            regions_of(&mut matcher, side).place(id, square(path.from)).unwrap();
        }
    }
    let mut events: Vec<_> = matcher.tick().collect();
    for (side, paths) in sides.iter().enumerate() {
        let regions = regions_of(&mut matcher, side);
        for (id, path) in (0..).zip(paths) {
            regions.move_to(id, square(path.to)).unwrap();
            if path.acceleration != [0.0; 2] {
                regions.accelerate(id, path.acceleration).unwrap();
            }
        }
    }
    events.extend(matcher.tick());
    events.iter().map(|event| [event.subscription as usize, event.update as usize]).collect()
}

#[test]
fn bisection_misses_nothing_and_a_finer_threshold_has_fewer_false_positives() {
    const THRESHOLDS: [f64; 2] = [0.5, 1.0 / 512.0];
    let mut false_positives = [0; 2];
    for seed in seeds(4) {
        let random = &mut Pcg64Mcg::seed_from_u64(seed);
        let sides = from_fn(|_| from_fn(|id| Path::random(id, random)));
        for (threshold, false_positives) in THRESHOLDS.into_iter().zip(&mut false_positives) {
            let [found, others @ ..] = ALGORITHMS.map(|it| pairs_found(&sides, it, threshold));
            assert!(found.len() > 30);
            assert!(others.iter().all(|pairs| *pairs == found));
            for (subscription, one) in sides[0].iter().enumerate() {
                for (update, other) in sides[1].iter().enumerate() {
                    let pair = [subscription, update];
                    let distance = one.closest_approach(other);
                    assert!(found.contains(&pair) || distance > SIDE, "seed {seed}: {pair:?}");
                    if found.contains(&pair) && distance > SIDE * 1.1 {
                        *false_positives += 1;
                    }
                }
            }
        }
    }
    let [coarse, fine] = false_positives;
    assert!(coarse > 20 && fine == 0, "{false_positives:?}");
}
