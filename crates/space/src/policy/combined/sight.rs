//! Whether a pair is in sight, or could be within the look-ahead.
//!
//! Each entity is a disc that covers its body wherever it can get to in time, and the answer is
//! whether the discs see each other. All else here is a quicker way to that same answer.

use purview_atlas::{Atlas, Sight};
use purview_mesh::{Barrier, Disc};

use super::sweep;
use crate::policy::{Pair, Pose, Verdict};

/// A barrier is followed to this share of the radius either side of the line that it blocks.
const SPAN: f64 = 1.0 / 8.0;

/// What hid the pair last time, which usually still does.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Memo {
    barrier: Barrier,
    doors_version: u32,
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

    if !memo.barrier.has_door || memo.doors_version == pair.doors.version {
        let clearance = memo.barrier.clearance(from.at, to, width);
        if clearance > 0.0 {
            return hidden(clearance);
        }
    }
    let Some(wall) = mesh.first_wall(subscriber.foot, publisher.foot.at, passage) else {
        return Verdict::new(true);
    };
    let span = width + subscriber.radius * SPAN;
    let barrier = mesh.barrier_along(wall, [from.at, to], span, passage);
    let clearance = barrier.clearance(from.at, to, width);
    if clearance > 0.0 {
        *memo = Memo { barrier, doors_version: pair.doors.version };
        return hidden(clearance);
    }

    let [near, far] =
        [subscriber, publisher].map(|pose| Disc { centre: pose.spot, radius: pose.blur() });
    match atlas.sight(subscriber.tile(), publisher.tile()) {
        Sight::Whole => return Verdict::new(true),
        Sight::Hidden
            if let room = room_in_tiles(atlas, pair, width)
                && room > 0.0 =>
        {
            return hidden(room);
        }
        _ if mesh.discs_see(near, far, passage) => return Verdict::new(true),
        _ => {}
    }
    // They are hidden. A barrier would spare them all this at the next tick.
    mesh.find_barrier(from, to, width, 2.0 * span, passage).map_or(
        hidden(0.0),
        |(barrier, clearance)| {
            *memo = Memo { barrier, doors_version: pair.doors.version };
            hidden(clearance)
        },
    )
}

/// How far both can move with their discs inside their tiles, and within the atlas's radius.
fn room_in_tiles(atlas: &Atlas, pair: &Pair<'_>, width: f64) -> f64 {
    let room = |pose: &Pose| atlas.mesh().room_in_tile(pose.foot);
    let room = room(pair.subscriber).min(room(pair.publisher));
    room.min((atlas.radius() - pair.distance()) / 2.0) - 1.5 * width
}
