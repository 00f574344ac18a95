//! Segments against triangles, and random directions and lengths.

use std::cmp::Ordering;
use std::f64::consts::TAU;

use glam::{DVec2, DVec3};
use rand::RngExt;
use robust::{Coord3D, orient3d};

use crate::maps::Random;

pub(super) type Segment = [DVec3; 2];
pub(super) type Triangle = [DVec3; 3];

/// A unit vector, with every direction as likely.
pub fn random_direction(random: &mut Random) -> DVec3 {
    let z: f64 = random.random_range(-1.0..1.0);
    (DVec2::from_angle(random.random_range(0.0..TAU)) * (1.0 - z * z).sqrt()).extend(z)
}

/// A length between two others, with every order of magnitude as likely.
pub fn random_length(shortest: f64, longest: f64, random: &mut Random) -> f64 {
    shortest * (longest / shortest).powf(random.random())
}

pub(super) fn edges([a, b, c]: Triangle) -> [Segment; 3] {
    [[a, b], [b, c], [c, a]]
}

/// Whether a segment passes through a triangle, or comes within `margin` of it.
pub(super) fn is_near(segment: Segment, triangle: Triangle, margin: f64) -> bool {
    passes_through(segment, triangle)
        || edges(triangle).iter().any(|&edge| are_near(segment, edge, margin))
        || segment.iter().any(|&end| height_over(end, triangle).is_some_and(|it| it <= margin))
}

/// Whether a segment meets the inside of a triangle and does not lie in its plane, by exact
/// predicates.
fn passes_through([from, to]: Segment, triangle @ [a, b, c]: Triangle) -> bool {
    let side = |points: [DVec3; 4]| {
        let [p, q, r, s] = points.map(|DVec3 { x, y, z }| Coord3D { x, y, z });
        orient3d(p, q, r, s).partial_cmp(&0.0)
    };
    if side([a, b, c, from]) == side([a, b, c, to]) {
        return false;
    }
    let [one, two, three] = edges(triangle).map(|[start, end]| side([from, to, start, end]));
    one == two && two == three && one != Some(Ordering::Equal)
}

/// The distance from a point to a triangle's plane, if the nearest point there is in the triangle.
fn height_over(point: DVec3, triangle @ [a, b, c]: Triangle) -> Option<f64> {
    let normal = (b - a).cross(c - a).try_normalize()?;
    let is_inside = |&[from, to]: &Segment| (to - from).cross(point - from).dot(normal) > 0.0;
    edges(triangle).iter().all(is_inside).then(|| (point - a).dot(normal).abs())
}

fn distance_to_segment(point: DVec3, [from, to]: Segment) -> f64 {
    let (along, offset) = (to - from, point - from);
    let fraction = offset.dot(along) / along.length_squared().max(f64::MIN_POSITIVE);
    offset.distance(along * fraction.clamp(0.0, 1.0))
}

/// The nearest points are at an end of one segment, or else where the two lines come closest.
fn are_near(one @ [a, b]: Segment, other @ [c, d]: Segment, margin: f64) -> bool {
    let normal = (b - a).cross(d - c);
    // The whole lines are usually far apart. For nearly parallel ones this test is unreliable.
    let is_skew = normal.length() > 1e-6 * a.distance(b) * c.distance(d);
    if is_skew && (c - a).dot(normal).abs() > 2.0 * margin * normal.length() {
        return false;
    }
    let fraction =
        (c - a).cross(d - c).dot(normal) / normal.length_squared().max(f64::MIN_POSITIVE);
    let closest = a + (b - a) * fraction.clamp(0.0, 1.0);
    let candidates = [(a, other), (b, other), (closest, other), (c, one), (d, one)];
    candidates.into_iter().any(|(point, segment)| distance_to_segment(point, segment) <= margin)
}

#[cfg(test)]
mod tests {
    use glam::dvec3;

    use super::*;

    #[test]
    fn a_segment_is_near_a_triangle_from_its_true_distance_on() {
        let triangle = [DVec3::ZERO, dvec3(4.0, 0.0, 0.0), dvec3(0.0, 4.0, 0.0)];
        for (segment, distance) in [
            ([dvec3(1.0, 1.0, -1.0), dvec3(1.0, 1.0, 1.0)], 0.0),
            ([dvec3(2.0, 0.0, -1.0), dvec3(2.0, 0.0, 1.0)], 0.0),
            ([dvec3(-1.0, 1.0, 0.0), dvec3(9.0, 1.0, 0.0)], 0.0),
            ([dvec3(1.0, 1.0, 0.5), dvec3(1.0, 1.0, 3.0)], 0.5),
            ([dvec3(2.0, -0.25, -1.0), dvec3(2.0, -0.25, 1.0)], 0.25),
            ([dvec3(7.0, -4.0, -1.0), dvec3(7.0, -4.0, 1.0)], 5.0),
            ([dvec3(6.0, 0.0, 0.0), dvec3(9.0, 0.0, 0.0)], 2.0),
        ] {
            assert!(is_near(segment, triangle, distance + 1e-9), "{segment:?}");
            assert!(distance == 0.0 || !is_near(segment, triangle, distance - 1e-9), "{segment:?}");
        }
    }
}
