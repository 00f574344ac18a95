//! The baked 3D level inside an atlas, and the geometry that runs on it.
//!
//! This crate is how `purview-bake`, `purview-atlas` and `purview-space` share their 3D geometry.
//! It is not for direct use, and any release may change it.
//!
//! Positions come in three forms. The level's *own* coordinates are the user's. *Upright* ones are
//! the same with the height last. *Local* ones are upright, centred and scaled to fit an `f32`.

mod body;
mod bvh;
mod confinement;
mod frame;
mod junction;
mod lanes;
mod level;
mod occluder;
mod parts;
mod patch;
mod piece;
mod proof;
mod shaft;
mod soup;
pub mod surface;
mod tiles;
mod volume;

pub use body::Body;
pub use bvh::Bvh;
pub use frame::Frame;
pub use level::BakedLevel;
pub use occluder::{Occluder, OrientedBox};
pub use parts::{LevelParts, PartInfo, Triangle};
pub use proof::{Blockers, Prover};
pub use soup::{Filter, Hit, Soup, TriangleId};
pub use volume::Volume;
