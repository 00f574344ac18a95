//! Moves one generated entity, along a route or at random.

use std::f64::consts::TAU;

use glam::DVec2;
use purview_mesh::{Spot, move_towards};
use rand::RngExt;
use rand::seq::IndexedRandom;
use rand_pcg::Pcg64Mcg as Random;

use super::settings::{Model, TraceSettings};
use super::walkable::WalkableArea;

/// How many times a second a random walk turns, on average.
const TURNS_PER_SECOND: f64 = 0.5;

/// The longest pause at a point of interest, in seconds.
const LONGEST_PAUSE: f64 = 2.0;

pub(super) struct Walker<'a> {
    area: &'a WalkableArea<'a>,
    settings: &'a TraceSettings,
    goals: &'a [DVec2],
    spot: Spot,
    heading: Option<DVec2>,
    /// The waypoints still to come, in reverse order.
    route: Vec<DVec2>,
    /// How many more rows the walker pauses for, before it starts a new route.
    pause_rows: u32,
}

impl<'a> Walker<'a> {
    pub(super) fn new(
        area: &'a WalkableArea<'a>,
        settings: &'a TraceSettings,
        goals: &'a [DVec2],
        spot: Spot,
    ) -> Self {
        Self { area, settings, goals, spot, heading: None, route: Vec::new(), pause_rows: 0 }
    }

    /// Takes a step, and returns the position from before it.
    pub(super) fn advance(&mut self, random: &mut Random) -> DVec2 {
        let at = self.spot.at;
        if self.pause_rows > 0 {
            self.pause_rows -= 1;
            if self.settings.model != Model::Routes {
                self.wander(random);
            }
        } else if !self.follow_route(random) {
            self.route.clear();
            self.wander(random);
        }
        at
    }

    /// The length of a step. It is a little short, so that rounding cannot exceed the top speed.
    fn stride(&self) -> f64 {
        self.settings.speed / self.settings.rate - self.area.max_rounding_error()
    }

    /// Returns false, and stays put, if a wall is in the way.
    fn step_to(&mut self, to: DVec2) -> bool {
        let Some(spot) = self.area.step(self.spot, to) else { return false };
        self.spot = spot;
        true
    }

    /// Steps toward the next waypoint. Returns false if there is none, or if the step is blocked.
    fn follow_route(&mut self, random: &mut Random) -> bool {
        if self.route.is_empty()
            && let Some(&goal) = self.goals.choose(random)
        {
            let route = self.area.atlas.route(self.spot.at.into(), goal.into()).unwrap_or_default();
            self.route.extend(route.into_iter().rev().map(DVec2::from));
        }
        // The walker turns only at a row, or the straight line between two rows would cut the
        // corner.
        let Some(&waypoint) = self.route.last() else { return false };
        let arrives = self.spot.at.distance(waypoint) <= self.stride();
        let stepped = self.step_to(move_towards(self.spot.at, waypoint, self.stride()));
        if arrives {
            self.route.pop();
            if self.route.is_empty() {
                let seconds = random.random_range(0.0..LONGEST_PAUSE);
                self.pause_rows = (seconds * self.settings.rate) as u32;
            }
        }
        stepped
    }

    fn wander(&mut self, random: &mut Random) {
        let turns = self.settings.model != Model::Fast
            && random.random::<f64>() < TURNS_PER_SECOND / self.settings.rate;
        let mut previous = self.heading.take().filter(|_| !turns);
        for attempt in 0..24 {
            let heading =
                previous.take().unwrap_or_else(|| DVec2::from_angle(random.random_range(0.0..TAU)));
            // The stride halves every eight attempts, in case the walker is in a tight corner.
            if self.step_to(self.spot.at + heading * self.stride() / f64::from(1 << (attempt / 8)))
            {
                self.heading = Some(heading);
                return;
            }
        }
    }
}
