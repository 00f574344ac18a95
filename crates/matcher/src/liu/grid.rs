//! Cuts space into cells, and chooses their size from the regions.
//!
//! The thesis assumes that every region is much smaller than a cell. A larger one would be copied
//! into any number of cells, so here it goes to a higher *level* of the grid, with larger cells.

use std::array::from_fn;

use super::member::Member;
use crate::extent::Extent;

/// Only the first axes are cut, since each one multiplies the number of cells that a box can touch.
const CUT_AXES: usize = 3;

/// The number of levels. The top level is one cell, which takes a box of any size.
pub(super) const LEVELS: usize = 8;

/// The cells of each level are this many times as wide as those of the level below.
const LEVEL_RATIO: f64 = 8.0;

/// A box belongs to the lowest level at which it is no wider than this many cells.
const MAX_CELLS_PER_BOX: f64 = 2.0;

/// A cell is at least as wide as this many typical boxes. Narrower cells would hold more copies of
/// each box, and wider ones would have more swaps in their lists.
const BOXES_PER_CELL_WIDTH: f64 = 2.0;

/// Where regions are sparse, cells grow until each holds about this many boxes of one side.
const MIN_BOXES_PER_CELL: f64 = 16.0;

/// Cells are resized only when they are off by this factor, since that rebuilds all lists.
const RESIZE_FACTOR: f64 = 1.75;

/// About how many boxes of each side the cell size is estimated from.
const SAMPLE_SIZE: usize = 128;

/// A cell's number along each cut axis.
pub(super) type Cell = [u32; CUT_AXES];

/// A grid without bounds, at several levels of cell size.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Grid {
    /// One over the width of a cell of level 0 along each axis, or 0 for an axis that is not cut.
    scale: [f64; CUT_AXES],
}

impl Grid {
    /// Resizes the cells, if they no longer suit the boxes of the two sides.
    pub(super) fn fit<const N: usize>(&mut self, members: &[Vec<Member<N>>; 2]) {
        let best = best_scale(members);
        let is_off = |(&old, new): (&f64, f64)| old.max(new) > old.min(new) * RESIZE_FACTOR;
        if self.scale.iter().zip(best).any(is_off) {
            self.scale = best;
        }
    }

    /// The lowest level whose cells are large enough for a box.
    #[inline]
    pub(super) fn level_of<const N: usize>(&self, bounds: &Extent<N>) -> usize {
        let widths = (0..N.min(CUT_AXES)).map(|i| f64::from(bounds.size(i)) * self.scale[i]);
        let mut width_in_cells = widths.fold(0.0, f64::max);
        let mut level = 0;
        while width_in_cells > MAX_CELLS_PER_BOX && level < LEVELS - 1 {
            width_in_cells /= LEVEL_RATIO;
            level += 1;
        }
        level
    }

    /// Visits every cell of a level that a box touches. The thesis hashes only a box's corners,
    /// which skips the cells between them.
    #[inline]
    pub(super) fn for_each_cell<const N: usize>(
        &self,
        level: usize,
        bounds: &Extent<N>,
        mut visit: impl FnMut(Cell),
    ) {
        let first = self.cell_at(level, &bounds.low);
        let last = self.cell_at(level, &bounds.high);
        for x in first[0]..=last[0] {
            for y in first[1]..=last[1] {
                for z in first[2]..=last[2] {
                    visit([x, y, z]);
                }
            }
        }
    }

    /// The cast saturates, so points that are too far away to number share the outermost cells.
    #[inline]
    fn cell_at<const N: usize>(&self, level: usize, point: &[f32; N]) -> Cell {
        // The origin is in the middle of a cell, so a flat world at height 0 needs only one layer.
        const ORIGIN: f64 = (1_u32 << 31) as f64 + 0.5;
        let level_scale = LEVEL_SCALES[level];
        from_fn(|axis| match point.get(axis) {
            Some(&value) => (f64::from(value) * self.scale[axis] * level_scale + ORIGIN) as u32,
            None => 0,
        })
    }
}

/// The width of a cell of level 0, as a share of the width of a cell of each level.
const LEVEL_SCALES: [f64; LEVELS] = {
    let mut scales = [0.0; LEVELS];
    scales[0] = 1.0;
    let mut level = 1;
    while level < LEVELS - 1 {
        scales[level] = scales[level - 1] / LEVEL_RATIO;
        level += 1;
    }
    scales
};

/// The [`Grid::scale`] that suits these boxes.
fn best_scale<const N: usize>([subscriptions, updates]: &[Vec<Member<N>>; 2]) -> [f64; CUT_AXES] {
    let larger_side = if subscriptions.len() > updates.len() { subscriptions } else { updates };
    let mut min_widths = [0.0; CUT_AXES];
    let mut spreads = [0.0; CUT_AXES];
    for axis in 0..N.min(CUT_AXES) {
        let typical_size = |members| median(sample(members, |bounds| bounds.size(axis)));
        min_widths[axis] =
            typical_size(subscriptions).max(typical_size(updates)) * BOXES_PER_CELL_WIDTH;
        spreads[axis] = occupied_length(sample(larger_side, |bounds| bounds.low[axis]));
    }
    let wide_axes = (0..CUT_AXES).filter(|&axis| spreads[axis] > min_widths[axis]).count();
    let max_cells = (larger_side.len() as f64 / MIN_BOXES_PER_CELL).max(1.0);
    let max_cells_per_axis = max_cells.powf(1.0 / wide_axes.max(1) as f64);
    from_fn(|axis| {
        let width = min_widths[axis].max(spreads[axis] / max_cells_per_axis);
        if width > 0.0 { width.recip() } else { 0.0 }
    })
}

/// Measures some of the boxes.
fn sample<const N: usize>(members: &[Member<N>], measure: impl Fn(&Extent<N>) -> f32) -> Vec<f64> {
    // An odd stride is less likely to line up with a pattern in the ids.
    let stride = (members.len() / SAMPLE_SIZE) | 1;
    members.iter().step_by(stride).map(|member| measure(&member.bounds).into()).collect()
}

/// Estimates how much of an axis the coordinates fill, from the typical gap between neighbours.
/// Their range would also count the empty space between clusters.
fn occupied_length(mut coordinates: Vec<f64>) -> f64 {
    coordinates.sort_unstable_by(f64::total_cmp);
    coordinates.dedup();
    let gaps = coordinates.array_windows().map(|[low, high]| high - low).collect();
    // Between random points, the median gap is ln 2 times the mean gap.
    median(gaps) / std::f64::consts::LN_2 * coordinates.len() as f64
}

/// The median of no values is 0.
fn median(mut values: Vec<f64>) -> f64 {
    values.sort_unstable_by(f64::total_cmp);
    values.get(values.len() / 2).copied().unwrap_or(0.0)
}
