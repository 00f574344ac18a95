//! A world's geometry, and one importer for each file format.
//!
//! ```
//! use purview_map::{Map, Obstacle, Shape};
//!
//! let mut map = Map::new(Shape::rect([0.0, 0.0], [30.0, 30.0]));
//! map.obstacles.push(Obstacle::solid(Shape::rect([10.0, 10.0], [12.0, 20.0])));
//! assert_eq!(Map::from_ron(&map.to_ron())?, map);
//! # Ok::<(), purview_map::InputError>(())
//! ```

mod atomic_write;
mod cell_grid;
mod check;
mod error;
mod import;
mod level;
mod model;
mod text;
mod up;

pub use cell_grid::CellGrid;
pub use error::InputError;
pub use import::{Imported, ImportedLevel, Importer};
pub use level::{DoorState, Level, Marker, Part, Point3};
pub use model::{Breakable, Door, Map, Obstacle, Place, Point, Shape, Stops, Wall};
pub use up::Up;

// Purview's other crates share these. Any release may change them.
#[doc(hidden)]
pub use {
    atomic_write::write_atomically, check::check_breakables, text::decode_text, text::read_text,
};
