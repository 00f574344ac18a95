//! The policies that search the graph of tiles. A search depends on nothing but its first tile and
//! the radius, so it is done once.

use std::borrow::Cow;
use std::sync::OnceLock;

use foldhash::HashSet;
use glam::DVec2;
use petgraph::csr::Csr;
use petgraph::visit::Bfs;
use purview_atlas::{Atlas, TileId};
use purview_mesh::Frontier;

use crate::TileChannel;
use crate::policy::{CullBounds, Pair, Policy, Pose, Verdict};

/// A path from centre to centre zigzags, so the thesis allows it this many times the radius.
const PATH_PER_RADIUS: f64 = 1.5;

pub(crate) struct GraphSearch {
    atlas: Atlas,
    limit: Limit,
    /// The space's radius. Only searches with this radius are cached.
    radius: f64,
    /// For each tile, the result of the search from it.
    found: Vec<OnceLock<Area>>,
}

/// Where a search stops.
enum Limit {
    /// After enough rings of point neighbours to cover the radius.
    Depth { graph: Csr, ring_width: f64 },
    /// At a length of path from centre to centre, over edge neighbours.
    Path,
}

/// The tiles that a search found, and their bounding box.
#[derive(Clone)]
struct Area {
    tiles: Vec<TileId>,
    bounds: [DVec2; 2],
}

impl GraphSearch {
    pub(crate) fn by_depth(atlas: Atlas, radius: f64) -> Self {
        // The tile under a random point is typical of open ground, which the depth must cover.
        let areas = || atlas.tiles().map(|tile| atlas.mesh().area(tile));
        let typical = areas().map(|area| area * area).sum::<f64>() / areas().sum::<f64>();
        let limit =
            Limit::Depth { graph: atlas.point_neighbour_graph(), ring_width: typical.sqrt() };
        Self::new(atlas, radius, limit)
    }

    pub(crate) fn by_path(atlas: Atlas, radius: f64) -> Self {
        Self::new(atlas, radius, Limit::Path)
    }

    fn new(atlas: Atlas, radius: f64, limit: Limit) -> Self {
        Self { found: vec![OnceLock::new(); atlas.tiles().len()], atlas, limit, radius }
    }

    fn area_of(&self, subscriber: &Pose) -> Cow<'_, Area> {
        let search = || self.search(subscriber.tile(), subscriber.radius);
        if subscriber.radius == self.radius {
            Cow::Borrowed(self.found[subscriber.tile().index()].get_or_init(search))
        } else {
            Cow::Owned(search())
        }
    }

    fn search(&self, first: TileId, radius: f64) -> Area {
        let tiles = match &self.limit {
            Limit::Depth { graph, ring_width } => within_rings(graph, first, radius / ring_width),
            Limit::Path => within_path(&self.atlas, first, radius * PATH_PER_RADIUS),
        };
        let corners = tiles.iter().flat_map(|&tile| self.atlas.mesh().corners(tile));
        let bounds =
            corners.fold([DVec2::MAX, DVec2::MIN], |[low, high], at| [low.min(at), high.max(at)]);
        Area { tiles, bounds }
    }
}

/// The tiles within this many steps of the first, rounded up.
fn within_rings(graph: &Csr, first: TileId, rings: f64) -> Vec<TileId> {
    let mut search = Bfs::new(graph, first.0);
    let mut tiles = Vec::new();
    for _ in 0..rings.ceil() as usize {
        // The search's queue now holds exactly the next ring.
        let ring_size = search.stack.len();
        if ring_size == 0 {
            break;
        }
        tiles.extend((0..ring_size).filter_map(|_| search.next(graph)));
    }
    tiles.into_iter().chain(search.stack).map(TileId).collect()
}

/// The tiles within this length of the first, from centre to centre, by Dijkstra's algorithm.
/// `petgraph`'s cannot stop at a length, and is slower when made to.
fn within_path(atlas: &Atlas, first: TileId, limit: f64) -> Vec<TileId> {
    let mut frontier = Frontier::default();
    let mut reached = HashSet::default();
    let mut tiles = Vec::new();
    frontier.push(0.0, first);
    while let Some((length, tile)) = frontier.pop() {
        if !reached.insert(tile) {
            continue;
        }
        tiles.push(tile);
        for next in atlas.edge_neighbours(tile) {
            let length = length + atlas.mesh().centre(tile).distance(atlas.mesh().centre(next));
            if length <= limit && !reached.contains(&next) {
                frontier.push(length, next);
            }
        }
    }
    tiles
}

impl Policy for GraphSearch {
    type Memo = ();

    fn range(&self, subscriber: &Pose) -> f64 {
        let [low, high] = self.area_of(subscriber).bounds;
        (subscriber.xy() - low).max(high - subscriber.xy()).max_element()
    }

    fn margin(&self, publisher: &Pose) -> f64 {
        publisher.wall_depth()
    }

    fn cull_bounds(&self, subscriber: &Pose, bounds: &mut CullBounds) {
        bounds.hold_only_on(self.area_of(subscriber).tiles.iter().copied());
        bounds.hold_within(f64::INFINITY);
    }

    fn judge(&self, pair: &Pair<'_>, (): &mut ()) -> Verdict {
        Verdict::new(self.area_of(pair.subscriber).tiles.contains(&pair.publisher.tile()))
    }

    fn area(&self, subscriber: &Pose) -> Vec<TileChannel> {
        self.area_of(subscriber).tiles.iter().map(|&tile| tile.into()).collect()
    }
}
