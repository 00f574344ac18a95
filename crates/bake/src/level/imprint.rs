//! Cuts triangles along the lines where others stand on them or pass through them.
//!
//! A proof of hiding crosses from one triangle to the next only by a shared edge. A door in its
//! frame, or a wall on a floor, shares none until the face that it meets is cut there.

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

/// A triangle is compared with no more than this many others. Also, it is cut no more often.
const MAX_NEIGHBOURS: usize = 2048;

/// Criss-crossing cutters would otherwise need a number of cuts that grows with their square.
const CUTS_PER_CUTTER: usize = 8;

/// Triangles at a smaller angle than this, in radians, have no clear line in common.
const LEAST_ANGLE: f64 = 0.05;

type Corners = [DVec3; 3];

/// Returns the triangles, cut. The cuts leave T-junctions, which the next step mends.
pub(super) fn cut(
    triangles: &[Triangle],
    welder: &mut Welder,
    is_door: impl Fn(&Triangle) -> bool,
) -> Vec<Triangle> {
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
    let (large, small): (Vec<usize>, Vec<usize>) = all.partition(|&index| {
        area(corners[index]) >= least_area
            || doors.locate_in_envelope_intersecting(envelope(index)).next().is_some()
    });

    let tree = index_of(&large);
    let pieces = large.par_iter().map(|&index| {
        let near = tree.locate_in_envelope_intersecting(envelope(index));
        pieces(
            corners[index],
            near.take(MAX_NEIGHBOURS).map(|it| corners[it.data]).collect(),
            tolerance,
        )
    });
    let pieces: Vec<Vec<Corners>> = pieces.collect();

    let mut cut: Vec<Triangle> = small.iter().map(|&index| triangles[index]).collect();
    for (&index, pieces) in large.iter().zip(pieces) {
        for piece in pieces {
            let corners = piece.map(|at| welder.vertex(at.as_vec3()));
            cut.push(Triangle { corners, ..triangles[index] });
        }
    }
    cut
}

/// Cuts a triangle by the plane of one that meets it, and each piece again by the rest.
fn pieces(triangle: Corners, neighbours: Vec<Corners>, tolerance: f64) -> Vec<Corners> {
    let mut cuts_left = None;
    let (mut done, mut pending) = (Vec::new(), vec![(triangle, neighbours)]);
    while let Some((piece, mut cutters)) = pending.pop() {
        cutters.retain(|&cutter| runs_across(cutter, piece, tolerance));
        let cuts_left =
            cuts_left.get_or_insert((CUTS_PER_CUTTER * cutters.len()).min(MAX_NEIGHBOURS));
        if cutters.is_empty() || *cuts_left == 0 {
            done.push(piece);
            continue;
        }
        *cuts_left -= 1;
        let cutter = cutters.swap_remove(cutters.len() / 2);
        let heights = heights(piece, cutter, tolerance);
        for side in [heights, heights.map(|height| -height)] {
            let outline = outline_where(piece, side, |height| height >= 0.0);
            let fan = outline[1..].array_windows().map(|&[b, c]| [outline[0], b, c]);
            pending.extend(fan.map(|piece| (piece, cutters.clone())));
        }
    }
    done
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

/// In order around a triangle: the corners whose heights are kept, and where its sides cross 0.
fn outline_where(triangle: Corners, heights: [f64; 3], keep: fn(f64) -> bool) -> Vec<DVec3> {
    let mut outline = Vec::new();
    for (from, to) in [(0, 1), (1, 2), (2, 0)] {
        if keep(heights[from]) {
            outline.push(triangle[from]);
        }
        if heights[from] * heights[to] < 0.0 {
            outline.push(
                triangle[from].lerp(triangle[to], heights[from] / (heights[from] - heights[to])),
            );
        }
    }
    outline
}

/// Whether one triangle meets another along a line that runs through the inside of that other.
fn runs_across(cutter: Corners, triangle: Corners, tolerance: f64) -> bool {
    let own_heights = heights(triangle, cutter, tolerance);
    if !(own_heights.iter().any(|&it| it > 0.0) && own_heights.iter().any(|&it| it < 0.0)) {
        return false;
    }
    let line = normal(cutter).cross(normal(triangle));
    // The stretch of the planes' common line that a triangle covers.
    let span = |corners: Corners, heights: [f64; 3]| {
        let on_line = outline_where(corners, heights, |height| height == 0.0);
        let along = on_line.into_iter().map(|at| line.dot(at));
        along
            .fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], it| [low.min(it), high.max(it)])
    };
    let [own, other] =
        [span(triangle, own_heights), span(cutter, heights(cutter, triangle, tolerance))];
    line.length() > LEAST_ANGLE
        && own[1].min(other[1]) - own[0].max(other[0]) > 2.0 * tolerance * line.length()
}
