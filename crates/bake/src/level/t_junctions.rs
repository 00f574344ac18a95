//! Splits each edge at the vertices that lie on it. Triangles that meet along part of an edge then
//! share a whole one.

use foldhash::HashMap;
use glam::Vec3;
use purview_level::Triangle;
use rayon::prelude::*;
use rstar::primitives::GeomWithData;
use rstar::{AABB, RTree};

/// An edge is split at no more vertices than this, which bounds the growth of any level.
const MAX_SPLITS: usize = 64;

/// A slanting edge is searched in this many stretches, since its whole box would hold too much.
const STRETCHES: u8 = 8;

type Vertices = RTree<GeomWithData<[f32; 3], u32>>;

pub(super) fn split(triangles: &[Triangle], vertices: &[Vec3], tolerance: f32) -> Vec<Triangle> {
    let points =
        vertices.iter().zip(0..).map(|(at, index)| GeomWithData::new(at.to_array(), index));
    let tree = Vertices::bulk_load(points.collect());
    let mut edges: Vec<[u32; 2]> = triangles
        .iter()
        .flat_map(|it| sides(it.corners))
        .map(|[a, b]| [a.min(b), a.max(b)])
        .collect();
    edges.par_sort_unstable();
    edges.dedup();
    let found = edges.par_iter().map(|&edge| (edge, vertices_on(edge, vertices, &tree, tolerance)));
    let found: Vec<_> = found.filter(|(_, on_edge)| !on_edge.is_empty()).collect();
    let splits = HashMap::from_iter(found);

    let mut pieces = Vec::with_capacity(triangles.len());
    for triangle in triangles {
        let on_sides = sides(triangle.corners).map(|[from, to]| {
            let mut on_side =
                splits.get(&[from.min(to), from.max(to)]).cloned().unwrap_or_default();
            if from > to {
                on_side.reverse();
            }
            on_side
        });
        let mut add = |corners| pieces.push(Triangle { corners, ..*triangle });
        bisect(triangle.corners, on_sides.each_ref().map(Vec::as_slice), &mut add);
    }
    pieces
}

fn sides([a, b, c]: [u32; 3]) -> [[u32; 2]; 3] {
    [[a, b], [b, c], [c, a]]
}

/// The other vertices within the tolerance of an edge, in order along it.
fn vertices_on(edge: [u32; 2], vertices: &[Vec3], tree: &Vertices, tolerance: f32) -> Vec<u32> {
    let [from, to] = edge.map(|end| vertices[end as usize]);
    let along = to - from;
    let stretches = if along.length() > 1e4 * tolerance { STRETCHES } else { 1 };
    let mut found = Vec::new();
    for stretch in 0..stretches {
        let [start, end] =
            [stretch, stretch + 1].map(|it| from + along * (f32::from(it) / f32::from(stretches)));
        let around = AABB::from_corners(
            (start.min(end) - tolerance).into(),
            (start.max(end) + tolerance).into(),
        );
        for vertex in tree.locate_in_envelope(around).filter(|it| !edge.contains(&it.data)) {
            let offset = Vec3::from(*vertex.geom()) - from;
            let fraction = offset.dot(along) / along.length_squared();
            if 0.0 < fraction && fraction < 1.0 && offset.distance(along * fraction) <= tolerance {
                found.push((fraction, vertex.data));
            }
        }
    }
    found.sort_unstable_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
    found.dedup();
    found.into_iter().take(MAX_SPLITS).map(|(_, vertex)| vertex).collect()
}

/// Cuts a triangle from a vertex on one side to the opposite corner, until no side has any left.
fn bisect(corners: [u32; 3], on_sides: [&[u32]; 3], add: &mut impl FnMut([u32; 3])) {
    let side = (0..3).max_by_key(|&side| on_sides[side].len()).unwrap_or(0);
    let [from, to, apex] = [0, 1, 2].map(|step| corners[(side + step) % 3]);
    let [on_side, after, before] = [0, 1, 2].map(|step| on_sides[(side + step) % 3]);
    let (first_half, rest) = on_side.split_at(on_side.len() / 2);
    let Some((&middle, second_half)) = rest.split_first() else { return add(corners) };
    bisect([from, middle, apex], [first_half, &[], before], add);
    bisect([middle, to, apex], [second_half, after, &[]], add);
}
