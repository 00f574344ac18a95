//! Where in one space each node's eyes could see during a step.

use foldhash::HashMap;
use purview_protocol::Point;

use super::outpost::Nodes;

/// A border is at most a cell wider than it need be.
const CELLS_A_RADIUS: f64 = 4.0;

/// A chunk is so many cells each way, with a bit for each.
const CHUNK: i64 = 8;

/// A box over more chunks than this is taken to be everywhere.
const WIDEST: i64 = 1024;

/// Covers any rounding, and the tolerance of sight.
const SPARE_CELLS: f64 = 0.01;

#[derive(Debug)]
pub(super) struct Coverage {
    cells_a_length: f64,
    /// For each chunk, the cells that each node covers.
    chunks: HashMap<[i64; 2], Vec<(Nodes, u64)>>,
    everywhere: Nodes,
    /// The nodes with an eye in the space.
    pub(super) present: Nodes,
}

/// All that is within `margin` of a step. Heights are left out, which only makes it larger.
#[derive(Clone, Copy)]
pub(super) struct Sweep {
    pub(super) from: Point,
    pub(super) to: Point,
    pub(super) margin: f64,
}

impl Coverage {
    pub(super) fn new(radius: f64) -> Self {
        let (chunks, everywhere, present) = Default::default();
        Self { cells_a_length: CELLS_A_RADIUS / radius.max(1e-3), chunks, everywhere, present }
    }

    /// The first and the last cell along each axis, unless they are too many.
    #[inline]
    fn cells(&self, Sweep { from, to, margin }: Sweep) -> Option<[[i64; 2]; 2]> {
        let cell = |value: f64, spare: f64| floor(value * self.cells_a_length + spare);
        let along = |axis: usize| {
            let (low, high) = (from[axis].min(to[axis]), from[axis].max(to[axis]));
            [cell(low - margin, -SPARE_CELLS), cell(high + margin, SPARE_CELLS)]
        };
        let cells = [along(0), along(1)];
        let [wide, high] = cells.map(|[first, last]| last.saturating_sub(first) / CHUNK + 1);
        (wide.saturating_mul(high) <= WIDEST).then_some(cells)
    }

    pub(super) fn cover(&mut self, sweep: Sweep, nodes: Nodes) {
        self.present |= nodes;
        let Some(cells) = self.cells(sweep) else { return self.everywhere |= nodes };
        for_each_chunk(cells, |chunk, bits| {
            let layers = self.chunks.entry(chunk).or_default();
            match layers.iter_mut().find(|layer| layer.0 == nodes) {
                Some(layer) => layer.1 |= bits,
                None => layers.push((nodes, bits)),
            }
        });
    }

    /// The nodes that cover any of it.
    #[inline]
    pub(super) fn nodes(&self, sweep: Sweep) -> Nodes {
        let Some(cells) = self.cells(sweep) else { return self.present };
        let mut found = self.everywhere;
        for_each_chunk(cells, |chunk, bits| {
            for &(nodes, covered) in self.chunks.get(&chunk).into_iter().flatten() {
                found |= if covered & bits != 0 { nodes } else { Nodes::NONE };
            }
        });
        found
    }
}

/// `f64::floor` is a call into the C library on most targets.
#[inline]
fn floor(value: f64) -> i64 {
    let whole = value as i64;
    whole.saturating_sub((value < whole as f64).into())
}

/// Gives each chunk that the cells are in, with their bits there.
#[inline(always)]
fn for_each_chunk([columns, rows]: [[i64; 2]; 2], mut visit: impl FnMut([i64; 2], u64)) {
    let chunks = |[first, last]: [i64; 2]| first.div_euclid(CHUNK)..last.div_euclid(CHUNK) + 1;
    // The bits from the first cell in a chunk to the last, where a cell has `width` of them.
    let run = |[first, last]: [i64; 2], chunk: i64, width: i64| {
        let [first, last] = [first, last].map(|cell| (cell - chunk * CHUNK).clamp(0, CHUNK - 1));
        (u64::MAX << (first * width)) & (u64::MAX >> (64 - (last + 1) * width))
    };
    for y in chunks(rows) {
        for x in chunks(columns) {
            visit([x, y], run(rows, y, CHUNK) & (run(columns, x, 1) * 0x0101_0101_0101_0101));
        }
    }
}
