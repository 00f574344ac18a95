//! Decides which tiles and objects collide, why, and what they stop.

use std::fmt;

use super::metadata::Metadata;
use crate::import::importer::Override;
use crate::import::names::{self, COLLISION, SEE_THROUGH, WALL, mentions};
use crate::{Importer, InputError, Stops};

/// The properties that mark something as colliding.
const PROPERTIES: &[&str] = &[
    "collides",
    "collide",
    "collision",
    "collidable",
    "collider",
    "solid",
    "blocked",
    "obstacle",
    "impassable",
    "wall",
];

/// Names of layers that are drawn over the players, who walk beneath them.
const OVERHEAD: &[&str] = &["above", "over", "overhead", "roof"];

/// The rules for one pass over a map.
#[derive(Clone, Copy)]
pub(super) struct Classifier<'a> {
    pub(super) importer: &'a Importer,
    /// Whether a first pass found nothing, so that layers named "walls" and hidden ones count too.
    pub(super) is_fallback: bool,
}

/// A tile, an object or one of their shapes, which may collide.
pub(super) struct Candidate<'a> {
    /// The metadata of the shape, the object and the tile, in that order.
    pub(super) own: &'a [&'a Metadata],
    /// The metadata of the layer, then of each group around it.
    pub(super) layers: &'a [&'a Metadata],
    pub(super) is_visible: bool,
    pub(super) form: Form,
}

/// What kind of thing a candidate is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Form {
    /// An object, or a tile that has no collision shapes.
    Whole,
    /// An isometric tile that has no collision shapes, and is as likely to be floor as wall.
    WholeIsometricTile,
    /// One of a tile's collision shapes.
    TileShape,
}

/// Why something collides, for the import's notes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Reason<'a> {
    Requested,
    LayerName,
    Class,
    Property(&'a str),
    TileShapes,
}

impl<'a> Classifier<'a> {
    /// Why a candidate collides and what it stops, or `None` if it does not collide.
    pub(super) fn classify(
        &self,
        candidate: &Candidate<'_>,
    ) -> Result<Option<(Reason<'a>, Stops)>, InputError> {
        let metadata = || candidate.own.iter().chain(candidate.layers);
        let all_names = || metadata().flat_map(|metadata| metadata.name_and_class());
        match all_names().find_map(|name| self.importer.override_for(name)) {
            Some(Override::Stop(stops)) => return Ok(Some((Reason::Requested, stops))),
            Some(Override::LeaveOut) => return Ok(None),
            None => {}
        }
        let reason = self.reason(candidate);
        let stops = match metadata().find_map(|metadata| metadata.property("stops")) {
            Some(stops) if reason.is_some() || self.is_automatic() => names::parse_stops(stops)?,
            _ if reason.is_none() => None,
            _ if all_names().any(|name| mentions(name, SEE_THROUGH)) => Some(Stops::Walking),
            _ => Some(Stops::Both),
        };
        Ok(stops.map(|stops| (reason.unwrap_or(Reason::Property("stops")), stops)))
    }

    /// Whether the user left it to the importer to find what collides.
    fn is_automatic(&self) -> bool {
        let Importer { layers, property, tile_shapes, .. } = self.importer;
        layers.is_empty() && property.is_none() && !tile_shapes
    }

    fn reason(&self, candidate: &Candidate<'_>) -> Option<Reason<'a>> {
        let Candidate { own, layers, is_visible, form } = *candidate;
        let is_tile_shape = form == Form::TileShape;
        let any_layer_name = |test: &dyn Fn(&str) -> bool| {
            layers.iter().flat_map(|layer| layer.name_and_class()).any(test)
        };
        let flag =
            |owners: &[&Metadata], name: &str| owners.iter().find_map(|owner| owner.flag(name));
        let is_at_ground_level =
            self.is_fallback || (is_visible && !any_layer_name(&|name| mentions(name, OVERHEAD)));

        if !self.is_automatic() {
            let Importer { layers: requested, property, tile_shapes, .. } = self.importer;
            let has = |name: &str| flag(own, name).or(flag(layers, name)) == Some(true);
            let is_requested =
                any_layer_name(&|name| requested.iter().any(|given| names::equal(given, name)))
                    || (is_at_ground_level && property.as_deref().is_some_and(has))
                    || (is_at_ground_level && *tile_shapes && is_tile_shape);
            return is_requested.then_some(Reason::Requested);
        }

        let collision_property = |owners: &[&Metadata]| {
            let property = PROPERTIES.iter().find(|name| flag(owners, name) == Some(true))?;
            Some(Reason::Property(property))
        };
        let is_collision_name =
            |name: &str| mentions(name, COLLISION) || (self.is_fallback && mentions(name, WALL));
        // A collision property that is set to false opts out.
        let is_exempt = |owners: &[&Metadata]| {
            collision_property(owners).is_none()
                && PROPERTIES.iter().any(|name| flag(owners, name).is_some())
        };
        if any_layer_name(&is_collision_name) {
            Some(Reason::LayerName)
        } else if let Some(reason) =
            collision_property(layers).filter(|_| form != Form::WholeIsometricTile)
        {
            Some(reason)
        } else if is_exempt(layers) || is_exempt(own) {
            None
        } else if own.iter().any(|metadata| is_collision_name(metadata.class())) {
            Some(Reason::Class)
        } else {
            collision_property(own)
                .or(is_tile_shape.then_some(Reason::TileShapes))
                .filter(|_| is_at_ground_level)
        }
    }
}

impl fmt::Display for Reason<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Requested => write!(out, "as asked"),
            Self::LayerName => write!(out, "by the layer's name"),
            Self::Class => write!(out, "by their class"),
            Self::Property(name) => write!(out, "by the property {name:?}"),
            Self::TileShapes => write!(out, "by their tiles' collision shapes"),
        }
    }
}
