//! Plane geometry on points and segments, for the inner loops of the queries.
//!
//! The queries need the size of a cross product, and `geo`'s orientation tests give only its sign.

use glam::DVec2;

/// Positive if `point` lies left of the line from `from` to `to`, negative if right. Its size is
/// twice the area of the triangle that the three make.
#[inline]
pub fn side(from: DVec2, to: DVec2, point: DVec2) -> f64 {
    (to - from).perp_dot(point - from)
}

/// [`side`], with a sign that rounding cannot flip.
#[inline]
pub(crate) fn exact_side(from: DVec2, to: DVec2, point: DVec2) -> f64 {
    let [from, to, point] = [from, to, point].map(|DVec2 { x, y }| robust::Coord { x, y });
    robust::orient2d(from, to, point)
}

#[inline]
pub(crate) fn nearest_on_segment(point: DVec2, [from, to]: [DVec2; 2]) -> DVec2 {
    let along = to - from;
    let fraction = (point - from).dot(along) / along.length_squared().max(f64::MIN_POSITIVE);
    from + along * fraction.clamp(0.0, 1.0)
}

/// How far `point` is from the nearest point of `segment`.
#[inline]
pub fn distance_to_segment(point: DVec2, segment: [DVec2; 2]) -> f64 {
    point.distance(nearest_on_segment(point, segment))
}

/// The lowest and the highest corner of the box around the points.
pub(crate) fn bounding_box(points: impl Iterator<Item = DVec2>) -> [DVec2; 2] {
    let empty = [DVec2::INFINITY, DVec2::NEG_INFINITY];
    points.fold(empty, |[low, high], point| [low.min(point), high.max(point)])
}
