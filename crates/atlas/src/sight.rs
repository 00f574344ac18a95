//! The sight table: for each tile, the tiles that may be visible from it.

use purview_mesh::TileId;
use serde::{Deserialize, Serialize};

use crate::blocks::{self, Block};
use crate::rows::Rows;

/// How much of one tile can be seen from another.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Sight {
    /// Within the atlas's radius no point of one sees any of the other, even with every door open.
    Hidden,
    /// Sight depends on the points, or on a door.
    Partial,
    /// Every point of one sees every point of the other, even with every door closed.
    Whole,
}

/// The tiles that one tile may see. A block's payload marks those that it sees wholly.
#[derive(Debug)]
pub struct SightRow(Vec<Block>);

/// A [`SightRow`] for each tile that is not solid.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct SightTable(Rows<Block>);

impl SightRow {
    /// Takes the tiles that are not hidden, in order.
    pub fn new(seen: &[(TileId, Sight)]) -> Self {
        Self(blocks::pack(seen, |run| {
            let whole = run.iter().filter(|(_, sight)| *sight == Sight::Whole);
            whole.fold(0, |mask, &(tile, _)| mask | blocks::bit(tile))
        }))
    }
}

impl SightTable {
    /// Takes the rows in order.
    pub fn new(rows: Vec<SightRow>) -> Self {
        Self(rows.into_iter().map(|row| row.0).collect())
    }

    #[inline]
    pub(crate) fn between(&self, from: TileId, to: TileId) -> Sight {
        match blocks::find(self.0.row(from.index()), to) {
            None => Sight::Hidden,
            Some(block) if block.payload & blocks::bit(to) == 0 => Sight::Partial,
            Some(_) => Sight::Whole,
        }
    }

    pub(crate) fn seen_from(&self, from: TileId) -> impl Iterator<Item = TileId> {
        self.0.row(from.index()).iter().flat_map(|block| block.tiles())
    }

    #[inline]
    pub(crate) fn masks(&self, from: TileId) -> impl Iterator<Item = [u32; 3]> {
        self.0.row(from.index()).iter().map(|block| [block.key, block.members, block.payload])
    }

    #[inline]
    pub(crate) fn row(&self, from: TileId) -> &[Block] {
        self.0.row(from.index())
    }

    pub(crate) fn is_valid_for(&self, tile_count: usize) -> bool {
        self.0.has_rows(tile_count)
            && self.0.items().iter().all(|block| block.is_valid_for(tile_count))
    }
}
