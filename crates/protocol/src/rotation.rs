//! Which way an entity faces. The order of variants is the wire format.

use std::f64::consts::{PI, TAU};

use serde::{Deserialize, Serialize};

use crate::Point;

/// How an entity is turned. A child's rotation is relative to its parent's.
///
/// A *heading* is an angle in radians about the axis that points up. It arrives within 0.09° and
/// from 0 up to 2π. A quaternion costs more to send, and arrives within 0.025°.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Rotation {
    /// A heading on a flat map or where z is up. A quarter turn takes x to y.
    AboutZ(f64),
    /// A heading where y is up. A quarter turn takes z to x.
    AboutY(f64),
    /// Any orientation: the x, y, z and w of a quaternion of length 1.
    Quaternion([f64; 4]),
}

impl Rotation {
    /// The same rotation as the x, y, z and w of a quaternion.
    pub fn to_quaternion(self) -> [f64; 4] {
        match self {
            Self::AboutZ(angle) => [0.0, 0.0, (angle / 2.0).sin(), (angle / 2.0).cos()],
            Self::AboutY(angle) => [0.0, (angle / 2.0).sin(), 0.0, (angle / 2.0).cos()],
            Self::Quaternion(quaternion) => quaternion,
        }
    }

    /// Turns a point about the origin.
    pub(crate) fn apply(self, [x, y, z]: Point) -> Point {
        let turn @ [i, j, k, w] = self.to_quaternion();
        let [x, y, z, _] = multiply(multiply(turn, [x, y, z, 0.0]), [-i, -j, -k, w]);
        [x, y, z]
    }

    /// The rotation of a child that has `inner`, if its parent has this one.
    pub(crate) fn compose(self, inner: Self) -> Self {
        match (self, inner) {
            (Self::AboutZ(one), Self::AboutZ(other)) => Self::AboutZ((one + other) % TAU),
            (Self::AboutY(one), Self::AboutY(other)) => Self::AboutY((one + other) % TAU),
            _ => Self::Quaternion(multiply(self.to_quaternion(), inner.to_quaternion())),
        }
    }

    /// The rotation that is a share of the shortest way to another.
    pub(crate) fn towards(self, to: Self, share: f64) -> Self {
        let between = |from: f64, to: f64| {
            let turn = (to - from + PI).rem_euclid(TAU) - PI;
            (from + turn * share).rem_euclid(TAU)
        };
        match (self, to) {
            (Self::AboutZ(from), Self::AboutZ(to)) => Self::AboutZ(between(from, to)),
            (Self::AboutY(from), Self::AboutY(to)) => Self::AboutY(between(from, to)),
            _ => Self::Quaternion(slerp(self.to_quaternion(), to.to_quaternion(), share)),
        }
    }
}

fn multiply([a, b, c, d]: [f64; 4], [x, y, z, w]: [f64; 4]) -> [f64; 4] {
    [
        d * x + a * w + b * z - c * y,
        d * y + b * w + c * x - a * z,
        d * z + c * w + a * y - b * x,
        d * w - a * x - b * y - c * z,
    ]
}

fn slerp(from: [f64; 4], to: [f64; 4], share: f64) -> [f64; 4] {
    let dot: f64 = from.iter().zip(to).map(|(one, other)| one * other).sum();
    let angle = dot.abs().min(1.0).acos();
    let weight =
        |share: f64| if angle > 1e-6 { (share * angle).sin() / angle.sin() } else { share };
    // A quaternion and its negative are one rotation, and the nearer of them is the short way.
    let (of_from, of_to) = (weight(1.0 - share), weight(share) * dot.signum());
    std::array::from_fn(|index| from[index] * of_from + to[index] * of_to)
}
