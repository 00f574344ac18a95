//! Plane geometry on points and segments, for the inner loops of the queries.
//!
//! The queries need the size of a cross product, and `geo`'s orientation tests give only its sign.

use glam::DVec2;
use smallvec::SmallVec;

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

/// The point that is `distance` along the way from `from` to `to`, or `to` if that is nearer.
///
/// `glam`'s own jumps the rest of any way under 0.0001, which on a map in tiny units is all of it.
#[inline]
pub fn move_towards(from: DVec2, to: DVec2, distance: f64) -> DVec2 {
    let length = from.distance(to);
    if length <= distance { to } else { from + (to - from) / length * distance }
}

/// The lowest and the highest corner of the box around the points.
pub(crate) fn bounding_box(points: impl Iterator<Item = DVec2>) -> [DVec2; 2] {
    let empty = [DVec2::INFINITY, DVec2::NEG_INFINITY];
    points.fold(empty, |[low, high], point| [low.min(point), high.max(point)])
}

/// The corners of the convex hull, anticlockwise, by Andrew's monotone chain. Reorders `points`.
///
/// `geo`'s hull is slower on sets this small.
pub fn convex_hull(points: &mut [DVec2]) -> SmallVec<[DVec2; 8]> {
    points.sort_unstable_by(|a, b| a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y)));
    let mut hull = SmallVec::<[DVec2; 8]>::new();
    for _lower_then_upper in 0..2 {
        let start = hull.len();
        for &point in points.iter() {
            while let [.., a, b] = hull[start..]
                && side(a, b, point) <= 0.0
            {
                hull.pop();
            }
            hull.push(point);
        }
        hull.pop();
        points.reverse();
    }
    hull
}
