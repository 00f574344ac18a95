//! Moves one generated entity, along a route or at random.

use std::f64::consts::TAU;

use glam::{DVec2, DVec3};
use purview_mesh::move_towards;
use rand::RngExt;
use rand::seq::IndexedRandom;
use rand_pcg::Pcg64Mcg as Random;

use super::settings::{Model, TraceSettings};
use super::walkable::WalkableArea;

/// How many times a second a random walk turns, on average.
const TURNS_PER_SECOND: f64 = 0.5;

/// The longest pause at a point of interest, in seconds.
const LONGEST_PAUSE: f64 = 2.0;

pub(super) struct Walker<'a, Area: WalkableArea> {
    area: &'a Area,
    settings: &'a TraceSettings,
    goals: &'a [DVec3],
    spot: Area::Spot,
    /// Where the walker is. It lags behind `spot` on a stair that is too tall for one row.
    position: DVec3,
    heading: Option<DVec2>,
    /// The waypoints still to come, in reverse order.
    route: Vec<DVec2>,
    /// How many more rows the walker pauses for, before it starts a new route.
    pause_rows: u32,
}

impl<'a, Area: WalkableArea> Walker<'a, Area> {
    pub(super) fn new(
        area: &'a Area,
        settings: &'a TraceSettings,
        goals: &'a [DVec3],
        spot: Area::Spot,
    ) -> Self {
        let position = area.position(spot);
        Self {
            area,
            settings,
            goals,
            spot,
            position,
            heading: None,
            route: Vec::new(),
            pause_rows: 0,
        }
    }

    /// Takes a step, and returns the position from before it.
    pub(super) fn advance(&mut self, random: &mut Random) -> DVec3 {
        let at = self.position;
        if at == self.area.position(self.spot) {
            self.choose_spot(random);
        }
        let spot = self.area.position(self.spot);
        let (distance, longest) = (at.distance(spot), self.settings.speed / self.settings.rate);
        self.position = if distance <= longest {
            spot
        } else {
            // The step leaves room for the rounding of all three coordinates.
            let rounding = self.area.rounding();
            rounding.round(at.lerp(spot, (longest - 2.0 * rounding.max_error()) / distance))
        };
        at
    }

    fn choose_spot(&mut self, random: &mut Random) {
        if self.pause_rows > 0 {
            self.pause_rows -= 1;
            if self.settings.model != Model::Routes {
                self.wander(random);
            }
        } else if !self.follow_route(random) {
            self.route.clear();
            self.wander(random);
        }
    }

    /// The length of a step. It is a little short, so that rounding cannot exceed the top speed.
    fn stride(&self) -> f64 {
        self.settings.speed / self.settings.rate - self.area.rounding().max_error()
    }

    /// Its spot, as seen from above.
    fn on_ground(&self) -> DVec2 {
        self.area.position(self.spot).truncate()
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
            let route = self.area.route(self.spot, goal).unwrap_or_default();
            self.route.extend(route.into_iter().rev());
        }
        // The walker turns only at a row, or the straight line between two rows would cut the
        // corner.
        let Some(&waypoint) = self.route.last() else { return false };
        let is_near = self.on_ground().distance(waypoint) <= self.stride();
        let stepped = self.step_to(move_towards(self.on_ground(), waypoint, self.stride()));
        let fell_short = self.on_ground().distance(waypoint) > self.area.rounding().max_error();
        if is_near && !(stepped && fell_short) {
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
            let step = heading * self.stride() / f64::from(1 << (attempt / 8));
            if self.step_to(self.on_ground() + step) {
                self.heading = Some(heading);
                return;
            }
        }
    }
}
