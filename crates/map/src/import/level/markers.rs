//! Tells from an empty's name whether it is a spawn point, an item or neither.

use super::words::{has_any, words};
use crate::import::names::is_one_of;

const ITEM: &[&str] = &["item", "pickup", "weapon", "ammo", "health", "armor", "armour", "loot"];

const SPAWN: &[&str] = &["spawn", "spawnpoint", "spawner", "respawn", "start", "playerstart"];

/// Words that mean a spawn point unless they only say whose a thing is, as in "PlayerLight".
const PLAYER: &[&str] = &["player", "hero"];

/// Words in the names that editors give to plain empties. Such an empty has its group's role.
const PLACEHOLDERS: &str = "empty node object group root scene collection marker locator pivot";

/// Words for an engine's own things that an item's or a spawn point's name may also have.
const FIXTURES: &str = "light lamp sun target socket shape waypoint area region volume decal path";

/// Words for an engine's own things. A name that ends in one is never an item's or a spawn point's.
const COMPONENTS: &str = "camera probe environment audio sound music stream listener video \
    animation animator timer manager controller system particle emitter canvas viewport gi \
    lightmap navigation skeleton ui hud";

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
    } else if has_any(&words, SPAWN) || (has_any(&words, PLAYER) && !is_engine_thing(&words)) {
        Some(Role::Spawn)
    } else {
        None
    }
}

/// The role of an empty, given the one that its name or its nearest group's states. Any other
/// empty that the designer has named is an item.
pub(super) fn role(name: &str, stated: Option<Role>) -> Option<Role> {
    let words = words(name);
    // The last word says what a thing is, but an "AnimationPlayer" is about animation.
    let last = words.iter().rposition(|word| word.len() > 1 && !is_one_of(word, PLAYER));
    let is_component = last.is_some_and(|last| has_listed(&words[last..=last], COMPONENTS));
    let is_placeholder = words.is_empty() || has_listed(&words, PLACEHOLDERS);
    if is_component || (is_godot_class(name) && !is_placeholder && stated_role(name).is_none()) {
        return None;
    }
    stated.or((!is_placeholder && !is_engine_thing(&words)).then_some(Role::Item))
}

/// Whether a name is like "RayCast3D2". Godot names a new node after its class, and numbers it.
fn is_godot_class(name: &str) -> bool {
    let class = name.trim_end_matches(|letter: char| !letter.is_alphabetic());
    let stem = class.strip_suffix("3D").or(class.strip_suffix("2D"));
    stem.is_some_and(|stem| !stem.is_empty() && stem.chars().all(char::is_alphabetic))
}

fn is_engine_thing(words: &[String]) -> bool {
    has_listed(words, FIXTURES) || has_listed(words, COMPONENTS)
}

/// Whether a list, with spaces between its entries, has one of these words.
fn has_listed(words: &[String], list: &str) -> bool {
    has_any(words, &list.split(' ').collect::<Vec<_>>())
}
