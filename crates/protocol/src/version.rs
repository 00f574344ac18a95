//! The version number that a hello carries.

/// The version of the protocol that this crate speaks.
pub const VERSION: u64 = 1;
