//! The default policy: sight through the whole step, look-ahead and reach.

use super::{CullBounds, Pair, Policy, Pose, Verdict};
use crate::Explanation;
use crate::geometry::{Geometry, SightQuery};
use crate::verdict::Answer;

pub(crate) struct Combined<G> {
    /// The space's geometry again, with its type known, so that sight needs no dynamic call.
    pub(crate) geometry: G,
    pub(crate) reach: f64,
}

impl<G: Geometry> Combined<G> {
    /// The length of the walk between them, if that is within reach.
    fn walk_length(&self, pair: &Pair<'_>) -> Option<f64> {
        let (from, to) = (&pair.subscriber.location, &pair.publisher.location);
        let length = self.geometry.walk_length(from, to, self.reach, pair.obstacles);
        length.filter(|_| !self.is_walk_obstructed(pair))
    }

    #[inline]
    fn is_walk_obstructed(&self, pair: &Pair<'_>) -> bool {
        let ends = [&pair.subscriber.location, &pair.publisher.location];
        pair.note_obstruction(|| {
            let carriers = [pair.subscriber.carrier, pair.publisher.carrier];
            self.geometry.is_walk_obstructed(ends, carriers, self.reach, pair.obstacles)
        })
    }

    #[inline(always)]
    fn sight(&self, pair: &Pair<'_>, memo: &mut G::Memo) -> Verdict {
        let query = pair.query();
        let baked = self.geometry.sight(&query, memo);
        let may_be_obstructed = baked.is_relevant() && !pair.is_clear_of_placed;
        if may_be_obstructed && pair.note_obstruction(|| self.is_sight_obstructed(&query, baked)) {
            Verdict::new(false)
        } else {
            baked
        }
    }

    /// This is not inlined, so that it does not slow a world with no placed obstacles.
    #[inline(never)]
    fn is_sight_obstructed(&self, query: &SightQuery<'_>, baked: Verdict) -> bool {
        let poses = [query.subscriber, query.publisher];
        (baked.answer != Answer::ClearLine || query.obstacles.may_block(poses, query.line()))
            && self.geometry.is_sight_obstructed(query)
    }
}

impl<G: Geometry> Policy for Combined<G> {
    type Memo = G::Memo;

    #[inline]
    fn range(&self, subscriber: &Pose) -> f64 {
        subscriber.radius.max(self.reach) + subscriber.swept_radius()
    }

    #[inline]
    fn margin(&self, publisher: &Pose) -> f64 {
        publisher.swept_radius()
    }

    fn range_added_by(&self, radius: f64) -> Option<f64> {
        Some((radius - self.reach).max(0.0))
    }

    fn is_symmetric(&self) -> bool {
        self.geometry.is_sight_mutual()
    }

    #[inline]
    fn cull_bounds(&self, subscriber: &Pose, bounds: &mut CullBounds) {
        bounds.hold_unobstructed_within(subscriber.radius + subscriber.swept_radius());
        bounds.hold_none_beyond(self.range(subscriber) + subscriber.step_beyond_look_ahead());
        bounds.hold_within_range_plus(subscriber.swept_radius());
        bounds.hold_none_beyond_range_plus(
            self.reach + subscriber.swept_radius() + subscriber.step_beyond_look_ahead(),
        );
    }

    #[inline]
    fn judge(&self, pair: &Pair<'_>, memo: &mut G::Memo) -> Verdict {
        let sight = self.sight(pair, memo);
        if sight.is_relevant() {
            return sight;
        }
        let distance = pair.distance();
        if distance > self.reach {
            sight.with_slack(sight.slack.min((distance - self.reach) / 2.0))
        } else {
            let is_heard = self.geometry.is_within_reach(&pair.query(), self.reach, memo)
                && !self.is_walk_obstructed(pair);
            Verdict::of(if is_heard { Answer::Heard } else { Answer::No })
        }
    }

    fn explain(&self, pair: &Pair<'_>, holds: bool) -> Explanation {
        let sees = |pair| {
            let unhurried = Pair { step_seconds: f32::INFINITY, ..pair };
            self.sight(&unhurried, &mut G::Memo::default()).is_relevant()
        };
        let [subscriber, publisher] = &[pair.subscriber, pair.publisher].map(|pose| Pose {
            look_ahead_distance: 0.0,
            look_ahead_share: 0.0,
            ..*pose
        });
        if !holds {
            pair.why_hidden()
        } else if sees(Pair { subscriber, publisher, ..*pair }) {
            Explanation::Sight
        } else if sees(*pair) {
            Explanation::LookAhead
        } else {
            self.walk_length(pair).map_or(Explanation::Unproved, |walk| Explanation::Reach { walk })
        }
    }
}
