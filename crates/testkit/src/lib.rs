//! Seeded random maps and levels, and slow but simple answers to test against. The answers come from
//! the geometry as it was drawn, and share no code with the baker or the space.

mod house;
mod level;
mod maps;
mod oracle;

pub use house::{House, Placement};
pub use level::{GrazingLine, LevelOracle, RandomLevel, random_direction, random_length};
pub use maps::{
    Random, lattice_map, overlapping_map, point_by, point_in, point_near, random_map, scaled_map,
    scattered_map, seeded, seeds,
};
pub use oracle::Oracle;
