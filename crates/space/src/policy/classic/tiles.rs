//! The policies that choose among the tiles which the circle of the radius touches.

use purview_atlas::{Atlas, Sight, TileId};
use purview_mesh::{Mesh, distance_to_segment};

use crate::TileChannel;
use crate::policy::{CullBounds, Pair, Policy, Pose, Verdict};
use crate::tile_set::TileSet;

/// Holds the tiles that the subscriber's tile may see, and any beyond the atlas's radius.
pub(crate) struct TileVisibility(pub(crate) Atlas);

/// Holds the tiles that are joined to the subscriber's tile by other tiles within the radius.
pub(crate) struct TileDistance(pub(crate) Atlas);

/// Whether the circle of the subscriber's radius touches the tile.
fn touches(mesh: &Mesh, subscriber: &Pose, tile: TileId) -> bool {
    let is_near = |edge| distance_to_segment(subscriber.xy(), mesh.ends(edge)) <= subscriber.radius;
    tile == subscriber.tile() || tile.edges().into_iter().any(is_near)
}

/// The distance from an entity to the furthest corner of its tile.
fn furthest_corner(mesh: &Mesh, pose: &Pose) -> f64 {
    let squares = mesh.corners(pose.tile()).map(|corner| corner.distance_squared(pose.xy()));
    squares.into_iter().fold(0.0, f64::max).sqrt()
}

impl Policy for TileVisibility {
    type Memo = ();

    fn range(&self, subscriber: &Pose) -> f64 {
        subscriber.radius.max(subscriber.wall_depth())
    }

    fn range_added_by(&self, radius: f64) -> Option<f64> {
        Some(radius)
    }

    fn margin(&self, publisher: &Pose) -> f64 {
        furthest_corner(self.0.mesh(), publisher)
    }

    fn cull_bounds(&self, subscriber: &Pose, bounds: &mut CullBounds) {
        bounds.hold_none_beyond(self.range(subscriber));
        bounds.hold_none_beyond_range_plus(subscriber.wall_depth());
        if subscriber.radius <= self.0.radius() {
            let tiles = bounds.hold_only_on_tiles();
            for [word, visible, _] in self.0.sight_masks(subscriber.tile()) {
                tiles.add_word(word, visible);
            }
            bounds.hold_within(subscriber.radius);
        }
    }

    fn judge(&self, pair @ &Pair { subscriber, publisher, .. }: &Pair<'_>, (): &mut ()) -> Verdict {
        let distance = pair.distance();
        let is_unknown = subscriber.radius.min(distance) > self.0.radius();
        let may_see =
            is_unknown || self.0.sight(subscriber.tile(), publisher.tile()) != Sight::Hidden;
        let is_near =
            distance <= subscriber.radius || touches(self.0.mesh(), subscriber, publisher.tile());
        Verdict::new(may_see && is_near)
    }

    fn area(&self, subscriber: &Pose) -> Vec<TileChannel> {
        let seen = self.0.seen_from(subscriber.tile());
        seen.filter(|&tile| touches(self.0.mesh(), subscriber, tile)).map(Into::into).collect()
    }
}

impl TileDistance {
    /// A breadth-first search, which fills `found` and gives the same tiles as a list.
    /// It is twice as fast as `petgraph`'s on a filtered graph.
    fn search(&self, subscriber: &Pose, found: &mut TileSet) -> Vec<TileId> {
        let mut queue = Vec::with_capacity(256);
        queue.push(subscriber.tile());
        found.add(subscriber.tile());
        let mut done = 0;
        while let Some(&tile) = queue.get(done) {
            for next in self.0.point_neighbours(tile) {
                if !found.contains(next) && touches(self.0.mesh(), subscriber, next) {
                    found.add(next);
                    queue.push(next);
                }
            }
            done += 1;
        }
        queue
    }

    fn tiles(&self, subscriber: &Pose) -> Vec<TileId> {
        let mut found = TileSet::default();
        found.reset(self.0.tiles().len());
        self.search(subscriber, &mut found)
    }
}

impl Policy for TileDistance {
    type Memo = ();

    fn range(&self, subscriber: &Pose) -> f64 {
        subscriber.radius.max(subscriber.wall_depth())
    }

    fn margin(&self, publisher: &Pose) -> f64 {
        furthest_corner(self.0.mesh(), publisher)
    }

    fn cull_bounds(&self, subscriber: &Pose, bounds: &mut CullBounds) {
        self.search(subscriber, bounds.hold_only_on_tiles());
        bounds.hold_within(f64::INFINITY);
    }

    fn judge(&self, pair: &Pair<'_>, (): &mut ()) -> Verdict {
        Verdict::new(self.tiles(pair.subscriber).contains(&pair.publisher.tile()))
    }

    fn area(&self, subscriber: &Pose) -> Vec<TileChannel> {
        self.tiles(subscriber).into_iter().map(Into::into).collect()
    }
}
