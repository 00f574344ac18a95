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

mod brute_force;
mod end_list;
mod error;
mod event;
mod extent;
mod few_regions;
mod insertion;
mod liu;
mod matcher;
mod motion;
mod region;
mod region_id;
mod regions;
mod side;
mod simd;
mod step;
mod sweep;
mod time;
mod topic;

pub use error::RegionError;
pub use event::{Change, Event};
pub use extent::Extent;
pub use matcher::{Algorithm, Matcher};
pub use region_id::RegionId;
pub use regions::Regions;
pub use simd::SimdLevel;
pub use time::Time;
pub use topic::Topic;
