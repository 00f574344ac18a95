//! A cheap test that rules out most placed obstacles for a line of sight.

use glam::DVec3;

use super::clock::Clock;
use super::placed::{Part, Placed};
use crate::pose::Pose;

/// A sphere around a part, and what decides how much of that it covers all through a look-ahead.
#[derive(Debug, Clone, Copy)]
pub(crate) struct BoundingSphere {
    pub(crate) centre: DVec3,
    pub(crate) radius: f64,
    /// The part is new at this tick or has moved, so it may hide what was in sight.
    pub(crate) has_changed: bool,
    speed: f64,
    ends_at: f64,
}

/// The sphere that a line of sight must pass through for a part to block it all through a look-ahead.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Core {
    pub(crate) radius: f64,
    /// The part hides a pair only if it covers both of their discs by itself.
    pub(crate) is_alone: bool,
}

impl BoundingSphere {
    #[inline]
    pub(super) fn new(placed: &Placed, part: &Part, clock: &Clock) -> Self {
        let (centre, radius) = part.bounding_sphere();
        Self {
            centre,
            radius,
            has_changed: placed.since == clock.tick,
            speed: placed.motion.speed(clock.step),
            ends_at: placed.ends_at,
        }
    }

    /// `None` if the part can hide nothing from this subscriber.
    #[inline]
    pub(super) fn core(&self, clock: &Clock, is_flat: bool, subscriber: &Pose) -> Option<Core> {
        let drift = clock.look_ahead_distance(self.speed, self.ends_at, subscriber);
        let core = Core { radius: self.radius - drift, is_alone: is_flat && drift > 0.0 };
        (core.radius > 0.0).then_some(core)
    }
}
