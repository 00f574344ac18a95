//! The neighbour graphs: tiles that touch with no wall between them, with every door open.

use petgraph::algo::kosaraju_scc;
use petgraph::graph::{NodeIndex, UnGraph};
use purview_atlas::parts::Rows;
use purview_mesh::{EdgeId, Mesh, Passage, TileId};

const WALKING: Passage<'_> = Passage::WALKING_THROUGH_DOORS;

/// The graph that joins each tile to those that `neighbours` finds from any of its edges. A node's
/// index is its tile's.
fn neighbour_graph<I: IntoIterator<Item = EdgeId>>(
    mesh: &Mesh,
    neighbours: impl Fn(EdgeId) -> I,
) -> UnGraph<(), ()> {
    let mut graph = UnGraph::default();
    for _ in mesh.open_tiles() {
        graph.add_node(());
    }
    for edge in mesh.open_tiles().flat_map(TileId::edges) {
        for other in neighbours(edge).into_iter().filter(|other| other.tile() > edge.tile()) {
            graph.update_edge(edge.tile().0.into(), other.tile().0.into(), ());
        }
    }
    graph
}

/// For each tile, the index of its connected component among tiles that share a side.
pub(crate) fn islands(mesh: &Mesh) -> Vec<u32> {
    let graph = neighbour_graph(mesh, |edge| {
        (!WALKING.is_stopped_by(mesh.flags(edge))).then(|| mesh.twin(edge))
    });
    let mut islands = vec![0; graph.node_count()];
    for (island, tiles) in (0..).zip(kosaraju_scc(&graph)) {
        for tile in tiles {
            islands[tile.index()] = island;
        }
    }
    islands
}

/// For each tile, the tiles that share a corner with it.
pub(crate) fn point_neighbours(mesh: &Mesh) -> Rows<u32> {
    let graph = neighbour_graph(mesh, |edge| mesh.fan(edge, WALKING));
    let neighbours = |tile: NodeIndex| graph.neighbors(tile).map(|other| other.index() as u32);
    graph.node_indices().map(neighbours).collect()
}
