//! The time that obstacles move and end by.

use crate::pose::Pose;

/// A space's time, in seconds.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Clock {
    pub(super) tick: u64,
    /// The sum of the steps so far.
    pub(super) time: f64,
    pub(super) step: f64,
    pub(super) look_ahead: f64,
}

impl Clock {
    /// Whether a time comes within this many seconds. Sums of steps are rounded, so nearly counts.
    #[inline]
    pub(super) fn reaches(&self, time: f64, seconds: f64) -> bool {
        time <= self.time + seconds + 1e-6
    }

    /// How far an obstacle may move within a subscriber's look-ahead. It is infinite if it ends by then.
    #[inline]
    pub(super) fn look_ahead_distance(&self, speed: f64, ends_at: f64, subscriber: &Pose) -> f64 {
        let seconds = self.look_ahead * f64::from(subscriber.look_ahead_share);
        if self.reaches(ends_at, seconds) { f64::INFINITY } else { speed * seconds }
    }
}
