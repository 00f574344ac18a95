//! Tries a batch on a sketch of the world, so that a bad one changes nothing.

use std::error::Error;

use foldhash::{HashMap, HashSet};
use purview_protocol::{Audience, Op, RESERVED_IDS, Traits};
use purview_space::realm::RealmError;
use purview_space::{Atlas, Position, SpaceError};

use super::{Game, traits_from_wire};

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

/// How the ops so far would have changed the game.
struct Trial<'a> {
    game: &'a Game,
    /// Nothing that the authority made before counts.
    is_resync: bool,
    /// Each with its parent, or `None` if it is gone.
    entities: HashMap<u64, Option<Option<u64>>>,
    /// For each parent, entities that have been its children.
    adopted: HashMap<u64, Vec<u64>>,
    /// Each with its map, or `None` if it is gone.
    spaces: HashMap<u32, Option<Option<Atlas>>>,
    classes: HashSet<u32>,
    entity_count: usize,
}

pub(super) fn batch(game: &Game, ops: &[Op]) -> Result<(), (usize, String)> {
    let is_resync = ops.first() == Some(&Op::Resync);
    let (entities, adopted, spaces, classes) = Default::default();
    let entity_count = if is_resync {
        game.realm.entities().filter(|id| RESERVED_IDS.contains(id)).count()
    } else {
        game.realm.entity_count()
    };
    let mut trial = Trial { game, entity_count, is_resync, entities, adopted, spaces, classes };
    let mut ops = ops.iter().enumerate().skip(is_resync.into());
    ops.try_for_each(|(place, op)| trial.op(op).map_err(|error| (place, error.to_string())))
}

fn require(holds: bool, fault: impl Into<Box<dyn Error>>) -> Outcome {
    if holds { Ok(()) } else { Err(fault.into()) }
}

impl Trial<'_> {
    fn value(&self, number: u8, value: &[u8]) -> Outcome {
        require(number < 64, "attributes are numbered from 0 to 63")?;
        match self.game.limits.attribute_bytes {
            limit if value.len() > limit => {
                Err(format!("an attribute or a message may have at most {limit} bytes").into())
            }
            _ => Ok(()),
        }
    }

    /// The parent of an entity that exists.
    #[inline]
    fn parent(&self, id: u64) -> Result<Option<u64>, RealmError> {
        let unknown = RealmError::UnknownEntity(id);
        match self.entities.get(&id) {
            Some(state) => state.ok_or(unknown),
            None if self.is_resync && !RESERVED_IDS.contains(&id) => Err(unknown),
            None => Ok(self.game.realm.traits(id)?.parent),
        }
    }

    fn map(&self, space: u32) -> Result<Option<&Atlas>, RealmError> {
        let unknown = RealmError::UnknownSpace(space);
        match self.spaces.get(&space) {
            Some(state) => state.as_ref().map(Option::as_ref).ok_or(unknown),
            None if self.is_resync && space != 0 => Err(unknown),
            None => Ok(self.game.realm.space(space)?.atlas()),
        }
    }

    fn set_traits(&mut self, id: u64, wire: &Traits) -> Outcome {
        let traits = traits_from_wire(wire);
        traits.check()?;
        traits.present_in().iter().try_for_each(|&space| self.map(space).map(drop))?;
        let mut ancestor = traits.parent;
        while let Some(parent) = ancestor {
            require(parent != id, RealmError::Cycle(id))?;
            ancestor = self.parent(parent)?;
        }
        self.entities.insert(id, Some(traits.parent));
        traits
            .parent
            .into_iter()
            .for_each(|parent| self.adopted.entry(parent).or_default().push(id));
        Ok(())
    }

    fn despawn(&mut self, id: u64) {
        let mut pending = vec![id];
        while let Some(id) = pending.pop() {
            self.entity_count -= usize::from(self.entities.insert(id, None) != Some(None));
            let children =
                self.game.realm.children(id).chain(self.adopted.remove(&id).unwrap_or_default());
            pending.extend(children.filter(|&child| self.parent(child) == Ok(Some(id))));
        }
    }

    #[inline]
    fn op(&mut self, op: &Op) -> Outcome {
        match *op {
            Op::Move(entity, at) | Op::Teleport(entity, at) => {
                // Most of a batch is moves, so these do not read the entity if they can help it.
                if self.is_resync || self.entities.contains_key(&entity) {
                    self.parent(entity)?;
                } else {
                    self.game.realm.handle(entity)?;
                }
                Position::from(at).check()?;
            }
            Op::Spawn { entity, at, ref traits, ref attributes } => {
                require(
                    !RESERVED_IDS.contains(&entity),
                    "ids from 2^40 up to 2^41 are the server's",
                )?;
                require(self.parent(entity).is_err(), RealmError::EntityExists(entity))?;
                let (class, realm) = (traits.class, &self.game.realm);
                let is_known = class == 0
                    || self.classes.contains(&class)
                    || (!self.is_resync && realm.has_class(class));
                require(is_known, RealmError::UnknownClass(class))?;
                Position::from(at).check()?;
                attributes.iter().try_for_each(|(number, value)| self.value(*number, value))?;
                self.set_traits(entity, traits)?;
                self.entity_count += 1;
                if self.entity_count > self.game.limits.entities {
                    return Err(format!(
                        "there may be at most {} entities",
                        self.game.limits.entities
                    )
                    .into());
                }
            }
            Op::Despawn(entity) => self.parent(entity).map(|_| self.despawn(entity))?,
            Op::SetAttribute(entity, number, ref value) => {
                self.parent(entity)?;
                self.value(number, value.as_deref().unwrap_or_default())?;
            }
            Op::SetTraits(entity, ref traits) => {
                self.parent(entity)?;
                self.set_traits(entity, traits)?;
            }
            Op::SetRadius(entity, radius) => {
                self.parent(entity)?;
                traits_from_wire(&Traits { radius, ..Traits::default() }).check()?;
            }
            Op::SetDoor { space, ref name, .. } => {
                let mut doors = self.map(space)?.into_iter().flat_map(Atlas::doors);
                require(
                    doors.any(|door| door.name == *name),
                    SpaceError::UnknownDoor(name.clone()),
                )?;
            }
            Op::Force { entity, .. } => _ = self.parent(entity)?,
            Op::DefineClass { class, .. } => _ = self.classes.insert(class),
            Op::AddSpace(space, ref settings) => {
                require(self.map(space).is_err(), RealmError::SpaceExists(space))?;
                self.spaces.insert(space, Some(self.game.make_space(settings)?.atlas().cloned()));
            }
            Op::RemoveSpace(space) => {
                require(space != 0, "space 0 cannot be removed")?;
                self.map(space)?;
                self.spaces.insert(space, None);
            }
            Op::Emit(ref audience, ref payload) => {
                self.value(0, payload)?;
                self.audience(audience)?;
            }
            Op::SetPlayer(..) | Op::ResetPlayer(_) | Op::Kick(..) => {}
            Op::Resync => return Err("a resync must be the first op of its batch".into()),
            _ => return Err("this server does not know the op".into()),
        }
        Ok(())
    }

    fn audience(&self, audience: &Audience) -> Outcome {
        match *audience {
            Audience::Entity(entity) => _ = self.parent(entity)?,
            Audience::Place { space, at, reach } => {
                self.map(space)?;
                Position::from(at).check()?;
                require(
                    (0.0..=1e12).contains(&reach),
                    SpaceError::BadAmount { name: "reach", value: reach },
                )?;
            }
            _ => {}
        }
        Ok(())
    }
}
