//! What a policy is given to judge.

use super::Pose;
use crate::Explanation;
use crate::geometry::{Geometry, Obstacles, SightQuery};

/// A subscriber and a publisher at one tick.
#[derive(Debug, Clone, Copy)]
pub struct Pair<'a> {
    /// The entity that would receive.
    pub subscriber: &'a Pose,
    /// The entity that would be sent.
    pub publisher: &'a Pose,
    pub(crate) geometry: &'a dyn Geometry,
    pub(crate) obstacles: &'a Obstacles,
    pub(crate) step_seconds: f32,
    /// The verdict will be cached, so extra work to find more slack pays off.
    pub(crate) wants_slack: bool,
}

impl<'a> Pair<'a> {
    /// How far apart they are in a straight line.
    #[inline]
    pub fn distance(&self) -> f64 {
        self.query().distance()
    }

    /// Whether they see each other's centres at this tick, at any distance. An entity that is
    /// inside a wall looks from the nearest point outside it.
    #[inline]
    pub fn has_clear_line(&self) -> bool {
        self.geometry.has_clear_line(&self.query())
    }

    #[inline]
    pub(crate) fn query(&self) -> SightQuery<'a> {
        let Self { subscriber, publisher, obstacles, step_seconds, wants_slack, .. } = *self;
        SightQuery { subscriber, publisher, obstacles, step_seconds, wants_slack }
    }

    /// What keeps them out of sight: the distance, or else the first obstacle between them.
    pub(crate) fn why_hidden(&self) -> Explanation {
        let distance = self.distance();
        if distance <= self.subscriber.radius
            && let Some(obstacle) = self.geometry.explain_obstacle(&self.query())
        {
            obstacle
        } else {
            Explanation::OutOfRange { distance }
        }
    }
}
