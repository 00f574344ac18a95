//! Purview's C library. `include/purview.h` is generated from this crate, comments included.
//!
//! Each function checks its arguments, calls the Rust API, and translates the result.

// The header states once what every pointer must be, and C programmers read that.
#![allow(clippy::missing_safety_doc)]

mod arguments;
mod atlas;
mod changes;
mod entities;
mod entity_table;
mod explanation;
mod handles;
mod interest;
mod level;
mod map;
mod obstacles;
mod process;
mod queries;
mod space;
mod status;
#[cfg(target_family = "wasm")]
mod wasm;

pub use arguments::*;
pub use atlas::*;
pub use changes::*;
pub use entities::*;
pub use entity_table::*;
pub use explanation::*;
pub use interest::*;
pub use level::*;
pub use map::*;
pub use obstacles::*;
pub use process::*;
pub use queries::*;
pub use space::*;
pub use status::*;
