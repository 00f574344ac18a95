//! Short ways to write the authority's ops. An `x` is a position [along the rooms](crate::at).

use purview_protocol::{EntitySettings, Op, PlayerSettings};

use crate::world::at;

/// Defines class 1, whose attribute 1 is only for the entity's team, and 2 only for its owner.
pub const PRIVATE_CLASS: Op = Op::DefineClass { class: 1, team_only: 0b010, owner_only: 0b100 };

/// Spawns an entity with the default settings.
pub fn spawn(entity: u64, x: f64) -> Op {
    Op::spawn(entity, at(x), EntitySettings::default())
}

/// Spawns an entity whose settings are the defaults after `edit`.
pub fn spawn_with(entity: u64, x: f64, edit: impl FnOnce(&mut EntitySettings)) -> Op {
    let mut settings = EntitySettings::default();
    edit(&mut settings);
    Op::spawn(entity, at(x), settings)
}

/// Replaces an entity's settings with the defaults after `edit`.
pub fn set_settings(entity: u64, edit: impl FnOnce(&mut EntitySettings)) -> Op {
    let mut settings = EntitySettings::default();
    edit(&mut settings);
    Op::SetTraits(entity, settings.into())
}

/// Makes a player see through the entity that has the player's own id.
pub fn set_player(player: u64) -> Op {
    set_player_with(player, |_| ())
}

/// Does what [`set_player`] does, with settings that `edit` has changed.
pub fn set_player_with(player: u64, edit: impl FnOnce(&mut PlayerSettings)) -> Op {
    let mut settings = PlayerSettings { eyes: vec![player], ..PlayerSettings::default() };
    edit(&mut settings);
    Op::SetPlayer(player, settings.into())
}

/// Sets an attribute to some text.
pub fn set_attribute(entity: u64, number: u8, value: &str) -> Op {
    Op::SetAttribute(entity, number, Some(value.into()))
}

/// Opens or closes a door.
pub fn set_door(space: u32, name: &str, open: bool) -> Op {
    Op::SetDoor { space, name: name.into(), open }
}
