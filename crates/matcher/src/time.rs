//! Whether regions are compared only at ticks, or between them too.

/// When regions are compared.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Time {
    /// Only at ticks, so a fast region can pass through another unnoticed.
    Discrete,
    /// At every instant, which also reports [`Change::Graze`](crate::Change::Graze).
    Continuous,
}
