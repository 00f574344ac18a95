//! Decides which tiles and objects collide, why, and what they stop.

use super::conventions::{Marking, is_boundaries, is_wall_like};
use super::metadata::Metadata;
use super::reason::Reason;
use crate::import::breakables::BREAKABLE;
use crate::import::names::{self, COLLISION, OVERHEAD, SEE_THROUGH, WALL, mentions};
use crate::{Importer, InputError, Stops};

/// The rules for one pass over a map.
#[derive(Clone, Copy)]
pub(super) struct Classifier<'a> {
    pub(super) importer: &'a Importer,
    /// Whether some layer is named like "collision". One named "boundaries" then has another job.
    pub(super) has_collision_layer: bool,
    /// Whether a first pass found nothing, so that layers named "walls" and hidden ones count too.
    pub(super) is_fallback: bool,
}

/// A tile, an object or one of their shapes, which may collide.
pub(super) struct Candidate<'a, 'list> {
    /// The metadata of the shape, the object and the tile, in that order.
    pub(super) own: &'list [&'a Metadata],
    /// The metadata of the layer, then of each group around it.
    pub(super) layers: &'list [&'a Metadata],
    pub(super) is_visible: bool,
    pub(super) form: Form,
    /// Whether it is a tile from a tileset that was made for Grid Engine.
    pub(super) is_for_grid_engine: bool,
    /// Whether it is marked breakable in a way that makes it collide, unless it says otherwise.
    pub(super) is_breakable_solid: bool,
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

/// What a candidate stops, and why. If it stops nothing, it might have collided but is left out.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Decision<'a> {
    pub(super) reason: Reason<'a>,
    pub(super) stops: Option<Stops>,
}

/// Whether the user left it to the importer to find what collides.
pub(super) fn is_automatic(Importer { layers, property, tile_shapes, .. }: &Importer) -> bool {
    layers.is_empty() && property.is_none() && !tile_shapes
}

impl Classifier<'_> {
    /// The decision about a candidate, or `None` if it plainly does not collide.
    pub(super) fn classify<'a>(
        &self,
        candidate: &Candidate<'a, '_>,
    ) -> Result<Option<Decision<'a>>, InputError> {
        let metadata = || candidate.own.iter().chain(candidate.layers);
        let all_names = || metadata().flat_map(|metadata| metadata.name_and_class());
        let decide = |reason, stops: Option<Stops>| stops.map(|_| Decision { reason, stops });
        if let Some(given) = all_names().find_map(|name| self.importer.override_for(name)) {
            return Ok(decide(Reason::Requested, given.stops()));
        }
        let reason = if is_automatic(self.importer) {
            self.detect(candidate)
        } else {
            self.is_requested(candidate).then_some(Reason::Requested)
        };
        let reason = reason.or_else(|| self.by_breakable_mark(candidate));
        if let Some(stops) = metadata().find_map(|metadata| metadata.property("stops"))
            && (reason.is_some() || is_automatic(self.importer))
        {
            let sure = reason.filter(|reason| !reason.is_doubtful());
            let stops = names::parse_stops(stops)?;
            return Ok(decide(sure.unwrap_or(Reason::Property("stops")), stops));
        }
        Ok(reason.map(|reason| {
            let stops = match reason {
                Reason::OneWay | Reason::OffTheGround | Reason::IsometricFloor => None,
                Reason::ShapesOfExemptTile => Some(Stops::Walking),
                _ if all_names().any(|name| mentions(name, SEE_THROUGH)) => Some(Stops::Walking),
                _ => Some(Stops::Both),
            };
            Decision { reason, stops }
        }))
    }

    /// Whether something is marked breakable. `owners` is its metadata and then its layers', and
    /// the first of them that says either way decides.
    pub(super) fn is_breakable<'a>(&self, owners: impl IntoIterator<Item = &'a Metadata>) -> bool {
        let says = |owner: &Metadata| {
            if owner.name_and_class().any(|name| self.importer.names_breakable(name)) {
                return Some(true);
            }
            owner.flag(BREAKABLE).or(names::equal(owner.class(), BREAKABLE).then_some(true))
        };
        owners.into_iter().find_map(says) == Some(true)
    }

    fn by_breakable_mark<'a>(&self, candidate: &Candidate<'a, '_>) -> Option<Reason<'a>> {
        let is_exempt = |owners| Marking::of(owners) == Some(Marking::Exempt);
        if !candidate.is_breakable_solid || is_exempt(candidate.own) || is_exempt(candidate.layers)
        {
            return None;
        }
        Some(if self.is_at_ground_level(candidate) {
            Reason::Breakable
        } else {
            Reason::OffTheGround
        })
    }

    fn is_at_ground_level(&self, candidate: &Candidate<'_, '_>) -> bool {
        let is_overhead = candidate.is_in_layer(|name| mentions(name, OVERHEAD));
        self.is_fallback || (candidate.is_visible && !is_overhead)
    }

    fn is_requested(&self, candidate: &Candidate<'_, '_>) -> bool {
        let Importer { layers, property, tile_shapes, .. } = self.importer;
        let has = |name: &str| {
            let mut owners = candidate.own.iter().chain(candidate.layers);
            owners.find_map(|owner| owner.flag(name)) == Some(true)
        };
        let is_marked = property.as_deref().is_some_and(has)
            || (*tile_shapes && candidate.form == Form::TileShape);
        candidate.is_in_layer(|name| layers.iter().any(|given| names::equal(given, name)))
            || (is_marked && self.is_at_ground_level(candidate))
    }

    fn detect<'a>(&self, candidate: &Candidate<'a, '_>) -> Option<Reason<'a>> {
        let Candidate { own, layers, form, is_for_grid_engine, .. } = *candidate;
        let marking = Marking::of(own);
        let is_collision_layer = candidate.is_in_layer(|name| {
            mentions(name, COLLISION)
                || (!self.has_collision_layer && is_boundaries(name))
                || (self.is_fallback && is_wall_like(name))
        });
        let is_collision_class = |owner: &&Metadata| {
            mentions(owner.class(), COLLISION)
                || (self.is_fallback && mentions(owner.class(), WALL))
        };
        let is_marked = matches!(marking, Some(Marking::Collides(_)));
        if is_collision_layer && marking == Some(Marking::OneWay) {
            return Some(Reason::OneWay);
        }
        if is_collision_layer && (is_marked || !is_for_grid_engine) {
            return Some(Reason::LayerName);
        }
        let otherwise = match Marking::of(layers) {
            Some(Marking::Collides(_)) if form == Form::WholeIsometricTile => {
                Some(Reason::IsometricFloor)
            }
            Some(Marking::Collides(name)) => return Some(Reason::Property(name)),
            Some(Marking::Exempt) => return None,
            Some(Marking::OneWay) | None => None,
        };
        let is_tile_shape = form == Form::TileShape;
        let reason = match marking {
            // A tile's own metadata comes last, so this asks whether only the tile opts out.
            Some(Marking::Exempt)
                if is_tile_shape && Marking::of(&own[..own.len() - 1]).is_none() =>
            {
                Reason::ShapesOfExemptTile
            }
            Some(Marking::Exempt) => return None,
            _ if own.iter().any(is_collision_class) => return Some(Reason::Class),
            Some(Marking::Collides(name)) => Reason::Property(name),
            Some(Marking::OneWay) => Reason::OneWay,
            None if is_tile_shape => Reason::TileShapes,
            None => return otherwise,
        };
        Some(if self.is_at_ground_level(candidate) { reason } else { Reason::OffTheGround })
    }
}

impl Candidate<'_, '_> {
    /// Whether the name or the class of the layer, or of a group around it, passes a test.
    fn is_in_layer(&self, test: impl Fn(&str) -> bool) -> bool {
        self.layers.iter().flat_map(|layer| layer.name_and_class()).any(test)
    }
}
