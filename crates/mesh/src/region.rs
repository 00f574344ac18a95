//! Finds the walls within a convex region.

use glam::DVec2;
use smallvec::{SmallVec, smallvec};

use crate::{EdgeId, Mesh, Passage, TileId};

/// No more tiles than this are searched.
const MAX_TILES: usize = 128;

impl Mesh {
    /// The edges that stop a passage within a convex region, or in a large one those near `start`.
    /// `start` is a tile that the region overlaps, and `meets` says whether a segment does.
    pub fn walls_in(
        &self,
        start: TileId,
        passage: Passage<'_>,
        meets: impl Fn([DVec2; 2]) -> bool,
    ) -> SmallVec<[EdgeId; 16]> {
        let mut tiles: SmallVec<[TileId; 32]> = smallvec![start];
        let (mut walls, mut done) = (SmallVec::new(), 0);
        while let Some(&tile) = tiles.get(done).filter(|_| done < MAX_TILES) {
            for edge in tile.edges() {
                let next = self.twin(edge).tile();
                let place = tiles.iter().position(|&other| other == next);
                if place.is_some_and(|place| place < done) || !meets(self.ends(edge)) {
                    continue;
                }
                if passage.is_stopped_by(self.flags(edge)) {
                    walls.push(edge);
                }
                if place.is_none() {
                    tiles.push(next);
                }
            }
            done += 1;
        }
        walls
    }
}
