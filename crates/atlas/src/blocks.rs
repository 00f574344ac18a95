//! Sets of tiles. Tiles are numbered along a Hilbert curve, so those near one tile fall into a few
//! runs, and a bit mask for each run of 32 stores them in a few bits each at any size of map.

use purview_mesh::TileId;
use serde::{Deserialize, Serialize};

/// Which of 32 consecutive tiles are in a set, and what a table knows of them.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub(crate) struct Block {
    pub(crate) key: u32,
    #[serde(with = "postcard::fixint::le")]
    pub(crate) members: u32,
    #[serde(with = "postcard::fixint::le")]
    pub(crate) detail: u32,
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

/// Packs entries that are sorted by tile. `detail` sums up the entries of one block.
pub(crate) fn pack<T>(
    entries: &[(TileId, T)],
    mut detail: impl FnMut(&[(TileId, T)]) -> u32,
) -> Vec<Block> {
    let blocks = entries.chunk_by(|a, b| key(a.0) == key(b.0)).map(|run| Block {
        key: key(run[0].0),
        members: run.iter().fold(0, |members, &(tile, _)| members | bit(tile)),
        detail: detail(run),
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

    pub(crate) fn lies_within(&self, tile_count: usize) -> bool {
        let end = (u64::from(self.key) + 1) * u64::from(u32::BITS);
        end - u64::from(self.members.leading_zeros()) <= tile_count as u64
    }
}
