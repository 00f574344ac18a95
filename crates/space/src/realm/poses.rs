//! The methods of a realm that turn entities, and place children relative to their parents.

use super::store::Step;
use super::{Handle, Realm, RealmError, Rotation};
use crate::{Obstacle, Position};

impl Realm {
    /// Gives an entity a rotation, or takes it away. Its relative children, and the obstacles that
    /// follow it, turn with it. It sees all round, whichever way it faces.
    #[inline]
    pub fn turn(&mut self, id: u64, rotation: Option<Rotation>) -> Result<Handle, RealmError> {
        let entity = self.handle(id)?;
        self.store.poses.set_rotation(entity.slot, rotation.map(Rotation::check).transpose()?);
        Ok(entity)
    }

    /// The rotation that an entity was last given.
    pub fn rotation(&self, id: u64) -> Result<Option<Rotation>, RealmError> {
        Ok(self.store.poses.rotation(self.store.entities.slot(id)?))
    }

    /// Says whether an entity's position is an offset in its parent's coordinates, whenever it has
    /// a parent. The position keeps its numbers, so a change counts as a teleport.
    ///
    /// ```
    /// use purview_space::realm::{EntitySettings, Realm, Rotation};
    /// use purview_space::{Interest, Space};
    ///
    /// let mut realm = Realm::default();
    /// realm.add_space(0, Space::without_map(Interest::radius(30.0))?)?;
    /// let (ship, sailor) = (1, 2);
    /// realm.spawn(ship, [100.0, 0.0], EntitySettings::default())?;
    /// let mut aboard = EntitySettings::default();
    /// aboard.parent = Some(ship);
    /// realm.spawn(sailor, [20.0, 0.0], aboard)?;
    /// realm.set_relative(sailor, true)?;
    ///
    /// realm.turn(ship, Some(Rotation::AboutZ(std::f64::consts::PI)))?;
    /// assert_eq!(realm.world_position(sailor)?.x, 80.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn set_relative(&mut self, id: u64, is_relative: bool) -> Result<(), RealmError> {
        let slot = self.store.entities.slot(id)?;
        let has_changed = self.store.poses.set_relative(slot, is_relative);
        if has_changed && self.store.entities.get(slot).parent.is_some() {
            self.store.poses.note_jump(&self.store.entities, slot);
            // The eyes among these are now somewhere else, so they arrive afresh.
            for member in self.store.entities.subtree(slot) {
                self.store.spaces.unplace(member);
                self.rules.spaces_changed(&self.store, member);
                self.store.update_placements(member);
            }
        }
        Ok(())
    }

    /// What [`Realm::set_relative`] last set for an entity.
    pub fn is_relative(&self, id: u64) -> Result<bool, RealmError> {
        Ok(self.store.poses.is_relative(self.store.entities.slot(id)?))
    }

    /// Where an entity is in the world. A [relative](Realm::set_relative) child is at its offset
    /// from its parent, turned as the parent is in the world. Any other child is where its parent is.
    pub fn world_position(&self, id: u64) -> Result<Position, RealmError> {
        Ok(self.store.poses.in_world(&self.store.entities, self.store.entities.slot(id)?).0)
    }

    /// An entity's rotation, composed with those of its ancestors, if any of them has one.
    /// Headings about one axis give a heading.
    pub fn world_rotation(&self, id: u64) -> Result<Option<Rotation>, RealmError> {
        Ok(self.store.poses.in_world(&self.store.entities, self.store.entities.slot(id)?).1)
    }

    /// An obstacle with its position and rotation in the world, even if it follows an entity.
    #[doc(hidden)]
    pub fn obstacle_in_world(&self, space: u32, name: &str) -> Option<Obstacle<u64>> {
        let mut obstacle = self.obstacle(space, name)?;
        if let Some(leader) = obstacle.follows {
            let slot = self.store.entities.find(leader)?;
            let carrying =
                self.store.poses.carrying(&self.store.entities, slot, self.space(space).ok()?);
            (obstacle.at, obstacle.rotation) = carrying.place(obstacle.at, obstacle.rotation);
        }
        Some(obstacle)
    }

    /// Where an entity's last step began, unless it jumped, and where it ended. That is `None` if
    /// the entity is simply where its root is.
    #[doc(hidden)]
    pub fn last_step_aboard(&self, id: u64) -> Option<Step> {
        self.store.poses.last_step(&self.store.entities, self.store.entities.find(id)?)
    }

    /// Makes a relative child that was just spawned count as having been here at the last tick.
    #[doc(hidden)]
    pub fn set_previous_world_position(&mut self, entity: Handle, at: Position) {
        self.store.poses.set_previous_position(entity.slot, at);
    }
}
