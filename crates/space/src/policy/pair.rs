//! What a policy is given to judge.

use std::sync::atomic::{AtomicBool, Ordering};

use super::Pose;
use crate::Explanation;
use crate::geometry::{Geometry, Obstacles, SightQuery, explain_placed};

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
    /// The prefilter has found that no placed obstacle can hide the pair.
    pub(crate) is_clear_of_placed: bool,
    /// Set once an answer has depended on a placed obstacle. The verdict is then not cached.
    pub(crate) is_obstructed: &'a AtomicBool,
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
            && !self.note_obstruction(|| {
                let poses = [self.subscriber, self.publisher];
                self.obstacles.first_on_line(poses, self.query().line()).is_some()
            })
    }

    /// Asks whether placed obstacles are in the way, if there are any, and notes the answer.
    #[inline]
    pub(crate) fn note_obstruction(&self, is_obstructed: impl FnOnce() -> bool) -> bool {
        let is_obstructed = self.obstacles.has_placed() && is_obstructed();
        if is_obstructed {
            self.is_obstructed.store(true, Ordering::Relaxed);
        }
        is_obstructed
    }

    /// Names the first placed obstacle on the line between the two centres.
    fn first_placed(&self) -> Option<Explanation> {
        let line = self.query().line();
        let (label, fraction) =
            self.obstacles.first_on_line([self.subscriber, self.publisher], line)?;
        explain_placed(self.geometry.atlas(), label, line, fraction)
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
            && let Some(obstacle) =
                self.geometry.explain_obstacle(&self.query()).or_else(|| self.first_placed())
        {
            obstacle
        } else {
            Explanation::OutOfRange { distance }
        }
    }
}
