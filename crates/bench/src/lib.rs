//! The benchmarks behind `purview bench`. Each module has a `run` function, which takes settings
//! named after the command's flags and returns its measurements. Nothing here prints.
//!
//! The crate is internal to the `purview` command, and its API may change in any release.
//!
//! ```
//! use purview_bench::matcher;
//!
//! let mut settings = matcher::Settings::default();
//! settings.entities = 1000;
//! settings.ticks = 5;
//! let results = matcher::run(&settings)?;
//! assert!(results.events_per_tick > 0.0);
//! # Ok::<(), purview_bench::BenchError>(())
//! ```

pub mod bake;
pub mod cluster;
pub mod instances;
pub mod load;
pub mod matcher;
pub mod space;

mod city;
mod error;
mod host;
mod memory;
mod server_process;
mod walkers;

pub use error::BenchError;
pub use host::{BakeFn, Host, StopSignal};
