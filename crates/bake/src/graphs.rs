//! The graphs of tiles that touch with no wall between them, taking every door to be open.

use petgraph::algo::kosaraju_scc;
use petgraph::graph::{NodeIndex, UnGraph};
use purview_atlas::parts::Rows;
use purview_mesh::{EdgeId, Mesh, Passage, TileId};

const ON_FOOT: Passage<'_> = Passage::WALKING_THROUGH_DOORS;

/// Links each tile to those that `neighbours` finds from any of its edges.
fn link<I: IntoIterator<Item = EdgeId>>(
    mesh: &Mesh,
    neighbours: impl Fn(EdgeId) -> I,
) -> UnGraph<(), ()> {
    let mut graph = UnGraph::default();
    mesh.open_tiles().for_each(|_| _ = graph.add_node(()));
    for edge in mesh.open_tiles().flat_map(TileId::edges) {
        for other in neighbours(edge).into_iter().filter(|other| other.tile() > edge.tile()) {
            graph.update_edge(edge.tile().0.into(), other.tile().0.into(), ());
        }
    }
    graph
}

/// For each tile, the number of its part of the edge-neighbour graph.
pub(crate) fn islands(mesh: &Mesh) -> Vec<u32> {
    let graph =
        link(mesh, |edge| (!ON_FOOT.is_stopped_by(mesh.gate(edge))).then(|| mesh.twin(edge)));
    let mut islands = vec![0; graph.node_count()];
    for (island, tiles) in (0..).zip(kosaraju_scc(&graph)) {
        tiles.into_iter().for_each(|tile| islands[tile.index()] = island);
    }
    islands
}

/// The point-neighbour graph, as a list for each tile.
pub(crate) fn point_neighbours(mesh: &Mesh) -> Rows<u32> {
    let graph = link(mesh, |edge| mesh.fan(edge, ON_FOOT));
    let neighbours = |tile: NodeIndex| graph.neighbors(tile).map(|other| other.index() as u32);
    graph.node_indices().map(neighbours).collect()
}
