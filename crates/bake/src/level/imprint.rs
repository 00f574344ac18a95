//! Finds the lines along which triangles must be cut: where others stand on them or pass through.
//!
//! A proof of hiding crosses from one triangle to the next only by a shared edge. A door in its
//! frame, or a wall on a floor, shares none until the face that it meets is cut there.

use foldhash::HashMap;
use glam::DVec3;
use purview_level::Triangle;
use rayon::prelude::*;
use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree};

use super::weld::Welder;

/// Cutting for small detail would break up the walls that hide the most. So only the largest
/// triangles take part, with those that touch a door: one in this many, or a fixed number if more.
const SHARE: usize = 256;
const LEAST: usize = 2048;

/// A triangle is compared with no more than this many others. Also, its cuts cross no more often.
const MAX_NEIGHBOURS: usize = 2048;

/// Criss-crossing cuts would otherwise need a number of vertices that grows with their square.
const CROSSINGS_PER_CUT: usize = 8;

/// Triangles at a smaller angle than this, in radians, have no clear line in common.
const LEAST_ANGLE: f64 = 0.05;

type Corners = [DVec3; 3];
type Segment = [DVec3; 2];

/// The vertices at the ends of each cut, by the index of the triangle that it is in.
pub(super) type Cuts = HashMap<usize, Vec<[u32; 2]>>;

/// Finds the cuts, and adds a vertex wherever one ends or two cross.
pub(super) fn find_cuts(
    triangles: &[Triangle],
    welder: &mut Welder,
    is_door: impl Fn(&Triangle) -> bool,
) -> Cuts {
    let tolerance = f64::from(welder.tolerance());
    let corners: Vec<Corners> = triangles
        .iter()
        .map(|it| it.corners.map(|corner| welder.position(corner).as_dvec3()))
        .collect();
    let envelope = |index: usize| {
        let [a, b, c] = corners[index];
        AABB::from_corners(
            (a.min(b).min(c) - tolerance).to_array(),
            (a.max(b).max(c) + tolerance).to_array(),
        )
    };
    let index_of = |indices: &[usize]| {
        let boxes =
            indices.iter().map(|&it| GeomWithData::new(Rectangle::from_aabb(envelope(it)), it));
        RTree::bulk_load(boxes.collect())
    };
    let all = 0..triangles.len();
    let doors = index_of(&Vec::from_iter(all.clone().filter(|&it| is_door(&triangles[it]))));
    let least_area = least_area(&corners);
    let large = Vec::from_iter(all.filter(|&index| {
        area(corners[index]) >= least_area
            || doors.locate_in_envelope_intersecting(envelope(index)).next().is_some()
    }));

    let tree = index_of(&large);
    let found = large.par_iter().map(|&index| {
        let near = tree.locate_in_envelope_intersecting(envelope(index)).take(MAX_NEIGHBOURS);
        let cuts = near.filter_map(|it| cut_by(corners[it.data], corners[index], tolerance));
        with_crossings(cuts.collect(), normal(corners[index]), tolerance)
    });
    let found: Vec<_> = found.collect();

    let mut cuts = Cuts::default();
    for (&index, (segments, _)) in large.iter().zip(&found) {
        for segment in segments {
            cuts.entry(index).or_default().push(segment.map(|at| welder.vertex(at.as_vec3())));
        }
    }
    // Crossings are the less exact, so they come last, and yield to any end that is near.
    for at in found.iter().flat_map(|(_, crossings)| crossings) {
        welder.vertex(at.as_vec3());
    }
    cuts
}

/// As many of one triangle's cuts as can be afforded, and the points where they cross.
fn with_crossings(
    mut cuts: Vec<Segment>,
    normal: DVec3,
    tolerance: f64,
) -> (Vec<Segment>, Vec<DVec3>) {
    let limit = (CROSSINGS_PER_CUT * cuts.len()).min(MAX_NEIGHBOURS);
    let sideways =
        Vec::from_iter(cuts.iter().map(|[from, to]| normal.cross(to - from).normalize()));
    // How far along one cut it passes from one side of another's line to the other. Cuts that
    // only touch, or that run together, meet at a T-junction instead.
    let passes = |cut: usize, line: usize| {
        let [from, to] = cuts[cut].map(|end| sideways[line].dot(end - cuts[line][0]));
        (from * to < 0.0 && from.abs().min(to.abs()) > tolerance / 4.0).then(|| from / (from - to))
    };
    let (mut crossings, mut count) = (Vec::new(), 0);
    while count < cuts.len() && crossings.len() <= limit {
        let [from, to] = cuts[count];
        let fractions =
            (0..count).filter_map(|other| passes(other, count).and(passes(count, other)));
        crossings.extend(fractions.map(|fraction| from.lerp(to, fraction)));
        count += 1;
    }
    cuts.truncate(count);
    (cuts, crossings)
}

/// The area below which a triangle is left out.
fn least_area(triangles: &[Corners]) -> f64 {
    let mut areas: Vec<f64> = triangles.iter().copied().map(area).collect();
    let count = (areas.len() / SHARE).max(LEAST);
    if count < areas.len() {
        areas.select_nth_unstable_by(count, |a, b| b.total_cmp(a)).1.next_up()
    } else {
        0.0
    }
}

fn area([a, b, c]: Corners) -> f64 {
    (b - a).cross(c - a).length() / 2.0
}

fn normal([a, b, c]: Corners) -> DVec3 {
    (b - a).cross(c - a).normalize_or_zero()
}

/// How far each of a triangle's corners is above another's plane, or 0 if within the tolerance.
fn heights(triangle: Corners, plane: Corners, tolerance: f64) -> [f64; 3] {
    let up = normal(plane);
    triangle
        .map(|corner| up.dot(corner - plane[0]))
        .map(|it| if it.abs() <= tolerance { 0.0 } else { it })
}

/// The ends of the stretch where a triangle meets a plane, in order along `line`, given the heights
/// of its corners over that plane.
fn stretch_on_plane(triangle: Corners, heights: [f64; 3], line: DVec3) -> Option<Segment> {
    let points = [(0, 1), (1, 2), (2, 0)].into_iter().filter_map(|(from, to)| {
        if heights[from] == 0.0 {
            return Some(triangle[from]);
        }
        let fraction = heights[from] / (heights[from] - heights[to]);
        (heights[from] * heights[to] < 0.0).then(|| triangle[from].lerp(triangle[to], fraction))
    });
    let along = |a: &DVec3, b: &DVec3| line.dot(*a).total_cmp(&line.dot(*b));
    Some([points.clone().min_by(along)?, points.max_by(along)?])
}

/// The line along which a cutter meets a triangle, if that runs through the triangle's inside.
fn cut_by(cutter: Corners, triangle: Corners, tolerance: f64) -> Option<Segment> {
    let own_heights = heights(triangle, cutter, tolerance);
    if !(own_heights.iter().any(|&it| it > 0.0) && own_heights.iter().any(|&it| it < 0.0)) {
        return None;
    }
    let (line, sine) = normal(cutter).cross(normal(triangle)).normalize_and_length();
    let own = stretch_on_plane(triangle, own_heights, line)?;
    let other = stretch_on_plane(cutter, heights(cutter, triangle, tolerance), line)?;
    let from = if line.dot(own[0] - other[0]) > 0.0 { own[0] } else { other[0] };
    let to = if line.dot(own[1] - other[1]) < 0.0 { own[1] } else { other[1] };
    (sine > LEAST_ANGLE && line.dot(to - from) > tolerance / 2.0).then_some([from, to])
}
