//! Whether a pair on a flat map saw each other at any instant of the step.
//!
//! Over an interval of time each entity stays within a disc. If the discs are hidden, so were the
//! entities; if their centres are in sight, they saw each other; otherwise the interval is halved.

use purview_mesh::{Disc, Mesh, Passage};

use crate::geometry::SightQuery;
use crate::pose::Pose;

/// A pair that misses sight by less than this share of the radius counts as in sight.
const PRECISION: f64 = 1.0 / 2048.0;

/// No shorter share of the step is halved, which bounds the work for a move across the whole map.
const SHORTEST_INTERVAL: f64 = 1e-4;

pub(super) fn saw_during_step(mesh: &Mesh, query: &SightQuery<'_>) -> bool {
    query.time_in_range().is_some_and(|[first, last]| saw_between(mesh, query, first, last))
}

fn saw_between(mesh: &Mesh, query: &SightQuery<'_>, first: f64, last: f64) -> bool {
    let poses = [query.subscriber, query.publisher];
    let passage = Passage::sight(&query.obstacles.open_doors);
    let middle = first.midpoint(last);
    let half_travel = |pose: &Pose| pose.step_length() * (last - first) / 2.0;
    let [near, far] = poses.map(|pose| {
        let at = pose.from.truncate().lerp(pose.xy(), middle);
        let centre = mesh.locate_from(pose.location.spot.tile, at);
        Disc { centre, radius: pose.body + half_travel(pose) }
    });
    if mesh.first_wall(near.centre, far.centre.at, passage).is_none() {
        return true;
    }
    if !mesh.discs_see(near, far, passage) {
        return false;
    }
    let is_precise = |pose: &Pose| half_travel(pose) <= query.subscriber.radius * PRECISION;
    poses.into_iter().all(is_precise)
        || last - first < SHORTEST_INTERVAL
        || saw_between(mesh, query, first, middle)
        || saw_between(mesh, query, middle, last)
}
