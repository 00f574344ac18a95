use std::array::from_fn;

use crate::Extent;

/// Where a region was at the last tick, and where it is now. Each side moves at a steady speed.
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

    /// The box round everywhere that it passes.
    #[inline(always)]
    pub(crate) fn swept(&self) -> Extent<N> {
        self.before.union(self.now)
    }

    /// The same, if it accelerates. It then lags its steady self by up to an eighth of that.
    pub(crate) fn swept_bent(&self, acceleration: [f32; N]) -> Extent<N> {
        let Extent { low, high } = self.swept();
        Extent {
            low: from_fn(|axis| (low[axis] - acceleration[axis].max(0.0) / 8.0).next_down()),
            high: from_fn(|axis| (high[axis] - acceleration[axis].min(0.0) / 8.0).next_up()),
        }
    }

    /// [`Motion::meets`], if `self` accelerates by `bend` more than `other`. It never misses a
    /// meeting, but it takes a near miss within `threshold` of a step for one.
    pub(crate) fn meets_bent(&self, other: &Self, bend: [f64; N], threshold: f64) -> bool {
        if bend == [0.0; N] {
            let is_here = !(self.now.is_nowhere() || other.now.is_nowhere());
            return is_here && self.meets(other);
        }
        let gap = |a: &Self, b: &Self, axis: usize, bend: f64| {
            let width =
                |a: &Extent<N>, b: &Extent<N>| f64::from(a.low[axis]) - f64::from(b.high[axis]);
            Gap { start: width(&a.before, &b.before), end: width(&a.now, &b.now), bend }
        };
        let gaps: [[Gap; 2]; N] = from_fn(|axis| {
            [gap(self, other, axis, bend[axis]), gap(other, self, axis, -bend[axis])]
        });
        close_together(gaps.as_flattened(), [0.0, 1.0], threshold)
    }

    /// Whether the two overlap at any instant of the step.
    ///
    /// Each gap between facing sides changes linearly, so it is closed for one stretch of the step.
    /// The regions meet if all those stretches share an instant.
    pub(crate) fn meets(&self, other: &Self) -> bool {
        let (mut first, mut last) = (0.0_f64, 1.0_f64);
        for (a, b) in [(self, other), (other, self)] {
            for axis in 0..N {
                let gap =
                    |a: &Extent<N>, b: &Extent<N>| f64::from(a.low[axis]) - f64::from(b.high[axis]);
                let (start, end) = (gap(&a.before, &b.before), gap(&a.now, &b.now));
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
}

/// The distance between two facing sides, which is not positive where they overlap.
#[derive(Clone, Copy)]
struct Gap {
    start: f64,
    end: f64,
    bend: f64,
}

impl Gap {
    fn at(self, time: f64) -> f64 {
        self.start + (self.end - self.start) * time + self.bend * time * (time - 1.0) / 2.0
    }

    fn least(self, [from, to]: [f64; 2]) -> f64 {
        let turn = if self.bend > 0.0 { 0.5 - (self.end - self.start) / self.bend } else { from };
        self.at(turn.clamp(from, to)).min(self.at(to))
    }
}

/// Whether all the gaps may be shut at one instant, by bisection.
fn close_together(gaps: &[Gap], span @ [from, to]: [f64; 2], threshold: f64) -> bool {
    let middle = from.midpoint(to);
    gaps.iter().all(|gap| gap.least(span) <= 0.0)
        && (to - from <= threshold
            || close_together(gaps, [from, middle], threshold)
            || close_together(gaps, [middle, to], threshold))
}
