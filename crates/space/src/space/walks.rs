//! The methods of a space that ask about walks, with the doors and obstacles as they were last set.

use glam::{DVec2, DVec3};

use super::Space;
use crate::error::check_amount;
use crate::geometry::Obstacles;
use crate::pose::{LevelSettings, Pose};
use crate::world::World;
use crate::{EntityId, Position, SpaceError, Stance};

/// One who is within this share of the world's width of a placed obstacle may be on either side of it.
const ON_OBSTACLE: f64 = 1e-5;

impl Space {
    /// Whether the straight line between two positions crosses nothing that stops walking. From
    /// inside a wall, the line starts at the nearest point outside it.
    pub fn can_walk(
        &self,
        from: impl Into<Position>,
        to: impl Into<Position>,
    ) -> Result<bool, SpaceError> {
        self.can_walk_in_stance(from, to, Stance::default())
    }

    /// As [`Space::can_walk`], for an entity that crouches or is not of the default size.
    ///
    /// On a level, the line runs at the height of its waist. Where it arrives, there must also be
    /// room from its knee to its eye. With solid walls, it may not arrive right on a wall, since
    /// it would see both sides from there, and its eye may not pass through one.
    pub fn can_walk_in_stance(
        &self,
        from: impl Into<Position>,
        to: impl Into<Position>,
        stance: Stance,
    ) -> Result<bool, SpaceError> {
        self.can_walk_past([from.into(), to.into()], stance, &|_| false)
    }

    /// As [`Space::can_walk_in_stance`], without the obstacles whose names are to be ignored.
    pub(crate) fn can_walk_past(
        &self,
        [from, to]: [Position; 2],
        stance: Stance,
        is_ignored: &dyn Fn(&str) -> bool,
    ) -> Result<bool, SpaceError> {
        let World { geometry, obstacles, default_entity, interest, .. } = &self.world;
        let body = default_entity.level_settings(stance.check()?, None);
        let [from, to] = [from.check()?, to.check()?].map(Position::to_vector);
        let (obstacles, start) = (obstacles.edited(), geometry.locate(from, None));
        let has_solid_walls = interest.has_solid_walls(stance);
        let end = || geometry.locate(to, Some(&start));
        // An eye that passed through an overhang would see inside it.
        let eye_crosses_wall = || {
            let pose = Pose { location: end(), level: body, ..Pose::default() };
            body.eye_height > 0.0
                && body.eye_height <= body.body_height
                && geometry.crosses_wall(&start, &pose, &obstacles)
                && geometry.can_walk(&start, from, body, &obstacles)
        };
        Ok(geometry.can_walk(&start, to, body, &obstacles)
            && !(has_solid_walls && eye_crosses_wall())
            && !(has_solid_walls && geometry.is_on_wall(&end(), body, &obstacles))
            && !(obstacles.has_placed() && {
                let feet = [start.at(), end().at()];
                self.is_stopped(feet, body, has_solid_walls, &obstacles, is_ignored)
            }))
    }

    /// Whether a placed obstacle stops a walk, by the same rules as a baked one.
    fn is_stopped(
        &self,
        feet: [DVec3; 2],
        body: LevelSettings,
        has_solid_walls: bool,
        obstacles: &Obstacles,
        is_ignored: &dyn Fn(&str) -> bool,
    ) -> bool {
        let above = |feet: DVec3, height: f32| feet + DVec3::Z * f64::from(height);
        let waists = feet.map(|feet| above(feet, body.body_height / 2.0));
        let eye = above(feet[1], body.eye_height.min(body.body_height));
        let is_blocked = |line: [DVec3; 2]| obstacles.stops_walk(waists[0], line, is_ignored);
        let is_on_obstacle = |at: DVec3| {
            let size = |[low, high]: [[f64; 2]; 2]| DVec2::from(low).distance(high.into());
            let width = self.atlas().map_or(self.interest().radius, |atlas| size(atlas.bounds()));
            let offsets = DVec3::AXES.map(|axis| axis * width * ON_OBSTACLE);
            offsets.iter().any(|&offset| is_blocked([at - offset, at + offset]))
        };
        is_blocked(waists)
            || (eye != feet[1] && is_blocked([above(feet[1], body.body_height / 4.0), eye]))
            || (has_solid_walls && is_on_obstacle(waists[1]))
            || (has_solid_walls
                && eye != waists[1]
                && (is_on_obstacle(eye) || is_blocked([eye + feet[0] - feet[1], eye])))
    }

    /// The subscribers that were no further than `reach` on foot from a position at the last tick.
    /// From water, and in a space with no map, that is measured in a straight line.
    pub fn within_reach(
        &self,
        at: impl Into<Position>,
        reach: f64,
    ) -> Result<Vec<EntityId>, SpaceError> {
        let (geometry, obstacles) = (&self.world.geometry, &self.world.obstacles.edited());
        let source = geometry.locate(at.into().check()?.to_vector(), None);
        check_amount("reach", reach)?;
        let is_within_reach = |id: &EntityId| {
            let Pose { location: listener, carrier, .. } = self.world.pose(id.slot);
            let has_walk = || {
                geometry.walk_length(&source, listener, reach, obstacles).is_some()
                    && !geometry.is_walk_obstructed(
                        [&source, listener],
                        [*carrier; 2],
                        reach,
                        obstacles,
                    )
            };
            listener.open_at().distance(source.open_at()) <= reach
                && (!geometry.is_walkable(&source) || has_walk())
        };
        Ok(self.subscribers().filter(is_within_reach).collect())
    }
}
