//! The default algorithm. It sorts regions into strips, then tests each group of neighbouring
//! subscriptions against the few strips that the group touches.
//!
//! It tests the last tick's boxes and this tick's together, so it normally stores no pairs. Its
//! memory grows with the number of regions, however crowded they are.

mod complex;
mod engine;
mod entry;
mod index;
mod kernel;
mod lanes;
mod layout;
mod snapshot;
mod split_index;
mod strips;
mod work_units;

pub(crate) use engine::Sweep;
