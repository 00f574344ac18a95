//! Counts how far each entity has moved, so that a verdict is kept until its slack is used up.

/// A distance moved, in whole units that are rounded up. It wraps around, so a limit on it has to
/// be checked at every tick at which it advances.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Odometer(pub(crate) u16);

const UNITS_PER_RADIUS: u16 = 4096;

/// Slack is cut to this, so that one longer step expires every verdict without wrapping around.
const LONGEST_SLACK: u16 = UNITS_PER_RADIUS / 4;

/// The number of odometer units in one unit of the map.
#[derive(Debug, Clone, Copy)]
pub(crate) struct OdometerScale(f64);

impl OdometerScale {
    pub(crate) fn for_radius(radius: f64) -> Self {
        Self(f64::from(UNITS_PER_RADIUS) / radius.max(1e-30))
    }

    /// The most slack that a cached verdict can have, in the map's units.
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
    pub(crate) fn advanced(self, distance: f64, scale: OdometerScale) -> Self {
        Self(self.0.wrapping_add(scale.units(distance) + u16::from(distance > 0.0)))
    }

    /// The first reading at which the entity may have moved further than `slack`.
    #[inline]
    pub(crate) fn after(self, slack: f64, scale: OdometerScale) -> Self {
        Self(self.0.wrapping_add(scale.units(slack) + 1))
    }
}
