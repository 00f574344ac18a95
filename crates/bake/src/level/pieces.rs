//! Cuts one triangle into pieces, by a constrained Delaunay triangulation in its plane.
//!
//! That adds no vertex, and no sliver that can be avoided. A sliver's long sides pass within the
//! tolerance of vertices that they were not split at, and rounding decides which way it faces.

use std::collections::hash_map::Entry;

use foldhash::{HashMap, HashSet};
use glam::{DVec3, Vec3};
use spade::handles::FixedUndirectedEdgeHandle;
use spade::{ConstrainedDelaunayTriangulation, HasPosition, Point2, Triangulation};

/// A vertex of the level, and where it is in the triangle's plane.
struct Corner {
    vertex: u32,
    at: Point2<f64>,
}

impl HasPosition for Corner {
    type Scalar = f64;

    fn position(&self) -> Point2<f64> {
        self.at
    }
}

type Cdt = ConstrainedDelaunayTriangulation<Corner>;

/// Triangles that fill an outline and have the cuts as edges. The outline is the sides of the
/// triangle, split and in order, and the pieces wind as it does.
pub(super) fn pieces(
    triangle: [u32; 3],
    outline: &[[u32; 2]],
    cuts: &[[u32; 2]],
    vertices: &[Vec3],
) -> Vec<[u32; 3]> {
    let is_whole = outline.len() == 3 && cuts.is_empty();
    if is_whole {
        return vec![triangle];
    }
    // Within the tolerance, an outline can cross itself. A fan fills even that with no hole.
    triangulate(triangle, outline, cuts, vertices)
        .unwrap_or_else(|| outline.iter().map(|&[from, to]| [triangle[0], from, to]).collect())
}

fn triangulate(
    triangle: [u32; 3],
    outline: &[[u32; 2]],
    cuts: &[[u32; 2]],
    vertices: &[Vec3],
) -> Option<Vec<[u32; 3]>> {
    let position = |vertex: u32| vertices[vertex as usize].as_dvec3();
    let [a, b, c] = triangle.map(position);
    let normal = (b - a).cross(c - a).normalize_or(DVec3::Z);
    let x = normal.any_orthonormal_vector();
    let y = normal.cross(x);

    let mut cdt = Cdt::new();
    let mut handles = HashMap::default();
    for &vertex in outline.iter().chain(cuts).flatten() {
        if let Entry::Vacant(entry) = handles.entry(vertex) {
            let offset = position(vertex) - a;
            let at = Point2::new(offset.dot(x), offset.dot(y));
            entry.insert(cdt.insert(Corner { vertex, at }).ok()?);
        }
    }
    if cdt.num_vertices() < handles.len() {
        return None;
    }

    // Near a sharp corner, two sides can share an edge. It has nothing on either side of it.
    let mut border = HashSet::default();
    for [from, to] in outline {
        let edges = cdt.try_add_constraint(handles[from], handles[to]);
        if edges.is_empty() {
            return None;
        }
        for edge in edges.into_iter().map(|edge| edge.as_undirected()) {
            if !border.remove(&edge) {
                border.insert(edge);
            }
        }
    }
    // A cut that crosses another is left out. That can cost a proof, but leaves no hole.
    for [from, to] in cuts.iter().filter(|[from, to]| from != to) {
        cdt.try_add_constraint(handles[from], handles[to]);
    }
    Some(faces_within(&cdt, &border))
}

/// The faces that are an odd number of border edges away from the outside.
fn faces_within(cdt: &Cdt, border: &HashSet<FixedUndirectedEdgeHandle>) -> Vec<[u32; 3]> {
    let mut is_seen = vec![false; cdt.num_all_faces()];
    let mut entries = Vec::from_iter(cdt.convex_hull().map(|edge| (edge.rev(), false)));
    let mut faces = Vec::new();
    while let Some((entry, was_inside)) = entries.pop() {
        if let Some(face) = entry.face().as_inner()
            && !std::mem::replace(&mut is_seen[face.index()], true)
        {
            let is_inside = was_inside != border.contains(&entry.as_undirected().fix());
            if is_inside {
                faces.push(face.vertices().map(|corner| corner.data().vertex));
            }
            entries.extend(face.adjacent_edges().map(|edge| (edge.rev(), is_inside)));
        }
    }
    faces
}
