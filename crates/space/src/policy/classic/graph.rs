//! The policies that search the graph of tiles. A search depends on nothing but its first tile and
//! the radius, so it is done once.

use std::borrow::Cow;
use std::sync::OnceLock;

use foldhash::HashSet;
use glam::DVec2;
use purview_atlas::{Atlas, TileId};
use purview_mesh::Frontier;

use crate::TileChannel;
use crate::policy::{Outlook, Pair, Policy, Pose, Verdict};

/// A path from centre to centre zigzags, so the thesis allows it this many times the radius.
const PATH_PER_RADIUS: f64 = 1.5;

pub(crate) struct GraphSearch {
    atlas: Atlas,
    limit: Limit,
    /// The space's radius, and what each tile reaches with it.
    radius: f64,
    found: Vec<OnceLock<Area>>,
}

#[derive(Clone, Copy)]
enum Limit {
    /// Enough rings of point neighbours to cover the radius, if each ring is this wide.
    Depth(f64),
    /// A path over edge neighbours.
    Path,
}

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
        let (mut frontier, mut reached, mut tiles) =
            (Frontier::default(), HashSet::default(), Vec::new());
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
                    atlas
                        .point_neighbours(tile)
                        .for_each(|next| visit(next, 1.0, (radius / ring).ceil()));
                }
                Limit::Path => atlas.edge_neighbours(tile).for_each(|next| {
                    visit(
                        next,
                        mesh.centre(tile).distance(mesh.centre(next)),
                        radius * PATH_PER_RADIUS,
                    );
                }),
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
        (subscriber.spot.at - low).max(high - subscriber.spot.at).max_element()
    }

    fn margin(&self, publisher: &Pose) -> f64 {
        publisher.depth()
    }

    fn survey(&self, subscriber: &Pose, outlook: &mut Outlook) {
        outlook.hold_only_on(self.area_of(subscriber).tiles.iter().copied());
        outlook.hold_within(f64::INFINITY);
    }

    fn judge(&self, pair: &Pair<'_>, (): &mut ()) -> Verdict {
        Verdict::new(self.area_of(pair.subscriber).tiles.contains(&pair.publisher.tile()))
    }

    fn area(&self, subscriber: &Pose) -> Vec<TileChannel> {
        self.area_of(subscriber).tiles.iter().map(|&tile| tile.into()).collect()
    }
}
