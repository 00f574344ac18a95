//! Whether a pair is in sight, or could be within the look-ahead.
//!
//! Each entity is a disc that covers its body wherever it can get to in time, and the answer is
//! whether the discs see each other. All else here is a quicker way to that same answer.

use std::num::NonZeroU32;

use glam::{DVec2, Vec2};
use purview_atlas::{Atlas, Sight};
use purview_mesh::{Barrier, Disc, Mesh, side};

use super::sweep;
use crate::policy::{Pair, Pose, Verdict};

/// A barrier is followed to this share of the radius either side of the line that it blocks.
const SPAN: f64 = 1.0 / 8.0;

/// What hid the pair last time, which usually still does.
/// It is kept in `f32`, from the middle of the map, which rounds by much less than the tolerance.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Memo {
    ends: [Vec2; 2],
    bulges: [f32; 2],
    /// The version of the doors, if one of them is part of it.
    doors_version: Option<NonZeroU32>,
}

impl Memo {
    #[inline]
    fn new(Barrier { ends, bulges, has_door }: Barrier, pair: &Pair<'_>, mesh: &Mesh) -> Self {
        Self {
            ends: ends.map(|end| (end - mesh.middle()).as_vec2()),
            bulges: bulges.map(|bulge| bulge as f32),
            doors_version: has_door.then_some(pair.doors.version),
        }
    }

    #[inline]
    fn barrier(&self, pair: &Pair<'_>, mesh: &Mesh) -> Option<Barrier> {
        let stands = self.doors_version.is_none_or(|version| version == pair.doors.version);
        (stands && self.ends[0] != self.ends[1]).then(|| Barrier {
            ends: self.ends.map(|end| mesh.middle() + end.as_dvec2()),
            bulges: self.bulges.map(f64::from),
            has_door: self.doors_version.is_some(),
        })
    }
}

#[inline]
pub(super) fn judge(atlas: &Atlas, pair: &Pair<'_>, distance: f64, memo: &mut Memo) -> Verdict {
    let (subscriber, publisher) = (pair.subscriber, pair.publisher);
    let excess = distance - (subscriber.radius + subscriber.blur() + publisher.blur());
    let now = if excess > 0.0 {
        Verdict::new(false).with_slack(excess / 2.0)
    } else {
        judge_walls(atlas, pair, memo)
    };
    if now.holds || subscriber.jumped || publisher.jumped {
        return now;
    }
    // The step behind them is ruled out too, if it lies within their discs and the slack.
    let is_covered = |pose: &Pose| {
        pose.from.truncate().distance_squared(pose.spot.at) <= (pose.lead + now.slack).powi(2)
    };
    if (is_covered(subscriber) && is_covered(publisher))
        || !sweep::saw_during_step(atlas.mesh(), pair)
    {
        now
    } else {
        Verdict::new(true)
    }
}

#[inline]
fn judge_walls(atlas: &Atlas, pair: &Pair<'_>, memo: &mut Memo) -> Verdict {
    let (subscriber, publisher, mesh) = (pair.subscriber, pair.publisher, atlas.mesh());
    let (from, to, passage) = (subscriber.spot, publisher.spot.at, pair.sight());
    let width = |pose: &Pose| pose.blur() + pose.depth();
    let width = width(subscriber).max(width(publisher)) + 2.0 * mesh.tolerance();
    let hidden = |slack: f64| Verdict::new(false).with_slack(slack);

    let clearance = memo.barrier(pair, mesh).map_or(0.0, |it| it.clearance(from.at, to, width));
    if clearance > 0.0 {
        return hidden(clearance);
    }
    let Some(wall) = mesh.first_wall(subscriber.foot, publisher.foot.at, passage) else {
        return Verdict::new(true);
    };
    let span = width + subscriber.radius * SPAN;
    let barrier = mesh.barrier_along(wall, [from.at, to], span, passage);
    let clearance = barrier.clearance(from.at, to, width);
    if clearance > 0.0 {
        *memo = Memo::new(barrier, pair, mesh);
        return hidden(clearance);
    }

    if sees_past(&barrier, pair, mesh) {
        return Verdict::new(true);
    }
    let room = room_in_tiles(atlas, pair, width);
    let [near, far] =
        [subscriber, publisher].map(|pose| Disc { centre: pose.spot, radius: pose.blur() });
    match (room > 0.0).then(|| atlas.sight(subscriber.tile(), publisher.tile())) {
        Some(Sight::Hidden) => return hidden(room),
        _ if mesh.discs_see(near, far, passage) => return Verdict::new(true),
        _ => {}
    }
    // They are hidden. A barrier would spare them all this at the next tick.
    let found = pair.is_present.then(|| mesh.find_barrier(from, to, width, 2.0 * span, passage));
    found.flatten().map_or(hidden(0.0), |(barrier, clearance)| {
        *memo = Memo::new(barrier, pair, mesh);
        hidden(clearance)
    })
}

/// Whether a line from rim to rim is clear, on a side where the barrier stops short.
#[inline]
fn sees_past(barrier: &Barrier, pair: &Pair<'_>, mesh: &Mesh) -> bool {
    let poses = [pair.subscriber, pair.publisher];
    let [from, to] = poses.map(|pose| pose.spot.at);
    let [right, left] = barrier.ends.map(|end| side(from, to, end));
    let length = from.distance(to);
    if (-right).min(left) >= length * poses[0].blur().max(poses[1].blur()) || length == 0.0 {
        return false;
    }
    let sideways: DVec2 = (to - from).perp() / length * if left < -right { 0.99 } else { -0.99 };
    let [near, far] = poses.map(|pose| pose.spot.at + sideways * pose.blur());
    mesh.first_wall(mesh.locate_from(poses[0].spot.tile, near), far, pair.sight()).is_none()
}

/// How far both can move with their discs inside their tiles, and within the atlas's radius.
fn room_in_tiles(atlas: &Atlas, pair: &Pair<'_>, width: f64) -> f64 {
    let room = |pose: &Pose| atlas.mesh().room_in_tile(pose.foot);
    let room = room(pair.subscriber).min(room(pair.publisher));
    room.min((atlas.radius() - pair.distance()) / 2.0) - 1.5 * width
}
