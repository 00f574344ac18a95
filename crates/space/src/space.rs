use std::time::Duration;

use foldhash::HashMap;
use purview_atlas::Atlas;

use crate::error::check_amount;
use crate::links::{AnyLinks, Links};
use crate::policy::classic::{
    Distance, GraphSearch, Hex, Ray, Square, TileDistance, TileVisibility,
};
use crate::policy::{Combined, Policy, Unwalled};
use crate::world::World;
use crate::{
    Change, Entity, EntityId, Explanation, Interest, PolicyKind, Position, SpaceError, TileChannel,
};

/// The entities on one map, and who holds whom. Whatever is asked of it takes effect at the next
/// [`Space::tick`], all at once.
#[derive(Debug)]
pub struct Space {
    pub(crate) world: World,
    pub(crate) links: Box<dyn AnyLinks>,
    doors_by_name: HashMap<String, usize>,
    changes: Vec<Change>,
}

impl Space {
    /// An empty space on a map. Doors start as the map has them.
    pub fn new(atlas: Atlas, interest: Interest) -> Result<Self, SpaceError> {
        let (Interest { radius, reach, .. }, map) = (interest, Some(atlas.clone()));
        match interest.policy {
            PolicyKind::Combined => Self::with_policy(map, interest, Combined { atlas, reach }),
            PolicyKind::Distance => Self::with_policy(map, interest, Distance),
            PolicyKind::Square => Self::with_policy(map, interest, Square::new(radius)),
            PolicyKind::Hex => Self::with_policy(map, interest, Hex::new(&atlas)),
            PolicyKind::Ray => Self::with_policy(map, interest, Ray),
            PolicyKind::TileVisibility => Self::with_policy(map, interest, TileVisibility(atlas)),
            PolicyKind::TileDistance => Self::with_policy(map, interest, TileDistance(atlas)),
            PolicyKind::TileNeighbour => {
                Self::with_policy(map, interest, GraphSearch::by_depth(atlas, radius))
            }
            PolicyKind::PathDistance => {
                Self::with_policy(map, interest, GraphSearch::by_path(atlas, radius))
            }
        }
    }

    /// An empty space in three dimensions, with no walls and no bounds.
    pub fn without_map(interest: Interest) -> Result<Self, SpaceError> {
        match interest.policy {
            PolicyKind::Combined => {
                Self::with_policy(None, interest, Unwalled { reach: interest.reach })
            }
            PolicyKind::Distance => Self::with_policy(None, interest, Distance),
            other => Err(SpaceError::NeedsMap(other)),
        }
    }

    /// An empty space with a policy of your own, in place of the one that `interest` names.
    pub fn with_policy(
        atlas: Option<Atlas>,
        interest: Interest,
        policy: impl Policy,
    ) -> Result<Self, SpaceError> {
        interest.check()?;
        let doors = atlas.iter().flat_map(Atlas::doors);
        let doors_by_name = doors.map(|door| door.name.clone()).zip(0..).collect();
        let world = World::new(atlas, interest);
        let links = Box::new(Links::new(policy, &world));
        Ok(Self { world, links, doors_by_name, changes: Vec::new() })
    }

    /// Its map.
    pub fn atlas(&self) -> Option<&Atlas> {
        self.world.atlas.as_ref()
    }

    /// Its settings.
    pub fn interest(&self) -> Interest {
        self.world.interest
    }

    /// Adds an entity. It may stand anywhere, even inside a wall or off the map.
    pub fn spawn(&mut self, entity: Entity) -> Result<EntityId, SpaceError> {
        entity.at.check()?;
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
    pub fn move_to(&mut self, id: EntityId, at: impl Into<Position>) -> Result<(), SpaceError> {
        let at = at.into().check()?;
        if self.position(id)? != at {
            self.world.roster.edit(id)?.entity.at = at;
        }
        Ok(())
    }

    /// Moves an entity without its passing anywhere between. Nothing lingers from where it was.
    pub fn teleport(&mut self, id: EntityId, at: impl Into<Position>) -> Result<(), SpaceError> {
        let at = at.into().check()?;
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

    /// Makes a subscriber look fewer seconds ahead than the space does, as suits a short round trip.
    /// It can look no further than the space does.
    pub fn set_look_ahead(&mut self, id: EntityId, seconds: f64) -> Result<(), SpaceError> {
        check_amount("look-ahead", seconds)?;
        self.world.roster.edit(id)?.entity.look_ahead = Some(seconds);
        Ok(())
    }

    /// Makes an entity subscribe, with these settings.
    pub(crate) fn look(&mut self, id: EntityId, radius: Option<f64>, look_ahead: f64) {
        if let Ok(member) = self.world.roster.edit(id) {
            member.entity =
                Entity { subscribes: true, radius, look_ahead: Some(look_ahead), ..member.entity };
        }
    }

    /// Changes an entity's body and its top speed.
    pub(crate) fn reshape(&mut self, id: EntityId, body: f64, max_speed: Option<f64>) {
        if let Ok(member) = self.world.roster.edit(id) {
            member.entity = Entity { body, max_speed, ..member.entity };
        }
    }

    /// Opens or shuts one of the map's doors.
    pub fn set_door(&mut self, name: &str, open: bool) -> Result<(), SpaceError> {
        self.world.set_door(self.door(name)?, open);
        Ok(())
    }

    /// Whether one of the map's doors is open.
    pub fn is_door_open(&self, name: &str) -> Result<bool, SpaceError> {
        Ok(self.world.next_doors[self.door(name)?])
    }

    fn door(&self, name: &str) -> Result<usize, SpaceError> {
        self.doors_by_name.get(name).copied().ok_or_else(|| SpaceError::UnknownDoor(name.into()))
    }

    /// Where an entity was last put.
    #[inline]
    pub fn position(&self, id: EntityId) -> Result<Position, SpaceError> {
        Ok(self.world.roster.get(id)?.entity.at)
    }

    /// Ends a step of this length, and gives each pair that entered or left, once.
    ///
    /// It runs on the current rayon pool. The result is the same for any number of threads.
    pub fn tick(&mut self, step: Duration) -> &[Change] {
        self.changes.clear();
        self.world.begin_tick(step);
        self.links.update(&self.world, &mut self.changes);
        self.world.finish_tick();
        &self.changes
    }

    /// Whether the subscriber holds the publisher, as of the last tick.
    pub fn holds(&self, subscriber: EntityId, publisher: EntityId) -> bool {
        [subscriber, publisher].into_iter().all(|id| self.world.roster.is_current(id))
            && self.links.holds(subscriber.slot, publisher.slot)
    }

    /// Which rule holds the pair, or what hides it, as of the last tick.
    pub fn explain(&self, subscriber: EntityId, publisher: EntityId) -> Explanation {
        let entity = |id: EntityId| self.world.roster.ticked(id).map(|member| member.entity);
        match entity(subscriber).zip(entity(publisher)) {
            Some((one, other)) if one.subscribes && other.publishes && subscriber != publisher => {
                self.links.explain(&self.world, subscriber.slot, publisher.slot)
            }
            _ => Explanation::NoPair,
        }
    }

    /// The changes of the last tick.
    pub fn changes(&self) -> &[Change] {
        &self.changes
    }

    /// Where a publisher sends as of the last tick, if there is a channel for each tile.
    pub fn tile_channel(&self, publisher: EntityId) -> Result<TileChannel, SpaceError> {
        self.world.roster.ticked(publisher).ok_or(SpaceError::UnknownEntity(publisher))?;
        Ok(self.links.tile_channel(&self.world, publisher.slot))
    }

    pub(crate) fn subscribers(&self) -> impl Iterator<Item = EntityId> {
        self.links.subscribers().into_iter().map(|slot| self.world.roster.id(slot))
    }

    pub(crate) fn area(&self, subscriber: EntityId) -> Vec<TileChannel> {
        let area = |_| self.links.area(&self.world, subscriber.slot);
        self.world.roster.ticked(subscriber).map(area).unwrap_or_default()
    }
}
