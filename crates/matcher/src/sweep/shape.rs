//! What is known of a set of regions before it is sorted.

use std::array::from_fn;

use crate::step::Step;
use crate::{Extent, Regions, Time};

/// Each level takes regions this many times as large as the one before.
const LEVEL_RATIO: f32 = 4.0;

pub(super) const LEVELS: usize = 8;

/// The typical region, from a sample.
#[derive(Debug, Clone, Copy)]
pub(super) struct Shape<const N: usize> {
    /// The median size of its swept box.
    pub(super) size: [f32; N],
    /// How widely the regions lie, leaving out the furthest.
    pub(super) spread: [f32; N],
    /// Each is to be filed as it stands now, as if it had been nowhere before.
    pub(super) leaps: bool,
}

impl<const N: usize> Shape<N> {
    /// The shapes of the subscription regions and of the update regions.
    pub(super) fn of_both(step: Step<'_, N>) -> [Self; 2] {
        [step.subscriptions, step.updates].map(|regions| Self::of(regions, false))
    }

    /// The shapes as they stand now, if a snapshot would serve and be quicker.
    pub(super) fn if_leaping(step: Step<'_, N>, swept: &[Self; 2]) -> Option<[Self; 2]> {
        /// How many times as large sweeping may make a search before it is not worth it.
        const MOST_GROWTH: f32 = 3.0;
        /// A search that finds fewer regions than this is cheap however large it is.
        const MOST_FOUND: f32 = 8.0;
        let sides = [step.subscriptions, step.updates];
        let [changed, all] =
            [sides.map(|it| it.changed.len()), sides.map(|it| it.ids().len())].map(|[a, b]| a + b);
        if step.time == Time::Continuous
            || changed < all / 2
            || sides.iter().any(|it| !it.specials.is_empty())
        {
            return None;
        }
        let present = sides.map(|regions| Self::of(regions, true));
        let search = |[one, other]: &[Self; 2], i: usize| one.size[i] + other.size[i];
        let growth: f32 =
            (0..N).map(|axis| (search(swept, axis) / search(&present, axis)).max(1.0)).product();
        let share = |axis: usize| (search(swept, axis) / swept[1].spread[axis]).min(1.0);
        let found = step.updates.len() as f32 * (0..N).map(share).product::<f32>();
        (growth > MOST_GROWTH && found > MOST_FOUND).then_some(present)
    }

    fn of(regions: &Regions<N>, leaps: bool) -> Self {
        const SAMPLES: usize = 48;
        // The changed regions are sampled too, in case most ids are unused. An odd stride is less
        // likely to fall in step with a pattern in the ids.
        let stride = |count: usize| (count / SAMPLES) | 1;
        let all = regions.ids().step_by(stride(regions.ids().len()));
        let changed = regions.changed.iter().copied().step_by(stride(regions.changed.len()));
        let boxes = all.chain(changed).map(|id| regions.region(id).first_passage(leaps));
        let sample: Vec<_> = boxes.filter(|swept| !swept.is_nowhere()).take(SAMPLES).collect();
        let mut values = Vec::with_capacity(SAMPLES);
        let mut quantile = |share: f32, value: &dyn Fn(&Extent<N>) -> f32| {
            values.clear();
            values.extend(sample.iter().map(value));
            let rank = (values.len() as f32 * share) as usize;
            if values.is_empty() {
                0.0
            } else {
                *values.select_nth_unstable_by(rank, f32::total_cmp).1
            }
        };
        let size = from_fn(|axis| quantile(0.5, &|swept| swept.size(axis)));
        let spread = from_fn(|axis| {
            let [low, high] = [0.1, 0.9].map(|share| quantile(share, &|swept| swept.low[axis]));
            (high - low) / 0.8
        });
        Self { size, spread, leaps }
    }
}

/// Sorts regions into levels by size.
pub(super) struct Sieve<const N: usize> {
    /// The largest size in level 0.
    largest: [f32; N],
}

impl<const N: usize> Sieve<N> {
    pub(super) fn new([own, probe]: &[Shape<N>; 2]) -> Self {
        let largest = |i: usize| own.size[i] * 2.0 + probe.size[i] / 3.0 + own.spread[i] / 4096.0;
        Self { largest: from_fn(|axis| largest(axis).max(f32::MIN_POSITIVE)) }
    }

    #[inline(always)]
    pub(super) fn passes(&self, swept: &Extent<N>) -> bool {
        (0..N).fold(true, |all, axis| all & (swept.size(axis) <= self.largest[axis]))
    }

    pub(super) fn level(&self, swept: &Extent<N>) -> usize {
        let size =
            (0..N).fold(0.0_f32, |size, axis| size.max(swept.size(axis) / self.largest[axis]));
        let limits = std::iter::successors(Some(1.0), |limit| Some(limit * LEVEL_RATIO));
        limits.take(LEVELS - 1).take_while(|&limit| size > limit).count()
    }
}
