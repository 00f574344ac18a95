//! Whether a pair is in sight, or could be within the look-ahead.
//!
//! Each entity is a disc that covers its body wherever it can get to in time, and the answer is
//! whether the discs see each other. All else here is a quicker way to that same answer.

use purview_atlas::Sight;
use purview_mesh::{Barrier, Disc, Passage};

use super::sweep;
use crate::policy::{Pair, Pose, Verdict};

/// What hid the pair last time, which usually still does.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Memo {
    barrier: Barrier,
    doors_version: u32,
}

#[inline]
pub(super) fn judge(pair: &Pair<'_>, distance: f64, memo: &mut Memo) -> Verdict {
    let (subscriber, publisher) = (pair.subscriber, pair.publisher);
    let excess = distance - (subscriber.radius + subscriber.blur() + publisher.blur());
    let now = if excess > 0.0 {
        Verdict::new(false).with_slack(excess / 2.0)
    } else {
        judge_walls(pair, memo)
    };
    if now.holds || subscriber.jumped || publisher.jumped {
        return now;
    }
    // The step behind them is ruled out too, if it lies within their discs and the slack.
    let is_covered =
        |pose: &Pose| pose.from.distance_squared(pose.spot.at) <= (pose.lead + now.slack).powi(2);
    if (is_covered(subscriber) && is_covered(publisher)) || !sweep::saw_during_step(pair) {
        now
    } else {
        Verdict::new(true)
    }
}

#[inline]
fn judge_walls(pair: &Pair<'_>, memo: &mut Memo) -> Verdict {
    let (subscriber, publisher, mesh) = (pair.subscriber, pair.publisher, pair.atlas.mesh());
    let (from, to, passage) =
        (subscriber.spot, publisher.spot.at, Passage::sight(&pair.doors.open));
    let width = |pose: &Pose| pose.blur() + pose.depth();
    let width = width(subscriber).max(width(publisher)) + 2.0 * mesh.tolerance();
    let hidden = |slack: f64| Verdict::new(false).with_slack(slack);

    if !memo.barrier.has_door || memo.doors_version == pair.doors.version {
        let clearance = memo.barrier.clearance(from.at, to, width);
        if clearance > 0.0 {
            return hidden(clearance);
        }
    }
    let tiles = pair.atlas.sight(subscriber.tile(), publisher.tile());
    if tiles == Sight::Whole || pair.has_clear_line() {
        return Verdict::new(true);
    }
    if let Some((barrier, clearance)) =
        mesh.find_barrier(from, to, width, subscriber.radius / 4.0, passage)
    {
        *memo = Memo { barrier, doors_version: pair.doors.version };
        return hidden(clearance);
    }
    if tiles == Sight::Hidden
        && let room = room_in_tiles(pair, width)
        && room > 0.0
    {
        return hidden(room);
    }
    let [near, far] =
        [subscriber, publisher].map(|pose| Disc { centre: pose.spot, radius: pose.blur() });
    Verdict::new(mesh.discs_see(near, far, passage))
}

/// How far both can move with their discs inside their tiles, and within the atlas's radius.
fn room_in_tiles(pair: &Pair<'_>, width: f64) -> f64 {
    let room = |pose: &Pose| pair.atlas.mesh().room_in_tile(pose.foot);
    let room = room(pair.subscriber).min(room(pair.publisher));
    room.min((pair.atlas.radius() - pair.distance()) / 2.0) - 1.5 * width
}
