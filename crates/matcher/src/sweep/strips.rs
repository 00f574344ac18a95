//! How space is cut up for sorting: into strips, and each strip into short cells along its length.
//!
//! Cell numbers wrap round, so a distant region costs nothing and the world needs no bounds. A
//! region is stored only in the cell of its low corner, so no search finds it twice. A search must
//! therefore start one region's width early, and each size level has its own strips to keep that
//! margin small.

use std::array::from_fn;
use std::cmp::Reverse;
use std::ops::Range;

use super::layout::Layouts;
use crate::extent::Extent;

/// One axis runs along the strips, and up to two run across them. Further axes are only tested.
const SORTED_AXES: usize = 3;

/// A strip is as wide as this many of its cells are long.
const CELLS_PER_STRIP_WIDTH: f32 = 4.0;

/// With this many regions in a cell, sixteen that follow each other form a compact group.
pub(super) const REGIONS_PER_CELL: f32 = 2.0;

/// More strips than this across one search would only make more runs to visit.
const MAX_STRIPS_PER_SEARCH: f32 = 6.0;

/// The strips of one size level.
#[derive(Debug, Clone, Copy)]
pub(super) struct Strips<const N: usize> {
    axes: [Axis; N],
    /// The sorted axes, of which the first runs along the strips.
    order: [usize; SORTED_AXES],
    /// No region of this level is larger.
    pub(super) max_size: [f32; N],
    /// Where this level's cells start among those of all levels.
    first_cell: usize,
}

/// How one axis is cut into cells. The default has one cell, for an axis that is not sorted.
#[derive(Debug, Clone, Copy, Default)]
struct Axis {
    cells_per_unit: f64,
    /// One less than the number of cells before they wrap round, which is a power of two.
    mask: u32,
    /// Where this axis's bits lie in a cell's number.
    shift: u32,
}

impl Axis {
    /// The cell of a coordinate, before wrapping. Rounding never reverses the order of two
    /// coordinates, which is all that a search relies on.
    #[inline(always)]
    fn unwrapped(&self, coordinate: f32) -> u64 {
        // Adding this leaves a whole number in the low bits, which is quicker than a checked cast.
        const MIDDLE: f64 = (3_u64 << 51) as f64;
        const LOWEST: f64 = (1_u64 << 52) as f64;
        let shifted = f64::from(coordinate) * self.cells_per_unit + MIDDLE;
        (shifted.to_bits() as i64).max(LOWEST.to_bits() as i64) as u64
    }

    /// This axis's part of a cell's number.
    #[inline(always)]
    fn wrap(&self, cell: u32) -> usize {
        ((cell & self.mask) << self.shift) as usize
    }
}

impl<const N: usize> Strips<N> {
    /// Strips for `count` regions of about this `size`, which are `crowding` times as dense as they
    /// would be if they were spread evenly.
    pub(super) fn new(
        count: usize,
        size: [f32; N],
        Layouts { own, queries, .. }: &Layouts<N>,
        crowding: f32,
        first_cell: usize,
    ) -> Self {
        let search_size: [f32; N] = from_fn(|axis| {
            let spacing = own.spread[axis] / count as f32;
            (size[axis] + queries.size[axis]).max(spacing).max(1e-30)
        });
        let searches_across = |axis: usize| (own.spread[axis] / search_size[axis]).max(1.0);

        // The axes that separate regions best are sorted. The logarithm keeps near ties in order.
        let mut ranked: [usize; N] = from_fn(|axis| axis);
        ranked.sort_by_key(|&axis| Reverse(searches_across(axis).log(4.0) as i32));
        let sorted = &ranked[..N.min(SORTED_AXES)];

        // A cube is a piece of a strip that is as long as it is wide.
        let regions_per_search =
            sorted.iter().fold(count as f32 * crowding, |n, &axis| n / searches_across(axis));
        let cubes_per_search = regions_per_search / (REGIONS_PER_CELL * CELLS_PER_STRIP_WIDTH);
        let strips_per_search =
            cubes_per_search.powf(1.0 / sorted.len() as f32).min(MAX_STRIPS_PER_SEARCH);

        let mut axes = [Axis::default(); N];
        let mut bits = [0; N];
        for &axis in sorted {
            let cells_per_width = if axis == sorted[0] { CELLS_PER_STRIP_WIDTH } else { 1.0 };
            let cells_per_search = strips_per_search * cells_per_width;
            axes[axis].cells_per_unit = (cells_per_search / search_size[axis]).into();
            let cells_across = searches_across(axis) * cells_per_search * 1.1 + 1.0;
            bits[axis] = cells_across.log2().ceil().min(30.0) as u32;
        }
        // There are at most four cells for each region. Beyond that, they wrap round sooner.
        while bits.iter().sum::<u32>() > count.ilog2() + 2 {
            if let Some(most) = bits.iter_mut().max() {
                *most -= 1;
            }
        }
        let mut shift = 0;
        for &axis in sorted {
            axes[axis].mask = (1 << bits[axis]) - 1;
            axes[axis].shift = shift;
            shift += bits[axis];
        }
        Self { axes, order: from_fn(|rank| sorted[rank.min(N - 1)]), max_size: size, first_cell }
    }

    /// One past this level's last cell.
    pub(super) fn end(&self) -> usize {
        self.first_cell + self.axes.iter().map(|axis| axis.mask as usize + 1).product::<usize>()
    }

    /// About how much wider a search is than its query.
    pub(super) fn padding(&self) -> [f32; N] {
        from_fn(|axis| {
            let cells = if axis == self.order[0] { CELLS_PER_STRIP_WIDTH } else { 1.0 };
            let width = cells / self.axes[axis].cells_per_unit as f32;
            if width.is_finite() { self.max_size[axis] + width } else { f32::INFINITY }
        })
    }

    /// The cell in which a box is stored.
    #[inline(always)]
    pub(super) fn cell(&self, swept: &Extent<N>) -> u32 {
        let along =
            |axis: usize| self.axes[axis].wrap(self.axes[axis].unwrapped(swept.low[axis]) as u32);
        (self.first_cell + (0..N).map(along).sum::<usize>()) as u32
    }

    /// Visits each run of cells that may hold a region which overlaps `query`.
    #[inline(always)]
    pub(super) fn search(&self, query: &Extent<N>, mut visit: impl FnMut(Range<usize>)) {
        let [along, across, up] = self.order.map(|axis| &self.axes[axis]);
        let cells = |rank: usize| {
            let index = self.order[rank];
            let axis = &self.axes[index];
            let first = axis.unwrapped(query.low[index] - self.max_size[index].next_up());
            let more = (axis.unwrapped(query.high[index]) - first).min(axis.mask.into()) as u32;
            let first = first as u32 & axis.mask;
            if rank < N { first..first + more + 1 } else { 0..1 }
        };
        let (columns, rows) = (cells(0), cells(1));
        let (first, end) = (columns.start as usize, columns.end as usize);
        let strip_length = along.mask as usize + 1;
        for layer in cells(2) {
            for row in rows.clone() {
                let strip = self.first_cell + up.wrap(layer) + across.wrap(row);
                let before_wrap = strip + first..strip + end.min(strip_length);
                let after_wrap = strip..strip + end.saturating_sub(strip_length);
                // A loop calls `visit` from one place, so that the kernel is inlined only once.
                let run_count = 1 + usize::from(end > strip_length);
                for run in [before_wrap, after_wrap].into_iter().take(run_count) {
                    visit(run);
                }
            }
        }
    }
}
