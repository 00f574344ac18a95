//! The space: the crate's main type.

mod lines;
mod obstacles;
mod sleep;
mod walks;

use std::sync::OnceLock;
use std::time::Duration;

use purview_atlas::Atlas;

use crate::error::check_amount;
use crate::geometry::{FlatMap, Geometry, LevelGeometry, OpenSpace};
use crate::held_index::HeldIndex;
use crate::pairs::{AnyPairTracker, Changes, PairTracker};
use crate::policy::classic::{
    Distance, GraphSearch, Hex, Ray, Square, TileDistance, TileVisibility,
};
use crate::policy::{Combined, Policy};
use crate::prefetch::{Depth, prefetch_all};
use crate::world::{DefaultEntity, World};
use crate::{
    Change, Entity, EntityId, Explanation, Interest, Perception, PerceptionChange, PolicyKind,
    Position, SpaceError, Stance, TileChannel,
};

/// The entities on one map, and which subscribers hold which publishers. All edits take effect
/// together, at the next [`Space::tick`].
#[derive(Debug)]
pub struct Space {
    world: World,
    pairs: Box<dyn AnyPairTracker>,
    changes: Changes,
    /// Built from `pairs` when first asked for after a tick, so that ticks do not pay for them.
    by_subscriber: OnceLock<HeldIndex>,
    by_publisher: OnceLock<HeldIndex>,
}

/// Making a space.
impl Space {
    /// An empty space on a map or a level. Doors start as the atlas has them.
    pub fn new(atlas: Atlas, interest: Interest) -> Result<Self, SpaceError> {
        let (Interest { radius, reach, .. }, map) = (interest, Some(atlas.clone()));
        if let Some(geometry) = LevelGeometry::new(&atlas, &interest) {
            return match interest.policy {
                PolicyKind::Combined => {
                    Self::with_policy(map, interest, Combined { geometry, reach })
                }
                PolicyKind::Distance => Self::with_policy(map, interest, Distance),
                PolicyKind::Ray => Self::with_policy(map, interest, Ray { is_mutual: false }),
                other => Err(SpaceError::NeedsFlatMap(other)),
            };
        }
        match interest.policy {
            PolicyKind::Combined => {
                Self::with_policy(map, interest, Combined { geometry: FlatMap(atlas), reach })
            }
            PolicyKind::Distance => Self::with_policy(map, interest, Distance),
            PolicyKind::Square => Self::with_policy(map, interest, Square::new(radius)),
            PolicyKind::Hex => Self::with_policy(map, interest, Hex::new(&atlas)),
            PolicyKind::Ray => Self::with_policy(map, interest, Ray { is_mutual: true }),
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
                let policy = Combined { geometry: OpenSpace, reach: interest.reach };
                Self::with_policy(None, interest, policy)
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
        let geometry: Box<dyn Geometry> = match atlas {
            Some(atlas) => match LevelGeometry::new(&atlas, &interest) {
                Some(level) => Box::new(level),
                None => Box::new(FlatMap(atlas)),
            },
            None => Box::new(OpenSpace),
        };
        let world = World::new(geometry, interest, policy.range_added_by(0.0).is_some());
        Ok(Self {
            pairs: Box::new(PairTracker::new(policy, &world)),
            world,
            changes: Changes::default(),
            by_subscriber: OnceLock::new(),
            by_publisher: OnceLock::new(),
        })
    }

    /// Gives the error that [`Space::new`] or [`Space::without_map`] would, and makes no space.
    #[doc(hidden)]
    pub fn check_new(atlas: Option<&Atlas>, interest: Interest) -> Result<(), SpaceError> {
        match (atlas.map(Atlas::is_level), interest.policy) {
            (_, PolicyKind::Combined | PolicyKind::Distance)
            | (Some(true), PolicyKind::Ray)
            | (Some(false), _) => interest.check(),
            (Some(true), other) => Err(SpaceError::NeedsFlatMap(other)),
            (None, other) => Err(SpaceError::NeedsMap(other)),
        }
    }

    /// The space's map.
    pub fn atlas(&self) -> Option<&Atlas> {
        self.world.geometry.atlas()
    }

    /// The space's settings.
    pub fn interest(&self) -> Interest {
        self.world.interest
    }

    /// What an entity is like here, unless it says otherwise.
    #[doc(hidden)]
    pub fn default_entity(&self) -> DefaultEntity {
        self.world.default_entity
    }
}

/// Editing a space.
impl Space {
    /// Adds an entity. It may stand anywhere, even inside a wall or off the map.
    pub fn spawn(&mut self, entity: Entity) -> Result<EntityId, SpaceError> {
        entity.at.check()?;
        check_amount("radius", entity.radius.unwrap_or(0.0))?;
        check_amount("range", entity.range.unwrap_or(0.0))?;
        check_amount("maximum speed", entity.max_speed.unwrap_or(0.0))?;
        check_amount("body radius", entity.body)?;
        entity.stance.check()?;
        self.world.entities.add(entity)
    }

    /// Removes an entity. Every pair that it is part of leaves.
    pub fn despawn(&mut self, id: EntityId) -> Result<(), SpaceError> {
        self.world.entities.edit(id)?.despawned = true;
        Ok(())
    }

    /// Where an entity was last put.
    #[inline]
    pub fn position(&self, id: EntityId) -> Result<Position, SpaceError> {
        Ok(self.world.entities.get(id)?.entity.at)
    }

    /// Moves an entity in a straight line from where it was at the last tick.
    #[inline]
    pub fn move_to(&mut self, id: EntityId, at: impl Into<Position>) -> Result<(), SpaceError> {
        let at = at.into().check()?;
        if self.position(id)? != at {
            self.edit(id)?.at = at;
        }
        Ok(())
    }

    /// Moves an entity without passing anywhere in between. Nothing lingers from where it was.
    pub fn teleport(&mut self, id: EntityId, at: impl Into<Position>) -> Result<(), SpaceError> {
        let at = at.into().check()?;
        let state = self.world.entities.edit(id)?;
        state.entity.at = at;
        state.teleported = true;
        Ok(())
    }

    /// Changes how far a subscriber sees. Nothing lingers from a larger radius.
    pub fn set_radius(&mut self, id: EntityId, radius: f64) -> Result<(), SpaceError> {
        check_amount("radius", radius)?;
        self.edit(id)?.radius = Some(radius);
        Ok(())
    }

    /// Changes [how far away a publisher is seen from](Entity::range). With `None`, each subscriber's
    /// radius decides. Nothing lingers for a subscriber that could see it from further before.
    pub fn set_range(&mut self, id: EntityId, range: Option<f64>) -> Result<(), SpaceError> {
        check_amount("range", range.unwrap_or(0.0))?;
        self.edit(id)?.range = range;
        Ok(())
    }

    /// Changes the radius of an entity's body, any part of which sees and is seen.
    pub fn set_body(&mut self, id: EntityId, radius: f64) -> Result<(), SpaceError> {
        check_amount("body radius", radius)?;
        self.edit(id)?.body = radius;
        Ok(())
    }

    /// Changes the heights of an entity's eye and body on a level, as when it crouches.
    pub fn set_stance(&mut self, id: EntityId, stance: Stance) -> Result<(), SpaceError> {
        let stance = stance.check()?;
        self.edit(id)?.stance = stance;
        Ok(())
    }

    /// Changes an entity's top speed, and with it how far the look-ahead expects it to get.
    pub fn set_max_speed(&mut self, id: EntityId, units_per_second: f64) -> Result<(), SpaceError> {
        check_amount("maximum speed", units_per_second)?;
        self.edit(id)?.max_speed = Some(units_per_second);
        Ok(())
    }

    /// Makes a subscriber look fewer seconds ahead than the space does, as suits a short round trip.
    /// It can look no further than the space does.
    pub fn set_look_ahead(&mut self, id: EntityId, seconds: f64) -> Result<(), SpaceError> {
        check_amount("look-ahead", seconds)?;
        self.edit(id)?.look_ahead = Some(seconds);
        Ok(())
    }

    /// From the next tick on, perceives a pair that is held by reach alone as [`Perception::Heard`].
    /// Held pairs that are near each other are then judged at every tick.
    pub fn track_hearing(&mut self) {
        self.world.hearing_since.get_or_insert(self.world.tick + 1);
    }

    /// Returns an entity to change. The caller checks the values, and may make it subscribe but
    /// never stop.
    #[inline]
    pub(crate) fn edit(&mut self, id: EntityId) -> Result<&mut Entity, SpaceError> {
        Ok(&mut self.world.entities.edit(id)?.entity)
    }

    /// Makes an entity that was just spawned count as having moved here during the step.
    pub(crate) fn set_previous_position(&mut self, id: EntityId, from: Position) {
        self.world.moved_in_from.insert(id.slot, from);
    }

    /// Where an entity's step starts, unless it has been spawned or teleported since the last tick.
    pub(crate) fn previous_position(&self, id: EntityId) -> Option<Position> {
        let state = self.world.entities.get(id).ok().filter(|state| !state.teleported)?;
        if state.spawned {
            self.world.moved_in_from.get(&id.slot).copied()
        } else {
            Some(self.world.pose(id.slot).position())
        }
    }

    /// Gives an entity the same step as another, in place of any move or teleport of its own.
    /// With other `ends` for the step, it takes from the leader only whether that has jumped.
    pub(crate) fn follow(
        &mut self,
        id: EntityId,
        leader: EntityId,
        ends: Option<(Option<Position>, Position)>,
    ) -> Result<(), SpaceError> {
        let (from, to) = (self.previous_position(leader), self.position(leader)?);
        let (from, to) = ends.map_or((from, to), |(start, end)| (from.and(start), end));
        if from.is_some() && (self.previous_position(id), self.position(id)?) == (from, to) {
            return Ok(());
        }
        let state = self.world.entities.edit(id)?;
        state.entity.at = to;
        state.teleported = from.is_none();
        match from {
            Some(from) => self.world.moved_in_from.insert(id.slot, from),
            None => self.world.moved_in_from.remove(&id.slot),
        };
        Ok(())
    }
}

/// Ticking a space, and asking about the last tick.
impl Space {
    /// Ends a step of this length, and returns each pair that entered or left, once.
    ///
    /// It runs on the current rayon pool. The result is the same for any number of threads.
    pub fn tick(&mut self, step: Duration) -> &[Change] {
        self.changes.clear();
        self.by_subscriber.take();
        self.by_publisher.take();
        self.world.begin_tick(step);
        self.pairs.update(&self.world, &mut self.changes);
        self.world.finish_tick();
        &self.changes.held
    }

    /// Starts loading some of what the next tick will read. A small space's tick is too short to
    /// hide its own cache misses, so a realm does this while it ticks the spaces before.
    #[inline]
    pub(crate) fn prefetch(&self, depth: Depth) {
        self.world.prefetch(depth);
        match depth {
            Depth::First => prefetch_all(&*self.pairs),
            _ => self.pairs.prefetch(depth),
        }
    }

    /// The changes of the last tick.
    pub fn changes(&self) -> &[Change] {
        &self.changes.held
    }

    /// Whether the subscriber holds the publisher.
    pub fn holds(&self, subscriber: EntityId, publisher: EntityId) -> bool {
        self.perception(subscriber, publisher).is_some()
    }

    /// How the subscriber perceives the publisher, if it holds it. That is [`Perception::Seen`]
    /// unless the space has a quiet linger or [tracks hearing](Space::track_hearing).
    pub fn perception(&self, subscriber: EntityId, publisher: EntityId) -> Option<Perception> {
        let are_here = [subscriber, publisher].iter().all(|&id| self.world.entities.contains(id));
        are_here.then(|| self.pairs.perception(subscriber.slot, publisher.slot))?
    }

    /// Whether a pair can be perceived in any way but [`Perception::Seen`].
    pub(crate) fn has_perceptions(&self) -> bool {
        self.world.tracks_hearing() || self.world.interest.quiet_linger
    }

    /// How [`Space::perception`] changed at the last tick, for each pair that was or is not seen.
    pub fn perception_changes(&self) -> &[PerceptionChange] {
        &self.changes.perceived
    }

    /// The publishers that a subscriber holds, in the order of their ids. An id that is not in this
    /// space holds none.
    ///
    /// The first call after a tick sorts all the held pairs, and later calls cost next to nothing.
    pub fn held(&self, subscriber: EntityId) -> &[EntityId] {
        self.look_up(&self.by_subscriber, subscriber, |pair| pair)
    }

    /// The subscribers that hold a publisher, in the order of their ids. An id that is not in this
    /// space has none.
    ///
    /// It costs what [`Space::held`] does. To ask at every tick of a large space, use
    /// [`Channels`](crate::Channels), which only follows the changes.
    pub fn holders(&self, publisher: EntityId) -> &[EntityId] {
        self.look_up(&self.by_publisher, publisher, |[subscriber, publisher]| {
            [publisher, subscriber]
        })
    }

    fn look_up<'a>(
        &self,
        index: &'a OnceLock<HeldIndex>,
        id: EntityId,
        key_first: fn([u32; 2]) -> [u32; 2],
    ) -> &'a [EntityId] {
        let build = || {
            let pairs = self.pairs.held_pairs(&|_| true).into_iter().map(key_first).collect();
            HeldIndex::new(pairs, |slot| self.world.entities.id(slot))
        };
        if self.world.entities.contains(id) { index.get_or_init(build).get(id) } else { &[] }
    }

    /// Which rule holds the pair, or what hides it.
    pub fn explain(&self, subscriber: EntityId, publisher: EntityId) -> Explanation {
        let entity = |id: EntityId| self.world.entities.at_last_tick(id).map(|state| state.entity);
        match entity(subscriber).zip(entity(publisher)) {
            Some((one, other)) if one.subscribes && other.publishes && subscriber != publisher => {
                self.pairs.explain(&self.world, subscriber.slot, publisher.slot)
            }
            _ => Explanation::NoPair,
        }
    }

    /// The channel on which a publisher sends, if there is a channel for each tile.
    pub fn tile_channel(&self, publisher: EntityId) -> Result<TileChannel, SpaceError> {
        self.world.entities.at_last_tick(publisher).ok_or(SpaceError::UnknownEntity(publisher))?;
        Ok(self.pairs.tile_channel(&self.world, publisher.slot))
    }

    /// The channels on which a subscriber holds every publisher.
    pub(crate) fn area(&self, subscriber: EntityId) -> Vec<TileChannel> {
        match self.world.entities.at_last_tick(subscriber) {
            Some(_) => self.pairs.area(&self.world, subscriber.slot),
            None => Vec::new(),
        }
    }

    pub(crate) fn subscribers(&self) -> impl Iterator<Item = EntityId> {
        self.pairs.subscribers().into_iter().map(|slot| self.world.entities.id(slot))
    }

    /// The slots of each held pair whose subscriber's slot `is_wanted`. It builds no index.
    pub(crate) fn held_pairs(&self, is_wanted: impl Fn(u32) -> bool) -> Vec<[u32; 2]> {
        self.pairs.held_pairs(&is_wanted)
    }
}
