//! The policies that choose among the tiles which the circle of the radius touches.

use purview_atlas::{Atlas, Sight, TileId};
use purview_mesh::{Mesh, distance_to_segment};

use crate::TileChannel;
use crate::policy::tile_set::TileSet;
use crate::policy::{Outlook, Pair, Policy, Pose, Verdict};

/// Those that the subscriber's tile may see, and any that lie past what the atlas knows.
pub(crate) struct TileVisibility(pub(crate) Atlas);

/// Those that are joined to the subscriber's tile by others of them.
pub(crate) struct TileDistance(pub(crate) Atlas);

fn touches(mesh: &Mesh, subscriber: &Pose, tile: TileId) -> bool {
    let is_near =
        |edge| distance_to_segment(subscriber.spot.at, mesh.ends(edge)) <= subscriber.radius;
    tile == subscriber.tile() || tile.edges().into_iter().any(is_near)
}

/// How far an entity can be from any point of its tile.
fn spread(mesh: &Mesh, pose: &Pose) -> f64 {
    let squares = mesh.corners(pose.tile()).map(|corner| corner.distance_squared(pose.spot.at));
    squares.into_iter().fold(0.0, f64::max).sqrt()
}

impl Policy for TileVisibility {
    type Memo = ();

    fn range(&self, subscriber: &Pose) -> f64 {
        subscriber.radius.max(subscriber.depth())
    }

    fn margin(&self, publisher: &Pose) -> f64 {
        spread(self.0.mesh(), publisher)
    }

    fn survey(&self, subscriber: &Pose, outlook: &mut Outlook) {
        outlook.hold_none_beyond(self.range(subscriber));
        if subscriber.radius <= self.0.radius() {
            let tiles = outlook.only_tiles();
            self.0
                .sight_masks(subscriber.tile())
                .for_each(|[run, seen, _]| tiles.add_run(run, seen));
            outlook.hold_within(subscriber.radius);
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
    fn search(&self, subscriber: &Pose, found: &mut TileSet) -> Vec<TileId> {
        let mut queue = Vec::with_capacity(256);
        queue.push(subscriber.tile());
        found.add(subscriber.tile());
        let mut done = 0;
        while let Some(&tile) = queue.get(done) {
            for next in self.0.point_neighbours(tile) {
                if !found.has(next) && touches(self.0.mesh(), subscriber, next) {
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
        subscriber.radius.max(subscriber.depth())
    }

    fn margin(&self, publisher: &Pose) -> f64 {
        spread(self.0.mesh(), publisher)
    }

    fn survey(&self, subscriber: &Pose, outlook: &mut Outlook) {
        self.search(subscriber, outlook.only_tiles());
        outlook.hold_within(f64::INFINITY);
    }

    fn judge(&self, pair: &Pair<'_>, (): &mut ()) -> Verdict {
        Verdict::new(self.tiles(pair.subscriber).contains(&pair.publisher.tile()))
    }

    fn area(&self, subscriber: &Pose) -> Vec<TileChannel> {
        self.tiles(subscriber).into_iter().map(Into::into).collect()
    }
}
