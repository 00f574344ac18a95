//! The type that describes a fuzz target.

/// A decoder or parser to fuzz, with the checks on its output.
#[derive(Debug, Clone, Copy)]
pub struct Target {
    /// The name of the libFuzzer target.
    pub name: &'static str,
    /// Returns whether the input was accepted, and panics if it finds a bug.
    pub run: fn(&[u8]) -> bool,
    /// Valid inputs, for mutations to start from.
    pub samples: fn() -> Vec<Vec<u8>>,
}
