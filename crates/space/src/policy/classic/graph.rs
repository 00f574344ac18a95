//! The policies that search the graph of tiles. A search depends on nothing but its first tile and
//! the radius, so it is done once.

use std::borrow::Cow;
use std::sync::OnceLock;

use foldhash::HashSet;
use glam::DVec2;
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
#[derive(Clone, Copy)]
enum Limit {
    /// After enough rings of point neighbours to cover the radius, if each ring is this wide.
    Depth(f64),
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
        Self::new(atlas, radius, Limit::Depth(typical.sqrt()))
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
        let (atlas, mesh) = (&self.atlas, self.atlas.mesh());
        let mut frontier = Frontier::default();
        let mut reached = HashSet::default();
        let mut tiles = Vec::new();
        frontier.push(0.0, first);
        while let Some((cost, tile)) = frontier.pop() {
            if !reached.insert(tile) {
                continue;
            }
            tiles.push(tile);
            let mut visit = |next: TileId, step: f64, most: f64| {
                if cost + step <= most && !reached.contains(&next) {
                    frontier.push(cost + step, next);
                }
            };
            match self.limit {
                Limit::Depth(ring) => {
                    for next in atlas.point_neighbours(tile) {
                        visit(next, 1.0, (radius / ring).ceil());
                    }
                }
                Limit::Path => {
                    for next in atlas.edge_neighbours(tile) {
                        let length = mesh.centre(tile).distance(mesh.centre(next));
                        visit(next, length, radius * PATH_PER_RADIUS);
                    }
                }
            }
        }
        let corners = tiles.iter().flat_map(|&tile| mesh.corners(tile));
        let bounds =
            corners.fold([DVec2::MAX, DVec2::MIN], |[low, high], at| [low.min(at), high.max(at)]);
        Area { tiles, bounds }
    }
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
