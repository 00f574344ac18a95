//! The name of a channel that all the publishers on one tile share.

use purview_atlas::TileId;

/// The channel of one tile, or of one cell of a policy that has cells of its own.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TileChannel(pub u64);

impl From<TileId> for TileChannel {
    fn from(tile: TileId) -> Self {
        Self(tile.0.into())
    }
}
