//! Finds the faces of placed solids that an entity with solid walls cannot get past.

use std::f64::consts::FRAC_PI_4;

use glam::{DVec2, DVec3};
use purview_level::{Frame, Volume};
use smallvec::SmallVec;

use super::cover::{Corners, Cover, polygon_around};
use crate::geometry::obstacles::Plane;

/// Half-spaces, which together bound a convex region.
pub(super) type Planes = SmallVec<[Plane; 12]>;

/// No more faces than this are considered around one entity.
const MAX_FACES: usize = 12;

/// Normals that differ by less than this count as the same.
const PARALLEL: f64 = 1e-3;

/// The half-spaces that a volume's entity stays in. `walls` are the solids that stop it, and it is
/// known to stay in the half-spaces of `baked`.
///
/// It starts from every face that the entity is in front of. It then drops each that is not covered
/// by walls all over the part of its plane that the others leave within reach.
pub(super) fn half_spaces(
    volume: &Volume,
    frame: Frame,
    walls: &Cover<'_>,
    baked: &[Plane],
) -> Planes {
    let middles = volume.middles().map(|at| frame.to_upright(at));
    let [across, height, vertical] =
        [volume.radius + volume.margin_across, volume.height, volume.margin_vertical]
            .map(|length| f64::from(length) * frame.unit);
    // How far the volume reaches in a direction.
    let furthest = |way: DVec3| {
        let extent = across * way.truncate().length() + (height / 2.0 + vertical) * way.z.abs();
        way.dot(middles[0]).max(way.dot(middles[1])) + extent + walls.tolerance
    };
    let around = (0..8).map(|eighth| DVec2::from_angle(f64::from(eighth) * FRAC_PI_4).extend(0.0));
    let bounds = around
        .chain([DVec3::Z, DVec3::NEG_Z])
        .map(|normal| Plane { normal, offset: furthest(normal) });
    let bounds = Planes::from_iter(bounds);

    let lowest = |face: &Plane| -furthest(-face.normal) - face.offset;
    let mut kept = Planes::new();
    let touching = walls.solids.iter().filter(|solid| solid.iter().all(|face| lowest(face) < 0.0));
    for face in touching.copied().flatten() {
        // It lies just off the face, so that what is left of the volume is strictly in front.
        let plane = face.raised(walls.tolerance / 2.0).flipped();
        let is_same = |other: &Plane| {
            other.normal.distance(plane.normal) < PARALLEL
                && (other.height(middles[1]) - plane.height(middles[1])).abs() < walls.tolerance
        };
        let is_in_front = middles.iter().all(|&middle| plane.height(middle) < 0.0);
        if is_in_front && kept.len() < MAX_FACES && !kept.iter().any(is_same) {
            kept.push(plane);
        }
    }

    while !kept.is_empty() {
        let corners = corners_within(&[&bounds[..], baked, &kept].concat(), walls.tolerance);
        let is_covered = |plane: &mut Plane| {
            let on_plane = corners.iter().filter(|&&at| plane.height(at) > -walls.tolerance / 4.0);
            let facet = polygon_around(on_plane.copied(), *plane);
            facet.is_empty() || walls.gaps(facet).is_some_and(|gaps| gaps.is_empty())
        };
        let count = kept.len();
        kept.retain(is_covered);
        if kept.len() == count {
            break;
        }
    }
    kept.extend_from_slice(baked);
    kept
}

/// The corners of the bounded region that is inside every plane.
pub(super) fn corners_within(planes: &[Plane], tolerance: f64) -> Corners {
    let mut corners = Corners::new();
    for (first, a) in planes.iter().enumerate() {
        for (second, b) in planes[..first].iter().enumerate() {
            for c in &planes[..second] {
                let [bc, ca, ab] = [(b, c), (c, a), (a, b)].map(|(p, q)| p.normal.cross(q.normal));
                let corner = (bc * a.offset + ca * b.offset + ab * c.offset) / a.normal.dot(bc);
                if planes.iter().all(|plane| plane.height(corner) <= tolerance / 4.0) {
                    corners.push(corner);
                }
            }
        }
    }
    corners
}
