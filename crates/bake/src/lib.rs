//! Turns a map into an atlas: cleans its geometry, cuts it into tiles, links them, and works out
//! which tiles see each other and how far apart they are on foot.
//!
//! ```
//! use purview_bake::{Options, bake};
//! use purview_map::{Map, Shape, Wall};
//!
//! let mut map = Map::new(Shape::rect([0.0, 0.0], [30.0, 30.0]));
//! map.walls.push(Wall::solid([[15.0, 0.0], [15.0, 25.0]]));
//! let atlas = bake(&map, &Options::default().radius(20.0))?;
//! assert_eq!(atlas.stats().walkable_area.round(), 900.0);
//! # Ok::<(), purview_bake::BakeError>(())
//! ```

mod blockers;
mod error;
mod flat;
mod grid;
mod level;
mod neighbours;
mod noding;
mod options;
mod reach;
mod refine;
mod rings;
mod segments;
mod sight;
mod simplify;
mod tables;
mod tiles;
mod triangulation;

pub use error::BakeError;
pub use flat::{bake, bake_with_progress};
pub use level::bake_level;
pub use options::{Options, Tiling};
pub use tables::Progress;
