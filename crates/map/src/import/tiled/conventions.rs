//! The properties and layer names by which game engines mark what collides.

use super::metadata::Metadata;
use crate::import::names::{self, COLLISION, WALL, is_one_of, mentions};

/// Properties that collide when true, besides those named in [`COLLISION`] and [`WALL`].
const BLOCKING: &[&str] =
    &["colliding", "blocksmovement", "blockmovement", "nonwalkable", "notwalkable"];

/// Properties that collide when false.
const PASSABLE: &[&str] = &["walkable", "passable", "walk"];

/// Words that may come before a property's name, as in `isSolid`. Grid Engine's prefix is `ge`.
const PREFIXES: &[&str] = &["is", "has", "can", "ge"];

/// Words that limit a property to one side of a tile, as in `ge_collide_up`.
const SIDES: [[&str; 2]; 4] =
    [["up", "top"], ["down", "bottom"], ["left", "west"], ["right", "east"]];

/// Names of layers that collide in some games, and in others are pictures or the camera's limits.
const WALL_LIKE: &[&str] = &["wall", "boundary", "boundaries", "barrier", "block"];

/// What the properties of a layer, a tile or an object say about collision.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Marking<'a> {
    /// It collides, by the property of this name.
    Collides(&'a str),
    /// It blocks from some sides only.
    OneWay,
    /// A property says that it does not collide.
    Exempt,
}

impl<'a> Marking<'a> {
    /// The marking of something with this metadata, innermost first. The first owner of a property
    /// decides its value, and any property that collides outweighs the others.
    pub(super) fn of(owners: &[&'a Metadata]) -> Option<Self> {
        let mut marking = None;
        let mut blocked_sides = [None; 4];
        for name in owners.iter().flat_map(|owner| owner.properties.names()) {
            let is_true = owners.iter().find_map(|owner| owner.flag(name)) == Some(true);
            let words = names::words(name);
            let words = match &words[..] {
                [prefix, rest @ ..] if PREFIXES.contains(&prefix.as_str()) => rest,
                all => all,
            };
            // `collision2` and the like belong to a game's own scheme.
            let is = |vocabulary| {
                is_one_of(&words.concat(), vocabulary) && !name.contains(char::is_numeric)
            };
            if is(COLLISION) || is(WALL) || is(BLOCKING) || is(PASSABLE) {
                if is_true != is(PASSABLE) {
                    return Some(Self::Collides(name));
                } else if !is(PASSABLE) {
                    marking.get_or_insert(Self::Exempt);
                }
            } else if let [verb, side] = words
                && let Some(side) = SIDES.iter().position(|names| names.contains(&side.as_str()))
                && is_one_of(verb, COLLISION)
                && is_true
            {
                blocked_sides[side] = Some(name);
                marking = Some(Self::OneWay);
            }
        }
        match blocked_sides {
            [Some(name), Some(_), Some(_), Some(_)] => Some(Self::Collides(name)),
            _ => marking,
        }
    }
}

/// Whether a property is Grid Engine's. That engine goes by tiles' properties, never by layers.
pub(super) fn is_grid_engine_property(name: &str) -> bool {
    name.starts_with("ge_collide")
}

/// Whether a layer has the name under which games for Kaboom and KAPLAY keep their colliders.
pub(super) fn is_boundaries(name: &str) -> bool {
    names::equal(name, "boundaries")
}

pub(super) fn is_wall_like(name: &str) -> bool {
    mentions(name, WALL_LIKE)
}
