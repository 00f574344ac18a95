//! The walkable surface of a level: its tiles, their neighbours, and the walks over them.
//!
//! Vertical lines called *columns* stand on a square grid. The triangles that stop walking cut
//! each column into gaps of air, and each gap is a *tile*. Tiles are joined in two ways:
//!
//! - *Links* join tiles wherever a body might pass, even by jumping or falling. They bound a walk
//!   from below, for reach.
//! - *Steps* join tiles only where a body can surely walk there and back. Routes follow them.

mod ends;
mod graph;
mod ground;
mod islands;
mod least_walk;
mod route;

pub use crate::tiles::grid::{DIRECTIONS, Grid};
pub use crate::tiles::parts::{Link, SurfaceParts, Tile};
pub use graph::Surface;
pub(crate) use graph::SurfaceIndex;
pub use ground::Ground;
pub(crate) use islands::Islands;
pub use least_walk::least_walk;
pub use route::Router;
