//! Lower bounds on the walks between tiles.

use std::ops::ControlFlow;

use foldhash::{HashMap, HashSet};
use purview_mesh::{Mesh, Passage, Spot, TileId, distance_to_segment};

const WALKING: Passage<'_> = Passage::WALKING_THROUGH_DOORS;

/// The exact search may enter each tile this many times on average. Along a long, slightly uneven
/// wall it would do so once for every corner.
const VISITS_PER_TILE: usize = 8;

/// The visits that any search may make, however few tiles it has found.
const SPARE_VISITS: usize = 256;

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
    let mut record = |tile: TileId, length: f64| {
        let shortest = least.entry(tile).or_insert(length);
        *shortest = shortest.min(length);
        least.len()
    };

    let mut visits = 0;
    let stopped_at = mesh.walk_out(centre, range + margin, WALKING, |tile, length| {
        visits += 1;
        let allowed = VISITS_PER_TILE * record(tile, length) + SPARE_VISITS;
        if visits <= allowed { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    if let Some(stopped_at) = stopped_at {
        for (tile, distance) in straight_distances(mesh, centre, range + margin) {
            record(tile, distance.max(stopped_at));
        }
    }

    let mut walks: Vec<(TileId, f64)> =
        least.into_iter().map(|(tile, length)| (tile, (length - margin).max(0.0))).collect();
    walks.sort_unstable_by_key(|&(tile, _)| tile);
    walks
}

/// Each way into a tile that a walk within `range` of `from` can take, with its distance in a
/// straight line.
fn straight_distances(mesh: &Mesh, from: Spot, range: f64) -> Vec<(TileId, f64)> {
    let mut entries = Vec::new();
    let mut found = HashSet::from_iter([from.tile]);
    let mut pending = vec![from.tile];
    while let Some(tile) = pending.pop() {
        for edge in tile.edges() {
            let distance = distance_to_segment(from.at, mesh.ends(edge));
            if distance <= range && !WALKING.is_stopped_by(mesh.flags(edge)) {
                let next = mesh.twin(edge).tile();
                entries.push((next, distance));
                if found.insert(next) {
                    pending.push(next);
                }
            }
        }
    }
    entries
}
