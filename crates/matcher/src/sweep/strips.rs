//! How space is cut up for sorting: into strips, and each strip into short bins along its length.
//!
//! Cell numbers wrap round, so a stray region far away costs nothing and the world needs no bounds.
//! Regions are filed by their low corner alone, so none is met twice. A search therefore has to
//! start one region's width early, and each size of region has strips of its own to keep that short.

use std::array::from_fn;
use std::ops::Range;

use super::shape::Shape;
use crate::Extent;

/// The bins of a strip, and the strips across up to two more axes. Further axes are only tested.
const SORTED_AXES: usize = 3;

/// A strip is as wide as this many of its bins are long.
const BINS_PER_WIDTH: f32 = 4.0;

/// With this many regions in a bin, sixteen that follow each other form a compact group.
pub(super) const REGIONS_PER_BIN: f32 = 2.0;

/// More strips than this across one search would only make more runs to visit.
const MOST_STRIPS_PER_SEARCH: f32 = 6.0;

/// The strips of one level.
#[derive(Debug, Clone, Copy)]
pub(super) struct Strips<const N: usize> {
    axes: [Axis; N],
    /// The sorted axes, of which the first runs along the strips.
    order: [usize; SORTED_AXES],
    /// No region of the level is longer than this.
    pub(super) longest: [f32; N],
    /// Where its cells start among those of all levels.
    first_cell: usize,
}

/// An axis that is not sorted has one cell.
#[derive(Debug, Clone, Copy, Default)]
struct Axis {
    cells_per_unit: f64,
    /// One less than the number of cells before they wrap round, which is a power of two.
    mask: u32,
    /// Where its bits lie in a cell's number.
    shift: u32,
}

impl Axis {
    /// Rounding never reverses the order of two values, which is all that a search relies on.
    #[inline(always)]
    fn unwrapped(&self, value: f32) -> u64 {
        // Adding this leaves a whole number in the low bits, which is quicker than a checked cast.
        const MIDDLE: f64 = (3_u64 << 51) as f64;
        const LOWEST: f64 = (1_u64 << 52) as f64;
        let shifted = f64::from(value) * self.cells_per_unit + MIDDLE;
        (shifted.to_bits() as i64).max(LOWEST.to_bits() as i64) as u64
    }

    #[inline(always)]
    fn wrap(&self, cell: u32) -> usize {
        ((cell & self.mask) << self.shift) as usize
    }
}

impl<const N: usize> Strips<N> {
    /// Strips for `count` regions of about this `size`, that are `crowding` times as dense as they
    /// would be if they were spread evenly.
    pub(super) fn new(
        count: usize,
        size: [f32; N],
        [own, probe]: &[Shape<N>; 2],
        crowding: f32,
        first_cell: usize,
    ) -> Self {
        let spacing = |axis: usize| own.spread[axis] / count as f32;
        let search: [f32; N] = from_fn(|i| (size[i] + probe.size[i]).max(spacing(i)).max(1e-30));
        let searches_across = |axis: usize| (own.spread[axis] / search[axis]).max(1.0);
        let mut ranked: [usize; N] = from_fn(|axis| axis);
        ranked.sort_by_key(|&axis| std::cmp::Reverse(searches_across(axis).log(4.0) as i32));
        let sorted = &ranked[..N.min(SORTED_AXES)];

        let per_search =
            sorted.iter().fold(count as f32 * crowding, |n, &i| n / searches_across(i));
        let cubes_per_search = per_search / (REGIONS_PER_BIN * BINS_PER_WIDTH);
        let strips = cubes_per_search.powf(1.0 / sorted.len() as f32).min(MOST_STRIPS_PER_SEARCH);
        let (mut axes, mut bits) = ([Axis::default(); N], [0; N]);
        for &axis in sorted {
            let cells = if axis == sorted[0] { strips * BINS_PER_WIDTH } else { strips };
            axes[axis].cells_per_unit = (cells / search[axis]).into();
            bits[axis] = (searches_across(axis) * cells * 1.1 + 1.0).log2().ceil().min(30.0) as u32;
        }
        while bits.iter().sum::<u32>() > count.ilog2() + 2 {
            bits.iter_mut().max().into_iter().for_each(|most| *most -= 1);
        }
        let mut shift = 0;
        for &axis in sorted {
            (axes[axis].mask, axes[axis].shift) = ((1 << bits[axis]) - 1, shift);
            shift += bits[axis];
        }
        Self { axes, order: from_fn(|rank| sorted[rank.min(N - 1)]), longest: size, first_cell }
    }

    /// One past its last cell.
    pub(super) fn end(&self) -> usize {
        self.first_cell + self.axes.iter().map(|axis| axis.mask as usize + 1).product::<usize>()
    }

    /// About how much wider than its box a search is.
    pub(super) fn padding(&self) -> [f32; N] {
        from_fn(|axis| {
            let cells = if axis == self.order[0] { BINS_PER_WIDTH } else { 1.0 };
            let width = cells / self.axes[axis].cells_per_unit as f32;
            if width.is_finite() { self.longest[axis] + width } else { f32::INFINITY }
        })
    }

    #[inline(always)]
    pub(super) fn cell(&self, swept: &Extent<N>) -> u32 {
        let along =
            |axis: usize| self.axes[axis].wrap(self.axes[axis].unwrapped(swept.low[axis]) as u32);
        (self.first_cell + (0..N).map(along).sum::<usize>()) as u32
    }

    /// Visits each run of cells that may hold a region which overlaps `swept`.
    #[inline(always)]
    pub(super) fn search(&self, swept: &Extent<N>, mut visit: impl FnMut(Range<usize>)) {
        let [along, across, up] = self.order.map(|axis| &self.axes[axis]);
        let cells = |rank: usize| {
            let (index, axis) = (self.order[rank], &self.axes[self.order[rank]]);
            let first = axis.unwrapped(swept.low[index] - self.longest[index].next_up());
            let more = (axis.unwrapped(swept.high[index]) - first).min(axis.mask.into()) as u32;
            let first = first as u32 & axis.mask;
            if rank < N { first..first + more + 1 } else { 0..1 }
        };
        let (bins, rows, length) = (cells(0), cells(1), along.mask as usize + 1);
        let (first, end) = (bins.start as usize, bins.end as usize);
        for layer in cells(2) {
            for row in rows.clone() {
                let start = self.first_cell + up.wrap(layer) + across.wrap(row);
                let [before_the_wrap, after] = [
                    start + first..start + end.min(length),
                    start..start + end.saturating_sub(length),
                ];
                for run in [before_the_wrap, after].into_iter().take(1 + usize::from(end > length))
                {
                    visit(run);
                }
            }
        }
    }
}
