use std::time::Duration;

use foldhash::HashMap;
use purview_atlas::Atlas;

use crate::error::{check_amount, check_position};
use crate::policy::{Combined, Distance, Policy};
use crate::subscriptions::{AnySubscriptions, Subscriptions};
use crate::world::World;
use crate::{Change, Entity, EntityId, Interest, Point, PolicyKind, SpaceError};

/// The entities on one map, and who holds whom. Whatever is asked of it takes effect at the next
/// [`Space::tick`], all at once.
#[derive(Debug)]
pub struct Space {
    world: World,
    subscriptions: Box<dyn AnySubscriptions>,
    doors_by_name: HashMap<String, usize>,
    changes: Vec<Change>,
}

impl Space {
    /// An empty space. Doors start as the map has them.
    pub fn new(atlas: Atlas, interest: Interest) -> Result<Self, SpaceError> {
        match interest.policy {
            PolicyKind::Combined => Self::with_policy(atlas, interest, Combined::new(&interest)),
            PolicyKind::Distance => Self::with_policy(atlas, interest, Distance),
        }
    }

    /// An empty space with a policy of your own, in place of the one that `interest` names.
    pub fn with_policy(
        atlas: Atlas,
        interest: Interest,
        policy: impl Policy,
    ) -> Result<Self, SpaceError> {
        interest.check()?;
        let doors_by_name = atlas.doors().iter().map(|door| door.name.clone()).zip(0..).collect();
        let world = World::new(atlas, interest);
        let subscriptions = Box::new(Subscriptions::new(policy, &world));
        Ok(Self { world, subscriptions, doors_by_name, changes: Vec::new() })
    }

    /// Its map.
    pub fn atlas(&self) -> &Atlas {
        &self.world.atlas
    }

    /// Its settings.
    pub fn interest(&self) -> Interest {
        self.world.interest
    }

    /// Adds an entity. It may stand anywhere, even inside a wall or off the map.
    pub fn spawn(&mut self, entity: Entity) -> Result<EntityId, SpaceError> {
        check_position(entity.at)?;
        check_amount("radius", entity.radius.unwrap_or(0.0))?;
        check_amount("maximum speed", entity.max_speed.unwrap_or(0.0))?;
        check_amount("body radius", entity.body)?;
        self.world.roster.add(entity)
    }

    /// Removes an entity. It leaves all who hold it, and all that it holds leave it.
    pub fn despawn(&mut self, id: EntityId) -> Result<(), SpaceError> {
        self.world.roster.edit(id)?.despawned = true;
        Ok(())
    }

    /// Moves an entity in a straight line from where it was at the last tick.
    #[inline]
    pub fn move_to(&mut self, id: EntityId, at: Point) -> Result<(), SpaceError> {
        if self.position(id)? != check_position(at)? {
            self.world.roster.edit(id)?.entity.at = at;
        }
        Ok(())
    }

    /// Moves an entity without its passing anywhere between. Nothing lingers from where it was.
    pub fn teleport(&mut self, id: EntityId, at: Point) -> Result<(), SpaceError> {
        check_position(at)?;
        let member = self.world.roster.edit(id)?;
        (member.entity.at, member.teleported) = (at, true);
        Ok(())
    }

    /// Changes how far a subscriber sees. Nothing lingers from a larger radius.
    pub fn set_radius(&mut self, id: EntityId, radius: f64) -> Result<(), SpaceError> {
        check_amount("radius", radius)?;
        self.world.roster.edit(id)?.entity.radius = Some(radius);
        Ok(())
    }

    /// Opens or shuts one of the map's doors.
    pub fn set_door(&mut self, name: &str, open: bool) -> Result<(), SpaceError> {
        self.world.set_door(self.door(name)?, open);
        Ok(())
    }

    /// Whether one of the map's doors is open.
    pub fn is_door_open(&self, name: &str) -> Result<bool, SpaceError> {
        Ok(self.world.doors.open[self.door(name)?])
    }

    fn door(&self, name: &str) -> Result<usize, SpaceError> {
        self.doors_by_name.get(name).copied().ok_or_else(|| SpaceError::UnknownDoor(name.into()))
    }

    /// Where an entity was last put.
    #[inline]
    pub fn position(&self, id: EntityId) -> Result<Point, SpaceError> {
        Ok(self.world.roster.get(id)?.entity.at)
    }

    /// Ends a step of this length, and gives each pair that entered or left, once.
    ///
    /// It runs on the current rayon pool. The result is the same for any number of threads.
    pub fn tick(&mut self, step: Duration) -> &[Change] {
        self.changes.clear();
        self.world.begin_tick(step);
        self.subscriptions.update(&mut self.world, &mut self.changes);
        self.world.finish_tick();
        &self.changes
    }

    /// Whether the subscriber holds the publisher, as of the last tick.
    pub fn holds(&self, subscriber: EntityId, publisher: EntityId) -> bool {
        [subscriber, publisher].into_iter().all(|id| self.world.roster.is_current(id))
            && self.subscriptions.holds(subscriber.slot, publisher.slot)
    }
}
