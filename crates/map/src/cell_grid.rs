//! The cells of a tile map that the game can clear and fill, and which are therefore not baked.

use glam::{DMat2, DVec2};

/// A grid of cells that the game clears and fills one by one. A filled cell stops sight and walking.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct CellGrid {
    /// Where the first corner of cell `[0, 0]` is, even if the grid has no such cell.
    pub origin: [f64; 2],
    /// The offsets from a cell to the next column's, and to the next row's.
    pub steps: [[f64; 2]; 2],
    /// The lowest column and row.
    pub first: [i32; 2],
    /// How many columns and rows there are.
    pub size: [u32; 2],
    /// A bit for each cell, row by row.
    filled: Vec<u64>,
}

impl CellGrid {
    /// A grid with no cell filled.
    pub fn new(origin: [f64; 2], steps: [[f64; 2]; 2], first: [i32; 2], size: [u32; 2]) -> Self {
        Self { origin, steps, first, size, filled: Vec::new() }
    }

    /// Whether the grid has the cell at `[column, row]`.
    pub fn contains(&self, cell: [i32; 2]) -> bool {
        self.index(cell).is_some()
    }

    /// Whether a cell is filled. One that the grid does not have is not.
    pub fn is_filled(&self, cell: [i32; 2]) -> bool {
        let word = |index: usize| self.filled.get(index / 64).copied().unwrap_or(0);
        self.index(cell).is_some_and(|index| word(index) >> (index % 64) & 1 == 1)
    }

    /// Fills or clears a cell, if the grid has it.
    pub fn set_filled(&mut self, cell: [i32; 2], is_filled: bool) {
        if let Some(index) = self.index(cell)
            && self.is_filled(cell) != is_filled
        {
            self.filled.resize(self.filled.len().max(index / 64 + 1), 0);
            self.filled[index / 64] ^= 1 << (index % 64);
            // Equal grids must compare equal, however they came to be so.
            while self.filled.pop_if(|word| *word == 0).is_some() {}
        }
    }

    /// Where the first corner of a cell is on the map.
    pub fn corner(&self, [column, row]: [i32; 2]) -> [f64; 2] {
        let [across, down] = self.steps;
        [0, 1].map(|axis| {
            self.origin[axis] + across[axis] * f64::from(column) + down[axis] * f64::from(row)
        })
    }

    /// The corners of a cell on the map, in order.
    pub fn outline(&self, [column, row]: [i32; 2]) -> [[f64; 2]; 4] {
        let [right, below] = [column, row].map(|index| index.saturating_add(1));
        [[column, row], [right, row], [right, below], [column, below]].map(|it| self.corner(it))
    }

    /// The column and row at a point of the map, even if the grid has no such cell.
    pub fn cell_at(&self, point: [f64; 2]) -> [i32; 2] {
        let offset = DVec2::from(point) - DVec2::from(self.origin);
        (DMat2::from_cols_array_2d(&self.steps).inverse() * offset).floor().as_ivec2().into()
    }

    /// Every cell of the grid, row by row.
    pub fn cells(&self) -> impl Iterator<Item = [i32; 2]> + use<> {
        let [columns, rows] = [0, 1].map(|axis| {
            self.first[axis]..self.first[axis].saturating_add_unsigned(self.size[axis])
        });
        rows.flat_map(move |row| columns.clone().map(move |column| [column, row]))
    }

    /// The cells that are filled, row by row.
    pub fn filled_cells(&self) -> impl Iterator<Item = [i32; 2]> {
        self.cells().filter(|&cell| self.is_filled(cell))
    }

    fn index(&self, cell: [i32; 2]) -> Option<usize> {
        let offset = |axis: usize| {
            let offset = i64::from(cell[axis]) - i64::from(self.first[axis]);
            (0..self.size[axis].into()).contains(&offset).then_some(offset as usize)
        };
        Some(offset(1)? * self.size[0] as usize + offset(0)?)
    }
}
