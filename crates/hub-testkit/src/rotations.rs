//! Rotations as matrices, which is a second way to work with them.

use std::mem::discriminant;

use purview_protocol::{Point, Rotation};

/// A rotation that equals another of its form if frames could have rounded one to the other.
#[derive(Debug, Clone, Copy)]
pub struct Facing(pub Option<Rotation>);

impl PartialEq for Facing {
    fn eq(&self, other: &Self) -> bool {
        let (Some(one), Some(other)) = (self.0, other.0) else { return self.0 == other.0 };
        let degrees = if matches!(one, Rotation::Quaternion(_)) { 0.025_f64 } else { 0.09 };
        let is_close = |axis: Point| {
            distance(rotate(Some(one), axis), rotate(Some(other), axis)) <= degrees.to_radians()
        };
        discriminant(&one) == discriminant(&other) && AXES.into_iter().all(is_close)
    }
}

/// The unit vectors along x, y and z.
pub const AXES: [Point; 3] = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];

/// Turns a point about the origin.
pub fn rotate(rotation: Option<Rotation>, at: Point) -> Point {
    let rows = match rotation {
        None => AXES,
        Some(Rotation::AboutZ(angle)) => {
            let (sin, cos) = angle.sin_cos();
            [[cos, -sin, 0.0], [sin, cos, 0.0], [0.0, 0.0, 1.0]]
        }
        Some(Rotation::AboutY(angle)) => {
            let (sin, cos) = angle.sin_cos();
            [[cos, 0.0, sin], [0.0, 1.0, 0.0], [-sin, 0.0, cos]]
        }
        Some(Rotation::Quaternion([x, y, z, w])) => {
            let scale = 2.0 / (x * x + y * y + z * z + w * w);
            [
                [1.0 - scale * (y * y + z * z), scale * (x * y - z * w), scale * (x * z + y * w)],
                [scale * (x * y + z * w), 1.0 - scale * (x * x + z * z), scale * (y * z - x * w)],
                [scale * (x * z - y * w), scale * (y * z + x * w), 1.0 - scale * (x * x + y * y)],
            ]
        }
        Some(other) => unreachable!("the model has no matrix for {other:?}"),
    };
    rows.map(|row| row[0] * at[0] + row[1] * at[1] + row[2] * at[2])
}

/// The straight distance between two points.
pub fn distance(one: Point, other: Point) -> f64 {
    (one[0] - other[0]).hypot(one[1] - other[1]).hypot(one[2] - other[2])
}
