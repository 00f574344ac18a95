//! Generates traces of entities that walk on a map.

mod generator;
mod settings;
mod walkable;
mod walker;

pub use generator::scatter;
pub use settings::{Model, TraceSettings};
