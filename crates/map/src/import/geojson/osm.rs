//! What a feature stops, going by its OpenStreetMap tags.

use super::tags::Tags;
use crate::Stops;
use crate::import::names::{SEE_THROUGH, mentions};

/// The keys that say what a feature is, and that mark a file as tagged.
const MAIN_KEYS: &[&str] = &[
    "building",
    "building:part",
    "barrier",
    "highway",
    "area:highway",
    "railway",
    "aeroway",
    "waterway",
    "water",
    "natural",
    "landuse",
    "landcover",
    "leisure",
    "amenity",
    "boundary",
    "man_made",
    "tourism",
    "public_transport",
];

/// Keys that say what a feature is in a tagged file. A game's own files may use them for anything.
const OTHER_KEYS: &[&str] = &[
    "place",
    "power",
    "route",
    "shop",
    "office",
    "historic",
    "sport",
    "playground",
    "indoor",
    "military",
    "aerialway",
    "emergency",
    "admin_level",
];

/// Barriers that are low or that have gaps, besides those named in [`SEE_THROUGH`].
const LOW_BARRIERS: &[&str] = &[
    "bollard",
    "block",
    "chain",
    "rope",
    "log",
    "ditch",
    "handrail",
    "guard_rail",
    "cable_barrier",
    "jersey_barrier",
    "cycle_barrier",
    "planter",
    "gate",
    "lift_gate",
    "swing_gate",
    "sliding_gate",
    "turnstile",
];

/// Barriers that anyone steps over or through.
const OPEN_BARRIERS: &[&str] = &["kerb", "entrance", "cattle_grid", "height_restrictor"];

/// What a feature stops: with its area if it is a polygon, and along its line or its outline.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Effect {
    pub(super) area: Option<Stops>,
    pub(super) outline: Option<Stops>,
}

impl Effect {
    pub(super) fn filled(stops: Option<Stops>) -> Self {
        Self { area: stops, outline: None }
    }

    pub(super) fn along_a_line(self) -> Option<Stops> {
        self.outline.or(self.area)
    }
}

pub(super) fn is_tagged(tags: &Tags) -> bool {
    MAIN_KEYS.iter().any(|key| tags.has(key)) || tags.is("building", &["no"])
}

/// The key that says what a feature of a tagged file is, or `None` if it is not OpenStreetMap's.
pub(super) fn kind(tags: &Tags) -> Option<&'static str> {
    let has_osm_id =
        ["@id", "@relations", "osm_id", "osm_way_id", "osmid"].iter().any(|key| tags.has(key))
            || ["way/", "relation/"].iter().any(|prefix| tags.text("id").starts_with(prefix));
    let key = MAIN_KEYS.iter().chain(OTHER_KEYS).copied().find(|key| tags.has(key));
    key.or((has_osm_id || is_tagged(tags)).then_some("other"))
}

pub(super) fn effect(tags: &Tags) -> Effect {
    if !is_on_the_ground(tags) {
        return Effect::default();
    }
    match (structure(tags), barrier(tags)) {
        (Some(stops), _) => Effect::filled(Some(stops)),
        (None, Some(stops)) if is_filled_barrier(tags) => Effect::filled(Some(stops)),
        (None, outline) => Effect { area: is_impassable(tags).then_some(Stops::Walking), outline },
    }
}

/// Whether a polygon is only a barrier around open ground, as a fenced yard is.
pub(super) fn is_enclosure(tags: &Tags) -> bool {
    tags.has("barrier") && structure(tags).is_none() && !is_filled_barrier(tags)
}

/// A thick wall or hedge has `area=yes`. So may a fenced square, but it has another main key.
fn is_filled_barrier(tags: &Tags) -> bool {
    tags.has("area") && MAIN_KEYS.iter().all(|&key| key == "barrier" || !tags.has(key))
}

fn number(tags: &Tags, key: &str) -> f64 {
    tags.text(key).trim_end_matches([' ', 'm']).parse().unwrap_or(0.0)
}

fn is_on_the_ground(tags: &Tags) -> bool {
    // A stream often has a negative layer only so that bridges are drawn over it.
    let is_buried_building = tags.has("building") && number(tags, "layer") < 0.0;
    !is_buried_building
        && !tags.has("tunnel")
        && !tags.is("location", &["underground", "roof", "rooftop", "overhead"])
        && !tags.is("building", &["bridge"])
}

/// What a building or something like one stops. One that can be seen under hides nothing.
fn structure(tags: &Tags) -> Option<Stops> {
    let is_building = tags.has("building") || tags.has("building:part");
    let is_open_below = tags.is("wall", &["no"])
        || ["building", "building:part"].iter().any(|key| tags.is(key, &["roof", "carport"]))
        || ["min_height", "building:min_level"].iter().any(|key| number(tags, key) > 0.0);
    let is_massive = tags
        .is("man_made", &["silo", "storage_tank", "gasometer", "chimney", "tower"])
        || tags.is("natural", &["rock", "stone"])
        || tags.is("indoor", &["wall"]);
    (is_building || is_massive).then_some(if is_open_below { Stops::Walking } else { Stops::Both })
}

fn barrier(tags: &Tags) -> Option<Stops> {
    if tags.is("barrier", LOW_BARRIERS) || mentions(tags.text("barrier"), SEE_THROUGH) {
        return Some(Stops::Walking);
    }
    let is_wall = (tags.has("barrier") && !tags.is("barrier", OPEN_BARRIERS))
        || tags.is("historic", &["citywalls", "castle_wall"]);
    is_wall.then_some(Stops::Both)
}

/// Whether it is water, or other ground that can be seen across but not crossed.
fn is_impassable(tags: &Tags) -> bool {
    tags.has("water")
        || (tags.has("waterway") && !tags.is("waterway", &["boatyard", "fuel"]))
        || mentions(tags.text("natural"), SEE_THROUGH)
        || tags.is("natural", &["coastline", "cliff"])
        || tags.is("landuse", &["reservoir", "basin"])
        || tags.is("leisure", &["swimming_pool"])
}
