//! The methods of a space that change what is in the way: doors, obstacles, breakable parts and cells.

use purview_atlas::Atlas;

use super::Space;
use crate::geometry::{Leader, LeaderPose, MAX_OBSTACLES};
use crate::obstacle::check_rotation;
use crate::{Obstacle, Position, SpaceError};

/// Doors.
impl Space {
    /// Opens or closes one of the map's doors.
    pub fn set_door(&mut self, name: &str, open: bool) -> Result<(), SpaceError> {
        let doors = &mut self.world.obstacles.doors;
        doors.set_open(doors.index(name)?, open);
        Ok(())
    }

    /// Whether one of the map's doors was last set to open.
    pub fn is_door_open(&self, name: &str) -> Result<bool, SpaceError> {
        let doors = &self.world.obstacles.doors;
        Ok(doors.is_open(doors.index(name)?))
    }
}

/// Obstacles that the game adds.
impl Space {
    /// The most obstacles that a space can have at once. Breakable parts and cells do not count.
    pub const MAX_OBSTACLES: usize = MAX_OBSTACLES;

    /// Adds an obstacle, or replaces the one of this name. If that had the same shape, it counts as
    /// having moved. One that follows an entity is removed at the tick after that is despawned.
    pub fn set_obstacle(&mut self, name: &str, obstacle: Obstacle) -> Result<(), SpaceError> {
        if let Some(leader) = obstacle.follows {
            self.world.entities.get(leader)?;
        }
        self.set_led_obstacle(name, obstacle.follows.is_some(), obstacle)
    }

    /// Moves an obstacle in a straight line from where it was at the last tick.
    pub fn move_obstacle(&mut self, name: &str, at: impl Into<Position>) -> Result<(), SpaceError> {
        let at = at.into().check()?;
        self.world.obstacles.added.edit(name, |obstacle| obstacle.at = at)
    }

    /// Turns an obstacle the shortest way to this [rotation](Obstacle::rotation).
    pub fn turn_obstacle(&mut self, name: &str, rotation: [f64; 4]) -> Result<(), SpaceError> {
        check_rotation(rotation, self.atlas())?;
        self.world.obstacles.added.edit(name, |obstacle| obstacle.rotation = rotation)
    }

    /// Removes an obstacle, and returns whether there was one of this name.
    pub fn remove_obstacle(&mut self, name: &str) -> bool {
        self.world.obstacles.added.remove(name)
    }

    /// The obstacle of this name as it was last set or moved, with what is left of its lifetime.
    pub fn obstacle(&self, name: &str) -> Option<Obstacle> {
        self.world.obstacles.added.get(name)
    }

    /// The names of the obstacles, in order.
    pub fn obstacles(&self) -> impl ExactSizeIterator<Item = &str> {
        self.world.obstacles.added.names()
    }

    /// Whether there is an obstacle of this name.
    pub fn has_obstacle(&self, name: &str) -> bool {
        self.world.obstacles.added.contains(name)
    }

    /// Sets an obstacle. If it `has_leader` that it does not name, the caller must lead it.
    pub(crate) fn set_led_obstacle(
        &mut self,
        name: &str,
        has_leader: bool,
        obstacle: Obstacle,
    ) -> Result<(), SpaceError> {
        obstacle.check(name, self.atlas())?;
        if self.obstacles().len() == MAX_OBSTACLES && !self.has_obstacle(name) {
            return Err(SpaceError::TooManyObstacles(MAX_OBSTACLES));
        }
        self.world.obstacles.added.set(name, obstacle, has_leader);
        Ok(())
    }

    /// Says where an obstacle's leader is, with its own top speed and its carrier, or that it is absent.
    pub(crate) fn lead_obstacle(
        &mut self,
        name: &str,
        leader: Option<(LeaderPose, Option<f64>, u32)>,
    ) {
        let leader = leader.map(|(pose, max_speed, carrier)| Leader {
            pose,
            max_speed: self.world.default_entity.whole_speed_for(max_speed),
            carrier,
        });
        self.world.obstacles.added.lead(name, leader);
    }
}

/// Breakable parts and cells.
impl Space {
    /// Removes or restores a part of the map or the level that was marked as breakable.
    pub fn set_broken(&mut self, name: &str, broken: bool) -> Result<(), SpaceError> {
        self.world.obstacles.set_broken(name, broken)
    }

    /// Whether a breakable part was last set to broken.
    pub fn is_broken(&self, name: &str) -> Result<bool, SpaceError> {
        self.world.obstacles.is_broken(name)
    }

    /// The names of the flat map's breakable parts that are broken. A level's are open doors.
    #[doc(hidden)]
    pub fn broken_parts(&self) -> impl Iterator<Item = &str> {
        let parts = self.atlas().map(Atlas::breakables).unwrap_or_default().iter();
        parts.map(|part| &*part.name).filter(|name| self.is_broken(name) == Ok(true))
    }

    /// Fills or clears the breakable cell at `[column, row]` of a tile map.
    pub fn set_cell(&mut self, cell: [i32; 2], filled: bool) -> Result<(), SpaceError> {
        self.world.obstacles.set_cell(cell, filled)
    }

    /// Whether a breakable cell is filled.
    pub fn is_cell_filled(&self, cell: [i32; 2]) -> Result<bool, SpaceError> {
        self.world.obstacles.is_cell_filled(cell)
    }

    /// The cells that are not as the map has them, in order, each with whether it is filled.
    pub fn changed_cells(&self) -> impl Iterator<Item = ([i32; 2], bool)> {
        self.world.obstacles.cells.changed()
    }
}
