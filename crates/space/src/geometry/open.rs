//! A world with no map, where only distance hides anything.

use glam::DVec3;
use purview_atlas::Atlas;

use super::{Dimensions, Geometry, ObstacleChanges, Obstacles, SightQuery};
use crate::Explanation;
use crate::pose::{LevelSettings, Location, ONLY_TILE, Pose};
use crate::tile_set::TileSet;
use crate::verdict::Verdict;

/// Three dimensions, with no obstacles and no bounds.
#[derive(Debug, Clone, Copy)]
pub(crate) struct OpenSpace;

impl Geometry for OpenSpace {
    type Memo = ();

    fn atlas(&self) -> Option<&Atlas> {
        None
    }

    fn dimensions(&self) -> Dimensions {
        Dimensions::Three
    }

    fn origin(&self) -> DVec3 {
        DVec3::ZERO
    }

    fn tile_count(&self) -> usize {
        1
    }

    fn locate(&self, at: DVec3, _: Option<&Location>) -> Location {
        Location::untiled(at)
    }

    #[inline]
    fn sight(&self, query: &SightQuery<'_>, (): &mut ()) -> Verdict {
        Verdict::new(
            query.distance() <= query.look_ahead_range() || query.time_in_range().is_some(),
        )
    }

    fn is_sight_mutual(&self) -> bool {
        true
    }

    fn unobstructed_tiles(&self, _: &Pose, _: &Obstacles, tiles: &mut TileSet) {
        tiles.add(ONLY_TILE);
    }

    fn has_clear_line(&self, _: &SightQuery<'_>) -> bool {
        true
    }

    fn explain_obstacle(&self, _: &SightQuery<'_>) -> Option<Explanation> {
        None
    }

    fn is_walkable(&self, _: &Location) -> bool {
        true
    }

    fn can_walk(&self, _: &Location, _: DVec3, _: LevelSettings, _: &Obstacles) -> bool {
        true
    }

    fn is_on_wall(&self, _: &Location, _: LevelSettings, _: &Obstacles) -> bool {
        false
    }

    fn is_clear_of_walls(&self, _: &Pose, _: &Obstacles) -> bool {
        true
    }

    fn crosses_wall(&self, _: &Location, _: &Pose, _: &Obstacles) -> bool {
        false
    }

    #[inline]
    fn walk_length(
        &self,
        from: &Location,
        to: &Location,
        limit: f64,
        _: &Obstacles,
    ) -> Option<f64> {
        let distance = from.at().distance(to.at());
        (distance <= limit).then_some(distance)
    }

    fn is_near_change(&self, _: &ObstacleChanges, _: DVec3, _: f64) -> bool {
        false
    }
}
