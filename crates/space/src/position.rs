//! Positions, as the public API takes and gives them.

use glam::DVec3;

/// An `[x, y]` position in the map's units.
pub type Point = [f64; 2];

/// Where an entity is, which on a level means its feet. Make one from `[x, y]` or `[x, y, z]`.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Position {
    /// The first coordinate on the map.
    pub x: f64,
    /// The second coordinate on the map.
    pub y: f64,
    /// The third coordinate, which has no effect on a flat map.
    pub z: f64,
}

impl Position {
    #[inline]
    pub(crate) fn to_vector(self) -> DVec3 {
        DVec3::new(self.x, self.y, self.z)
    }
}

impl From<[f64; 2]> for Position {
    #[inline]
    fn from([x, y]: [f64; 2]) -> Self {
        Self { x, y, z: 0.0 }
    }
}

impl From<[f64; 3]> for Position {
    #[inline]
    fn from([x, y, z]: [f64; 3]) -> Self {
        Self { x, y, z }
    }
}

impl From<Position> for [f64; 3] {
    #[inline]
    fn from(Position { x, y, z }: Position) -> Self {
        [x, y, z]
    }
}
