//! How a space decides whether a subscriber holds a publisher. Implement [`Policy`] to decide it
//! your own way.

mod combined;
mod distance;
mod kind;

use purview_atlas::Atlas;

pub(crate) use combined::Combined;
pub(crate) use distance::Distance;
pub use kind::{PolicyKind, UnknownPolicy};

pub use crate::pose::Pose;
use crate::world::Doors;

/// Judges pairs. The space finds the pairs that are near, applies the linger, and reports changes.
///
/// A verdict must depend on nothing but the pair, since a pair is judged only when it has changed.
pub trait Policy: Send + Sync + 'static {
    /// Kept for each pair from one verdict to the next, to make that one quicker.
    type Memo: Copy + Default + Send + Sync;

    /// How far along either axis a publisher can be and still be held.
    fn range(&self, subscriber: &Pose) -> f64;

    /// What this publisher adds to every subscriber's range.
    fn margin(&self, _publisher: &Pose) -> f64 {
        0.0
    }

    /// Whether two entities of equal radius always hold each other alike, which halves the work.
    fn is_symmetric(&self) -> bool {
        false
    }

    /// Whether the subscriber is owed the publisher at this tick.
    fn judge(&self, pair: &Pair<'_>, memo: &mut Self::Memo) -> Verdict;
}

/// A subscriber and a publisher at one tick.
#[derive(Debug, Clone, Copy)]
pub struct Pair<'a> {
    /// Who would receive.
    pub subscriber: &'a Pose,
    /// Who would be sent.
    pub publisher: &'a Pose,
    /// The map.
    pub atlas: &'a Atlas,
    pub(crate) doors: &'a Doors,
}

impl Pair<'_> {
    /// How far apart they are in a straight line.
    #[inline]
    pub fn distance(&self) -> f64 {
        self.subscriber.spot.at.distance(self.publisher.spot.at)
    }

    /// Whether they see each other's centres now, at any distance, with the doors as they stand.
    /// One who is inside a wall looks from the nearest point outside it.
    #[inline]
    pub fn has_clear_line(&self) -> bool {
        let passage = purview_mesh::Passage::sight(&self.doors.open);
        self.atlas
            .mesh()
            .first_wall(self.subscriber.foot, self.publisher.foot.at, passage)
            .is_none()
    }
}

/// A policy's answer for one pair.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Verdict {
    pub(crate) holds: bool,
    pub(crate) slack: f64,
}

impl Verdict {
    /// An answer that stands until either entity moves.
    #[inline]
    pub fn new(holds: bool) -> Self {
        Self { holds, slack: 0.0 }
    }

    /// Promises that the answer stands until one of the two has travelled further than this.
    #[inline]
    #[must_use]
    pub fn with_slack(self, slack: f64) -> Self {
        Self { slack, ..self }
    }
}
