//! A coarse grid that gives point location a nearby tile to start from.

use glam::DVec2;

use crate::TileId;

/// One tile for each cell of a square grid over the map, at about four tiles to a cell.
#[derive(Debug, Default)]
pub(crate) struct HintGrid {
    origin: DVec2,
    cells_per_unit: DVec2,
    cells_per_side: usize,
    tiles: Vec<TileId>,
}

impl HintGrid {
    /// Builds the grid over a box, from each open tile and its centre.
    pub(crate) fn new(
        [low, high]: [DVec2; 2],
        centres: impl ExactSizeIterator<Item = (TileId, DVec2)>,
    ) -> Self {
        let cells_per_side = (centres.len() / 4).isqrt() + 1;
        let cells_per_unit = cells_per_side as f64 / (high - low);
        let mut grid = Self { origin: low, cells_per_unit, cells_per_side, tiles: Vec::new() };
        let mut cells = vec![None; cells_per_side * cells_per_side];
        for (tile, centre) in centres {
            cells[grid.cell(centre)] = Some(tile);
        }
        // An empty cell takes the tile of the cell before it.
        let mut previous = TileId(0);
        for cell in cells {
            previous = cell.unwrap_or(previous);
            grid.tiles.push(previous);
        }
        grid
    }

    /// A tile that is likely to be near the point.
    pub(crate) fn tile_near(&self, point: DVec2) -> TileId {
        self.tiles[self.cell(point)]
    }

    fn cell(&self, point: DVec2) -> usize {
        let cell = (point - self.origin) * self.cells_per_unit;
        let last = self.cells_per_side - 1;
        let [column, row] = cell.to_array().map(|index| (index as usize).min(last));
        row * self.cells_per_side + column
    }
}
