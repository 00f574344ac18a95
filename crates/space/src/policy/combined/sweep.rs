//! Whether a pair saw each other at any instant of the step.
//!
//! Over a stretch of time each entity stays within a disc. If the discs are hidden, so were the
//! entities; if their centres are in sight, they saw each other; otherwise the stretch is halved.

use glam::DVec2;
use purview_mesh::{Disc, Passage};

use crate::policy::{Pair, Pose};

/// A glimpse that only misses by this share of the radius counts as sight.
const PRECISION: f64 = 1.0 / 2048.0;

pub(super) fn saw_during_step(pair: &Pair<'_>) -> bool {
    time_in_range(pair).is_some_and(|[first, last]| saw_between(pair, first, last))
}

/// The shares of the step between which they were within the radius.
fn time_in_range(&Pair { subscriber, publisher, .. }: &Pair<'_>) -> Option<[f64; 2]> {
    let radius = subscriber.radius + subscriber.body + publisher.body;
    let start: DVec2 = publisher.from - subscriber.from;
    let change = (publisher.spot.at - subscriber.spot.at) - start;
    let speed_squared = change.length_squared().max(1e-200);
    let nearest = -start.dot(change) / speed_squared;
    let room = radius * radius - (start + change * nearest).length_squared();
    let half_span = (room / speed_squared).sqrt();
    let (first, last) = (nearest - half_span, nearest + half_span);
    (room >= 0.0 && first <= 1.0 && last >= 0.0).then(|| [first.max(0.0), last.min(1.0)])
}

fn saw_between(pair: &Pair<'_>, first: f64, last: f64) -> bool {
    let (mesh, passage) = (pair.atlas.mesh(), Passage::sight(&pair.doors.open));
    let (poses, middle) = ([pair.subscriber, pair.publisher], first.midpoint(last));
    let drift = |pose: &Pose| pose.from.distance(pose.spot.at) * (last - first) / 2.0;
    let [near, far] = poses.map(|pose| Disc {
        centre: mesh.locate_from(pose.spot.tile, pose.from.lerp(pose.spot.at, middle)),
        radius: pose.body + drift(pose),
    });
    if mesh.first_wall(near.centre, far.centre.at, passage).is_none() {
        return true;
    }
    // The second bound keeps a leap across the whole map from being halved without end.
    let is_fine =
        |pose: &&Pose| drift(pose) <= pair.subscriber.radius * PRECISION || last - first < 1e-4;
    mesh.discs_see(near, far, passage)
        && (poses.iter().all(is_fine)
            || saw_between(pair, first, middle)
            || saw_between(pair, middle, last))
}
