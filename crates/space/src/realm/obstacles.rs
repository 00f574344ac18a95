//! The methods of a realm that change the obstacles in its spaces. Each is as a [`Space`]'s.

use super::{Realm, RealmError};
#[cfg(doc)]
use crate::Space;
use crate::{Obstacle, Position};

impl Realm {
    /// Adds or replaces an obstacle in one space.
    ///
    /// One that follows an entity moves and turns as that does [in the world](Realm::world_position).
    /// It stops nothing while the entity's root is not in the space, and
    /// is removed at the first tick at which its entity does not exist.
    pub fn set_obstacle(
        &mut self,
        space: u32,
        name: &str,
        obstacle: Obstacle<u64>,
    ) -> Result<(), RealmError> {
        let leader = obstacle.follows;
        let obstacle = obstacle.with_follows(None);
        self.store.spaces.get_mut(space)?.set_led_obstacle(name, leader.is_some(), obstacle)?;
        self.store.followers.set(space, name, leader);
        Ok(())
    }

    /// Moves an obstacle in a straight line from where it was at the last tick.
    pub fn move_obstacle(
        &mut self,
        space: u32,
        name: &str,
        at: impl Into<Position>,
    ) -> Result<(), RealmError> {
        Ok(self.store.spaces.get_mut(space)?.move_obstacle(name, at)?)
    }

    /// Turns an obstacle the shortest way to this [rotation](Obstacle::rotation).
    pub fn turn_obstacle(
        &mut self,
        space: u32,
        name: &str,
        rotation: [f64; 4],
    ) -> Result<(), RealmError> {
        Ok(self.store.spaces.get_mut(space)?.turn_obstacle(name, rotation)?)
    }

    /// Removes an obstacle, and returns whether the space had one of this name.
    pub fn remove_obstacle(&mut self, space: u32, name: &str) -> Result<bool, RealmError> {
        self.store.followers.set(space, name, None);
        Ok(self.store.spaces.get_mut(space)?.remove_obstacle(name))
    }

    /// An obstacle as it was last set or moved, with what is left of its lifetime.
    pub fn obstacle(&self, space: u32, name: &str) -> Option<Obstacle<u64>> {
        let obstacle = self.space(space).ok()?.obstacle(name)?;
        Some(obstacle.with_follows(self.store.followers.leader(space, name)))
    }

    /// The entities that obstacles follow. One may be listed more than once.
    #[doc(hidden)]
    pub fn obstacle_leaders(&self) -> impl Iterator<Item = u64> {
        self.store.followers.leaders()
    }

    /// Removes or restores a breakable part in one space.
    pub fn set_broken(&mut self, space: u32, name: &str, broken: bool) -> Result<(), RealmError> {
        Ok(self.store.spaces.get_mut(space)?.set_broken(name, broken)?)
    }

    /// Fills or clears the breakable cell at `[column, row]` in one space.
    pub fn set_cell(&mut self, space: u32, cell: [i32; 2], filled: bool) -> Result<(), RealmError> {
        Ok(self.store.spaces.get_mut(space)?.set_cell(cell, filled)?)
    }

    /// Whether an entity could walk straight between two positions in one space, in its stance. No
    /// obstacle that follows it is in its way.
    pub fn can_walk(
        &self,
        space: u32,
        id: u64,
        from: impl Into<Position>,
        to: impl Into<Position>,
    ) -> Result<bool, RealmError> {
        let is_carried = |name: &str| {
            let leader = self.store.followers.leader(space, name);
            leader.is_some_and(|leader| leader == id || self.ancestors(leader).any(|it| it == id))
        };
        let ends = [from.into(), to.into()];
        Ok(self.space(space)?.can_walk_past(ends, self.stance(id)?, &is_carried)?)
    }
}
