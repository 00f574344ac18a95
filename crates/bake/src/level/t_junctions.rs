//! Splits each side and each cut of a triangle at the vertices that lie on it. Triangles that meet
//! along part of an edge then share a whole one.

use std::cmp::Reverse;

use foldhash::HashMap;
use glam::Vec3;
use purview_level::Triangle;
use rayon::prelude::*;
use rstar::primitives::GeomWithData;
use rstar::{AABB, RTree};

use super::imprint::Cuts;
use super::pieces::pieces;

/// An edge is split at no more vertices than this, and two more for each cut in its triangle. That
/// bounds the growth of any level.
const MAX_SPLITS: usize = 64;

/// A slanting edge is searched in this many stretches, since its whole box would hold too much.
const STRETCHES: u8 = 8;

type Vertices = RTree<GeomWithData<[f32; 3], u32>>;

/// Returns the pieces of every triangle.
pub(super) fn split(
    triangles: &[Triangle],
    cuts: &Cuts,
    vertices: &[Vec3],
    tolerance: f32,
) -> Vec<Triangle> {
    let points =
        vertices.iter().zip(0..).map(|(at, index)| GeomWithData::new(at.to_array(), index));
    let tree = Vertices::bulk_load(points.collect());
    let cuts_in = |index: usize| cuts.get(&index).map_or(&[][..], Vec::as_slice);
    let mut edges = Vec::new();
    for (index, triangle) in triangles.iter().enumerate() {
        let cuts = cuts_in(index);
        let limit = (MAX_SPLITS + 2 * cuts.len()) as u32;
        let own = sides(triangle.corners).into_iter().chain(cuts.iter().copied());
        edges.extend(own.map(|[a, b]| ([a.min(b), a.max(b)], Reverse(limit))));
    }
    edges.par_sort_unstable();
    edges.dedup_by_key(|(edge, _)| *edge);
    let found = edges.par_iter().filter_map(|&(edge, Reverse(limit))| {
        let on_edge = vertices_on(edge, vertices, &tree, tolerance, limit as usize);
        (!on_edge.is_empty()).then_some((edge, on_edge))
    });
    let splits = HashMap::from_iter(found.collect::<Vec<_>>());

    let split_all = |edges: &[[u32; 2]]| {
        let mut parts = Vec::new();
        for &[from, to] in edges {
            let edge = [from.min(to), from.max(to)];
            let on_edge = splits.get(&edge).map_or(&[][..], Vec::as_slice);
            let mut chain = [&edge[..1], on_edge, &edge[1..]].concat();
            if from > to {
                chain.reverse();
            }
            parts.extend(chain.array_windows::<2>());
        }
        parts
    };
    let pieces = triangles.par_iter().enumerate().flat_map_iter(|(index, triangle)| {
        let (outline, cuts) = (split_all(&sides(triangle.corners)), split_all(cuts_in(index)));
        let pieces = pieces(triangle.corners, &outline, &cuts, vertices);
        pieces.into_iter().map(|corners| Triangle { corners, ..*triangle })
    });
    pieces.collect()
}

fn sides([a, b, c]: [u32; 3]) -> [[u32; 2]; 3] {
    [[a, b], [b, c], [c, a]]
}

/// The other vertices within the tolerance of an edge, in order along it.
fn vertices_on(
    edge: [u32; 2],
    vertices: &[Vec3],
    tree: &Vertices,
    tolerance: f32,
    limit: usize,
) -> Vec<u32> {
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
    found.into_iter().take(limit).map(|(_, vertex)| vertex).collect()
}
