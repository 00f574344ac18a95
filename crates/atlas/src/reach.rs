use purview_mesh::TileId;
use serde::{Deserialize, Serialize};

use crate::blocks::{self, Block};
use crate::rows::Rows;

/// A length is stored as a count of this many equal parts of the table's range, rounded down.
const PARTS: f64 = 256.0;

/// The least walks from one tile. A block's detail is where its members' lengths start.
#[derive(Debug)]
pub struct ReachRow {
    blocks: Vec<Block>,
    lengths: Vec<u8>,
}

/// A [`ReachRow`] for each tile that is not solid.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct ReachTable {
    range: f64,
    blocks: Rows<Block>,
    lengths: Rows<u8>,
}

impl ReachRow {
    /// Takes the tiles that may be nearer than `range`, in order, each with its least walk.
    pub fn new(walks: &[(TileId, f64)], range: f64) -> Self {
        let mut end = 0;
        let blocks = blocks::pack(walks, |run| {
            let start = end;
            end += run.len() as u32;
            start
        });
        let lengths = walks.iter().map(|(_, length)| (length / range * PARTS) as u8).collect();
        Self { blocks, lengths }
    }
}

impl ReachTable {
    /// Takes the rows in order, and the range that they were made with.
    pub fn new(rows: Vec<ReachRow>, range: f64) -> Self {
        let blocks = rows.iter().map(|row| row.blocks.iter().copied()).collect();
        Self { range, blocks, lengths: rows.into_iter().map(|row| row.lengths).collect() }
    }

    pub(crate) fn range(&self) -> f64 {
        self.range
    }

    #[inline]
    pub(crate) fn least_walk(&self, from: TileId, to: TileId) -> f64 {
        let Some(block) = blocks::find(self.blocks.row(from.index()), to) else {
            return self.range;
        };
        let rank = (block.members & (blocks::bit(to) - 1)).count_ones();
        let parts = self.lengths.row(from.index()).get(block.detail as usize + rank as usize);
        parts.map_or(0.0, |&parts| f64::from(parts) / PARTS * self.range)
    }

    pub(crate) fn fits(&self, tile_count: usize) -> bool {
        self.range >= 0.0 && self.blocks.has_rows(tile_count) && self.lengths.has_rows(tile_count)
    }
}
