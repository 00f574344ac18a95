//! The indices of tiles and of their edges.

use serde::{Deserialize, Serialize};

/// One triangle of an atlas.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TileId(pub u32);

/// A half-edge: one side of one tile, directed so that the tile lies on its left.
///
/// The low two bits hold the side, and the rest hold the tile.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct EdgeId(u32);

impl TileId {
    /// The tile's position in a list with one entry for each tile.
    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }

    /// The tile's three sides.
    #[inline]
    pub fn edges(self) -> [EdgeId; 3] {
        [0, 1, 2].map(|side| EdgeId::new(self, side))
    }
}

impl EdgeId {
    /// Side 0, 1 or 2 of the tile.
    #[inline]
    pub fn new(tile: TileId, side: usize) -> Self {
        Self(tile.0 << 2 | side as u32)
    }

    /// The tile on the edge's left.
    #[inline]
    pub fn tile(self) -> TileId {
        TileId(self.0 >> 2)
    }

    /// The edge's position in a list with four entries for each tile.
    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }

    /// Which side of its tile this is. The `min` lets the compiler drop bounds checks.
    #[inline]
    pub(crate) fn side(self) -> usize {
        (self.0 as usize & 3).min(2)
    }

    /// Whether an edge read from a file names a real side of a real tile.
    pub(crate) fn is_valid(self, tile_count: usize) -> bool {
        self.tile().index() < tile_count && self.0 & 3 < 3
    }

    /// The side of the same tile that starts where this one ends.
    #[inline]
    pub fn next(self) -> Self {
        Self(if self.0 & 2 == 0 { self.0 + 1 } else { self.0 - 2 })
    }

    /// The side of the same tile that ends where this one starts.
    #[inline]
    pub fn previous(self) -> Self {
        Self(if self.0 & 3 == 0 { self.0 + 2 } else { self.0 - 1 })
    }
}
