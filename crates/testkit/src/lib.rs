//! Seeded random maps, and slow but simple answers to test against. The answers come from the map
//! as it was drawn. They share no code, and no geometry library, with the baker or the space.

mod maps;
mod oracle;

pub use maps::{
    Random, lattice_map, overlapping_map, point_by, point_in, point_near, random_map, scaled_map,
    scattered_map, seeded, seeds,
};
pub use oracle::Oracle;
