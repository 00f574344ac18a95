//! Fuzz targets for everything that Purview decodes or parses. The tests feed each [`Target`]
//! seeded mutations of its samples, and `tools/fuzz/run` hands it to libFuzzer.

mod files;
mod target;
mod wire;

pub use files::{ATLAS, MAP, TRACE};
pub use target::Target;
pub use wire::{NOTICES, REQUESTS};

/// Every target.
pub const TARGETS: [Target; 5] = [MAP, ATLAS, TRACE, REQUESTS, NOTICES];
