use super::{Pair, Policy, Pose, Verdict};

/// Everything within the radius, walls or no walls.
pub(crate) struct Distance;

impl Policy for Distance {
    type Memo = ();

    fn range(&self, subscriber: &Pose) -> f64 {
        subscriber.radius()
    }

    fn is_symmetric(&self) -> bool {
        true
    }

    #[inline]
    fn judge(&self, pair: &Pair<'_>, (): &mut ()) -> Verdict {
        let room = pair.subscriber.radius() - pair.distance();
        Verdict::new(room >= 0.0).with_slack(room.abs() / 2.0)
    }
}
