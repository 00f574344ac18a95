//! The default policy: sight through the whole step, look-ahead and reach.

mod sight;
mod sweep;

use purview_mesh::Passage;

use super::{Pair, Policy, Pose, Verdict};
use crate::Interest;

pub(crate) struct Combined {
    reach: f64,
}

impl Combined {
    pub(crate) fn new(interest: &Interest) -> Self {
        Self { reach: interest.reach }
    }

    /// Whether the walk between them is within reach.
    #[inline]
    fn hearing(&self, pair: &Pair<'_>, distance: f64) -> Verdict {
        if distance > self.reach {
            return Verdict::new(false).with_slack((distance - self.reach) / 2.0);
        }
        let [from, to] = [pair.subscriber.foot, pair.publisher.foot];
        let passage = Passage::walking(&pair.doors.open);
        Verdict::new(
            pair.atlas.least_walk(from.tile, to.tile) <= self.reach
                && pair.atlas.mesh().walk_length(from, to, self.reach, passage).is_some(),
        )
    }
}

impl Policy for Combined {
    type Memo = sight::Memo;

    #[inline]
    fn range(&self, subscriber: &Pose) -> f64 {
        subscriber.radius.max(self.reach) + subscriber.blur()
    }

    #[inline]
    fn margin(&self, publisher: &Pose) -> f64 {
        publisher.blur()
    }

    fn is_symmetric(&self) -> bool {
        true
    }

    #[inline]
    fn judge(&self, pair: &Pair<'_>, memo: &mut sight::Memo) -> Verdict {
        let distance = pair.distance();
        let sight = sight::judge(pair, distance, memo);
        if sight.holds {
            return sight;
        }
        let hearing = self.hearing(pair, distance);
        hearing.with_slack(hearing.slack.min(sight.slack))
    }
}
