//! A baked map: its file, and its queries.
//!
//! An [`Atlas`] cuts a map into triangular tiles, and holds which tiles see each other and how far
//! apart they are on foot. `purview-bake` makes one.
//!
//! ```
//! use purview_atlas::{Atlas, Sight};
//! # let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/released/1/yard.atlas");
//!
//! let atlas = Atlas::open(path)?;
//! let (here, behind_a_wall) = (atlas.locate([8.0, 1.0]), atlas.locate([12.0, 1.0]));
//! assert_eq!(atlas.sight(here, behind_a_wall), Sight::Hidden);
//! assert!(atlas.least_walk(here, behind_a_wall) > 4.0);
//! # Ok::<(), purview_atlas::InputError>(())
//! ```

mod atlas;
mod blocks;
mod breakables;
mod contents;
mod file;
mod reach;
mod rows;
mod sight;
mod stats;

pub use atlas::Atlas;
pub use purview_map::InputError;
pub use purview_mesh::TileId;
pub use sight::Sight;
pub use stats::Stats;

/// What the baker assembles an atlas from. Any release may change it.
#[doc(hidden)]
pub mod parts {
    pub use crate::contents::Contents;
    pub use crate::reach::{ReachRow, ReachTable};
    pub use crate::rows::Rows;
    pub use crate::sight::{SightRow, SightTable};
}
