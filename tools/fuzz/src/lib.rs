//! What must hold for any bytes that Purview reads. The tests feed each [`Target`] seeded mutations
//! of its samples, and `tools/fuzz/run` hands it to libFuzzer.

mod files;
mod wire;

pub use files::{ATLAS, MAP, TRACE};
pub use wire::{NOTICES, REQUESTS};

/// Every target.
pub const TARGETS: [Target; 5] = [MAP, ATLAS, TRACE, REQUESTS, NOTICES];

/// One decoder or parser.
#[derive(Debug, Clone, Copy)]
pub struct Target {
    /// What libFuzzer's target is called.
    pub name: &'static str,
    /// Says whether the input was accepted, and panics on a fault.
    pub run: fn(&[u8]) -> bool,
    /// Inputs that it accepts.
    pub samples: fn() -> Vec<Vec<u8>>,
}
