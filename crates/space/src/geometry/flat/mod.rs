//! A flat map: walls of unlimited height, on a plane that is cut into tiles.

mod chains;
mod corridor;
mod obstructed_sight;
mod obstructed_walk;
mod sight;
mod swept_sight;
mod viewpoints;

use std::hint::black_box;

use glam::DVec3;
use purview_atlas::{Atlas, TileId};
use purview_mesh::{EdgeId, Passage, distance_to_segment};

use super::{Dimensions, DoorChanges, Geometry, Obstacles, SightQuery};
use crate::Explanation;
use crate::pose::{LevelSettings, Location, Pose};
use crate::prefetch::prefetch_all;
use crate::tile_set::TileSet;
use crate::verdict::Verdict;

/// About this many words of the sight table fit in one cache line.
const SIGHT_WORDS_PER_LINE: usize = 5;

#[derive(Debug, Clone)]
pub(crate) struct FlatMap(pub(crate) Atlas);

impl FlatMap {
    /// The first edge that blocks the line between the two centres. An entity that is inside a
    /// wall looks from the nearest point outside it.
    #[inline]
    fn first_wall(&self, query: &SightQuery<'_>) -> Option<EdgeId> {
        let [from, to] = [query.subscriber, query.publisher].map(|pose| pose.location.nearest_open);
        self.0.mesh().first_wall(from, to.at, Passage::sight(&query.obstacles.open_doors))
    }
}

impl Geometry for FlatMap {
    type Memo = sight::Memo;

    fn atlas(&self) -> Option<&Atlas> {
        Some(&self.0)
    }

    fn dimensions(&self) -> Dimensions {
        Dimensions::Two
    }

    fn origin(&self) -> DVec3 {
        self.0.mesh().middle().extend(0.0)
    }

    fn tile_count(&self) -> usize {
        self.0.tiles().len()
    }

    fn locate(&self, at: DVec3, near: Option<&Location>) -> Location {
        let mesh = self.0.mesh();
        let spot = match near {
            Some(near) => mesh.locate_from(near.spot.tile, at.truncate()),
            None => mesh.locate(at.truncate()),
        };
        Location { spot, nearest_open: mesh.nearest_open(spot), height: 0.0 }
    }

    #[inline]
    fn sight(&self, query: &SightQuery<'_>, memo: &mut sight::Memo) -> Verdict {
        sight::judge(&self.0, query, memo)
    }

    #[inline]
    fn is_sight_obstructed(&self, query: &SightQuery<'_>) -> bool {
        obstructed_sight::is_hidden(self.0.mesh(), query)
    }

    fn is_walk_obstructed(
        &self,
        ends: [&Location; 2],
        carriers: [u32; 2],
        limit: f64,
        obstacles: &Obstacles,
    ) -> bool {
        let ends = ends.map(|end| end.nearest_open);
        obstructed_walk::is_cut_off(self.0.mesh(), ends, carriers, limit, obstacles)
    }

    fn is_sight_mutual(&self) -> bool {
        true
    }

    fn unobstructed_tiles(&self, subscriber: &Pose, _: &Obstacles, tiles: &mut TileSet) {
        // The atlas never counts a tile as wholly visible through a door, so doors do not matter.
        for [word, _, wholly_visible] in self.0.sight_masks(subscriber.tile()) {
            tiles.add_word(word, wholly_visible);
        }
    }

    fn has_clear_line(&self, query: &SightQuery<'_>) -> bool {
        self.first_wall(query).is_none()
    }

    fn explain_obstacle(&self, query: &SightQuery<'_>) -> Option<Explanation> {
        let (mesh, wall) = (self.0.mesh(), self.first_wall(query)?);
        Some(match mesh.flags(wall).door() {
            Some(door) => Explanation::Door { name: self.0.doors()[door].name.clone() },
            None => Explanation::Wall { ends: mesh.ends(wall).map(Into::into) },
        })
    }

    fn is_walkable(&self, location: &Location) -> bool {
        self.0.mesh().ground(location.nearest_open.tile).is_walkable()
    }

    fn can_walk(
        &self,
        from: &Location,
        to: DVec3,
        _: LevelSettings,
        obstacles: &Obstacles,
    ) -> bool {
        let passage = Passage::walking(&obstacles.open_doors);
        self.0.mesh().first_wall(from.nearest_open, to.truncate(), passage).is_none()
    }

    fn is_on_wall(&self, at: &Location, _: LevelSettings, obstacles: &Obstacles) -> bool {
        self.0.mesh().is_on_wall(at.spot, Passage::walking(&obstacles.open_doors))
    }

    fn is_clear_of_walls(&self, pose: &Pose, _: &Obstacles) -> bool {
        self.0.mesh().ground(pose.location.spot.tile).is_walkable()
    }

    fn crosses_wall(&self, start: &Location, pose: &Pose, obstacles: &Obstacles) -> bool {
        let passage = Passage::walking(&obstacles.open_doors);
        self.0.mesh().first_wall(start.spot, pose.xy(), passage).is_some()
    }

    fn walk_length(
        &self,
        from: &Location,
        to: &Location,
        limit: f64,
        obstacles: &Obstacles,
    ) -> Option<f64> {
        let (mesh, passage) = (self.0.mesh(), Passage::walking(&obstacles.open_doors));
        let [starts, ends] = [from, to].map(|end| mesh.walking_starts(end.nearest_open, passage));
        starts
            .iter()
            .flat_map(|&start| ends.iter().map(move |&end| (start, end)))
            .filter(|(start, end)| self.0.least_walk(start.tile, end.tile) <= limit)
            .filter_map(|(start, end)| mesh.walk_length(start, end, limit, passage))
            .min_by(f64::total_cmp)
    }

    fn is_near_change(&self, changes: &DoorChanges, at: DVec3, distance: f64) -> bool {
        changes.doors.iter().any(|&door| {
            let door = &self.0.doors()[door];
            distance_to_segment(at.truncate(), [door.from.into(), door.to.into()]) <= distance
        })
    }

    fn prefetch_location(&self, near: &Location) {
        black_box(self.0.mesh().ground(near.spot.tile));
    }

    fn prefetch_around(&self, tiles: &mut dyn Iterator<Item = TileId>) {
        for tile in tiles {
            prefetch_all(self.0.mesh().tile_memory(tile));
            prefetch_all(self.0.sight_memory(tile));
        }
    }

    fn prefetch_tiles(&self, tile: TileId) {
        let words = self.0.sight_masks(tile).step_by(SIGHT_WORDS_PER_LINE);
        black_box(words.fold(0, |all, [word, ..]| all ^ word));
    }
}
