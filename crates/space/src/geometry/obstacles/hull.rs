//! The faces of the convex hull of a few points.
//!
//! Trying every three points is fast enough for the few that a shape may have. Unlike the quickhull
//! libraries, it also takes points that all lie in one plane.

use glam::DVec3;

use super::solid::Plane;

/// Lengths below this share of the hull's size count as 0.
const PRECISION: f64 = 1e-9;

/// A hull that is thinner than this share of its size counts as flat.
const FLATNESS: f64 = 1e-2;

/// The planes that bound the hull, or `None` if the points lie along one line.
pub(super) fn faces(points: &[DVec3]) -> Option<Vec<Plane>> {
    let size = points.iter().map(|point| point.distance(points[0])).fold(0.0, f64::max);
    let mut hull = Hull { points, tolerance: size * PRECISION, faces: Vec::new() };
    let pairs = || (0..points.len()).flat_map(|one| (0..one).map(move |other| [one, other]));
    let mut of_largest = DVec3::ZERO;
    for [one, other] in pairs() {
        for third in &points[..other] {
            let normal = (points[other] - points[one]).cross(third - points[one]);
            if normal.length() > size * hull.tolerance {
                hull.add_if_face(points[one], normal);
                of_largest =
                    if normal.length() > of_largest.length() { normal } else { of_largest };
            }
        }
    }
    // The faces of a flat shape are all but parallel, so they do not bound it without a rim.
    let front = Plane::through(points[0], of_largest.try_normalize()?);
    if points.iter().all(|&point| front.height(point).abs() <= size * FLATNESS) {
        for [one, other] in pairs() {
            hull.add_if_face(points[one], front.normal.cross(points[other] - points[one]));
        }
    }
    Some(hull.faces)
}

struct Hull<'a> {
    points: &'a [DVec3],
    tolerance: f64,
    faces: Vec<Plane>,
}

impl Hull<'_> {
    /// Adds a plane, facing either way, if it is new and no point is outside it.
    fn add_if_face(&mut self, point: DVec3, normal: DVec3) {
        let Some(normal) = normal.try_normalize() else { return };
        for plane in [normal, -normal].map(|normal| Plane::through(point, normal)) {
            let is_new = |face: &Plane| face.normal.distance(plane.normal) > 1e3 * PRECISION;
            // Points in one plane give the first two faces again and again.
            if self.faces.iter().take(2).all(is_new)
                && self.points.iter().all(|&point| plane.height(point) <= self.tolerance)
                && self.faces.iter().all(is_new)
            {
                self.faces.push(plane);
            }
        }
    }
}
