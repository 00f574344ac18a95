//! The default policy in a space with no map, where only distance can hide anything.

use super::{Outlook, Pair, Policy, Pose, Verdict};
use crate::Explanation;

pub(crate) struct Unwalled {
    pub(crate) reach: f64,
}

impl Policy for Unwalled {
    type Memo = ();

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
    }

    fn judge(&self, pair: &Pair<'_>, (): &mut ()) -> Verdict {
        let soon = pair.subscriber.radius + pair.subscriber.blur() + pair.publisher.blur();
        Verdict::new(pair.distance() <= soon.max(self.reach) || pair.time_in_range().is_some())
    }

    fn explain(&self, pair: &Pair<'_>, holds: bool) -> Explanation {
        match pair.distance() {
            _ if !holds => pair.obstacle(),
            _ if pair.time_in_range().is_some() => Explanation::Sight,
            walk if walk <= self.reach => Explanation::Reach { walk },
            _ => Explanation::LookAhead,
        }
    }
}
