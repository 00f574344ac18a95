//! How a space decides whether a subscriber holds a publisher. Implement [`Policy`] to decide it
//! your own way.
//!
//! ```
//! use purview_space::policy::{Pair, Policy, Pose, Verdict};
//!
//! /// Sees twice as far along the x axis.
//! struct Widescreen;
//!
//! impl Policy for Widescreen {
//!     type Memo = ();
//!
//!     fn range(&self, subscriber: &Pose) -> f64 {
//!         2.0 * subscriber.radius()
//!     }
//!
//!     fn judge(&self, pair: &Pair<'_>, _: &mut ()) -> Verdict {
//!         let (from, to) = (pair.subscriber.position(), pair.publisher.position());
//!         Verdict::new(((to.x - from.x) / 2.0).hypot(to.y - from.y) <= pair.subscriber.radius())
//!     }
//! }
//!
//! # use purview_space::{Entity, Interest, Space};
//! let mut space = Space::with_policy(None, Interest::radius(10.0), Widescreen)?;
//! let eye = space.spawn(Entity::camera([0.0, 0.0]))?;
//! let east = space.spawn(Entity::item([15.0, 0.0]))?;
//! let north = space.spawn(Entity::item([0.0, 15.0]))?;
//! space.tick(std::time::Duration::from_millis(100));
//! assert!(space.holds(eye, east) && !space.holds(eye, north));
//! # Ok::<(), purview_space::SpaceError>(())
//! ```

pub(crate) mod classic;
mod combined;
mod kind;
mod outlook;
mod pair;
mod tile_set;
mod unwalled;

pub(crate) use combined::Combined;
pub use kind::{PolicyKind, UnknownPolicy};
pub use outlook::Outlook;
pub use pair::Pair;
pub(crate) use unwalled::Unwalled;

pub use crate::world::pose::Pose;
use crate::{Explanation, TileChannel};

/// Judges pairs. The space finds the pairs that are near, applies the linger, and reports changes.
///
/// A verdict must depend on nothing but the pair, since a pair is judged only when it has changed,
/// and may be judged as it stood at an earlier tick.
pub trait Policy: Send + Sync + 'static {
    /// Kept for a pair that is not held, from one verdict to the next, to make that one quicker.
    type Memo: Copy + Default + Send + Sync;

    /// How far along any axis a publisher can be and still be held.
    fn range(&self, subscriber: &Pose) -> f64;

    /// Whether the subscriber is owed the publisher at this tick.
    fn judge(&self, pair: &Pair<'_>, memo: &mut Self::Memo) -> Verdict;

    /// What this publisher adds to every subscriber's range.
    fn margin(&self, _publisher: &Pose) -> f64 {
        0.0
    }

    /// Whether two entities of equal radius always hold each other alike, which halves the work.
    fn is_symmetric(&self) -> bool {
        false
    }

    /// Says in bulk what [`Policy::judge`] would, so that fewer pairs need judging.
    fn survey(&self, _subscriber: &Pose, _outlook: &mut Outlook) {}

    /// The reason for a verdict.
    fn explain(&self, _pair: &Pair<'_>, holds: bool) -> Explanation {
        if holds { Explanation::Accepted } else { Explanation::Rejected }
    }

    /// Where a publisher sends, if there is a channel for each tile.
    fn tile_channel(&self, publisher: &Pose) -> TileChannel {
        publisher.tile().into()
    }

    /// The channels on which a subscriber holds every publisher.
    fn area(&self, _subscriber: &Pose) -> Vec<TileChannel> {
        Vec::new()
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

    /// Promises that the answer stands while both stay within this distance of where they are.
    #[inline]
    #[must_use]
    pub fn with_slack(self, slack: f64) -> Self {
        Self { slack, ..self }
    }
}
