//! Turns the triangulation into the flat lists that an atlas stores.

use glam::DVec2;
use purview_mesh::{EdgeFlags, EdgeId, Mesh, MeshParts, Tile, TileId};

use crate::BakeError;
use crate::grid::Grid;
use crate::segments::{SegmentTags, Winding};
use crate::triangulation::{Edge, Face, Triangulation, to_vector};

/// Numbers the tiles along a Hilbert curve, with the solid ones last, and builds their mesh.
pub(crate) fn to_mesh(triangulation: &Triangulation, grid: &Grid) -> Result<Mesh, BakeError> {
    let mut faces: Vec<Face<'_>> = triangulation.faces().collect();
    faces.sort_by_cached_key(|face| {
        let [x, y] = (to_vector(face.center()) + grid.frame()).to_array().map(|units| units as u32);
        (face.data().is_solid(), fast_hilbert::xy2h(x, y, 32))
    });

    // There are three edges for each face, four more outside the frame, and fewer vertices.
    let mut edge_ids = vec![None; faces.len() * 3 + 4];
    let mut vertex_ids = vec![None; edge_ids.len()];
    let mut vertices = Vec::<DVec2>::new();
    for (tile, face) in (0..).map(TileId).zip(&faces) {
        for (id, edge) in tile.edges().into_iter().zip(face.adjacent_edges()) {
            edge_ids[edge.index()] = Some(id);
            let vertex_id = &mut vertex_ids[edge.from().index()];
            if vertex_id.is_none() {
                *vertex_id = Some(vertices.len() as u32);
                vertices.push(grid.to_map(to_vector(edge.from().position())));
            }
        }
    }

    // An edge on the frame has no tile across it, and is its own twin.
    let twin = |edge: Edge<'_>| -> Option<EdgeId> {
        edge_ids[edge.rev().index()].or(edge_ids[edge.index()])
    };
    let tiles = faces.iter().map(|face| {
        let edges @ [a, b, c] = face.adjacent_edges();
        let corner = |edge: Edge<'_>| vertex_ids[edge.from().index()];
        Some(Tile {
            corners: [corner(a)?, corner(b)?, corner(c)?],
            twins: [twin(a)?, twin(b)?, twin(c)?],
            flags: edges.map(|edge| {
                edge_flags(*face.data(), *edge.rev().face().data(), triangulation.tags(edge))
            }),
            ground: face.data().ground(),
        })
    });
    let tiles = tiles.collect::<Option<_>>().ok_or(BakeError::Geometry("an edge has no tile"))?;
    Mesh::new(MeshParts { vertices, tiles, tolerance: grid.tolerance() })
        .map_err(BakeError::Geometry)
}

/// What the edge between two faces stops. Only the outline of cover stops sight, so two entities
/// in one bush see each other.
fn edge_flags(here: Winding, there: Winding, tags: SegmentTags) -> EdgeFlags {
    if here.is_solid() || there.is_solid() {
        return EdgeFlags::fixed(true, true);
    }
    let flags = EdgeFlags::fixed(
        tags.stops_sight || here.is_cover() != there.is_cover(),
        tags.stops_walking || here.ground().is_walkable() != there.ground().is_walkable(),
    );
    tags.door.map_or(flags, |door| flags.with_door(door))
}
