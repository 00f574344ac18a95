//! Sparse sets of tiles, as a bit mask for each block of 32 consecutive tiles.
//!
//! Tiles are numbered along a Hilbert curve, so those near one tile fall into a few blocks. A set
//! of nearby tiles then costs a few bits a member, at any size of map.

use purview_mesh::TileId;
use serde::{Deserialize, Serialize};

/// Which of 32 consecutive tiles are in a set, and a word of data about them.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub(crate) struct Block {
    /// The index of the block's first tile, divided by 32.
    pub(crate) key: u32,
    /// A bit for each tile that is in the set.
    #[serde(with = "postcard::fixint::le")]
    pub(crate) members: u32,
    /// Data whose meaning is up to the table that holds the block.
    #[serde(with = "postcard::fixint::le")]
    pub(crate) payload: u32,
}

/// The bit that stands for a tile in its block.
#[inline]
pub(crate) fn bit(tile: TileId) -> u32 {
    1 << (tile.0 % u32::BITS)
}

#[inline]
fn key(tile: TileId) -> u32 {
    tile.0 / u32::BITS
}

/// Packs entries that are sorted by tile. `payload` makes a block's payload from its entries.
pub(crate) fn pack<T>(
    entries: &[(TileId, T)],
    mut payload: impl FnMut(&[(TileId, T)]) -> u32,
) -> Vec<Block> {
    let blocks = entries.chunk_by(|a, b| key(a.0) == key(b.0)).map(|run| Block {
        key: key(run[0].0),
        members: run.iter().fold(0, |members, &(tile, _)| members | bit(tile)),
        payload: payload(run),
    });
    blocks.collect()
}

/// The block that has `tile` as a member.
#[inline]
pub(crate) fn find(row: &[Block], tile: TileId) -> Option<&Block> {
    let block = &row[row.binary_search_by_key(&key(tile), |block| block.key).ok()?];
    (block.members & bit(tile) != 0).then_some(block)
}

impl Block {
    pub(crate) fn tiles(self) -> impl Iterator<Item = TileId> {
        let all = (0..u32::BITS).map(move |offset| TileId(self.key * u32::BITS + offset));
        all.filter(move |&tile| self.members & bit(tile) != 0)
    }

    /// Whether every member is a tile that exists.
    pub(crate) fn is_valid_for(&self, tile_count: usize) -> bool {
        let end = (u64::from(self.key) + 1) * u64::from(u32::BITS);
        end - u64::from(self.members.leading_zeros()) <= tile_count as u64
    }
}
