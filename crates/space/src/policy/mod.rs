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
mod cull_bounds;
mod interface;
mod pair;

pub(crate) use combined::Combined;
pub use cull_bounds::CullBounds;
pub(crate) use cull_bounds::TileRule;
pub use interface::Policy;
pub use pair::Pair;

pub use crate::policy_kind::{PolicyKind, UnknownPolicy};
pub use crate::pose::Pose;
pub use crate::verdict::Verdict;

// The earlier name, which released programs use.
#[doc(hidden)]
pub use CullBounds as Outlook;
