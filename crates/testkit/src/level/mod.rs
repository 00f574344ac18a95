//! Seeded random levels, and exact sight on them. Positions are *upright*: in the level's own units
//! and origin, with the height last.

mod geometry;
mod oracle;
mod soups;

pub use geometry::{random_direction, random_length};
pub use oracle::{GrazingLine, LevelOracle};
pub use soups::RandomLevel;
