//! From a position to its tile.

use foldhash::HashSet;
use glam::DVec2;

use crate::plane::{exact_side, nearest_on_segment};
use crate::{Frontier, Mesh, TileId, distance_to_segment};

/// A position and its tile.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Spot {
    /// The position.
    pub at: DVec2,
    /// The tile that holds it. Beyond the frame, the nearest tile, which is solid.
    pub tile: TileId,
}

/// A coarse grid of tiles from which to start walking.
#[derive(Debug, Default)]
pub(crate) struct Hints {
    origin: DVec2,
    cells_per_unit: DVec2,
    side: usize,
    tiles: Vec<TileId>,
}

impl Hints {
    pub(crate) fn new(mesh: &Mesh) -> Self {
        let [low, high] = mesh.bounds();
        let side = (mesh.open_tiles().len() / 4).isqrt() + 1;
        let cells_per_unit = side as f64 / (high - low);
        let mut hints = Self { origin: low, cells_per_unit, side, tiles: Vec::new() };
        let mut tiles = vec![None; side * side];
        for tile in mesh.open_tiles() {
            tiles[hints.cell(mesh.centre(tile))] = Some(tile);
        }
        let mut last = TileId(0);
        hints.tiles.extend(tiles.into_iter().map(|tile| {
            last = tile.unwrap_or(last);
            last
        }));
        hints
    }

    fn cell(&self, point: DVec2) -> usize {
        let cell = (point - self.origin) * self.cells_per_unit;
        let [column, row] = cell.to_array().map(|index| (index as usize).min(self.side - 1));
        row * self.side + column
    }
}

impl Mesh {
    /// Finds the tile that holds a finite position.
    pub fn locate(&self, at: DVec2) -> Spot {
        self.locate_from(self.hints.tiles[self.hints.cell(at)], at)
    }

    /// Finds the tile by walking from one that is likely to be near.
    #[inline]
    pub fn locate_from(&self, mut tile: TileId, at: DVec2) -> Spot {
        let point = at.clamp(self.frame[0], self.frame[1]);
        // Always trying the sides in one order can circle for ever where walls break the
        // Delaunay property, so the order is shuffled.
        let mut shuffle = 1_u32;
        for _ in 0..64 + 4 * self.parts().tiles.len() {
            let [a, b, c] = self.corners(tile);
            let beyond = [(a, b), (b, c), (c, a)].map(|(p, q)| exact_side(p, q, point) < 0.0);
            if beyond == [false; 3] {
                break;
            }
            shuffle = shuffle.wrapping_mul(0x9E37_79B9).wrapping_add(1);
            let order = if shuffle >> 31 == 0 { [0, 1, 2] } else { [2, 1, 0] };
            let exit = order.into_iter().find(|&side| beyond[side]).unwrap_or(0);
            tile = self.twin(tile.edges()[exit]).tile();
        }
        Spot { at, tile }
    }

    /// The nearest spot that is not solid, which is `spot` itself unless it is in a wall.
    #[inline]
    pub fn nearest_open(&self, spot: Spot) -> Spot {
        if self.is_solid(spot.tile) { self.dig_out(spot) } else { spot }
    }

    #[cold]
    fn dig_out(&self, spot: Spot) -> Spot {
        let point = spot.at.clamp(self.frame[0], self.frame[1]);
        let mut frontier = Frontier::default();
        let mut visited = HashSet::default();
        let mut tile = spot.tile;
        loop {
            if visited.insert(tile) {
                for edge in tile.edges() {
                    frontier.push(distance_to_segment(point, self.ends(edge)), edge);
                }
            }
            let Some((_, edge)) = frontier.pop() else {
                return Spot { at: self.centre(TileId(0)), tile: TileId(0) };
            };
            tile = self.twin(edge).tile();
            if !self.is_solid(tile) {
                let at = nearest_on_segment(point, self.ends(edge));
                return self.inset(Spot { at, tile });
            }
        }
    }

    /// Moves a spot a hair toward its tile's centre, off any edge or corner that it stands on.
    pub fn inset(&self, spot: Spot) -> Spot {
        let at = spot.at.move_towards(self.centre(spot.tile), self.tolerance() / 16.0);
        Spot { at, ..spot }
    }

    /// How far a position in the tile is from the tile's nearest side, or a little less.
    #[inline]
    pub fn room_in_tile(&self, spot: Spot) -> f64 {
        let [a, b, c] = self.corners(spot.tile);
        let room = |p: DVec2, q: DVec2| crate::side(p, q, spot.at) / p.distance(q);
        room(a, b).min(room(b, c)).min(room(c, a))
    }
}
