//! The trait that every policy implements.

use super::{CullBounds, Pair, Pose, Verdict};
use crate::{Explanation, TileChannel};

/// Judges pairs. The space finds the pairs that are near, applies the linger, and reports changes.
///
/// A verdict must depend on nothing but the pair, since a pair is judged only when it has changed,
/// and may be judged as it was at an earlier tick.
pub trait Policy: Send + Sync + 'static {
    /// What the policy keeps about a pair that is not relevant, to judge it faster the next time.
    type Memo: Copy + Default + Send + Sync;

    /// How far along any axis a publisher can be and still be held.
    fn range(&self, subscriber: &Pose) -> f64;

    /// Whether the publisher is relevant to the subscriber at this tick.
    fn judge(&self, pair: &Pair<'_>, memo: &mut Self::Memo) -> Verdict;

    /// What this publisher adds to every subscriber's range.
    fn margin(&self, _publisher: &Pose) -> f64 {
        0.0
    }

    /// The most by which [`Policy::range`] is larger with this radius than with a radius of 0.
    ///
    /// A policy that answers, which it must do for every radius or for none, takes part in
    /// [publishers' ranges](crate::Entity::range): it is given each pair with the range as the
    /// subscriber's radius. With the default, ranges have no effect.
    fn range_added_by(&self, _radius: f64) -> Option<f64> {
        None
    }

    /// Whether two entities of equal radius always hold each other alike, which halves the work.
    fn is_symmetric(&self) -> bool {
        false
    }

    /// Says for whole areas what [`Policy::judge`] would say, so that fewer pairs need judging.
    #[inline]
    fn cull_bounds(&self, subscriber: &Pose, bounds: &mut CullBounds) {
        self.survey(subscriber, bounds);
    }

    /// The earlier name of [`Policy::cull_bounds`], which released policies implement.
    #[doc(hidden)]
    fn survey(&self, _subscriber: &Pose, _bounds: &mut CullBounds) {}

    /// Why the pair is held, or is not.
    fn explain(&self, _pair: &Pair<'_>, holds: bool) -> Explanation {
        if holds { Explanation::Accepted } else { Explanation::Rejected }
    }

    /// The channel on which a publisher sends, if there is a channel for each tile.
    fn tile_channel(&self, publisher: &Pose) -> TileChannel {
        publisher.tile().into()
    }

    /// The channels on which a subscriber holds every publisher.
    fn area(&self, _subscriber: &Pose) -> Vec<TileChannel> {
        Vec::new()
    }
}
