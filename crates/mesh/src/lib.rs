//! The triangulation inside an atlas, and the geometry that runs on it.
//!
//! This crate is how `purview-bake`, `purview-atlas` and `purview-space` share their geometry. It
//! is not for direct use, and any release may change it.
//!
//! A [`Mesh`] covers the *frame*, a square well outside the map, with tiles, solid ones included.
//! So a position inside a wall has a tile too, and a query can pass through walls when it must.
//!
//! ```
//! use glam::dvec2;
//! use purview_mesh::distance_to_segment;
//!
//! let wall = [dvec2(0.0, 0.0), dvec2(10.0, 0.0)];
//! assert_eq!(distance_to_segment(dvec2(13.0, 4.0), wall), 5.0);
//! ```

mod barrier;
mod barrier_search;
mod beam;
mod confinement;
mod edge_flags;
mod frontier;
mod hint_grid;
mod ids;
mod lattice;
mod line_set;
mod locate;
mod mesh;
mod nearest_open;
mod parts;
mod plane;
mod ray;
mod region;
mod route;
mod walk;
mod wall_outline;
mod window;

pub use barrier::{Barrier, Spread};
pub use beam::Disc;
pub use edge_flags::{EdgeFlags, Passage, Traversal};
pub use frontier::Frontier;
pub use ids::{EdgeId, TileId};
pub use lattice::{Hexagons, Squares};
pub use line_set::LineSet;
pub use locate::Spot;
pub use mesh::Mesh;
pub use parts::{Ground, MeshParts, Tile};
pub use plane::{
    convex_hull, crossing_fraction, distance_to_segment, move_towards, side, touching_points,
};
pub use window::Window;
