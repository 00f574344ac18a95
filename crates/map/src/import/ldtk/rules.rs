//! Decides what each IntGrid value and each tile stops.

use super::project::{Definitions, GridValue, LayerDefinition};
use crate::import::names::{self, COLLISION, OVERHEAD, SEE_THROUGH, WALL, mentions};
use crate::{Importer, Stops};

/// Things that stop nothing, even in a collision layer.
const PASSABLE: &[&str] = &[
    "ladder", "floor", "grass", "path", "road", "walkable", "empty", "air", "none", "door",
    "stair", "bridge", "spike", "track", "trail", "flower",
];

/// Things that hide what stands in them.
const COVER: &[&str] = &["bush", "smoke", "fog", "curtain"];

/// Things that stop walking, besides those in [`SEE_THROUGH`].
const WATERS: &[&str] = &["river", "lake", "sea", "ocean", "pond"];

/// Terrain that is solid in most games.
const SCENERY: &[&str] =
    &["tree", "rock", "boulder", "cliff", "mountain", "building", "house", "pillar", "block"];

/// What a value or a tile stops.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Decision {
    pub(super) stops: Option<Stops>,
    /// Whether its name leaves the answer in doubt.
    pub(super) is_guess: bool,
}

/// The rules for one pass over a project.
#[derive(Clone, Copy)]
pub(super) struct Rules<'a> {
    pub(super) definitions: &'a Definitions,
    pub(super) importer: &'a Importer,
    /// Whether a first pass found nothing, so that Tiles layers named "walls" count too.
    pub(super) is_fallback: bool,
}

/// What a layer is for.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    /// The user says that it collides.
    Requested,
    /// Its name says that it collides.
    Collision,
    /// No layer is for collision, so each thing in this one goes by its own name.
    Terrain,
    /// Another layer is for collision.
    Other,
}

impl Rules<'_> {
    /// What an IntGrid value stops, or `None` if its layer has nothing to do with collision.
    pub(super) fn for_value(&self, layer: &LayerDefinition, value: &GridValue) -> Option<Decision> {
        let own_names: Vec<&str> =
            [value.name()].into_iter().chain(layer.group_of(value)).collect();
        if let Some(decision) = self.given(layer, &own_names) {
            return Some(decision);
        }
        let grids = || self.definitions.layers.iter().filter(|layer| layer.is_int_grid());
        // This is how a new project starts: one layer, with one value that has no name.
        let is_only_value =
            grids().count() == 1 && layer.int_grid_values.len() == 1 && !value.is_named();
        match self.role(layer, grids()) {
            Role::Other => None,
            Role::Terrain if is_only_value => Some(guess(Some(Stops::Both))),
            Role::Terrain => Some(in_terrain(&own_names).unwrap_or(guess(None))),
            role => Some(by_name(&own_names).unwrap_or(Decision {
                stops: Some(Stops::Both),
                is_guess: role == Role::Collision && value.is_named() && !is_scenery(&own_names),
            })),
        }
    }

    /// What a tile with these enum tags stops, or `None` if it is only a picture.
    pub(super) fn for_tile(&self, layer: &LayerDefinition, tags: &[&str]) -> Option<Decision> {
        // The tiles of an IntGrid layer only draw its values, so what is said of the layer is not
        // said of them.
        let given =
            if layer.is_int_grid() { self.given_for(tags) } else { self.given(layer, tags) };
        if given.is_some() {
            return given;
        }
        let name = layer.identifier.as_str();
        let is_marked = tags.iter().any(|tag| mentions(tag, COLLISION));
        let role = self.role(layer, self.definitions.layers.iter());
        let solid = |decision: fn(Option<Stops>) -> Decision| {
            let is_see_through = mentions(name, SEE_THROUGH);
            let stops = if is_see_through { Stops::Walking } else { Stops::Both };
            Some(by_name(tags).unwrap_or(decision(Some(stops))))
        };
        match role {
            Role::Requested | Role::Collision if !layer.is_int_grid() => solid(certain),
            _ if !self.importer.layers.is_empty() || mentions(name, OVERHEAD) => None,
            _ if is_marked => solid(certain),
            _ if self.is_fallback && layer.is_tiles() && mentions(name, WALL) => solid(guess),
            Role::Terrain => in_terrain(tags).filter(|decision| decision.stops.is_some()),
            _ => None,
        }
    }

    /// What the user says that something stops, by its own names or else by its layer's.
    fn given(&self, layer: &LayerDefinition, own_names: &[&str]) -> Option<Decision> {
        self.given_for(own_names).or(self.given_for(&[&layer.identifier]))
    }

    fn given_for(&self, names: &[&str]) -> Option<Decision> {
        let given = names.iter().find_map(|name| self.importer.override_for(name))?;
        Some(certain(given.stops()))
    }

    /// The role of a layer, given the layers that could be for collision in its place.
    fn role<'a>(
        &self,
        layer: &LayerDefinition,
        mut rivals: impl Iterator<Item = &'a LayerDefinition>,
    ) -> Role {
        match &self.importer.layers[..] {
            [] if is_collision_layer(layer) => Role::Collision,
            [] if !rivals.any(is_collision_layer) => Role::Terrain,
            given if given.iter().any(|name| names::equal(name, &layer.identifier)) => {
                Role::Requested
            }
            _ => Role::Other,
        }
    }
}

/// Tiles named "walls" are often only pictures, and auto-layers draw what other layers hold.
fn is_collision_layer(layer: &LayerDefinition) -> bool {
    let is_named = |words| mentions(&layer.identifier, words);
    (layer.is_int_grid() && (is_named(COLLISION) || is_named(WALL)))
        || (layer.is_tiles() && is_named(COLLISION))
}

/// What something breakable stops, if no other rule is sure.
pub(super) fn for_breakable(names: &[&str]) -> Decision {
    by_name(names).unwrap_or(certain(Some(Stops::Both)))
}

/// What something stops if one of its names says so plainly. Those that hide less come first.
fn by_name(names: &[&str]) -> Option<Decision> {
    let vocabularies = [
        (SEE_THROUGH, Some(Stops::Walking)),
        (COVER, Some(Stops::Sight)),
        (WALL, Some(Stops::Both)),
        (COLLISION, Some(Stops::Both)),
        (PASSABLE, None),
        (WATERS, Some(Stops::Walking)),
    ];
    let mut vocabularies = vocabularies.into_iter();
    let found = vocabularies.find(|(words, _)| names.iter().any(|name| mentions(name, words)));
    found.map(|(_, stops)| certain(stops))
}

/// What something stops outside a collision layer, if its names give any hint.
fn in_terrain(names: &[&str]) -> Option<Decision> {
    by_name(names).or(is_scenery(names).then_some(guess(Some(Stops::Both))))
}

fn is_scenery(names: &[&str]) -> bool {
    names.iter().any(|name| mentions(name, SCENERY))
}

fn certain(stops: Option<Stops>) -> Decision {
    Decision { stops, is_guess: false }
}

fn guess(stops: Option<Stops>) -> Decision {
    Decision { stops, is_guess: true }
}
