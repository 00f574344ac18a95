//! Tells from an empty's name whether it is a spawn point, an item or neither.

use super::conventions::has_any;
use crate::import::names::{SPAWN, words};

const ITEM: &[&str] = &["item", "pickup", "weapon", "ammo", "health", "armor", "armour", "loot"];

/// Words in the names of empties that editors make for their own purposes.
const HELPER: &[&str] = &[
    "empty",
    "node",
    "object",
    "group",
    "root",
    "scene",
    "collection",
    "marker",
    "locator",
    "pivot",
    "target",
    "socket",
    "light",
    "lamp",
    "sun",
    "camera",
    "probe",
    "environment",
    "audio",
    "sound",
    "manager",
    "system",
    "shape",
    "waypoint",
];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Spawn,
    Item,
}

/// The role that a name states. "weapon_spawn" is an item.
pub(super) fn stated_role(name: &str) -> Option<Role> {
    let words = words(name);
    if has_any(&words, ITEM) {
        Some(Role::Item)
    } else if has_any(&words, SPAWN) || has_any(&words, &["spawner", "respawn", "playerstart"]) {
        Some(Role::Spawn)
    } else {
        None
    }
}

/// The role of an empty, given the one that its name or its nearest group's states. Any other
/// empty that the designer has named is an item.
pub(super) fn role(name: &str, stated: Option<Role>) -> Option<Role> {
    let words = words(name);
    let is_named = !words.is_empty() && !has_any(&words, HELPER);
    stated.or(is_named.then_some(Role::Item))
}
