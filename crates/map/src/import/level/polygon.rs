//! Cuts a polygon in space into triangles.

use earcut::Earcut;
use glam::DVec3;

use crate::Point3;

/// The most corners that a polygon may have, since cutting a concave one takes quadratic time.
pub(super) const CORNER_LIMIT: usize = 10_000;

/// Adds triangles that cover a polygon, whose `corners` are indices into `vertices`.
pub(super) fn triangulate(corners: &[u32], vertices: &[Point3], triangles: &mut Vec<[u32; 3]>) {
    let [first, rest @ ..] = corners else { return };
    let fan = rest.windows(2).map(|side| [*first, side[0], side[1]]);
    let position = |index: u32| DVec3::from(vertices[index as usize]);
    let normal_of =
        |[a, b, c]: [u32; 3]| (position(b) - position(a)).cross(position(c) - position(a));
    let normal: DVec3 = fan.clone().map(normal_of).sum();

    // A fan that folds back would cover what lies outside the polygon, such as a doorway.
    let folds_back = fan.clone().any(|triangle| normal_of(triangle).dot(normal) < 0.0);
    let Some(normal) = normal.try_normalize().filter(|_| folds_back) else {
        triangles.extend(fan);
        return;
    };
    let (across, along) = normal.any_orthonormal_pair();
    let offsets = corners.iter().map(|&corner| position(corner) - position(*first));
    let mut cut: Vec<u32> = Vec::new();
    Earcut::new().earcut(offsets.map(|at| [at.dot(across), at.dot(along)]), &[], &mut cut);
    let cut = cut.as_chunks::<3>().0.iter();
    for [a, b, c] in cut.map(|triangle| triangle.map(|index| corners[index as usize])) {
        // `earcut` does not promise to keep the way that the polygon faces.
        triangles.push(if normal_of([a, b, c]).dot(normal) < 0.0 { [a, c, b] } else { [a, b, c] });
    }
}
