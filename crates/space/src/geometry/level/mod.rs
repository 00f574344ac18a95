//! A 3D level: triangles that stop sight from both sides. Locations on it are upright.

mod reach;
mod sight;
mod zone;

use glam::{DVec3, Vec3A};
use purview_atlas::Atlas;
use purview_level::BakedLevel;
use purview_map::Up;

use super::{Dimensions, DoorChanges, Geometry, Obstacles, SightQuery};
use crate::pose::{LevelSettings, Location, Pose};
use crate::tile_set::TileSet;
use crate::verdict::Verdict;
use crate::{Explanation, Interest};

#[derive(Debug, Clone)]
pub(crate) struct LevelGeometry {
    atlas: Atlas,
    level: std::sync::Arc<BakedLevel>,
    /// The default entity's height, in local units.
    body_height: f32,
}

/// What is kept about a pair from one tick to the next.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Memo {
    sight: sight::Memo,
    reach: reach::Memo,
}

impl LevelGeometry {
    /// The geometry of an atlas, if that is a level.
    pub(crate) fn new(atlas: &Atlas, interest: &Interest) -> Option<Self> {
        let level = atlas.level()?.clone();
        let body_height = level.frame().length(interest.body_height_on(&level));
        Some(Self { atlas: atlas.clone(), level, body_height })
    }

    fn walk<'a>(&'a self, ends: [&Location; 2], obstacles: &'a Obstacles) -> reach::Walk<'a> {
        let ends = ends.map(Location::at);
        reach::Walk { level: &self.level, body_height: self.body_height, obstacles, ends }
    }

    /// The line from the subscriber's eye to the middle of the publisher's body.
    fn middle_line(&self, query: &SightQuery<'_>) -> [Vec3A; 2] {
        query.line().map(|end| self.level.frame().to_local(end))
    }

    /// The local point at a height above an upright position.
    fn above(&self, feet: DVec3, height: f32) -> Vec3A {
        self.level.frame().to_local(feet + DVec3::Z * f64::from(height))
    }

    fn is_passable(&self, line: [Vec3A; 2], obstacles: &Obstacles) -> bool {
        self.level.walking().is_clear(line, obstacles.filter())
    }

    /// Whether nothing cuts a body between its knee and its eye. Feet sink a little into stairs.
    fn has_headroom(&self, feet: DVec3, body: LevelSettings, obstacles: &Obstacles) -> bool {
        let heights = [body.body_height / 4.0, body.eye_height.min(body.body_height)];
        self.is_passable(heights.map(|height| self.above(feet, height)), obstacles)
    }
}

impl Geometry for LevelGeometry {
    type Memo = Memo;

    fn atlas(&self) -> Option<&Atlas> {
        Some(&self.atlas)
    }

    fn dimensions(&self) -> Dimensions {
        Dimensions::Three
    }

    fn origin(&self) -> DVec3 {
        self.level.frame().origin
    }

    fn tile_count(&self) -> usize {
        1
    }

    fn locate(&self, at: DVec3, _: Option<&Location>) -> Location {
        Location::untiled(Up::upright(self.level.up(), at.into()).into())
    }

    #[inline]
    fn sight(&self, query: &SightQuery<'_>, memo: &mut Memo) -> Verdict {
        sight::SightTest { level: &self.level, query }.run(&mut memo.sight)
    }

    fn is_sight_obstructed(&self, query: &SightQuery<'_>) -> bool {
        sight::SightTest { level: &self.level, query }.is_obstructed()
    }

    fn is_sight_mutual(&self) -> bool {
        false
    }

    fn unobstructed_tiles(&self, _: &Pose, _: &Obstacles, _: &mut TileSet) {}

    fn has_clear_line(&self, query: &SightQuery<'_>) -> bool {
        self.level.sight().is_clear(self.middle_line(query), query.obstacles.filter())
    }

    fn explain_obstacle(&self, query: &SightQuery<'_>) -> Option<Explanation> {
        let soup = self.level.sight();
        let triangle = soup.first_hit(self.middle_line(query), query.obstacles.filter())?.triangle;
        let name = self.level.part(soup, triangle).name.clone();
        Some(match soup.door(triangle) {
            Some(door) if self.atlas.is_breakable_door(door) => Explanation::Breakable { name },
            Some(_) => Explanation::Door { name },
            None => {
                let corners = soup.corners(triangle).map(|corner| self.level.to_own(corner));
                Explanation::Triangle { part: name, corners }
            }
        })
    }

    fn is_walkable(&self, _: &Location) -> bool {
        true
    }

    fn can_walk(
        &self,
        from: &Location,
        to: DVec3,
        body: LevelSettings,
        obstacles: &Obstacles,
    ) -> bool {
        let [from, to] = [from.at(), self.level.up().upright(to.into()).into()];
        // At the waist, the line passes over steps and under anything that a body can duck.
        self.is_passable([from, to].map(|feet| self.above(feet, body.body_height / 2.0)), obstacles)
            && self.has_headroom(to, body, obstacles)
    }

    fn is_on_wall(&self, at: &Location, body: LevelSettings, obstacles: &Obstacles) -> bool {
        [body.eye_height.min(body.body_height), body.body_height / 2.0].into_iter().any(|height| {
            self.level.walking().is_near(self.above(at.at(), height), obstacles.filter())
        })
    }

    fn is_clear_of_walls(&self, pose: &Pose, obstacles: &Obstacles) -> bool {
        let frame = self.level.frame();
        let body = self.level.body(frame.length(pose.level.body_height.into()), obstacles.filter());
        self.has_headroom(pose.at(), pose.level, obstacles)
            && !body.is_in_wall(frame.to_local(pose.at()))
    }

    fn crosses_wall(&self, start: &Location, pose: &Pose, obstacles: &Obstacles) -> bool {
        let path = |height: f32| [start.at(), pose.at()].map(|feet| self.above(feet, height));
        let heights = [pose.level.eye_height, pose.level.body_height / 2.0];
        start.at() != pose.at() && !heights.iter().all(|&it| self.is_passable(path(it), obstacles))
    }

    fn walk_length(
        &self,
        from: &Location,
        to: &Location,
        limit: f64,
        obstacles: &Obstacles,
    ) -> Option<f64> {
        self.walk([from, to], obstacles).least_length(limit)
    }

    fn is_within_reach(&self, query: &SightQuery<'_>, reach: f64, memo: &mut Memo) -> bool {
        let ends = [&query.subscriber.location, &query.publisher.location];
        self.walk(ends, query.obstacles).is_within(reach, &mut memo.reach)
    }

    fn is_near_change(&self, changes: &DoorChanges, at: DVec3, distance: f64) -> bool {
        changes.doors.iter().any(|&door| {
            let (door, at) = (&self.atlas.doors()[door], at.truncate());
            at.max(door.from.into()).min(door.to.into()).distance(at) <= distance
        })
    }
}
