//! A box that moves during a step, and the exact test of whether two such boxes meet.

use std::array::from_fn;

use crate::extent::Extent;

/// Where a box was at the last tick, and where it is now. Each face moves at a steady speed.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Motion<const N: usize> {
    pub(crate) before: Extent<N>,
    pub(crate) now: Extent<N>,
}

impl<const N: usize> Motion<N> {
    #[inline(always)]
    pub(crate) fn still(extent: Extent<N>) -> Self {
        Self { before: extent, now: extent }
    }

    /// The box that covers the whole path.
    #[inline(always)]
    pub(crate) fn swept(&self) -> Extent<N> {
        self.before.union(self.now)
    }

    /// [`Motion::swept`], for a path that is bent by `acceleration`. Such a path strays from the
    /// straight one by at most an eighth of the acceleration, in the opposite direction.
    pub(crate) fn swept_accelerated(&self, acceleration: [f32; N]) -> Extent<N> {
        let Extent { low, high } = self.swept();
        Extent {
            low: from_fn(|axis| (low[axis] - acceleration[axis].max(0.0) / 8.0).next_down()),
            high: from_fn(|axis| (high[axis] - acceleration[axis].min(0.0) / 8.0).next_up()),
        }
    }

    /// Whether the two boxes overlap at any instant of the step.
    ///
    /// The gap between two opposing faces changes linearly, so it is closed for one interval of the
    /// step. The boxes meet if all those intervals share an instant.
    pub(crate) fn meets(&self, other: &Self) -> bool {
        let (mut first, mut last) = (0.0_f64, 1.0_f64);
        for (upper, lower) in [(self, other), (other, self)] {
            for axis in 0..N {
                let start = gap(&upper.before, &lower.before, axis);
                let end = gap(&upper.now, &lower.now, axis);
                match (start <= 0.0, end <= 0.0) {
                    (true, true) => {}
                    (true, false) => last = last.min(start / (start - end)),
                    (false, true) => first = first.max(start / (start - end)),
                    (false, false) => return false,
                }
            }
        }
        first <= last
    }

    /// [`Motion::meets`], where `acceleration` is that of `self` relative to `other`.
    ///
    /// It never misses a meeting. It halves the step only down to `threshold`, so it can take a
    /// near miss for one.
    pub(crate) fn meets_accelerated(
        &self,
        other: &Self,
        acceleration: [f64; N],
        threshold: f64,
    ) -> bool {
        if acceleration == [0.0; N] {
            return !self.now.is_empty() && !other.now.is_empty() && self.meets(other);
        }
        let gaps: [[CurvedGap; 2]; N] = from_fn(|axis| {
            [
                CurvedGap::new(self, other, axis, acceleration[axis]),
                CurvedGap::new(other, self, axis, -acceleration[axis]),
            ]
        });
        may_all_close(gaps.as_flattened(), [0.0, 1.0], threshold)
    }
}

/// How far the low face of `upper` is above the high face of `lower`. It is closed at 0 or less.
#[inline]
fn gap<const N: usize>(upper: &Extent<N>, lower: &Extent<N>, axis: usize) -> f64 {
    f64::from(upper.low[axis]) - f64::from(lower.high[axis])
}

/// A [`gap`] that follows a parabola, as time goes from 0 to 1.
#[derive(Clone, Copy)]
struct CurvedGap {
    start: f64,
    end: f64,
    acceleration: f64,
}

impl CurvedGap {
    fn new<const N: usize>(
        upper: &Motion<N>,
        lower: &Motion<N>,
        axis: usize,
        acceleration: f64,
    ) -> Self {
        Self {
            start: gap(&upper.before, &lower.before, axis),
            end: gap(&upper.now, &lower.now, axis),
            acceleration,
        }
    }

    fn at(self, time: f64) -> f64 {
        self.start + (self.end - self.start) * time + self.acceleration * time * (time - 1.0) / 2.0
    }

    fn min_during(self, [from, to]: [f64; 2]) -> f64 {
        // A parabola that opens upward is lowest at its vertex, and any other at an end.
        let opens_upward = self.acceleration > 0.0;
        let lowest =
            if opens_upward { 0.5 - (self.end - self.start) / self.acceleration } else { from };
        self.at(lowest.clamp(from, to)).min(self.at(to))
    }
}

/// Whether all the gaps may close at one instant of `interval`, by bisection (Liu's Algorithm 2).
fn may_all_close(gaps: &[CurvedGap], interval @ [from, to]: [f64; 2], threshold: f64) -> bool {
    let middle = from.midpoint(to);
    gaps.iter().all(|gap| gap.min_during(interval) <= 0.0)
        && (to - from <= threshold
            || may_all_close(gaps, [from, middle], threshold)
            || may_all_close(gaps, [middle, to], threshold))
}
