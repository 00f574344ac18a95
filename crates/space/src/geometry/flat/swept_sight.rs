//! Whether a pair on a flat map saw each other at any instant of the step.
//!
//! Over an interval of time each entity stays within its discs. If those are hidden, so were the
//! entities; if their centres are in sight, they saw each other; otherwise the interval is halved.

use purview_mesh::{Mesh, Passage};

use super::viewpoints::Viewpoints;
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
    let spots = poses.map(|pose| {
        mesh.locate_from(pose.location.spot.tile, pose.from.truncate().lerp(pose.xy(), middle))
    });
    let [eye, target] = [0, 1].map(|end| {
        if poses[end].has_step_in_wall() { mesh.nearest_open(spots[end]) } else { spots[end] }
    });
    if mesh.first_wall(eye, target.at, passage).is_none() {
        return true;
    }
    let [near, far] = [0, 1]
        .map(|end| Viewpoints::along_step(mesh, poses[end], spots[end], half_travel(poses[end])));
    if !near.see(&far, mesh, query.obstacles) {
        return false;
    }
    let is_precise = |pose: &Pose| half_travel(pose) <= query.subscriber.radius * PRECISION;
    poses.into_iter().all(is_precise)
        || last - first < SHORTEST_INTERVAL
        || saw_between(mesh, query, first, middle)
        || saw_between(mesh, query, middle, last)
}
