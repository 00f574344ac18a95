//! Whether the walk between two positions on a level is within the reach.

use std::num::NonZeroU32;

use glam::{DVec3, Vec3, Vec3A};
use purview_level::surface::least_walk;
use purview_level::{BakedLevel, Body};

use crate::geometry::Obstacles;

/// A search looks this many body heights past the reach, so that its answer lasts a while.
const MARGIN: f32 = 1.0;

/// A pair is not searched again until it has moved this many body heights. If in doubt, it is held.
const LEAST_MOVE: f32 = 0.25;

/// What the last search found. A walk can have shrunk since only by as much as its ends have moved.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Memo {
    /// Where the ends were, in local coordinates.
    ends: [Vec3; 2],
    /// The lower bound on the walk, as seen from above.
    least_across: f32,
    obstacles_version: Option<NonZeroU32>,
}

/// The shorter of the walks from each of two positions to the other.
pub(super) struct Walk<'a> {
    pub(super) level: &'a BakedLevel,
    /// In local units.
    pub(super) body_height: f32,
    pub(super) obstacles: &'a Obstacles,
    /// Upright positions of the feet.
    pub(super) ends: [DVec3; 2],
}

impl Walk<'_> {
    /// A lower bound on its length, if that is no more than `limit`.
    pub(super) fn least_length(&self, limit: f64) -> Option<f64> {
        let [from, to] = self.ends;
        let distance = from.distance(to);
        if distance > limit {
            return None;
        }
        let limit_across = self.across(limit);
        let least_across = self.search(limit_across).unwrap_or(0.0);
        let length = (f64::from(least_across) * self.level.frame().unit).hypot(to.z - from.z);
        (least_across <= limit_across).then(|| length.min(limit).max(distance))
    }

    /// Whether it may be no longer than `reach`, given that the straight line is not.
    pub(super) fn is_within(&self, reach: f64, memo: &mut Memo) -> bool {
        let limit = self.across(reach);
        self.recall(memo, limit).unwrap_or_else(|| {
            let Some(least_across) = self.search(limit + MARGIN * self.body_height) else {
                return true;
            };
            let (ends, version) = (self.local_ends().map(Vec3::from), self.obstacles.version());
            *memo = Memo { ends, least_across, obstacles_version: Some(version) };
            least_across <= limit
        })
    }

    /// Whether the walk may be within `limit` as seen from above, if the last search still tells.
    fn recall(&self, memo: &Memo, limit: f32) -> Option<bool> {
        let (then, now) = (memo.ends.map(Vec3A::from), self.local_ends());
        let moved: f32 = (0..2).map(|end| (now[end] - then[end]).truncate().length()).sum();
        let may_be_within = memo.least_across - moved <= limit;
        let is_settled = !may_be_within
            || memo.least_across + moved <= limit
            || moved <= LEAST_MOVE * self.body_height;
        let still_tells = memo.obstacles_version == Some(self.obstacles.version())
            && is_settled
            && (0..2).all(|end| self.body().can_shift(then[end], now[end]));
        still_tells.then_some(may_be_within)
    }

    /// How long a walk of this length can be as seen from above, in local units.
    fn across(&self, length: f64) -> f32 {
        let rise = self.ends[1].z - self.ends[0].z;
        self.level.frame().length((length * length - rise * rise).max(0.0).sqrt())
    }

    fn search(&self, limit: f32) -> Option<f32> {
        least_walk(self.level.surface(), self.body(), self.local_ends(), limit)
    }

    fn local_ends(&self) -> [Vec3A; 2] {
        self.ends.map(|at| self.level.frame().to_local(at))
    }

    fn body(&self) -> Body<'_> {
        self.level.body(self.body_height, self.obstacles.filter())
    }
}
