//! The part of a world that changes while it runs: doors, the game's own obstacles, breakable parts
//! and cells.
//!
//! Doors are baked, and queries only filter them. All the rest is *placed*: it lies on top of the
//! baked world, and can only hide more. Positions here are upright, and on a flat map z is 0.

mod added;
mod breakables;
mod cells;
mod clock;
mod core;
mod doors;
mod hull;
mod layer;
mod placed;
mod shape;
mod snapshot;
mod solid;
mod state;

pub(crate) use self::core::BoundingSphere;
pub(crate) use added::{Leader, LeaderPose, MAX_OBSTACLES};
pub(crate) use doors::DoorChanges;
pub(crate) use placed::{Drift, Near, Span};
pub(crate) use snapshot::Obstacles;
pub(crate) use solid::{Plane, Solid};
pub(crate) use state::{ObstacleState, explain_placed};
