//! The cells of a tile map that the game clears and fills.

use std::collections::BTreeMap;
use std::sync::{Arc, OnceLock};

use glam::DVec2;
use purview_map::{CellGrid, Stops};

use super::layer::Layer;
use super::placed::{Label, Part, Placed};
use super::solid::Solid;

/// A *chunk* is a square of this many cells a side, which is placed as one obstacle.
const CHUNK_SIDE: i32 = u16::BITS as i32;

/// How the cells differ from a grid. Each method takes that same grid. Clones share their chunks
/// until a cell changes.
#[derive(Debug, Clone, Default)]
pub(crate) struct Cells {
    changed: BTreeMap<[i32; 2], bool>,
    /// By first cell.
    chunks: Arc<BTreeMap<[i32; 2], Chunk>>,
    layer: OnceLock<Option<Arc<Layer>>>,
}

#[derive(Debug, Clone, Default)]
struct Chunk {
    placed: OnceLock<Arc<Placed>>,
    /// The first tick at which it was like this.
    since: u64,
}

impl Cells {
    pub(super) fn new(grid: &CellGrid) -> Self {
        let starts = |axis: usize| {
            let offsets = (0..grid.size[axis]).step_by(CHUNK_SIDE as usize);
            offsets.map(move |offset| grid.first[axis].wrapping_add_unsigned(offset))
        };
        let firsts = starts(0).flat_map(|column| starts(1).map(move |row| [column, row]));
        let chunks = Arc::new(firsts.map(|first| (first, Chunk::default())).collect());
        Self { chunks, ..Self::default() }
    }

    /// The cells that are not as the grid has them, each with whether it is filled.
    pub(crate) fn changed(&self) -> impl Iterator<Item = ([i32; 2], bool)> {
        self.changed.iter().map(|(&cell, &is_filled)| (cell, is_filled))
    }

    pub(super) fn is_filled(&self, grid: &CellGrid, cell: [i32; 2]) -> bool {
        self.changed.get(&cell).copied().unwrap_or_else(|| grid.is_filled(cell))
    }

    /// Fills or clears a cell of the grid, from this tick on.
    pub(super) fn set_filled(&mut self, grid: &CellGrid, cell: [i32; 2], filled: bool, tick: u64) {
        if self.is_filled(grid, cell) == filled {
            return;
        }
        if self.changed.remove(&cell).is_none() {
            self.changed.insert(cell, filled);
        }
        let first = [0, 1].map(|axis| cell[axis] - (cell[axis] - grid.first[axis]) % CHUNK_SIDE);
        Arc::make_mut(&mut self.chunks)
            .insert(first, Chunk { placed: OnceLock::new(), since: tick });
        self.layer.take();
    }

    pub(super) fn layer(&self, grid: &CellGrid) -> &Option<Arc<Layer>> {
        let placed = self.chunks.iter().map(|(&first, chunk)| {
            let place = || Placed::at_rest(Label::Cells, self.rectangles(grid, first), chunk.since);
            chunk.placed.get_or_init(|| place().into()).clone()
        });
        self.layer.get_or_init(|| Layer::new(placed))
    }

    /// Covers the filled cells of a chunk with few rectangles.
    fn rectangles(&self, grid: &CellGrid, [left, top]: [i32; 2]) -> Vec<Part> {
        let cell = |x: u32, y: usize| [left.saturating_add(x as i32), top.saturating_add(y as i32)];
        let mut rows: [u16; CHUNK_SIDE as usize] = std::array::from_fn(|y| {
            (0..u16::BITS).fold(0, |row, x| row | u16::from(self.is_filled(grid, cell(x, y))) << x)
        });
        let mut parts = Vec::new();
        for y in 0..rows.len() {
            while rows[y] != 0 {
                let x = rows[y].trailing_zeros();
                let width = (rows[y] >> x).trailing_ones();
                let run = u16::MAX >> (u16::BITS - width) << x;
                let height = rows[y..].iter().take_while(|&row| row & run == run).count();
                for row in &mut rows[y..y + height] {
                    *row &= !run;
                }
                let corners = [(x, y), (x + width, y), (x + width, y + height), (x, y + height)];
                let ring = corners.map(|(x, y)| DVec2::from(grid.corner(cell(x, y))));
                parts.push(Part::flat(Solid::Area(vec![ring.into()]), Stops::Both));
            }
        }
        parts
    }
}

/// The cell that a line enters at this fraction of its length.
pub(super) fn cell_entered(grid: &CellGrid, line: [DVec2; 2], fraction: f64) -> [i32; 2] {
    let [from, to] = line;
    let depth = DVec2::from(grid.steps[0]).length() * 1e-6;
    grid.cell_at((from.lerp(to, fraction) + (to - from).normalize_or_zero() * depth).into())
}
