//! A sparse grid of where in one space each node's eyes could see during a step.

use foldhash::HashMap;

use super::node_set::NodeSet;

/// The grid's resolution. A node's border is at most one cell wider than it need be.
const CELLS_PER_RADIUS: f64 = 4.0;

/// A chunk is a square of this many cells a side, so that its cells are the bits of a `u64`.
const CHUNK_SIDE: i64 = 8;

/// A box over more chunks than this is taken to be everywhere.
const MAX_CHUNKS: i64 = 1024;

/// Boxes grow by this share of a cell, to cover rounding and the tolerance of sight.
const PADDING_CELLS: f64 = 0.01;

/// The first and the last cell of a box along one axis.
type CellRange = [i64; 2];

/// The cells of one space that each node covers.
#[derive(Debug)]
pub(super) struct Coverage {
    inverse_cell_size: f64,
    chunks: HashMap<[i64; 2], Vec<Layer>>,
    /// The nodes with an eye whose box is too large for the grid.
    everywhere: NodeSet,
    /// The nodes with any eye in the space.
    pub(super) present: NodeSet,
}

/// The cells of one chunk that one set of nodes covers.
#[derive(Debug)]
struct Layer {
    nodes: NodeSet,
    cells: u64,
}

/// The box on the ground around all that is within `margin` of a move. Leaving out the height only
/// makes it larger.
#[derive(Clone, Copy)]
pub(super) struct SweptBox {
    pub(super) from: [f64; 2],
    pub(super) to: [f64; 2],
    pub(super) margin: f64,
}

impl Coverage {
    pub(super) fn new(radius: f64) -> Self {
        Self {
            // With a radius of 0, any box that has a size is too large for the grid.
            inverse_cell_size: CELLS_PER_RADIUS / radius.max(f64::MIN_POSITIVE),
            chunks: HashMap::default(),
            everywhere: NodeSet::EMPTY,
            present: NodeSet::EMPTY,
        }
    }

    /// Records that these nodes cover a box.
    pub(super) fn insert(&mut self, swept: SweptBox, nodes: NodeSet) {
        self.present |= nodes;
        let Some(ranges) = self.cell_ranges(swept) else {
            self.everywhere |= nodes;
            return;
        };
        for_each_chunk(ranges, |chunk, cells| {
            let layers = self.chunks.entry(chunk).or_default();
            match layers.iter_mut().find(|layer| layer.nodes == nodes) {
                Some(layer) => layer.cells |= cells,
                None => layers.push(Layer { nodes, cells }),
            }
        });
    }

    /// The nodes that cover any part of a box.
    #[inline]
    pub(super) fn query(&self, swept: SweptBox) -> NodeSet {
        let Some(ranges) = self.cell_ranges(swept) else { return self.present };
        let mut found = self.everywhere;
        for_each_chunk(ranges, |chunk, cells| {
            let Some(layers) = self.chunks.get(&chunk) else { return };
            for layer in layers {
                found |= if layer.cells & cells != 0 { layer.nodes } else { NodeSet::EMPTY };
            }
        });
        found
    }

    /// A box's columns and rows, or `None` if it is too large for the grid.
    #[inline]
    fn cell_ranges(&self, SweptBox { from, to, margin }: SweptBox) -> Option<[CellRange; 2]> {
        let cell = |value: f64, padding: f64| floor(value * self.inverse_cell_size + padding);
        let range = |axis: usize| {
            let (low, high) = (from[axis].min(to[axis]), from[axis].max(to[axis]));
            [cell(low - margin, -PADDING_CELLS), cell(high + margin, PADDING_CELLS)]
        };
        let ranges = [range(0), range(1)];
        let [width, height] =
            ranges.map(|[first, last]| last.saturating_sub(first) / CHUNK_SIDE + 1);
        (width.saturating_mul(height) <= MAX_CHUNKS).then_some(ranges)
    }
}

/// Replaces `f64::floor`, which is a call into the C library on most targets.
#[inline]
fn floor(value: f64) -> i64 {
    let truncated = value as i64;
    truncated.saturating_sub((value < truncated as f64).into())
}

/// Visits each chunk that a box touches, with the bits of the box's cells in it.
#[inline(always)]
fn for_each_chunk([columns, rows]: [CellRange; 2], mut visit: impl FnMut([i64; 2], u64)) {
    const EVERY_ROW: u64 = 0x0101_0101_0101_0101;
    let chunks =
        |[first, last]: CellRange| first.div_euclid(CHUNK_SIDE)..last.div_euclid(CHUNK_SIDE) + 1;
    // The bits of the part of a range that is in one chunk, where each step along it takes `stride` bits.
    let mask = |range: CellRange, chunk: i64, stride: i64| {
        let [first, last] = range.map(|cell| (cell - chunk * CHUNK_SIDE).clamp(0, CHUNK_SIDE - 1));
        (u64::MAX << (first * stride)) & (u64::MAX >> (64 - (last + 1) * stride))
    };
    for y in chunks(rows) {
        for x in chunks(columns) {
            visit([x, y], mask(rows, y, CHUNK_SIDE) & (mask(columns, x, 1) * EVERY_ROW));
        }
    }
}
