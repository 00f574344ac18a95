//! Turns the poses of one tick into the pairs that entered and left, in stages:
//!
//! 1. [`broad_phase`] finds the pairs that have come near each other.
//! 2. [`cache`] keeps each of those, with its last verdict, until they are apart again.
//! 3. [`prefilter`] decides most cached pairs by distance, tile and last verdict, sixteen at once.
//! 4. [`linger`] holds a pair for a while after it stops being relevant. A held pair needs no
//!    verdict until that time is up.
//! 5. [`narrow_phase`] asks the policy about the pairs that are left.
//!
//! [`worker`] runs stages 3 to 5 on one thread, [`tasks`] shares that work among threads, and
//! [`tracker`] runs the whole tick.

mod broad_phase;
mod cache;
mod changes;
mod linger;
mod narrow_phase;
mod obstacle_filter;
mod packed;
mod prefilter;
mod range_filter;
mod regions;
mod tasks;
mod tracker;
mod unswept;
mod worker;

pub(crate) use changes::Changes;
pub(crate) use tracker::{AnyPairTracker, PairTracker};
