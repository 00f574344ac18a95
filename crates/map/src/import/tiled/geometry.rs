//! The geometry of objects and of tiles' collision shapes, in pixels.

use std::f64::consts::FRAC_PI_2;

use glam::{DAffine2, DVec2};

use super::document::Object;
use crate::import::json::Xy;

/// How many sides replace a quarter of an ellipse. The corners lie on the curve, so the polygon
/// hides nothing that the curve does not.
const SIDES_PER_QUARTER: u32 = 8;

/// A polygon if `is_area`, and otherwise a polyline.
#[derive(Clone)]
pub(super) struct Geometry {
    pub(super) points: Vec<DVec2>,
    pub(super) is_area: bool,
}

impl Geometry {
    pub(super) fn area(points: impl Into<Vec<DVec2>>) -> Self {
        Self { points: points.into(), is_area: true }
    }

    pub(super) fn rect(size: DVec2) -> Self {
        Self::area([DVec2::ZERO, size.with_y(0.0), size, size.with_x(0.0)])
    }

    /// The geometry of an object that shows no tile. Text has none, and a point has one corner.
    pub(super) fn of(object: &Object, to_pixels: DAffine2) -> Option<Self> {
        let size = DVec2::new(object.width.unwrap_or(0.0), object.height.unwrap_or(0.0));
        let points = |points: &[Xy]| points.iter().map(|at| DVec2::new(at.x, at.y)).collect();
        let geometry = match object {
            Object { text: Some(_), .. } => return None,
            Object { polygon: Some(ring), .. } => Self { points: points(ring), is_area: true },
            Object { polyline: Some(line), .. } => Self { points: points(line), is_area: false },
            _ if object.point || size == DVec2::ZERO => Self::area([DVec2::ZERO]),
            _ if size.x * size.y == 0.0 => Self { points: vec![DVec2::ZERO, size], is_area: false },
            _ if object.ellipse => Self::rounded(size, size / 2.0),
            _ if object.capsule => Self::rounded(size, DVec2::splat(size.min_element() / 2.0)),
            _ => Self::rect(size),
        };
        Some(geometry.transformed(
            object_transform(object, to_pixels) * DAffine2::from_mat2(to_pixels.matrix2),
        ))
    }

    /// A rectangle whose corners are quarter ellipses of these radii.
    fn rounded(size: DVec2, radii: DVec2) -> Self {
        let quarters = (0..).zip([[1.0, 1.0], [-1.0, 1.0], [-1.0, -1.0], [1.0, -1.0]]);
        let points = quarters.flat_map(|(quarter, toward): (u32, [f64; 2])| {
            let centre = size / 2.0 + (size / 2.0 - radii) * DVec2::from(toward);
            (0..=SIDES_PER_QUARTER).map(move |step| {
                let quarters = f64::from(quarter) + f64::from(step) / f64::from(SIDES_PER_QUARTER);
                centre + radii * DVec2::from_angle(quarters * FRAC_PI_2)
            })
        });
        let mut points: Vec<DVec2> = points.collect();
        points.dedup();
        Self::area(points)
    }

    pub(super) fn transformed(mut self, by: DAffine2) -> Self {
        for point in &mut self.points {
            *point = by.transform_point2(*point);
        }
        self
    }
}

/// An object's position and rotation. Tiled rotates it as drawn, after any projection.
pub(super) fn object_transform(object: &Object, to_pixels: DAffine2) -> DAffine2 {
    let position = to_pixels.transform_point2(DVec2::new(object.x, object.y));
    DAffine2::from_angle_translation(object.rotation.unwrap_or(0.0).to_radians(), position)
}
