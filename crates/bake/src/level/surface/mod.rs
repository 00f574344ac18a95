//! Bakes a level's walkable surface: lays a grid over it, cuts each column into tiles, and joins
//! the tiles.

mod assemble;
mod columns;
mod layout;
mod links;

pub(super) use assemble::bake_surface;
