//! Generates traces of entities that walk on a map or a level.

mod flat;
mod generator;
mod level;
mod places;
mod rounding;
mod settings;
mod walkable;
mod walker;

pub use generator::{scatter, scatter_3d};
pub use settings::{Model, TraceSettings};
