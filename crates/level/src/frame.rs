//! The mapping between a level's upright coordinates and its local ones.

use glam::{DVec3, Vec3A};
use serde::{Deserialize, Serialize};

/// Local coordinates span at most this, so that no constant depends on a level's units.
const LOCAL_EXTENT: f64 = 1024.0;

/// Where local coordinates have their origin, and how long their unit is.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Frame {
    /// The middle of the level, in upright coordinates.
    pub origin: DVec3,
    /// A power of two, so that scaling rounds nothing.
    pub unit: f64,
}

impl Frame {
    /// The frame for a level within this upright box.
    pub fn around([low, high]: [DVec3; 2]) -> Self {
        let unit = ((high - low).max_element().max(1e-30) / LOCAL_EXTENT).log2().ceil().exp2();
        Self { origin: (low.midpoint(high) / unit).round() * unit, unit }
    }

    /// An upright position as a local one.
    #[inline]
    pub fn to_local(self, at: DVec3) -> Vec3A {
        ((at - self.origin) * self.unit.recip()).as_vec3a()
    }

    /// A local position as an upright one.
    #[inline]
    pub fn to_upright(self, at: Vec3A) -> DVec3 {
        self.origin + at.as_dvec3() * self.unit
    }

    /// A length of the level's, in local units.
    #[inline]
    pub fn length(self, length: f64) -> f32 {
        (length * self.unit.recip()) as f32
    }
}
