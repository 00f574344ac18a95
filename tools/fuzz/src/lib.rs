//! Fuzz targets for everything that Purview decodes or parses. The tests feed each [`Target`]
//! seeded mutations of its samples, and `tools/fuzz/run` hands it to libFuzzer.

mod files;
mod levels;
mod target;
mod wire;

pub use files::{ATLAS, MAP, TRACE};
pub use levels::{LEVEL, LEVEL_ATLAS};
pub use target::Target;
pub use wire::{NOTICES, REQUESTS};

/// Every target.
pub const TARGETS: [Target; 7] = [MAP, ATLAS, LEVEL, LEVEL_ATLAS, TRACE, REQUESTS, NOTICES];
