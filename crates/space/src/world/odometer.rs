//! Counts how far each entity has gone, so that a verdict can sleep until its slack is used up.

/// A reading, in whole units that are rounded up. It wraps round, so an alarm has to be checked at
/// every tick at which it advances.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Odometer(pub(crate) u16);

const UNITS_PER_RADIUS: u16 = 4096;

/// No slack counts for more than this, and no step need count for more than one unit beyond it.
const LONGEST_SLACK: u16 = UNITS_PER_RADIUS / 4;

/// Turns lengths into units.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Scale(f64);

impl Scale {
    pub(crate) fn for_radius(radius: f64) -> Self {
        Self(f64::from(UNITS_PER_RADIUS) / radius.max(1e-12))
    }

    pub(crate) fn longest_slack(self) -> f64 {
        f64::from(LONGEST_SLACK) / self.0
    }

    #[inline]
    fn units(self, length: f64) -> u16 {
        ((length * self.0) as u16).min(LONGEST_SLACK)
    }
}

impl Odometer {
    #[inline]
    pub(crate) fn advanced(self, distance: f64, scale: Scale) -> Self {
        Self(self.0.wrapping_add(scale.units(distance) + u16::from(distance > 0.0)))
    }

    /// The first reading at which the entity may have gone further than `slack`.
    #[inline]
    pub(crate) fn after(self, slack: f64, scale: Scale) -> Self {
        Self(self.0.wrapping_add(scale.units(slack) + 1))
    }
}
