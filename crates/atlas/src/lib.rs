//! A baked map: its file, and what can be asked of it.
//!
//! An [`Atlas`] cuts a map into triangular tiles, and holds which tiles see each other and how far
//! apart they are on foot. `purview-bake` makes one.
//!
//! ```no_run
//! use purview_atlas::{Atlas, Sight};
//!
//! let atlas = Atlas::open("town.atlas")?;
//! let (here, there) = (atlas.locate([12.0, 8.5]), atlas.locate([20.0, 3.0]));
//! if atlas.sight(here, there) == Sight::Hidden {
//!     println!("a walk of at least {}", atlas.least_walk(here, there));
//! }
//! # Ok::<(), purview_atlas::InputError>(())
//! ```

mod atlas;
mod blocks;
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
    pub use crate::atlas::Contents;
    pub use crate::reach::{ReachRow, ReachTable};
    pub use crate::rows::Rows;
    pub use crate::sight::{SightRow, SightTable};
}
