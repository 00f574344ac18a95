//! Which tiles and objects collide, why, and what they stop.

use std::fmt;

use super::label::Label;
use crate::import::names::{self, COLLISION, SEE_THROUGH, WALL, mentions};
use crate::{Importer, InputError, Stops};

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

/// What such a layer shows is drawn over the players, and they walk beneath it.
const OVERHEAD: &[&str] = &["above", "over", "overhead", "roof"];

#[derive(Clone, Copy)]
pub(super) struct Search<'a> {
    pub(super) importer: &'a Importer,
    /// Whether to try layers named "walls", and tiles in hidden layers, having found nothing else.
    pub(super) is_last_resort: bool,
}

/// A tile, an object or one of their shapes, and all that it lies within.
pub(super) struct Candidate<'a> {
    /// Those of the shape, the object and the tile, in that order.
    pub(super) own: &'a [&'a Label],
    /// Those of the layer, then of each group round it.
    pub(super) layers: &'a [&'a Label],
    pub(super) is_shown: bool,
    pub(super) form: Form,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Form {
    /// An object, or a tile that has no collision shapes.
    Whole,
    /// Such a tile on an isometric map, where it is as likely to be floor as wall.
    WholeIsometricTile,
    /// One of a tile's collision shapes.
    TileShape,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Reason<'a> {
    Asked,
    LayerName,
    Class,
    Property(&'a str),
    TileShapes,
}

impl<'a> Search<'a> {
    pub(super) fn judge(
        &self,
        candidate: &Candidate<'_>,
    ) -> Result<Option<(Reason<'a>, Stops)>, InputError> {
        let labels = || candidate.own.iter().chain(candidate.layers);
        let titles = || labels().flat_map(|label| label.titles());
        if let Some(stops) = titles().find_map(|title| self.importer.rule_for(title)) {
            return Ok(stops.map(|stops| (Reason::Asked, stops)));
        }
        let reason = self.reason(candidate);
        let stops = match labels().find_map(|label| label.property("stops")) {
            Some(stops) if reason.is_some() || self.is_automatic() => names::parse_stops(stops)?,
            _ if reason.is_none() => None,
            _ if titles().any(|title| mentions(title, SEE_THROUGH)) => Some(Stops::Walking),
            _ => Some(Stops::Both),
        };
        Ok(stops.map(|stops| (reason.unwrap_or(Reason::Property("stops")), stops)))
    }

    fn is_automatic(&self) -> bool {
        let Importer { layers, property, tile_shapes, .. } = self.importer;
        layers.is_empty() && property.is_none() && !tile_shapes
    }

    fn reason(&self, candidate: &Candidate<'_>) -> Option<Reason<'a>> {
        let Candidate { own, layers, is_shown, form } = *candidate;
        let is_tile_shape = form == Form::TileShape;
        let layer_is =
            |test: &dyn Fn(&str) -> bool| layers.iter().flat_map(|l| l.titles()).any(test);
        let flag = |labels: &[&Label], name: &str| labels.iter().find_map(|label| label.flag(name));
        let is_underfoot =
            self.is_last_resort || (is_shown && !layer_is(&|title| mentions(title, OVERHEAD)));

        if !self.is_automatic() {
            let Importer { layers: asked, property, tile_shapes, .. } = self.importer;
            let has = |name: &str| flag(own, name).or(flag(layers, name)) == Some(true);
            let is_asked = layer_is(&|title| asked.iter().any(|name| names::same(name, title)))
                || (is_underfoot && property.as_deref().is_some_and(has))
                || (is_underfoot && *tile_shapes && is_tile_shape);
            return is_asked.then_some(Reason::Asked);
        }

        let marked = |labels: &[&Label]| {
            PROPERTIES
                .iter()
                .find(|name| flag(labels, name) == Some(true))
                .map(|n| Reason::Property(n))
        };
        let is_named_so = |title: &str| {
            mentions(title, COLLISION) || (self.is_last_resort && mentions(title, WALL))
        };
        let is_exempt = |labels: &[&Label]| {
            marked(labels).is_none() && PROPERTIES.iter().any(|name| flag(labels, name).is_some())
        };
        if layer_is(&is_named_so) {
            Some(Reason::LayerName)
        } else if let Some(reason) = marked(layers).filter(|_| form != Form::WholeIsometricTile) {
            Some(reason)
        } else if is_exempt(layers) || is_exempt(own) {
            None
        } else if own.iter().any(|label| is_named_so(label.class())) {
            Some(Reason::Class)
        } else {
            marked(own).or(is_tile_shape.then_some(Reason::TileShapes)).filter(|_| is_underfoot)
        }
    }
}

impl fmt::Display for Reason<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Asked => write!(out, "as asked"),
            Self::LayerName => write!(out, "by the layer's name"),
            Self::Class => write!(out, "by their class"),
            Self::Property(name) => write!(out, "by the property {name:?}"),
            Self::TileShapes => write!(out, "by their tiles' collision shapes"),
        }
    }
}
