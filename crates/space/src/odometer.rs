//! Counts how far each entity has gone, so that a verdict can sleep until its slack is used up.

/// A reading, in whole units that are rounded up. It wraps round.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Odometer(u32);

const UNITS_PER_RADIUS: u32 = 4096;

/// No slack counts for more than this, and no step need count for more than one unit beyond it.
const LONGEST_SLACK: u32 = UNITS_PER_RADIUS / 4;

/// A leap that no slack can absorb, and that no mere movement is mistaken for.
const JOLT: u32 = 1 << 28;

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
    fn units(self, length: f64) -> u32 {
        ((length * self.0) as u32).min(LONGEST_SLACK)
    }
}

impl Odometer {
    #[inline]
    pub(crate) fn advance(&mut self, distance: f64, scale: Scale) {
        self.0 = self.0.wrapping_add(scale.units(distance) + u32::from(distance > 0.0));
    }

    /// Wakes all the entity's links, however they sleep.
    pub(crate) fn jolt(&mut self) {
        self.0 = self.0.wrapping_add(JOLT);
    }

    /// The first reading at which the entity may have gone further than `slack`.
    #[inline]
    pub(crate) fn after(self, slack: f64, scale: Scale) -> Self {
        Self(self.0.wrapping_add(scale.units(slack) + 1))
    }

    /// How far past `alarm` it is, which is negative until it gets there.
    #[inline]
    pub(crate) fn past(self, alarm: Self) -> i32 {
        self.0.wrapping_sub(alarm.0) as i32
    }
}

/// Whether an odometer that is this far past its alarm may have been jolted.
#[inline]
pub(crate) fn is_jolt(past: i32) -> bool {
    past >= (JOLT / 2) as i32
}
