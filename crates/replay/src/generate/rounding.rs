//! How many decimals a generated trace keeps, so that its CSV is short.

use glam::DVec3;

/// Rounds positions to multiples of a power of ten.
#[derive(Debug, Clone, Copy)]
pub(super) struct Rounding {
    steps_per_unit: f64,
}

impl Rounding {
    /// Keeps at least two digits of this length.
    pub(super) fn keeping(length: f64) -> Self {
        let decimals = (100.0 / length).log10().ceil().clamp(0.0, 15.0);
        Self { steps_per_unit: 10_f64.powi(decimals as i32) }
    }

    pub(super) fn round(self, at: DVec3) -> DVec3 {
        (at * self.steps_per_unit).round() / self.steps_per_unit
    }

    /// The furthest that rounding moves a position across the ground: half a step's diagonal.
    pub(super) fn max_error(self) -> f64 {
        0.71 / self.steps_per_unit
    }
}
