//! Checks a batch with a dry run, so that a bad one changes nothing.

use std::error::Error;

use foldhash::{HashMap, HashSet};
use purview_protocol::{
    Audience, Emission, EntitySettings, Member, Op, Point, Question, RESERVED_IDS,
};
use purview_space::realm::RealmError;
use purview_space::{Atlas, Position, SpaceError};

use super::convert::{hearing_from_wire, settings_from_wire, stance_from_wire};
use super::obstacle_check::{ObstacleDryRun, space_of};
use super::state::Game;

/// Groups, rules and tracked classes are searched for each pair, so their lists must be short.
const MAX_LIST: usize = 64;

type CheckResult = Result<(), Box<dyn Error>>;

/// The first op of a batch that cannot be applied.
pub(crate) struct BadOp {
    /// The op's place in its batch, from 0.
    pub(crate) index: usize,
    pub(crate) reason: String,
}

/// How the ops so far would have changed the game. What they have not touched is read from the game.
struct DryRun<'a> {
    game: &'a Game,
    /// The batch is a resync, so it may not refer to anything that the authority made before.
    is_resync: bool,
    entities: HashMap<u64, EntityChange>,
    /// For each parent, the entities that this batch has made its children, if only for a while.
    new_children: HashMap<u64, Vec<u64>>,
    spaces: HashMap<u32, SpaceChange>,
    obstacles: HashMap<u32, ObstacleDryRun<'a>>,
    new_classes: HashSet<u32>,
    entity_count: usize,
}

#[derive(PartialEq)]
enum EntityChange {
    Set { parent: Option<u64> },
    Despawned,
}

enum SpaceChange {
    Added { atlas: Option<Atlas> },
    Removed,
}

pub(super) fn check_batch(game: &Game, ops: &[Op]) -> Result<(), BadOp> {
    let is_resync = ops.first() == Some(&Op::Resync);
    let mut dry_run = DryRun::new(game, is_resync);
    for (index, op) in ops.iter().enumerate().skip(usize::from(is_resync)) {
        dry_run.check_op(op).map_err(|error| BadOp { index, reason: error.to_string() })?;
    }
    Ok(())
}

fn require(condition: bool, error: impl Into<Box<dyn Error>>) -> CheckResult {
    if condition { Ok(()) } else { Err(error.into()) }
}

fn check_amount(name: &'static str, value: Option<f64>) -> CheckResult {
    let value = value.unwrap_or(0.0);
    require((0.0..=1e12).contains(&value), SpaceError::BadAmount { name, value })
}

fn check_count(name: &str, count: usize) -> CheckResult {
    if count > MAX_LIST {
        return Err(format!("there may be at most {MAX_LIST} {name} in one op").into());
    }
    Ok(())
}

impl<'a> DryRun<'a> {
    fn new(game: &'a Game, is_resync: bool) -> Self {
        let entity_count = if is_resync {
            game.realm.entities().filter(|id| RESERVED_IDS.contains(id)).count()
        } else {
            game.realm.entity_count()
        };
        Self {
            game,
            is_resync,
            entities: HashMap::default(),
            new_children: HashMap::default(),
            spaces: HashMap::default(),
            obstacles: HashMap::default(),
            new_classes: HashSet::default(),
            entity_count,
        }
    }

    #[inline]
    fn check_op(&mut self, op: &'a Op) -> CheckResult {
        match *op {
            Op::Move(entity, at) | Op::Teleport(entity, at) => {
                self.require_entity(entity)?;
                Position::from(at).check()?;
            }
            Op::Spawn { entity, at, ref traits, ref attributes } => {
                self.spawn(entity, at, traits, attributes)?;
            }
            Op::Despawn(entity) => {
                self.require_entity(entity)?;
                self.despawn(entity);
            }
            Op::SetAttribute(entity, number, ref value) => {
                self.require_entity(entity)?;
                self.check_attribute(number, value.as_deref().unwrap_or_default())?;
            }
            Op::SetTraits(entity, ref settings) => {
                self.require_entity(entity)?;
                self.set_settings(entity, settings)?;
            }
            Op::SetRadius(entity, radius) => {
                self.require_entity(entity)?;
                settings_from_wire(&EntitySettings { radius, ..EntitySettings::default() })
                    .check()?;
            }
            Op::SetStance(entity, stance) => {
                self.require_entity(entity)?;
                stance_from_wire(stance).check()?;
            }
            Op::SetVisibility(entity, visibility) => {
                self.require_entity(entity)?;
                check_amount("range", visibility.range)?;
            }
            Op::SetGroups(member, ref groups) => {
                if let Member::Entity(entity) = member {
                    self.require_entity(entity)?;
                }
                check_count("groups", groups.len())?;
            }
            Op::Track(entity, ref tracking) => {
                self.require_entity(entity)?;
                check_count("tracked classes", tracking.classes.as_ref().map_or(0, Vec::len))?;
            }
            Op::Spectate(..) | Op::Forget(_) => {}
            Op::SetRemembered(class, _) => {
                require(self.has_class(class), RealmError::UnknownClass(class))?
            }
            Op::SetAttributeRules(class, ref rules) => {
                require(self.has_class(class), RealmError::UnknownClass(class))?;
                check_count("attribute rules", rules.len())?;
                rules.iter().try_for_each(|rule| check_amount("distance", rule.within))?;
            }
            Op::EmitAt(ref emission) => {
                let Emission { space, at, ref payload, range, reach, position_unit, .. } =
                    **emission;
                self.check_size(payload)?;
                self.check_audience(&Audience::Place { space, at, reach: reach.unwrap_or(0.0) })?;
                check_amount("range", range)?;
                check_amount("position unit", position_unit)?;
            }
            Op::Ask(_, ref question) => {
                if let Question::Sight(space, [from, to]) = **question {
                    self.require_space(space)?;
                    Position::from(from).check().and(Position::from(to).check())?;
                }
            }
            Op::Force { entity, .. } => self.require_entity(entity)?,
            Op::DefineClass { class, .. } => {
                self.new_classes.insert(class);
            }
            Op::SetHearing(class, hearing) => {
                require(self.has_class(class), RealmError::UnknownClass(class))?;
                hearing_from_wire(hearing.unwrap_or_default()).check()?;
            }
            Op::AddSpace(space, ref settings) => {
                require(self.require_space(space).is_err(), RealmError::SpaceExists(space))?;
                let atlas = self.game.check_space(settings)?.0.cloned();
                self.spaces.insert(space, SpaceChange::Added { atlas });
            }
            Op::RemoveSpace(space) => {
                require(space != 0, "space 0 cannot be removed")?;
                self.require_space(space)?;
                self.spaces.insert(space, SpaceChange::Removed);
                self.obstacles.remove(&space);
            }
            Op::Emit(ref audience, ref payload) => {
                self.check_size(payload)?;
                self.check_audience(audience)?;
            }
            Op::SetPlayer(..) | Op::ResetPlayer(_) | Op::Kick(..) | Op::Other => {}
            Op::Resync => return Err("a resync must be the first op of its batch".into()),
            _ => self.check_obstacle_op(op)?,
        }
        Ok(())
    }

    fn check_obstacle_op(&mut self, op: &'a Op) -> CheckResult {
        let space = space_of(op).ok_or("this server does not know the op")?;
        if let Op::SetObstacle(_, _, obstacle) = op
            && let Some(leader) = obstacle.follows
        {
            self.require_entity(leader)?;
        }
        let atlas = self.atlas(space)?.cloned();
        let is_fresh = self.is_resync || self.spaces.contains_key(&space);
        let before = self.game.realm.space(space).ok().filter(|_| !is_fresh);
        Ok(self
            .obstacles
            .entry(space)
            .or_insert_with(|| ObstacleDryRun::new(atlas, before))
            .check(op)?)
    }

    fn spawn(
        &mut self,
        id: u64,
        at: Point,
        settings: &EntitySettings,
        attributes: &[(u8, Vec<u8>)],
    ) -> CheckResult {
        require(!RESERVED_IDS.contains(&id), "ids from 2^40 up to 2^41 are the server's")?;
        require(self.require_entity(id).is_err(), RealmError::EntityExists(id))?;
        Position::from(at).check()?;
        for (number, value) in attributes {
            self.check_attribute(*number, value)?;
        }
        self.set_settings(id, settings)?;
        self.entity_count += 1;
        let limit = self.game.limits.entities;
        if self.entity_count > limit {
            return Err(format!("there may be at most {limit} entities").into());
        }
        Ok(())
    }

    fn set_settings(&mut self, id: u64, wire: &EntitySettings) -> CheckResult {
        let settings = settings_from_wire(wire);
        settings.check()?;
        require(self.has_class(settings.class), RealmError::UnknownClass(settings.class))?;
        for &space in settings.present_in() {
            self.require_space(space)?;
        }
        let mut next = settings.parent;
        while let Some(ancestor) = next {
            require(ancestor != id, RealmError::Cycle(id))?;
            next = self.parent(ancestor)?;
        }
        self.entities.insert(id, EntityChange::Set { parent: settings.parent });
        if let Some(parent) = settings.parent {
            self.new_children.entry(parent).or_default().push(id);
        }
        Ok(())
    }

    /// Despawns an entity and its descendants.
    fn despawn(&mut self, id: u64) {
        let mut stack = vec![id];
        while let Some(id) = stack.pop() {
            if self.entities.insert(id, EntityChange::Despawned) != Some(EntityChange::Despawned) {
                self.entity_count -= 1;
            }
            let new_children = self.new_children.remove(&id).unwrap_or_default();
            let children = self.game.realm.children(id).chain(new_children);
            stack.extend(children.filter(|&child| self.parent(child) == Ok(Some(id))));
        }
    }

    fn check_attribute(&self, number: u8, value: &[u8]) -> CheckResult {
        require(number < 64, "attributes are numbered from 0 to 63")?;
        self.check_size(value)
    }

    fn check_size(&self, value: &[u8]) -> CheckResult {
        let limit = self.game.limits.attribute_bytes;
        if value.len() > limit {
            return Err(format!("an attribute or a message may have at most {limit} bytes").into());
        }
        Ok(())
    }

    fn check_audience(&self, audience: &Audience) -> CheckResult {
        match *audience {
            Audience::Entity(entity) => self.require_entity(entity)?,
            Audience::Place { space, at, reach } => {
                self.require_space(space)?;
                Position::from(at).check()?;
                check_amount("reach", Some(reach))?;
            }
            _ => {}
        }
        Ok(())
    }

    #[inline]
    fn require_entity(&self, id: u64) -> Result<(), RealmError> {
        // Most ops are moves, so the usual case avoids the cache miss of reading the entity itself.
        if self.is_resync || self.entities.contains_key(&id) {
            self.parent(id)?;
        } else {
            self.game.realm.handle(id)?;
        }
        Ok(())
    }

    /// An entity's parent, or an error if the entity would not exist.
    #[inline]
    fn parent(&self, id: u64) -> Result<Option<u64>, RealmError> {
        let unknown = RealmError::UnknownEntity(id);
        match self.entities.get(&id) {
            Some(EntityChange::Set { parent }) => Ok(*parent),
            Some(EntityChange::Despawned) => Err(unknown),
            None if self.is_resync && !RESERVED_IDS.contains(&id) => Err(unknown),
            None => Ok(self.game.realm.entity_settings(id)?.parent),
        }
    }

    fn require_space(&self, space: u32) -> Result<(), RealmError> {
        self.atlas(space)?;
        Ok(())
    }

    /// A space's atlas, or an error if the space would not exist.
    fn atlas(&self, space: u32) -> Result<Option<&Atlas>, RealmError> {
        let unknown = RealmError::UnknownSpace(space);
        match self.spaces.get(&space) {
            Some(SpaceChange::Added { atlas }) => Ok(atlas.as_ref()),
            Some(SpaceChange::Removed) => Err(unknown),
            None if self.is_resync && space != 0 => Err(unknown),
            None => Ok(self.game.realm.space(space)?.atlas()),
        }
    }

    fn has_class(&self, class: u32) -> bool {
        class == 0
            || self.new_classes.contains(&class)
            || (!self.is_resync && self.game.realm.has_class(class))
    }
}
