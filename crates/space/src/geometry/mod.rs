//! Answers "can these two see or reach each other?".
//!
//! The rest of the crate asks through [`Geometry`] alone, and so works the same on a flat map, on
//! a level and in open space. A new kind of world implements that trait. A new kind of obstacle that changes
//! at run time goes into [`Obstacles`], which the rest of the crate only stores and passes on.

mod flat;
mod interface;
mod level;
mod obstacles;
mod open;
mod query;
mod solids;

pub(crate) use flat::FlatMap;
pub(crate) use interface::{Dimensions, Geometry};
pub(crate) use level::LevelGeometry;
pub(crate) use obstacles::{
    BoundingSphere, DoorChanges, Leader, LeaderPose, MAX_OBSTACLES, ObstacleState, Obstacles,
    explain_placed,
};
pub(crate) use open::OpenSpace;
pub(crate) use query::SightQuery;
