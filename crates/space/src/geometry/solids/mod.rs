//! Whether placed obstacles hide a pair in three dimensions, on a level or in open space.
//!
//! The level's prover cuts the question into pieces. Each piece is then blocked by the level, by one
//! obstacle, or by several that touch.

mod confinement;
mod cover;
mod occluder;

pub(super) use occluder::ObstructedSight;
