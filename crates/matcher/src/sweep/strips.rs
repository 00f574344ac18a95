//! How space is cut up for sorting: into strips, and each strip into short bins along its length.
//!
//! Cell numbers wrap round, so a stray region far away costs nothing and the world needs no bounds.
//! Regions are filed by their low corner alone, so none is met twice. A search therefore has to
//! start one region's width early, and each size of region has strips of its own to keep that short.

use std::array::from_fn;
use std::ops::Range;

use crate::{Extent, Regions};

/// The bins of a strip, and the strips across up to two more axes. Further axes are only tested.
const SORTED_AXES: usize = 3;

/// How many bins lie along one search.
const BINS_PER_SEARCH: f32 = 8.0;

/// Narrower strips than those that give a search this many regions each would leave lanes idle.
const REGIONS_PER_RUN: f32 = 24.0;

/// Each level takes regions this many times as large as the one before.
const LEVEL_RATIO: f32 = 4.0;

pub(super) const LEVELS: usize = 8;

/// The typical region, from a sample.
#[derive(Debug, Clone, Copy)]
pub(super) struct Shape<const N: usize> {
    /// The median size of its swept box.
    pub(super) size: [f32; N],
    /// How widely the regions lie, leaving out the furthest.
    spread: [f32; N],
}

impl<const N: usize> Default for Shape<N> {
    fn default() -> Self {
        Self { size: [0.0; N], spread: [0.0; N] }
    }
}

impl<const N: usize> Shape<N> {
    pub(super) fn of(regions: &Regions<N>) -> Self {
        const SAMPLES: usize = 48;
        // The changed regions are sampled too, in case most ids are unused. An odd stride is less
        // likely to fall in step with a pattern in the ids.
        let stride = |count: usize| (count / SAMPLES) | 1;
        let all = regions.motions.iter().step_by(stride(regions.motions.len()));
        let changed = regions.changed.iter().step_by(stride(regions.changed.len()));
        let motions = all.chain(changed.map(|&id| &regions.motions[id as usize]));
        let sample: Vec<_> =
            motions.map(|m| m.swept()).filter(|swept| !swept.is_nowhere()).take(SAMPLES).collect();
        let mut values = Vec::new();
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
        Self { size, spread }
    }
}

/// Sorts regions into levels by size.
pub(super) struct Sieve<const N: usize> {
    /// One over the largest size in level 0.
    scale: [f32; N],
}

impl<const N: usize> Sieve<N> {
    pub(super) fn new([own, probe]: &[Shape<N>; 2]) -> Self {
        let largest =
            |axis: usize| own.size[axis] * 1.5 + probe.size[axis] / 3.0 + own.spread[axis] / 4096.0;
        Self { scale: from_fn(|axis| largest(axis).max(f32::MIN_POSITIVE).recip()) }
    }

    #[inline]
    pub(super) fn level(&self, swept: &Extent<N>) -> usize {
        let size = (0..N).fold(0.0_f32, |size, axis| size.max(swept.size(axis) * self.scale[axis]));
        if size <= 1.0 { 0 } else { (size.log(LEVEL_RATIO).ceil() as usize).clamp(1, LEVELS - 1) }
    }
}

/// The strips of one level.
#[derive(Debug, Clone, Copy)]
pub(super) struct Strips {
    /// The first runs along the strips.
    axes: [Axis; SORTED_AXES],
    /// Where its cells start among those of all levels.
    first_cell: usize,
}

#[derive(Debug, Clone, Copy, Default)]
struct Axis {
    index: usize,
    cells_per_unit: f32,
    /// There are two to this power cells before they wrap round.
    bits: u32,
    /// No region of the level is longer than this.
    longest: f32,
}

impl Axis {
    /// Rounding never reverses the order of two values, which is all that a search relies on.
    #[inline(always)]
    fn unwrapped(&self, value: f32) -> i32 {
        (value * self.cells_per_unit) as i32
    }

    #[inline(always)]
    fn wrap(&self, cell: usize) -> usize {
        cell & ((1 << self.bits) - 1)
    }

    /// The cells that may hold a region which overlaps `swept`. They have yet to be wrapped.
    #[inline(always)]
    fn search<const N: usize>(&self, swept: &Extent<N>) -> Range<usize> {
        let first = self.unwrapped(swept.low[self.index] - self.longest);
        let count = self.unwrapped(swept.high[self.index]).abs_diff(first) as usize + 1;
        let first = self.wrap(first as usize);
        first..first + count.min(1 << self.bits)
    }
}

impl Strips {
    /// Strips for `count` regions, of which the largest has size `longest`.
    pub(super) fn new<const N: usize>(
        count: usize,
        longest: [f32; N],
        [own, probe]: &[Shape<N>; 2],
        first_cell: usize,
    ) -> Self {
        let width: [f32; N] = from_fn(|axis| {
            let spacing = own.spread[axis] / count as f32;
            (longest[axis] + probe.size[axis]).max(spacing).max(1e-30)
        });
        let searches_across = |axis: usize| (own.spread[axis] / width[axis]).max(1.0);
        let mut order: [usize; N] = from_fn(|axis| axis);
        order.sort_by_key(|&axis| std::cmp::Reverse(searches_across(axis).log(4.0) as i32));
        let sorted = &order[..N.min(SORTED_AXES)];

        let per_search = sorted.iter().fold(count as f32, |n, &axis| n / searches_across(axis));
        let across = (sorted.len() as f32 - 1.0).max(1.0);
        let strips_per_search = (per_search / REGIONS_PER_RUN).powf(across.recip()).clamp(1.0, 4.0);
        let mut axes = [Axis::default(); SORTED_AXES];
        for (rank, (axis, &index)) in axes.iter_mut().zip(sorted).enumerate() {
            let per_width = if rank == 0 { BINS_PER_SEARCH } else { strips_per_search };
            *axis = Axis {
                index,
                cells_per_unit: per_width / width[index],
                bits: ((searches_across(index) + 1.0) * per_width).log2().ceil().min(30.0) as u32,
                longest: longest[index].next_up(),
            };
        }
        while axes.iter().map(|axis| axis.bits).sum::<u32>() > count.ilog2() + 2 {
            axes.iter_mut()
                .max_by_key(|axis| axis.bits)
                .into_iter()
                .for_each(|axis| axis.bits -= 1);
        }
        Self { axes, first_cell }
    }

    /// One past its last cell.
    pub(super) fn end(&self) -> usize {
        self.first_cell + (1 << self.axes.iter().map(|axis| axis.bits).sum::<u32>())
    }

    #[inline(always)]
    pub(super) fn cell<const N: usize>(&self, swept: &Extent<N>) -> usize {
        let axes = self.axes[..N.min(SORTED_AXES)].iter().rev();
        self.first_cell
            + axes.fold(0, |cell, axis| {
                cell << axis.bits | axis.wrap(axis.unwrapped(swept.low[axis.index]) as usize)
            })
    }

    /// Visits each run of cells that may hold a region which overlaps `swept`.
    #[inline(always)]
    pub(super) fn search<const N: usize>(
        &self,
        swept: &Extent<N>,
        mut visit: impl FnMut(Range<usize>),
    ) {
        let [along, across, up] = &self.axes;
        let cells = |rank: usize| if rank < N { self.axes[rank].search(swept) } else { 0..1 };
        let (bins, length) = (cells(0), 1 << along.bits);
        for layer in cells(2) {
            for row in cells(1) {
                let strip = up.wrap(layer) << across.bits | across.wrap(row);
                let start = self.first_cell + (strip << along.bits);
                visit(start + bins.start..start + bins.end.min(length));
                if bins.end > length {
                    visit(start..start + bins.end - length);
                }
            }
        }
    }
}
