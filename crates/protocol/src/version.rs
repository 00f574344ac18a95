//! The version numbers that a hello and a welcome carry.

/// The newest version of the protocol that this crate speaks. It speaks every earlier one too.
pub const VERSION: u64 = 2;

/// The first version. What it has is fixed for ever, and everything since can grow at its end.
pub const FIRST_VERSION: u64 = 1;
