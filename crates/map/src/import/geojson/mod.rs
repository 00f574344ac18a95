//! GeoJSON: polygons and lines are obstacles, unless their `role` or their tags say otherwise.

mod classifier;
mod osm;
mod parts;
mod projection;
mod tags;

use std::collections::BTreeSet;

use glam::DVec2;

use super::breakables::{BREAKABLE, Breakables};
use super::doors::Doors;
use super::names;
use crate::model::bounding_box;
use crate::{Breakable, Imported, Importer, InputError, Map, Obstacle, Place, Point, Shape, Wall};

use classifier::Classifier;
use osm::Effect;
use parts::Part;
use projection::Projection;
use tags::Tags;

/// How far beyond the obstacles of a tagged map other features may always reach: about a kilometre.
const NEARBY_DEGREES: f64 = 0.01;

/// A part of a feature, and what the feature stops.
struct Piece<'a> {
    part: Part,
    tags: &'a Tags,
    effect: Effect,
    /// The feature's place in the file.
    number: usize,
}

pub(super) fn import(text: &str, importer: &Importer) -> Result<Imported, InputError> {
    let (features, crs) = parts::parse(text)?;
    let all_tags: Vec<Tags> = features.iter().map(Tags::of).collect();
    check_overrides(&all_tags, importer)?;
    let mut classifier = Classifier::new(importer, &all_tags);
    let mut pieces = Vec::new();
    for (number, (feature, tags)) in (1..).zip(features.iter().zip(&all_tags)) {
        let Some(geometry) = &feature.geometry else { continue };
        let in_feature = |error: InputError| error.at(format_args!("feature {number}"));
        let mut parts = Vec::new();
        parts::split(&geometry.value, &mut |part| parts.push(part)).map_err(in_feature)?;
        let is_obstacle =
            !tags.is("role", &["walkable"]) && !parts.iter().all(|part| is_marker(part, tags));
        let effect = if is_obstacle {
            classifier.effect(tags).map_err(in_feature)?
        } else {
            Effect::default()
        };
        pieces.extend(parts.into_iter().map(|part| Piece { part, tags, effect, number }));
    }
    if pieces.iter().all(|piece| matches!(piece.part, Part::Point(_))) {
        let keys = names::quoted_list(keys(&all_tags));
        return Err(InputError::new(format!(
            "it has no polygon and no line. Its properties are {keys}"
        )));
    }

    let mut imported = Imported::from(Map { y_up: true, ..Map::default() });
    if classifier.is_tagged && !importer.planar {
        drop_distant(&mut pieces, &mut imported.warnings);
    }
    classifier.report(&mut imported.warnings);
    let projection =
        Projection::choose(&points(&pieces), crs.as_ref(), importer, &mut imported.warnings)?;
    imported.notes.push(projection.to_string());
    for point in pieces.iter_mut().flat_map(|piece| piece.part.points_mut()) {
        *point = projection.apply(*point);
    }
    let [low, high] = bounding_box(points(&pieces)).map(DVec2::from);

    let mut doors = Doors::default();
    add_pieces(&mut imported.map, &mut doors, pieces, importer);
    let Imported { map, notes, warnings } = &mut imported;
    if map.boundary.is_empty() {
        let margin = importer.margin.unwrap_or((high - low).max_element() / 20.0);
        map.boundary.push(Shape::rect((low - margin).into(), (high + margin).into()));
        notes.push(format!("the boundary is the box round all features, plus {}", margin as f32));
        if map.is_open_field() {
            warnings.push("no feature blocks anything, so the map is an open field".into());
        }
    }
    doors.add_to(&mut imported);
    Ok(imported)
}

fn points<'a>(pieces: impl IntoIterator<Item = &'a Piece<'a>>) -> Vec<Point> {
    pieces.into_iter().flat_map(|piece| piece.part.points()).collect()
}

fn keys(all_tags: &[Tags]) -> BTreeSet<&str> {
    all_tags.iter().flat_map(Tags::pairs).map(|(key, _)| key).collect()
}

/// Refuses an override that names neither a key nor a `key=value` of any feature.
fn check_overrides(all_tags: &[Tags], importer: &Importer) -> Result<(), InputError> {
    let is_a_pair = |name: &str| {
        name.split_once('=').is_some_and(|(key, value)| {
            all_tags.iter().any(|tags| tags.is(&key.trim().to_lowercase(), &[value.trim()]))
        })
    };
    let others = importer.stops.iter().map(|(name, _)| name).filter(|name| !is_a_pair(name));
    let mut known = keys(all_tags);
    names::check_known("tag", others, &Vec::from_iter(known.iter().copied()))?;
    known.extend(all_tags.iter().map(|tags| tags.text("name")).filter(|name| !name.is_empty()));
    let others = importer.breakables.iter().filter(|name| !is_a_pair(name));
    names::check_known("tag or feature", others, &Vec::from_iter(known))
}

/// Whether a feature has the property `breakable`, or the user gave its name or one of its tags.
fn is_breakable(tags: &Tags, importer: &Importer) -> bool {
    let is_named = |(key, value): (&str, &str)| {
        (key == "name" && importer.names_breakable(value))
            || (importer.names_breakable(key) && tags.has(key))
            || importer.names_breakable(&format!("{key}={value}"))
    };
    tags.has(BREAKABLE) || (!importer.breakables.is_empty() && tags.pairs().any(is_named))
}

/// Whether a part is a door, an item or a spawn point.
fn is_marker(part: &Part, tags: &Tags) -> bool {
    match part {
        Part::Area(_) => false,
        Part::Line(_) => tags.is("role", &["door"]),
        Part::Point(_) => true,
    }
}

/// Leaves out what blocks nothing and reaches far from all that does. An export of a few streets
/// holds the whole of every border and bus route that touches them, which would make a vast map.
fn drop_distant(pieces: &mut Vec<Piece<'_>>, warnings: &mut Vec<String>) {
    let matters = |piece: &Piece<'_>| {
        piece.effect != Effect::default() || piece.tags.is("role", &["walkable", "door", "spawn"])
    };
    let anchors = points(pieces.iter().filter(|piece| matters(piece)));
    if !projection::looks_like_degrees(&anchors) {
        return;
    }
    let [low, high] = bounding_box(anchors).map(DVec2::from);
    let reach = (high - low).max_element().max(NEARBY_DEGREES);
    let is_near = |at: DVec2| at.clamp(low - reach, high + reach) == at;
    let count = pieces.len();
    pieces.retain(|piece| piece.part.points().into_iter().map(DVec2::from).all(is_near));
    if pieces.len() < count {
        let what = "features that reach far beyond the obstacles, left out of the boundary";
        warnings.push(format!("{what}: {}", count - pieces.len()));
    }
}

fn add_pieces(map: &mut Map, doors: &mut Doors, pieces: Vec<Piece<'_>>, importer: &Importer) {
    let mut breakables = Breakables::default();
    let mut pieces = pieces.into_iter().peekable();
    while let Some(&Piece { tags, number, .. }) = pieces.peek() {
        let (first_obstacle, first_wall) = (map.obstacles.len(), map.walls.len());
        while let Some(piece) = pieces.next_if(|piece| piece.number == number) {
            add_piece(map, doors, piece);
        }
        if is_breakable(tags, importer) {
            let mut part = Breakable::new(tags.text("name"));
            part.obstacles = map.obstacles.split_off(first_obstacle);
            part.walls = map.walls.split_off(first_wall);
            breakables.add(part, BREAKABLE);
        }
    }
    breakables.add_to(map);
}

fn add_piece(map: &mut Map, doors: &mut Doors, Piece { part, tags, effect, .. }: Piece<'_>) {
    let name = tags.text("name");
    let has_role = |role| tags.is("role", &[role]);
    match part {
        Part::Point(at) if has_role("spawn") => map.spawns.push(Place::new(name, at)),
        Part::Point(at) => map.items.push(Place::new(name, at)),
        Part::Line(line) if has_role("door") => {
            doors.add_line(name, &line, tags.is("open", &["true", "yes", "1"]));
        }
        Part::Line(line) => {
            map.walls.extend(effect.along_a_line().map(|stops| Wall::new(line, stops)))
        }
        Part::Area(rings) if has_role("walkable") => map.boundary.push(Shape::from_rings(rings)),
        Part::Area(rings) => {
            if let Some(stops) = effect.outline {
                map.walls.extend(rings.iter().map(|ring| Wall::new(ring.clone(), stops)));
            }
            if let Some(stops) = effect.area {
                map.obstacles.push(Obstacle::new(Shape::from_rings(rings), stops));
            }
        }
    }
}
