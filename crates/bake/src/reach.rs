//! Lower bounds on the walks between tiles.

use foldhash::HashMap;
use purview_mesh::{Mesh, Passage, Spot, TileId};

/// The tiles that may be within a walk of `range` from some point of `from`, in order, each with a
/// length that no walk between the two is shorter than.
pub(crate) fn least_walks(mesh: &Mesh, from: TileId, range: f64) -> Vec<(TileId, f64)> {
    if !mesh.ground(from).is_walkable() {
        return Vec::new();
    }
    // A walk from anywhere in the tile is at most this much shorter than one from its centre.
    let margin = mesh.bounding_radius(from) + mesh.tolerance();
    let centre = Spot { at: mesh.centre(from), tile: from };
    let mut least = HashMap::<TileId, f64>::default();
    mesh.walk_out(centre, range + margin, Passage::WALKING_THROUGH_DOORS, |tile, length| {
        let least = least.entry(tile).or_insert(length);
        *least = least.min(length);
    });
    let mut walks: Vec<(TileId, f64)> =
        least.into_iter().map(|(tile, length)| (tile, (length - margin).max(0.0))).collect();
    walks.sort_unstable_by_key(|&(tile, _)| tile);
    walks
}
