//! Finds which regions overlap, in any number of dimensions and through time.
//!
//! A publisher has an *update* region and a subscriber has a *subscription* region. Place and move
//! them, then tick to learn which pairs entered, left, or met only between the two ticks.
//!
//! ```
//! use purview_matcher::{Change, Extent, Matcher, Time};
//!
//! let mut matcher = Matcher::<2>::new(Time::Continuous);
//! matcher.subscriptions().place(0, Extent::around([0.0, 0.0], 10.0)?)?;
//! matcher.updates().place(7, Extent::point([-50.0, 3.0])?)?;
//! assert_eq!(matcher.tick().count(), 0);
//!
//! matcher.updates().move_to(7, Extent::point([50.0, 3.0])?)?;
//! let event = matcher.tick().next().unwrap();
//! assert_eq!((event.subscription, event.update, event.change), (0, 7, Change::Graze));
//! # Ok::<(), purview_matcher::RegionError>(())
//! ```

mod event;
mod extent;
mod matcher;
mod motion;
mod regions;
mod simd;
mod sweep;

pub use event::{Change, Event};
pub use extent::Extent;
pub use matcher::{Matcher, Time};
pub use regions::{RegionError, RegionId, Regions};
pub use simd::SimdLevel;
