//! The policies that look at the two positions alone.

use crate::Explanation;
use crate::policy::{CullBounds, Pair, Policy, Pose, Verdict};

/// Everything within the radius, walls or no walls.
pub(crate) struct Distance;

/// Everything within the radius whose centre is in sight.
pub(crate) struct Ray {
    /// On a level it is not, since the line runs from one's eye to the other's middle.
    pub(crate) is_mutual: bool,
}

impl Policy for Distance {
    type Memo = ();

    fn range(&self, subscriber: &Pose) -> f64 {
        subscriber.radius()
    }

    fn range_added_by(&self, radius: f64) -> Option<f64> {
        Some(radius)
    }

    fn is_symmetric(&self) -> bool {
        true
    }

    fn cull_bounds(&self, subscriber: &Pose, bounds: &mut CullBounds) {
        bounds.hold_within(subscriber.radius());
        bounds.hold_none_beyond(subscriber.radius());
        bounds.hold_within_range_plus(0.0);
        bounds.hold_none_beyond_range_plus(0.0);
    }

    #[inline]
    fn judge(&self, pair: &Pair<'_>, (): &mut ()) -> Verdict {
        Verdict::new(pair.distance() <= pair.subscriber.radius())
    }
}

impl Policy for Ray {
    type Memo = ();

    fn range(&self, subscriber: &Pose) -> f64 {
        subscriber.radius()
    }

    fn range_added_by(&self, radius: f64) -> Option<f64> {
        Some(radius)
    }

    fn is_symmetric(&self) -> bool {
        self.is_mutual
    }

    fn cull_bounds(&self, subscriber: &Pose, bounds: &mut CullBounds) {
        bounds.hold_none_beyond(subscriber.radius());
        bounds.hold_none_beyond_range_plus(0.0);
    }

    #[inline]
    fn judge(&self, pair: &Pair<'_>, (): &mut ()) -> Verdict {
        Verdict::new(pair.distance() <= pair.subscriber.radius() && pair.has_clear_line())
    }

    fn explain(&self, pair: &Pair<'_>, holds: bool) -> Explanation {
        if holds { Explanation::Sight } else { pair.why_hidden() }
    }
}
