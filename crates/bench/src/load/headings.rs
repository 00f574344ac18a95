//! Which way each walker faces, for a run with headings.

use std::f32::consts::{FRAC_PI_3, PI, TAU};

use glam::Vec2;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;

/// The mean time for which a walker looks one way, before it glances up to 60° to a side of its path.
const GLANCE_SECONDS: f32 = 1.5;

/// A walker makes about two thirds of a turn in this time, and eases into the rest.
const EASING_SECONDS: f32 = 0.25;

/// The fastest turn, in radians a second.
const MAX_TURN_SPEED: f32 = TAU;

/// The most that a walker sways on top of that, in radians a second. It keeps each one turning.
const SWAY_SPEED: f32 = 0.6;

/// Walkers who turn to face their paths, look about, and sway, as under a player's mouse.
pub(super) struct Headings {
    /// Each walker's heading in radians.
    pub(super) angles: Vec<f32>,
    /// How far to the side of its path each is looking.
    glances: Vec<f32>,
    /// This is apart from the walkers' own, so that they walk the same paths with and without headings.
    random: Pcg64Mcg,
}

/// The shortest turn between two headings.
pub(super) fn turn_between(from: f32, to: f32) -> f32 {
    (to - from + PI).rem_euclid(TAU) - PI
}

impl Headings {
    pub(super) fn new(directions: &[Vec2]) -> Self {
        Self {
            angles: directions.iter().map(|direction| direction.to_angle()).collect(),
            glances: vec![0.0; directions.len()],
            random: Pcg64Mcg::seed_from_u64(2),
        }
    }

    /// Turns each walker, given the direction in which it walks.
    pub(super) fn step(&mut self, directions: &[Vec2], seconds: f32) {
        let (easing, max_turn) =
            (1.0 - (-seconds / EASING_SECONDS).exp(), MAX_TURN_SPEED * seconds);
        let walkers = self.angles.iter_mut().zip(&mut self.glances).zip(directions);
        for ((angle, glance), direction) in walkers {
            if self.random.random::<f32>() < seconds / GLANCE_SECONDS {
                *glance = self.random.random_range(-FRAC_PI_3..FRAC_PI_3);
            }
            let wanted = turn_between(*angle, direction.to_angle() + *glance) * easing;
            let sway = self.random.random_range(-SWAY_SPEED..SWAY_SPEED) * seconds;
            *angle = (*angle + wanted.clamp(-max_turn, max_turn) + sway).rem_euclid(TAU);
        }
    }
}
