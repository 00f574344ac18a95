//! Whether a pair on a flat map is in sight, or could be within the look-ahead.
//!
//! Each entity is a disc that covers its body wherever it can get to in that time, and the answer
//! is whether the discs see each other. The exact test for that is expensive, so cheaper ones go
//! first. Most use a *barrier*: a run of wall that crosses the line between the two.

use std::num::NonZeroU32;

use glam::{DVec2, Vec2};
use purview_atlas::{Atlas, Sight};
use purview_mesh::{Barrier, Mesh, Passage, Spread, side};

use super::swept_sight;
use super::viewpoints::Viewpoints;
use crate::geometry::{Obstacles, SightQuery};
use crate::pose::Pose;
use crate::verdict::{Answer, Verdict};

/// A barrier is followed for this share of the radius on each side of the line that it blocks.
const BARRIER_SPAN: f64 = 1.0 / 8.0;

/// The barrier that hid a pair the last time, which usually still does.
///
/// It is kept as `f32` offsets from the middle of the map, which round by much less than the
/// mesh's tolerance.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Memo {
    ends: [Vec2; 2],
    /// Both are negated if the barrier stops walking, which saves a field.
    bulges: [f32; 2],
    /// If a door is part of the barrier, the version of the doors in which it was closed.
    obstacles_version: Option<NonZeroU32>,
}

impl Memo {
    #[inline]
    fn new(
        Barrier { ends, bulges, has_door, stops_walking }: Barrier,
        obstacles: &Obstacles,
        mesh: &Mesh,
    ) -> Self {
        Self {
            ends: ends.map(|end| (end - mesh.middle()).as_vec2()),
            bulges: bulges
                .map(|bulge| (bulge as f32).copysign(if stops_walking { -1.0 } else { 1.0 })),
            obstacles_version: has_door.then_some(obstacles.version()),
        }
    }

    /// The barrier, unless there is none or a door in it may have opened.
    #[inline]
    fn barrier(&self, obstacles: &Obstacles, mesh: &Mesh) -> Option<Barrier> {
        let is_valid = self.obstacles_version.is_none_or(|version| version == obstacles.version());
        (is_valid && self.ends[0] != self.ends[1]).then(|| Barrier {
            ends: self.ends.map(|end| mesh.middle() + end.as_dvec2()),
            bulges: self.bulges.map(|bulge| bulge.abs().into()),
            stops_walking: self.bulges[0].is_sign_negative(),
            has_door: self.obstacles_version.is_some(),
        })
    }
}

#[inline]
pub(super) fn judge(atlas: &Atlas, query: &SightQuery<'_>, memo: &mut Memo) -> Verdict {
    let SightQuery { subscriber, publisher, .. } = query;
    let beyond_range = query.distance() - query.look_ahead_range();
    let now = if beyond_range > 0.0 {
        hidden(beyond_range / 2.0)
    } else {
        judge_discs(atlas, query, memo)
    };
    if now.is_relevant() || subscriber.jumped || publisher.jumped {
        return now;
    }
    // The verdict covers the last step too, if that stayed within the disc plus the slack. From
    // inside a wall, the step may have had other ways out than the one that has a disc.
    let is_covered = |pose: &Pose| {
        let is_in_disc = !pose.is_inside_wall() && pose.can_retrace_step();
        let disc = if is_in_disc { pose.look_ahead_distance } else { 0.0 };
        pose.viewpoint_travel() <= disc + now.slack
    };
    if (is_covered(subscriber) && is_covered(publisher))
        || !swept_sight::saw_during_step(atlas.mesh(), query)
    {
        now
    } else {
        Verdict::new(true)
    }
}

#[inline]
fn hidden(slack: f64) -> Verdict {
    Verdict::new(false).with_slack(slack)
}

/// Whether the two discs see each other. The tests go from the cheapest to the most expensive.
#[inline]
fn judge_discs(atlas: &Atlas, query: &SightQuery<'_>, memo: &mut Memo) -> Verdict {
    let &SightQuery { subscriber, publisher, obstacles, wants_slack, .. } = query;
    let (mesh, passage) = (atlas.mesh(), Passage::sight(&obstacles.open_doors));
    let (from, to) = (subscriber.location.spot, publisher.xy());
    let width = |pose: &Pose| pose.swept_radius() + pose.wall_depth();
    let width = width(subscriber).max(width(publisher)) + 2.0 * mesh.tolerance();
    let are_confined = subscriber.is_confined && publisher.is_confined;
    let into_walls = if are_confined { 2.0 * mesh.tolerance() } else { width };
    let spread = Spread { radius: width, into_walls };

    // The barrier from the last time.
    let cached = memo.barrier(obstacles, mesh);
    let clearance = cached.map_or(0.0, |barrier| barrier.clearance(from.at, to, spread));
    if clearance > 0.0 {
        return hidden(clearance);
    }

    // A ray between the centres, and the barrier that it hits.
    let [eye, target] = [subscriber, publisher].map(|pose| pose.location.nearest_open);
    let Some(wall) = mesh.first_wall(eye, target.at, passage) else {
        return Verdict::of(Answer::ClearLine);
    };
    let span = width + subscriber.radius * BARRIER_SPAN;
    let barrier = mesh.barrier_along(wall, [from.at, to], span, passage);
    let clearance = barrier.clearance(from.at, to, spread);
    if clearance > 0.0 {
        *memo = Memo::new(barrier, obstacles, mesh);
        return hidden(clearance);
    }

    if sees_past(&barrier, query, mesh) {
        return Verdict::new(true);
    }

    // The baked table, which speaks for the discs only while they lie inside their tiles.
    let slack = slack_in_tiles(atlas, query, width);
    if slack > 0.0 && atlas.sight(subscriber.tile(), publisher.tile()) == Sight::Hidden {
        return hidden(slack);
    }

    let [near, far] = [subscriber, publisher].map(Viewpoints::within_look_ahead);
    if near.see(&far, mesh, obstacles) {
        return Verdict::new(true);
    }

    // The pair is hidden. A barrier that proves it saves all of this work at the next tick.
    if wants_slack
        && let Some((barrier, clearance)) = mesh.find_barrier(from, to, spread, 2.0 * span, passage)
    {
        *memo = Memo::new(barrier, obstacles, mesh);
        return hidden(clearance);
    }
    hidden(0.0)
}

/// Whether a line between the discs' rims is clear, on a side where the barrier stops short.
#[inline]
fn sees_past(barrier: &Barrier, query: &SightQuery<'_>, mesh: &Mesh) -> bool {
    let poses = [query.subscriber, query.publisher];
    let [from, to] = poses.map(Pose::xy);
    let [right, left] = barrier.ends.map(|end| side(from, to, end));
    let length = from.distance(to);
    let widest = poses[0].swept_radius().max(poses[1].swept_radius());
    if (-right).min(left) >= length * widest || length == 0.0 {
        return false;
    }
    let sideways: DVec2 = (to - from).perp() / length * if left < -right { 0.99 } else { -0.99 };
    let [near, far] = poses.map(|pose| pose.xy() + sideways * pose.swept_radius());
    let open_doors = &query.obstacles.open_doors;
    let gets_to = |pose: &Pose, rim: DVec2| {
        !pose.is_confined
            || mesh.first_wall(pose.location.spot, rim, Passage::walking(open_doors)).is_none()
    };
    let start = mesh.locate_from(query.subscriber.location.spot.tile, near);
    mesh.first_wall(start, far, Passage::sight(open_doors)).is_none()
        && gets_to(poses[0], near)
        && gets_to(poses[1], far)
}

/// How far both can move with their discs inside their tiles, and within the atlas's radius.
fn slack_in_tiles(atlas: &Atlas, query: &SightQuery<'_>, width: f64) -> f64 {
    let to_edge = |pose: &Pose| atlas.mesh().room_in_tile(pose.location.nearest_open);
    let to_edge = to_edge(query.subscriber).min(to_edge(query.publisher));
    to_edge.min((atlas.radius() - query.distance()) / 2.0) - 1.5 * width
}
