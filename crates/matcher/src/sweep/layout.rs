//! Estimates how large regions are and how widely they lie, which decides how they are sorted.

use std::array::from_fn;

use crate::extent::Extent;
use crate::regions::Regions;
use crate::step::Step;
use crate::time::Time;

/// The number of size levels. Each has strips of its own.
pub(super) const LEVELS: usize = 8;

/// Each size level takes boxes this many times as large as the level below.
const LEVEL_RATIO: f32 = 4.0;

/// How many regions of a side are measured.
const SAMPLE_SIZE: usize = 48;

/// The typical size and the spread of one side's boxes along each axis, from a sample.
#[derive(Debug, Clone, Copy)]
pub(super) struct Layout<const N: usize> {
    /// The median size of a box.
    pub(super) size: [f32; N],
    /// How widely the boxes lie, leaving out the furthest.
    pub(super) spread: [f32; N],
}

impl<const N: usize> Layout<N> {
    fn estimate(regions: &Regions<N>, is_swept: bool) -> Self {
        let time = if is_swept { Time::Continuous } else { Time::Discrete };
        // The changed regions are sampled too, in case most ids are unused. An odd stride is less
        // likely to line up with a pattern in the ids.
        let stride = |count: usize| (count / SAMPLE_SIZE) | 1;
        let all = regions.ids().step_by(stride(regions.ids().len()));
        let changed = regions.changed.iter().copied().step_by(stride(regions.changed.len()));
        let boxes = all.chain(changed).map(|id| regions.region(id).first_box(time));
        let sample: Vec<_> = boxes.filter(|bounds| !bounds.is_empty()).take(SAMPLE_SIZE).collect();
        if sample.is_empty() {
            return Self { size: [0.0; N], spread: [0.0; N] };
        }

        let mut values = Vec::with_capacity(SAMPLE_SIZE);
        let mut quantile = |share: f32, measure: &dyn Fn(&Extent<N>) -> f32| {
            values.clear();
            values.extend(sample.iter().map(measure));
            let rank = (values.len() as f32 * share) as usize;
            *values.select_nth_unstable_by(rank, f32::total_cmp).1
        };
        let size = from_fn(|axis| quantile(0.5, &|bounds| bounds.size(axis)));
        let spread = from_fn(|axis| {
            let [low, high] = [0.1, 0.9].map(|share| quantile(share, &|bounds| bounds.low[axis]));
            (high - low) / 0.8
        });
        Self { size, spread }
    }
}

/// The layouts of both sides, as seen from the side that is being sorted.
#[derive(Debug, Clone, Copy)]
pub(super) struct Layouts<const N: usize> {
    /// The boxes that go into the index.
    pub(super) own: Layout<N>,
    /// The boxes that will search it.
    pub(super) queries: Layout<N>,
    /// Whether the boxes cover the whole step. If not, each region is sorted as it stands now.
    pub(super) is_swept: bool,
}

impl<const N: usize> Layouts<N> {
    /// The layouts of the swept boxes, as seen from the subscriptions.
    pub(super) fn swept(step: Step<'_, N>) -> Self {
        Self::estimate(step, true)
    }

    /// The layouts of the regions as they stand now, as seen from the subscriptions.
    pub(super) fn unswept(step: Step<'_, N>) -> Self {
        Self::estimate(step, false)
    }

    fn estimate(step: Step<'_, N>, is_swept: bool) -> Self {
        Self {
            own: Layout::estimate(step.subscriptions, is_swept),
            queries: Layout::estimate(step.updates, is_swept),
            is_swept,
        }
    }

    /// The same layouts, as seen from the other side.
    pub(super) fn swapped(self) -> Self {
        Self { own: self.queries, queries: self.own, ..self }
    }

    /// How long a stretch of an axis a typical query has to search.
    pub(super) fn search_size(&self, axis: usize) -> f32 {
        self.own.size[axis] + self.queries.size[axis]
    }
}

/// Assigns boxes to levels by their size. Level 0 takes the boxes of about the typical size.
pub(super) struct SizeLevels<const N: usize> {
    /// The largest size in level 0.
    max_typical: [f32; N],
}

impl<const N: usize> SizeLevels<N> {
    pub(super) fn new(Layouts { own, queries, .. }: &Layouts<N>) -> Self {
        let max_typical = from_fn(|axis| {
            let size = own.size[axis] * 2.0 + queries.size[axis] / 3.0 + own.spread[axis] / 4096.0;
            size.max(f32::MIN_POSITIVE)
        });
        Self { max_typical }
    }

    /// Whether a box belongs to level 0.
    #[inline(always)]
    pub(super) fn is_typical(&self, swept: &Extent<N>) -> bool {
        (0..N).fold(true, |all, axis| all & (swept.size(axis) <= self.max_typical[axis]))
    }

    pub(super) fn level_of(&self, swept: &Extent<N>) -> usize {
        let ratio =
            (0..N).map(|axis| swept.size(axis) / self.max_typical[axis]).fold(0.0, f32::max);
        let limits = std::iter::successors(Some(1.0), |limit| Some(limit * LEVEL_RATIO));
        limits.take(LEVELS - 1).take_while(|&limit| ratio > limit).count()
    }
}
