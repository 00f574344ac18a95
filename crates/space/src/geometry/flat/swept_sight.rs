//! Whether a pair saw each other at any instant of the step.
//!
//! Over a stretch of time each entity stays within a disc. If the discs are hidden, so were the
//! entities; if their centres are in sight, they saw each other; otherwise the stretch is halved.

use purview_mesh::{Disc, Mesh};

use crate::policy::{Pair, Pose};

/// A glimpse that only misses by this share of the radius counts as sight.
const PRECISION: f64 = 1.0 / 2048.0;

pub(super) fn saw_during_step(mesh: &Mesh, pair: &Pair<'_>) -> bool {
    pair.time_in_range().is_some_and(|[first, last]| saw_between(mesh, pair, first, last))
}

fn saw_between(mesh: &Mesh, pair: &Pair<'_>, first: f64, last: f64) -> bool {
    let (poses, middle) = ([pair.subscriber, pair.publisher], first.midpoint(last));
    let drift = |pose: &Pose| pose.step() * (last - first) / 2.0;
    let [near, far] = poses.map(|pose| Disc {
        centre: mesh.locate_from(pose.spot.tile, pose.from.truncate().lerp(pose.spot.at, middle)),
        radius: pose.body + drift(pose),
    });
    if mesh.first_wall(near.centre, far.centre.at, pair.sight()).is_none() {
        return true;
    }
    // The second bound keeps a leap across the whole map from being halved without end.
    let is_fine =
        |pose: &&Pose| drift(pose) <= pair.subscriber.radius * PRECISION || last - first < 1e-4;
    mesh.discs_see(near, far, pair.sight())
        && (poses.iter().all(is_fine)
            || saw_between(mesh, pair, first, middle)
            || saw_between(mesh, pair, middle, last))
}
