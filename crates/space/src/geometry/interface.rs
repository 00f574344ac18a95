//! Everything that a space needs to know about the world that it is in.

use std::fmt::Debug;

use glam::DVec3;
use purview_atlas::{Atlas, TileId};

use super::{DoorChanges, Obstacles, SightQuery};
use crate::Explanation;
use crate::pose::{LevelSettings, Location, Pose};
use crate::tile_set::TileSet;
use crate::verdict::Verdict;

/// Which coordinates count towards a distance.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Dimensions {
    /// Height is ignored.
    Two,
    Three,
}

/// The fixed shape of a world. What changes in it is passed to each query as [`Obstacles`], so a
/// query can be about an earlier tick.
///
/// Only the methods that say so take account of placed obstacles. Where an answer is approximate,
/// it must err towards visible and towards reachable.
pub(crate) trait Geometry: Debug + Send + Sync + 'static {
    /// What sight and reach keep about a hidden pair to answer faster the next time.
    type Memo: Copy + Default + Send + Sync
    where
        Self: Sized;

    /// The atlas, if the world was baked.
    fn atlas(&self) -> Option<&Atlas>;

    fn dimensions(&self) -> Dimensions;

    /// A point near the middle of the world. Offsets from it are small enough for `f32`.
    fn origin(&self) -> DVec3;

    /// How many tiles there are. Every location has one of them.
    fn tile_count(&self) -> usize;

    /// Finds the tiles of a position. It is faster given an earlier location `near` it.
    fn locate(&self, at: DVec3, near: Option<&Location>) -> Location;

    /// Whether the subscriber saw the publisher at any instant of the step, or could see it within
    /// the look-ahead, with only the baked world and its doors in the way.
    fn sight(&self, query: &SightQuery<'_>, memo: &mut Self::Memo) -> Verdict
    where
        Self: Sized;

    /// Whether the placed obstacles hide a pair that [`Geometry::sight`] does not.
    fn is_sight_obstructed(&self, query: &SightQuery<'_>) -> bool;

    /// Whether the placed obstacles leave no walk that is as short as `limit`. Those that follow either
    /// of the ends' carriers do not count.
    fn is_walk_obstructed(
        &self,
        _ends: [&Location; 2],
        _carriers: [u32; 2],
        _limit: f64,
        _: &Obstacles,
    ) -> bool {
        false
    }

    /// Whether two entities with the same settings always see each other alike.
    fn is_sight_mutual(&self) -> bool;

    /// Adds to `tiles` those that nothing can hide from the subscriber. It may leave some out.
    fn unobstructed_tiles(&self, subscriber: &Pose, obstacles: &Obstacles, tiles: &mut TileSet);

    /// Whether the line between the two centres is clear at the end of the step.
    fn has_clear_line(&self, query: &SightQuery<'_>) -> bool;

    /// Names the first obstacle on the line between the two centres, if there is one.
    fn explain_obstacle(&self, query: &SightQuery<'_>) -> Option<Explanation>;

    /// Whether an entity can stand at a location, as it cannot in water.
    fn is_walkable(&self, location: &Location) -> bool;

    /// Whether the straight line crosses nothing that stops walking.
    fn can_walk(
        &self,
        from: &Location,
        to: DVec3,
        body: LevelSettings,
        obstacles: &Obstacles,
    ) -> bool;

    /// Whether an entity would be so near a wall that it counted as being on both sides.
    fn is_on_wall(&self, at: &Location, body: LevelSettings, obstacles: &Obstacles) -> bool;

    /// Whether an entity stands outside everything that stops walking, so that walls can confine it.
    fn is_clear_of_walls(&self, pose: &Pose, obstacles: &Obstacles) -> bool;

    /// Whether an entity's straight step from `start` passed through what stops walking.
    fn crosses_wall(&self, start: &Location, pose: &Pose, obstacles: &Obstacles) -> bool;

    /// The length of the shortest walk, or a lower bound on it, if that is no longer than `limit`.
    fn walk_length(
        &self,
        from: &Location,
        to: &Location,
        limit: f64,
        obstacles: &Obstacles,
    ) -> Option<f64>;

    /// Whether the walk between a pair is no longer than `reach`.
    #[inline]
    fn is_within_reach(&self, query: &SightQuery<'_>, reach: f64, _memo: &mut Self::Memo) -> bool
    where
        Self: Sized,
    {
        let (from, to) = (&query.subscriber.location, &query.publisher.location);
        self.walk_length(from, to, reach, query.obstacles).is_some()
    }

    /// Whether any of the doors that changed is within a distance of a position.
    fn is_near_change(&self, changes: &DoorChanges, at: DVec3, distance: f64) -> bool;

    /// Starts loading what [`Geometry::locate`] reads near a location.
    fn prefetch_location(&self, _near: &Location) {}

    /// Starts loading all that a tick reads for entities on these tiles, and waits for little of it.
    fn prefetch_around(&self, _tiles: &mut dyn Iterator<Item = TileId>) {}

    /// Starts loading what [`Geometry::unobstructed_tiles`] reads for a subscriber on a tile.
    fn prefetch_tiles(&self, _tile: TileId) {}
}
