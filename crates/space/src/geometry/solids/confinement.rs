//! Finds the faces of placed solids that an entity with solid walls cannot get past.

use glam::DVec3;
use purview_level::{Frame, Volume};
use smallvec::SmallVec;

use super::cover::{Corners, Cover, clip, polygon_around};
use crate::geometry::obstacles::Plane;

/// Half-spaces, which together bound a convex region.
pub(super) type Planes = SmallVec<[Plane; 12]>;

/// No more faces than this are considered around one entity.
const MAX_FACES: usize = 12;

/// A face counts as upright if its normal rises or falls by less than this.
const UPRIGHT: f64 = 1e-3;

/// The half-spaces that a volume's entity stays in. `walls` are the solids that stop it.
///
/// It starts from every face that the entity is in front of. It then drops each that is not covered
/// by walls all over the part of its plane that the others leave within reach.
pub(super) fn half_spaces(volume: &Volume, frame: Frame, walls: &Cover<'_>) -> Planes {
    let middles = volume.middles().map(|at| frame.to_upright(at));
    let [across, height, vertical] =
        [volume.radius + volume.margin_across, volume.height, volume.margin_vertical]
            .map(|length| f64::from(length) * frame.unit);
    let extent = DVec3::new(across, across, height / 2.0 + vertical) + walls.tolerance;
    let [low, high] = [middles[0].min(middles[1]) - extent, middles[0].max(middles[1]) + extent];
    let bounds = box_planes(low.midpoint(high), DVec3::AXES, (high - low) / 2.0);

    let lowest =
        |face: &Plane| face.height(low.midpoint(high)) - face.normal.abs().dot(high - low) / 2.0;
    let mut kept = Planes::new();
    let touching = walls.solids.iter().filter(|solid| solid.iter().all(|face| lowest(face) < 0.0));
    for face in touching.copied().flatten() {
        // It lies just off the face, so that what is left of the volume is strictly in front.
        let plane = face.raised(walls.tolerance / 2.0).flipped();
        let is_same = |other: &Plane| {
            other.normal.distance(plane.normal) < UPRIGHT
                && (other.height(middles[1]) - plane.height(middles[1])).abs() < walls.tolerance
        };
        let is_in_front = middles.iter().all(|&middle| plane.height(middle) < 0.0);
        if is_in_front && kept.len() < MAX_FACES && !kept.iter().any(is_same) {
            kept.push(plane);
        }
    }

    // A body is rigid. So an upright wall need not go on under the floor to stop it, unless the
    // whole body could get that low.
    let knee = low.z + (vertical + height / 4.0).min(height);
    let above_knee = Plane::through(DVec3::Z * knee, DVec3::NEG_Z);
    while !kept.is_empty() {
        let corners = corners_within(&[&bounds[..], &kept].concat(), walls.tolerance);
        let is_covered = |plane: &mut Plane| {
            let on_plane = corners.iter().filter(|&&at| plane.height(at) > -walls.tolerance / 4.0);
            let mut facet = polygon_around(on_plane.copied(), *plane);
            if plane.normal.z.abs() < UPRIGHT {
                facet = clip(&facet, above_knee);
            }
            facet.is_empty() || walls.gaps(facet).is_some_and(|gaps| gaps.is_empty())
        };
        let count = kept.len();
        kept.retain(is_covered);
        if kept.len() == count {
            break;
        }
    }
    kept
}

/// The six sides of a box, given half of its size along each of its axes.
pub(super) fn box_planes(centre: DVec3, axes: [DVec3; 3], extent: DVec3) -> [Plane; 6] {
    std::array::from_fn(|index| {
        let normal = if index < 3 { axes[index] } else { -axes[index - 3] };
        Plane::through(centre, normal).raised(extent[index % 3])
    })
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
