//! Spawning, moving and changing entities.

use std::mem::MaybeUninit;

use purview_space::{Entity, EntityId, Position, Space, SpaceError, Stance};

use crate::arguments::{
    PURVIEW_DEFAULT, PurviewVec3, array, check_reserved, not_null, unknown_constant, unless_default,
};
use crate::entity_table::PurviewEntity;
use crate::space::PurviewSpace;
use crate::status::{PurviewStatus, Result};

/// Whether an entity sees and is seen: one of the `PURVIEW_ROLE_` constants.
pub type PurviewRole = u32;
/// It sees and is seen.
pub const PURVIEW_ROLE_PLAYER: PurviewRole = 0;
/// It moves and is seen, but has no client: a monster, say, or a rocket.
pub const PURVIEW_ROLE_ACTOR: PurviewRole = 1;
/// It is seen, and is not expected to move.
pub const PURVIEW_ROLE_ITEM: PurviewRole = 2;
/// It sees and is never seen.
pub const PURVIEW_ROLE_CAMERA: PurviewRole = 3;

/// An entity to spawn. Make it with `purview_entity_def`. Any length or speed that is
/// `PURVIEW_DEFAULT` is the space's.
#[repr(C)]
#[derive(Debug, Clone, Copy)]
pub struct PurviewEntityDef {
    /// Where it starts. That may be anywhere, even inside a wall.
    pub at: PurviewVec3,
    /// Your own id or pointer for it, which comes back in each of its changes.
    pub user_data: u64,
    /// How far it sees.
    pub radius: f64,
    /// How far away it is seen from, in place of each subscriber's radius.
    pub range: f64,
    /// Its top speed.
    pub max_speed: f64,
    /// The radius of its body, any part of which is seen.
    pub body_radius: f64,
    /// On a level, the height of its body.
    pub body_height: f64,
    /// On a level, the height of its eye.
    pub eye_height: f64,
    /// On a level, how far its eye may be from there: when leaning, or as a third-person camera.
    pub eye_radius: f64,
    /// Whether it sees and is seen.
    pub role: PurviewRole,
    /// Leave these at zero.
    pub reserved: [u64; 4],
}

/// An entity with the space's settings.
#[unsafe(no_mangle)]
pub extern "C" fn purview_entity_def(role: PurviewRole, at: PurviewVec3) -> PurviewEntityDef {
    PurviewEntityDef {
        at,
        user_data: 0,
        radius: PURVIEW_DEFAULT,
        range: PURVIEW_DEFAULT,
        max_speed: PURVIEW_DEFAULT,
        body_radius: PURVIEW_DEFAULT,
        body_height: PURVIEW_DEFAULT,
        eye_height: PURVIEW_DEFAULT,
        eye_radius: 0.0,
        role,
        reserved: [0; 4],
    }
}

impl PurviewEntityDef {
    fn read(&self) -> Result<Entity> {
        check_reserved(&self.reserved, "purview_entity_def")?;
        let mut entity = match self.role {
            PURVIEW_ROLE_PLAYER => Entity::player(self.at),
            PURVIEW_ROLE_ACTOR => Entity::actor(self.at),
            PURVIEW_ROLE_ITEM => Entity::item(self.at),
            PURVIEW_ROLE_CAMERA => Entity::camera(self.at),
            _ => return Err(unknown_constant(self.role, "PURVIEW_ROLE_")),
        };
        if let Some(radius) = unless_default(self.radius) {
            entity = entity.radius(radius);
        }
        if let Some(range) = unless_default(self.range) {
            entity = entity.range(range);
        }
        if let Some(speed) = unless_default(self.max_speed) {
            entity = entity.max_speed(speed);
        }
        let body = unless_default(self.body_radius).unwrap_or(0.0);
        Ok(entity.body(body).stance(stance(self.body_height, self.eye_height, self.eye_radius)))
    }
}

fn stance(body_height: f64, eye_height: f64, eye_radius: f64) -> Stance {
    let mut stance = Stance::default().eye_radius(unless_default(eye_radius).unwrap_or(0.0));
    stance.body_height = unless_default(body_height);
    stance.eye_height = unless_default(eye_height);
    stance
}

#[inline]
fn edit(
    space: PurviewSpace,
    entity: PurviewEntity,
    edit: impl FnOnce(&mut Space, EntityId) -> std::result::Result<(), SpaceError>,
) -> PurviewStatus {
    space.call(|state| Ok(edit(&mut state.space, state.entities.id(entity)?)?))
}

/// Adds an entity.
#[unsafe(no_mangle)]
pub extern "C" fn purview_space_spawn(
    space: PurviewSpace,
    def: Option<&PurviewEntityDef>,
    entity: Option<&mut MaybeUninit<PurviewEntity>>,
) -> PurviewStatus {
    space.call(|state| {
        let (def, entity) = (not_null(def, "def")?, not_null(entity, "entity")?);
        entity.write(state.entities.insert(state.space.spawn(def.read()?)?, def.user_data));
        Ok(())
    })
}

/// Removes an entity. Every pair that it is part of leaves at the next tick.
#[unsafe(no_mangle)]
pub extern "C" fn purview_space_despawn(
    space: PurviewSpace,
    entity: PurviewEntity,
) -> PurviewStatus {
    edit(space, entity, Space::despawn)
}

/// Moves an entity in a straight line from where it was at the last tick.
#[unsafe(no_mangle)]
pub extern "C" fn purview_space_move(
    space: PurviewSpace,
    entity: PurviewEntity,
    to: PurviewVec3,
) -> PurviewStatus {
    edit(space, entity, |space, id| space.move_to(id, to))
}

/// Moves each of `count` entities to the position at the same index, faster than one by one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn purview_space_move_all(
    space: PurviewSpace,
    entities: *const PurviewEntity,
    positions: *const PurviewVec3,
    count: usize,
) -> PurviewStatus {
    space.call(|state| {
        // SAFETY: The header asks for valid pointers.
        let (entities, positions) =
            unsafe { (array(entities, count, "entities")?, array(positions, count, "positions")?) };
        // All are checked first, so that a call that fails moves none.
        for (&entity, &to) in entities.iter().zip(positions) {
            state.living(entity)?;
            Position::from(to).check()?;
        }
        for (&entity, &to) in entities.iter().zip(positions) {
            state.space.move_to(state.entities.id(entity)?, to)?;
        }
        Ok(())
    })
}

/// Moves an entity without passing anywhere in between. Nothing lingers from where it was.
#[unsafe(no_mangle)]
pub extern "C" fn purview_space_teleport(
    space: PurviewSpace,
    entity: PurviewEntity,
    to: PurviewVec3,
) -> PurviewStatus {
    edit(space, entity, |space, id| space.teleport(id, to))
}

/// Changes how far a subscriber sees. `PURVIEW_DEFAULT` is the space's radius.
#[unsafe(no_mangle)]
pub extern "C" fn purview_space_set_radius(
    space: PurviewSpace,
    entity: PurviewEntity,
    radius: f64,
) -> PurviewStatus {
    edit(space, entity, |space, id| {
        space.set_radius(id, unless_default(radius).unwrap_or(space.interest().radius))
    })
}

/// Changes how far away a publisher is seen from. With `PURVIEW_DEFAULT`, each radius decides.
#[unsafe(no_mangle)]
pub extern "C" fn purview_space_set_range(
    space: PurviewSpace,
    entity: PurviewEntity,
    range: f64,
) -> PurviewStatus {
    edit(space, entity, |space, id| space.set_range(id, unless_default(range)))
}

/// Changes an entity's top speed. `PURVIEW_DEFAULT` is the space's.
#[unsafe(no_mangle)]
pub extern "C" fn purview_space_set_max_speed(
    space: PurviewSpace,
    entity: PurviewEntity,
    speed: f64,
) -> PurviewStatus {
    edit(space, entity, |space, id| {
        space.set_max_speed(id, unless_default(speed).unwrap_or(space.interest().max_speed))
    })
}

/// Changes the radius of an entity's body. `PURVIEW_DEFAULT` is the space's.
#[unsafe(no_mangle)]
pub extern "C" fn purview_space_set_body_radius(
    space: PurviewSpace,
    entity: PurviewEntity,
    radius: f64,
) -> PurviewStatus {
    edit(space, entity, |space, id| space.set_body(id, unless_default(radius).unwrap_or(0.0)))
}

/// Changes an entity's heights on a level, as when it crouches. They are as in `PurviewEntityDef`.
#[unsafe(no_mangle)]
pub extern "C" fn purview_space_set_stance(
    space: PurviewSpace,
    entity: PurviewEntity,
    body_height: f64,
    eye_height: f64,
    eye_radius: f64,
) -> PurviewStatus {
    edit(space, entity, |space, id| {
        space.set_stance(id, stance(body_height, eye_height, eye_radius))
    })
}

/// Makes a subscriber look fewer seconds ahead than the space does, as suits a short round trip.
#[unsafe(no_mangle)]
pub extern "C" fn purview_space_set_look_ahead(
    space: PurviewSpace,
    entity: PurviewEntity,
    seconds: f64,
) -> PurviewStatus {
    edit(space, entity, |space, id| {
        space.set_look_ahead(id, unless_default(seconds).unwrap_or(space.interest().look_ahead))
    })
}
