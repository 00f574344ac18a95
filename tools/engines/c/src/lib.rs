//! Purview's C library. `include/purview.h` is generated from this crate, comments included.
//!
//! Each function checks its arguments, calls the Rust API, and translates the result.

// The header states once what every pointer must be, and C programmers read that.
#![allow(clippy::missing_safety_doc)]

pub mod arguments;
pub mod atlas;
pub mod changes;
pub mod entities;
pub mod entity_table;
pub mod explanation;
mod handles;
pub mod interest;
pub mod level;
pub mod map;
pub mod obstacles;
pub mod process;
pub mod queries;
pub mod space;
pub mod status;
#[cfg(target_family = "wasm")]
mod wasm;
