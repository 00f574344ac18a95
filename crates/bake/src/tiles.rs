//! From the triangulation to the flat lists that an atlas stores.

use glam::DVec2;
use purview_mesh::{EdgeId, Gate, Ground, Mesh, MeshParts, Tile, TileId};

use crate::BakeError;
use crate::grid::Grid;
use crate::outlines::Marks;
use crate::triangulation::{Edge, Face, Triangulation, to_vector};

pub(crate) fn to_mesh(triangulation: &Triangulation, grid: &Grid) -> Result<Mesh, BakeError> {
    let mut faces: Vec<Face<'_>> = triangulation.faces().collect();
    faces.sort_by_cached_key(|face| {
        let [x, y] = (to_vector(face.center()) + grid.frame()).to_array().map(|steps| steps as u32);
        (*face.data() == Ground::Solid, fast_hilbert::xy2h(x, y, 32))
    });

    // There are three edges for each face, four more outside the frame, and fewer vertices.
    let mut edge_ids = vec![None; faces.len() * 3 + 4];
    let mut vertex_ids = vec![None; edge_ids.len()];
    let mut vertices = Vec::<DVec2>::new();
    for (tile, face) in (0..).map(TileId).zip(&faces) {
        for (id, edge) in tile.edges().into_iter().zip(face.adjacent_edges()) {
            edge_ids[edge.index()] = Some(id);
            vertex_ids[edge.from().index()].get_or_insert_with(|| {
                vertices.push(grid.to_map(to_vector(edge.from().position())));
                vertices.len() as u32 - 1
            });
        }
    }

    let twin = |edge: Edge<'_>| -> Option<EdgeId> {
        edge_ids[edge.rev().index()].or(edge_ids[edge.index()])
    };
    let tiles = faces.iter().map(|face| {
        let edges @ [a, b, c] = face.adjacent_edges();
        let corner = |edge: Edge<'_>| vertex_ids[edge.from().index()];
        Some(Tile {
            corners: [corner(a)?, corner(b)?, corner(c)?],
            twins: [twin(a)?, twin(b)?, twin(c)?],
            gates: edges.map(|edge| {
                gate(*face.data(), *edge.rev().face().data(), triangulation.marks(edge))
            }),
            ground: *face.data(),
        })
    });
    let tiles = tiles.collect::<Option<_>>().ok_or(BakeError::Geometry("an edge has no tile"))?;
    Mesh::new(MeshParts { vertices, tiles, tolerance: grid.tolerance() })
        .map_err(BakeError::Geometry)
}

/// Only the outline of cover stops sight, so two who hide in one bush see each other.
fn gate(here: Ground, there: Ground, marks: Marks) -> Gate {
    if here == Ground::Solid || there == Ground::Solid {
        return Gate::fixed(true, true);
    }
    let changes = |kind: Ground| (here == kind) != (there == kind);
    let gate = Gate::fixed(
        marks.stops_sight || changes(Ground::Cover),
        marks.stops_walking || changes(Ground::Gap),
    );
    marks.door.map_or(gate, |door| gate.of_door(door))
}
