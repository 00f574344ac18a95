//! The question that sight is asked.

use glam::DVec3;

use super::Obstacles;
use crate::pose::Pose;

/// Two entities and the obstacles, all at one tick.
#[derive(Debug, Clone, Copy)]
pub(crate) struct SightQuery<'a> {
    pub(crate) subscriber: &'a Pose,
    pub(crate) publisher: &'a Pose,
    pub(crate) obstacles: &'a Obstacles,
    /// How long a tick is. A longer one can afford more work.
    pub(crate) step_seconds: f32,
    /// The verdict will be cached, so extra work to find more slack pays off.
    pub(crate) wants_slack: bool,
}

impl SightQuery<'_> {
    #[inline]
    pub(crate) fn distance(&self) -> f64 {
        self.subscriber.at().distance(self.publisher.at())
    }

    /// The line from the subscriber's eye to the middle of the publisher's body.
    #[inline]
    pub(crate) fn line(&self) -> [DVec3; 2] {
        let Self { subscriber, publisher, .. } = self;
        let heights = [subscriber.level.eye_height, publisher.level.body_height / 2.0];
        [0, 1].map(|end| [subscriber, publisher][end].at() + DVec3::Z * f64::from(heights[end]))
    }

    /// The distance within which they could be in range before the look-ahead ends.
    #[inline]
    pub(crate) fn look_ahead_range(&self) -> f64 {
        self.subscriber.radius + self.subscriber.swept_radius() + self.publisher.swept_radius()
    }

    /// The first and last instants at which their bodies were within the radius, from 0 at the
    /// start of the step to 1 at its end.
    pub(crate) fn time_in_range(&self) -> Option<[f64; 2]> {
        self.time_within(self.subscriber.radius + self.subscriber.body + self.publisher.body)
    }

    /// The first and last instants at which their positions were within a distance.
    pub(crate) fn time_within(&self, radius: f64) -> Option<[f64; 2]> {
        let Self { subscriber, publisher, .. } = self;
        let end = publisher.at() - subscriber.at();
        let has_step = !(subscriber.jumped || publisher.jumped);
        let start = if has_step { publisher.from - subscriber.from } else { end };
        let velocity = end - start;
        let speed_squared = velocity.length_squared().max(1e-200);
        let closest = -start.dot(velocity) / speed_squared;
        let half_chord_squared = radius * radius - (start + velocity * closest).length_squared();
        let half_time = (half_chord_squared / speed_squared).sqrt();
        let (first, last) = (closest - half_time, closest + half_time);
        (half_chord_squared >= 0.0 && first <= 1.0 && last >= 0.0)
            .then(|| [first.max(0.0), last.min(1.0)])
    }
}
