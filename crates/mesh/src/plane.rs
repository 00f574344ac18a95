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

/// How far along one segment another crosses or touches it, from 0 to 1. Parallel ones never do.
#[inline]
pub fn crossing_fraction([from, to]: [DVec2; 2], [one, other]: [DVec2; 2]) -> Option<f64> {
    let are_opposite = |[a, b]: [f64; 2]| a.min(b) <= 0.0 && a.max(b) >= 0.0 && a != b;
    let heights @ [start, end] = [from, to].map(|point| side(one, other, point));
    (are_opposite(heights) && are_opposite([one, other].map(|point| side(from, to, point))))
        .then(|| start / (start - end))
}

/// A point on each of two segments that are within `distance` of each other, if there are any.
#[inline]
pub fn touching_points(one: [DVec2; 2], other: [DVec2; 2], distance: f64) -> Option<[DVec2; 2]> {
    let gap = |[a, b]: [DVec2; 2], [c, d]: [DVec2; 2]| (a.min(b) - c.max(d)).max_element();
    if gap(one, other) > distance || gap(other, one) > distance {
        return None;
    }
    if let Some(fraction) = crossing_fraction(one, other) {
        return Some([one[0].lerp(one[1], fraction); 2]);
    }
    let from_one = one.into_iter().map(|end| [end, nearest_on_segment(end, other)]);
    let from_other = other.into_iter().map(|end| [nearest_on_segment(end, one), end]);
    from_one.chain(from_other).find(|[a, b]| a.distance_squared(*b) <= distance * distance)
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
