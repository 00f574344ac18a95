//! Point location: finds the tile of a position.

use glam::DVec2;

use crate::plane::exact_side;
use crate::{Mesh, TileId, move_towards};

/// A position and its tile.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Spot {
    /// The position.
    pub at: DVec2,
    /// The tile that holds the position. Beyond the frame it is the nearest tile, which is solid.
    pub tile: TileId,
}

impl Mesh {
    /// Finds the tile that holds a finite position.
    pub fn locate(&self, at: DVec2) -> Spot {
        self.locate_from(self.hint_grid.tile_near(at), at)
    }

    /// Finds the tile by walking from one that is likely to be near.
    #[inline]
    pub fn locate_from(&self, mut tile: TileId, at: DVec2) -> Spot {
        let point = at.clamp(self.frame[0], self.frame[1]);
        // Always trying the sides in one order can loop for ever where walls break the
        // Delaunay property, so the order is shuffled.
        let mut random = 1_u32;
        for _ in 0..64 + 4 * self.parts().tiles.len() {
            let [a, b, c] = self.corners(tile);
            let is_outside = [(a, b), (b, c), (c, a)].map(|(p, q)| exact_side(p, q, point) < 0.0);
            if is_outside == [false; 3] {
                break;
            }
            random = random.wrapping_mul(0x9E37_79B9).wrapping_add(1);
            let order = if random >> 31 == 0 { [0, 1, 2] } else { [2, 1, 0] };
            let exit = order.into_iter().find(|&side| is_outside[side]).unwrap_or(0);
            tile = self.twin(tile.edges()[exit]).tile();
        }
        Spot { at, tile }
    }

    /// Moves a spot slightly toward its tile's centre, off any edge or corner that it stands on.
    pub fn inset(&self, spot: Spot) -> Spot {
        let at = move_towards(spot.at, self.centre(spot.tile), self.tolerance() / 16.0);
        Spot { at, ..spot }
    }

    /// How far a position in the tile is from the tile's nearest side, or a little less.
    #[inline]
    pub fn room_in_tile(&self, spot: Spot) -> f64 {
        let [a, b, c] = self.corners(spot.tile);
        let distance = |p: DVec2, q: DVec2| crate::side(p, q, spot.at) / p.distance(q);
        distance(a, b).min(distance(b, c)).min(distance(c, a))
    }
}
