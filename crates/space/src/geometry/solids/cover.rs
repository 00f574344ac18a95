//! Proves that convex solids which touch each other block every line between two convex regions.
//!
//! All those lines cross the plane of some face within a polygon. The solids cover part of that. Each
//! *gap* that is left must in turn be hidden from one of the two regions.

use glam::{DVec2, DVec3};
use purview_mesh::convex_hull;
use smallvec::SmallVec;

use crate::geometry::obstacles::Plane;

/// The corners of a convex region. Those of a polygon are in order.
pub(super) type Corners = SmallVec<[DVec3; 16]>;

/// A plane with more gaps than this is given up on.
const MAX_GAPS: usize = 8;

/// How many times a gap is followed on to another plane. Two get round the corner of a roofed room.
const MAX_DEPTH: usize = 2;

pub(super) struct Cover<'a> {
    /// The faces of each solid.
    pub(super) solids: &'a [&'a [Plane]],
    /// Solids grow by this, which closes the cracks that rounding leaves between them.
    pub(super) tolerance: f64,
}

impl Cover<'_> {
    pub(super) fn blocks(&self, regions: [&[DVec3]; 2]) -> bool {
        self.blocks_at(regions, 0)
    }

    fn blocks_at(&self, regions @ [near, far]: [&[DVec3]; 2], depth: usize) -> bool {
        let line = regions.map(|corners| corners.iter().sum::<DVec3>() / corners.len() as f64);
        let is_closed = |gap: &Corners| {
            depth < MAX_DEPTH
                && (self.blocks_at([gap, far], depth + 1) || self.blocks_at([near, gap], depth + 1))
        };
        // Trying only a few faces through which the middle line passes keeps the work bounded.
        let faces = self.solids.iter().filter_map(|solid| self.faces_on_line(solid, line));
        faces.take(2).flatten().flatten().any(|face| {
            let gaps = cross_section(regions, face).and_then(|polygon| self.gaps(polygon));
            gaps.is_some_and(|gaps| gaps.iter().all(is_closed))
        })
    }

    /// If a segment meets a solid, the faces by which it enters and leaves, each facing its start.
    fn faces_on_line(&self, solid: &[Plane], line: [DVec3; 2]) -> Option<[Option<Plane>; 2]> {
        let (mut entry, mut exit) = ((0.0, None), (1.0, None));
        for &face in solid {
            let [from, to] = line.map(|end| face.height(end) - self.tolerance);
            let fraction = from / (from - to);
            match (from > 0.0, to > 0.0) {
                (true, true) => return None,
                (true, false) if fraction > entry.0 => entry = (fraction, Some(face)),
                (false, true) if fraction < exit.0 => exit = (fraction, Some(face.flipped())),
                _ => {}
            }
        }
        (entry.0 <= exit.0).then_some([entry.1, exit.1])
    }

    /// The parts of a polygon that no solid covers, unless there are too many.
    pub(super) fn gaps(&self, polygon: Corners) -> Option<Vec<Corners>> {
        let mut gaps = vec![polygon];
        for solid in self.solids {
            for gap in std::mem::take(&mut gaps) {
                self.subtract(gap, solid, &mut gaps);
            }
            if gaps.len() > MAX_GAPS {
                return None;
            }
        }
        Some(gaps)
    }

    /// Adds the parts of a polygon that are outside a solid to `gaps`.
    fn subtract(&self, polygon: Corners, solid: &[Plane], gaps: &mut Vec<Corners>) {
        let (mut inside, count) = (polygon.clone(), gaps.len());
        for face in solid.iter().map(|face| face.raised(self.tolerance)) {
            if inside.iter().any(|&corner| face.height(corner) > 0.0) {
                gaps.push(clip(&inside, face.flipped()));
                inside = clip(&inside, face);
            }
            if inside.is_empty() {
                // The solid misses the polygon, so that need not be cut up.
                gaps.truncate(count);
                return gaps.push(polygon);
            }
        }
    }
}

/// Where the lines between two regions cross a plane, if the first is above it and the second below.
fn cross_section([near, far]: [&[DVec3]; 2], plane: Plane) -> Option<Corners> {
    let is_between = near.iter().all(|&corner| plane.height(corner) > 0.0)
        && far.iter().all(|&corner| plane.height(corner) < 0.0);
    let crossings = near.iter().flat_map(|&from| {
        let height = plane.height(from);
        far.iter().map(move |&to| from.lerp(to, height / (height - plane.height(to))))
    });
    is_between.then(|| polygon_around(crossings, plane)).filter(|polygon| !polygon.is_empty())
}

/// The convex polygon around some points of a plane.
pub(super) fn polygon_around(points: impl Iterator<Item = DVec3>, plane: Plane) -> Corners {
    let (x, y) = plane.normal.any_orthonormal_pair();
    let mut flat: SmallVec<[DVec2; 64]> =
        points.map(|at| DVec2::new(at.dot(x), at.dot(y))).collect();
    let origin = plane.normal * plane.offset;
    convex_hull(&mut flat).iter().map(|at| origin + x * at.x + y * at.y).collect()
}

/// The part of a polygon that is not above a plane.
fn clip(polygon: &[DVec3], plane: Plane) -> Corners {
    let mut kept = Corners::new();
    for (&from, &to) in polygon.iter().zip(polygon.iter().cycle().skip(1)) {
        let [start, end] = [from, to].map(|corner| plane.height(corner));
        if start <= 0.0 {
            kept.push(from);
        }
        if (start <= 0.0) != (end <= 0.0) {
            kept.push(from.lerp(to, start / (start - end)));
        }
    }
    kept
}
