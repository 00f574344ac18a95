use std::array::from_fn;

use crate::Extent;

/// Where a region was at the last tick, and where it is now. Each side moves at a steady speed.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Motion<const N: usize> {
    pub(crate) before: Extent<N>,
    pub(crate) now: Extent<N>,
}

impl<const N: usize> Motion<N> {
    pub(crate) const NOWHERE: Self = Self { before: Extent::NOWHERE, now: Extent::NOWHERE };

    /// The box round everywhere that it passes.
    #[inline(always)]
    pub(crate) fn swept(&self) -> Extent<N> {
        Extent {
            low: from_fn(|axis| self.before.low[axis].min(self.now.low[axis])),
            high: from_fn(|axis| self.before.high[axis].max(self.now.high[axis])),
        }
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
