//! Bakes a 3D level: joins its triangles wherever they touch, so that sight can be proved blocked.

mod assemble;
mod imprint;
mod pieces;
mod surface;
mod t_junctions;
mod weld;

pub use assemble::bake_level;
