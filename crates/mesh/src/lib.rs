//! The triangulation inside an atlas, and the geometry that runs on it.
//!
//! This crate is how `purview-bake`, `purview-atlas` and `purview-space` share their geometry. It
//! is not for direct use, and any release may change it.
//!
//! A [`Mesh`] covers a frame round the map with tiles, solid ones included, so a position inside a
//! wall has a tile too and a query can pass through walls when it must.
//!
//! ```
//! use glam::dvec2;
//! use purview_mesh::distance_to_segment;
//!
//! let wall = [dvec2(0.0, 0.0), dvec2(10.0, 0.0)];
//! assert_eq!(distance_to_segment(dvec2(13.0, 4.0), wall), 5.0);
//! ```

mod barrier;
mod beam;
mod gate;
mod lattice;
mod lines;
mod locate;
mod mesh;
mod outline;
mod plane;
mod ray;
mod route;
mod walk;
mod window;

pub use barrier::Barrier;
pub use beam::Disc;
pub use gate::{Gate, Passage, Sense};
pub use lattice::{Hexagons, Squares};
pub use lines::{Lines, convex_hull};
pub use locate::Spot;
pub use mesh::{EdgeId, Ground, Mesh, MeshParts, Tile, TileId};
pub use plane::{Frontier, distance_to_segment, side};
pub use window::Window;
