//! Positions as whole numbers, which is how frames send them.

use serde::{Deserialize, Serialize};

/// An `[x, y, z]` position in the map's units. On a flat map, z affects nothing and may be left 0.
/// On a level, it is where an entity's feet are, in the level's own coordinates.
pub type Point = [f64; 3];

/// A position as a whole number of [`Precision`] units. Deltas between these never drift.
pub type Quantised = [i64; 3];

/// The unit in which positions are sent. A position arrives within half a unit along each axis.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Precision(pub(crate) f64);

impl Precision {
    /// The largest power of two that is no more than `length`, and no less than 2⁻²².
    pub fn at_most(length: f64) -> Self {
        // Any finer, and the furthest position that a space takes would not fit in an `i64`.
        let exponent = length.log2().floor().max(-22.0);
        Self(exponent.min(40.0).exp2())
    }

    /// The unit's length on the map.
    pub fn unit(self) -> f64 {
        self.0
    }

    /// The nearest position that can be sent.
    #[inline]
    pub fn quantise(self, at: Point) -> Quantised {
        at.map(|value| (value / self.0).round() as i64)
    }

    /// Where that position is on the map.
    #[inline]
    pub fn restore(self, at: Quantised) -> Point {
        at.map(|units| units as f64 * self.0)
    }
}
