//! The stored form of a level's walkable surface: a grid of columns, and the tiles in each.

pub(crate) mod grid;
pub(crate) mod parts;
