//! The default policy: sight through the whole step, look-ahead and reach.

mod sight;
mod sweep;

use purview_atlas::Atlas;
use purview_mesh::Passage;

use super::{Outlook, Pair, Policy, Pose, Verdict};
use crate::Explanation;

pub(crate) struct Combined {
    pub(crate) atlas: Atlas,
    pub(crate) reach: f64,
}

impl Combined {
    /// The length of the walk between them, if that is within reach.
    fn walk(&self, pair: &Pair<'_>) -> Option<f64> {
        let [from, to] = [pair.subscriber.foot, pair.publisher.foot];
        let (mesh, passage) = (self.atlas.mesh(), Passage::walking(&pair.doors.open));
        let may_reach = self.atlas.least_walk(from.tile, to.tile) <= self.reach;
        may_reach.then(|| mesh.walk_length(from, to, self.reach, passage))?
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
    fn survey(&self, subscriber: &Pose, outlook: &mut Outlook) {
        outlook.hold_within(subscriber.radius + subscriber.blur());
        outlook.count_margins();
        outlook.hold_none_beyond(self.range(subscriber) + subscriber.overshoot());
        let tiles = outlook.sure_tiles();
        self.atlas
            .sight_masks(subscriber.tile())
            .for_each(|[run, _, whole]| tiles.add_run(run, whole));
    }

    #[inline]
    fn judge(&self, pair: &Pair<'_>, memo: &mut sight::Memo) -> Verdict {
        let distance = pair.subscriber.spot.at.distance(pair.publisher.spot.at);
        let sight = sight::judge(&self.atlas, pair, distance, memo);
        if sight.holds {
            sight
        } else if distance > self.reach {
            sight.with_slack(sight.slack.min((distance - self.reach) / 2.0))
        } else {
            Verdict::new(self.walk(pair).is_some())
        }
    }

    fn explain(&self, pair: &Pair<'_>, holds: bool) -> Explanation {
        let sees = |pair: &Pair<'_>| {
            sight::judge(&self.atlas, pair, pair.distance(), &mut sight::Memo::default()).holds
        };
        let [subscriber, publisher] =
            &[pair.subscriber, pair.publisher].map(|it| Pose { lead: 0.0, ..*it });
        if !holds {
            pair.obstacle()
        } else if sees(&Pair { subscriber, publisher, ..*pair }) {
            Explanation::Sight
        } else if sees(pair) {
            Explanation::LookAhead
        } else {
            Explanation::Reach { walk: self.walk(pair).unwrap_or(self.reach) }
        }
    }
}
