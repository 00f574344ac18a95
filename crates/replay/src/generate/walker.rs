//! One generated entity.

use std::f64::consts::TAU;

use glam::DVec2;
use purview_mesh::Spot;
use rand::RngExt;
use rand::seq::IndexedRandom;

use super::ground::Ground;
use super::{Model, Random, Recipe};

/// How many times a second a random walk turns, on average.
const TURNS_PER_SECOND: f64 = 0.5;

/// The longest pause at a point of interest, in seconds.
const LONGEST_PAUSE: f64 = 2.0;

pub(super) struct Walker<'a> {
    ground: &'a Ground<'a>,
    recipe: &'a Recipe,
    goals: &'a [DVec2],
    spot: Spot,
    heading: Option<DVec2>,
    /// The turning points still to come, last first.
    route: Vec<DVec2>,
    /// Rows to go before it sets out again.
    waiting: u32,
}

impl<'a> Walker<'a> {
    pub(super) fn new(
        ground: &'a Ground<'a>,
        recipe: &'a Recipe,
        goals: &'a [DVec2],
        spot: Spot,
    ) -> Self {
        Self { ground, recipe, goals, spot, heading: None, route: Vec::new(), waiting: 0 }
    }

    /// Gives where it is, and takes a step.
    pub(super) fn next(&mut self, random: &mut Random) -> DVec2 {
        let at = self.spot.at;
        if self.waiting > 0 {
            self.waiting -= 1;
            if self.recipe.model != Model::Routes {
                self.wander(random);
            }
        } else if !self.follow_route(random) {
            self.route.clear();
            self.wander(random);
        }
        at
    }

    /// A little short, so that rounding cannot take it over the top speed.
    fn stride(&self) -> f64 {
        self.recipe.speed / self.recipe.rate - self.ground.rounding()
    }

    fn step_to(&mut self, to: DVec2) -> bool {
        self.ground.step(self.spot, to).map(|spot| self.spot = spot).is_some()
    }

    fn follow_route(&mut self, random: &mut Random) -> bool {
        if self.route.is_empty()
            && let Some(&goal) = self.goals.choose(random)
        {
            let route =
                self.ground.atlas.route(self.spot.at.into(), goal.into()).unwrap_or_default();
            self.route.extend(route.into_iter().rev().map(DVec2::from));
        }
        // It turns only at a row, or the straight line between two rows would cut the corner.
        let Some(&turn) = self.route.last() else { return false };
        let arrives = self.spot.at.distance(turn) <= self.stride();
        let stepped = self.step_to(self.spot.at.move_towards(turn, self.stride()));
        if arrives && self.route.pop().is_some() && self.route.is_empty() {
            self.waiting = (random.random_range(0.0..LONGEST_PAUSE) * self.recipe.rate) as u32;
        }
        stepped
    }

    fn wander(&mut self, random: &mut Random) {
        let turns = self.recipe.model != Model::Fast
            && random.random::<f64>() < TURNS_PER_SECOND / self.recipe.rate;
        let mut kept = self.heading.take().filter(|_| !turns);
        for attempt in 0..24 {
            let heading =
                kept.take().unwrap_or_else(|| DVec2::from_angle(random.random_range(0.0..TAU)));
            // In a nook where no whole stride fits, try shorter ones.
            if self.step_to(self.spot.at + heading * self.stride() / f64::from(1 << (attempt / 8)))
            {
                self.heading = Some(heading);
                return;
            }
        }
    }
}
