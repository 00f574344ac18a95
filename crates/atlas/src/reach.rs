//! The reach table: for each tile, a lower bound on the walk to each tile nearby.

use purview_mesh::TileId;
use serde::{Deserialize, Serialize};

use crate::blocks::{self, Block};
use crate::rows::Rows;

/// A length is stored in a byte, as a number of 256ths of the table's range, rounded down.
const QUANTA: f64 = 256.0;

/// The lower bounds on the walks from one tile. A block's payload is the index in `lengths` of its
/// first member.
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
    /// Takes the tiles that may be nearer than `range`, in order, each with its lower bound.
    pub fn new(walks: &[(TileId, f64)], range: f64) -> Self {
        let mut end = 0;
        let blocks = blocks::pack(walks, |run| {
            let start = end;
            end += run.len() as u32;
            start
        });
        let lengths = walks.iter().map(|(_, length)| (length / range * QUANTA) as u8).collect();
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
        // The tile's position among the members of its block.
        let rank = (block.members & (blocks::bit(to) - 1)).count_ones();
        let quanta = self.lengths.row(from.index()).get(block.payload as usize + rank as usize);
        quanta.map_or(0.0, |&quanta| f64::from(quanta) / QUANTA * self.range)
    }

    pub(crate) fn is_valid_for(&self, tile_count: usize) -> bool {
        self.range >= 0.0 && self.blocks.has_rows(tile_count) && self.lengths.has_rows(tile_count)
    }
}
