//! Which way an entity faces.

use std::f64::consts::TAU;

use glam::DQuat;

use super::RealmError;

/// No heading may be larger, since its fraction of a turn would be lost.
const LARGEST_HEADING: f64 = 1e12;

/// How an entity is turned. A child's rotation is relative to its parent's.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum Rotation {
    /// A *heading* in radians, on a flat map or where z is up. A quarter turn takes x to y.
    AboutZ(f64),
    /// A heading in radians where y is up. A quarter turn takes z to x.
    AboutY(f64),
    /// Any orientation: the x, y, z and w of a quaternion of length 1.
    Quaternion([f64; 4]),
}

impl Rotation {
    /// Returns the rotation, or the error that a realm would give for it.
    pub fn check(self) -> Result<Self, RealmError> {
        let (is_valid, expected) = match self {
            Self::AboutZ(angle) | Self::AboutY(angle) => {
                (angle.abs() <= LARGEST_HEADING, "a number of radians within ±1e12")
            }
            Self::Quaternion(quaternion) => {
                let length = DQuat::from_array(quaternion).length();
                ((0.99..1.01).contains(&length), "a quaternion of length 1")
            }
        };
        if is_valid { Ok(self) } else { Err(RealmError::BadRotation(expected)) }
    }

    /// The same rotation as the x, y, z and w of a quaternion.
    pub fn to_quaternion(self) -> [f64; 4] {
        self.to_glam().to_array()
    }

    pub(super) fn to_glam(self) -> DQuat {
        match self {
            Self::AboutZ(angle) => DQuat::from_rotation_z(angle),
            Self::AboutY(angle) => DQuat::from_rotation_y(angle),
            Self::Quaternion(quaternion) => DQuat::from_array(quaternion).normalize(),
        }
    }

    /// The rotation of a child that has `inner`, if its parent has this one.
    pub(super) fn compose(self, inner: Self) -> Self {
        match (self, inner) {
            (Self::AboutZ(one), Self::AboutZ(other)) => Self::AboutZ((one + other) % TAU),
            (Self::AboutY(one), Self::AboutY(other)) => Self::AboutY((one + other) % TAU),
            _ => Self::Quaternion((self.to_glam() * inner.to_glam()).to_array()),
        }
    }
}
