//! GeoJSON: polygons and lines are obstacles unless their `role` says otherwise.

mod degrees;

use geojson::{Feature, GeoJson, GeometryValue, Position};
use glam::DVec2;
use serde_json::Value;

use super::doors::Doors;
use super::{json, names};
use crate::model::bounds;
use crate::{Imported, Importer, InputError, Map, Obstacle, Place, Point, Shape, Stops, Wall};

use degrees::Projection;

/// One piece of a feature's geometry.
enum Part {
    Area(Vec<Vec<Point>>),
    Line(Vec<Point>),
    Point(Point),
}

pub(super) fn import(text: &str, importer: &Importer) -> Result<Imported, InputError> {
    let (features, members) = match json::parse(text)? {
        GeoJson::FeatureCollection(all) => (all.features, all.foreign_members),
        GeoJson::Feature(one) => (vec![one], None),
        GeoJson::Geometry(geometry) => (vec![geometry.into()], None),
    };
    let mut parts = Vec::new();
    for (number, feature) in (1..).zip(&features) {
        let mut add = |part: Part| parts.push((number, feature, part));
        let split = feature.geometry.iter().try_for_each(|whole| split(&whole.value, &mut add));
        split.map_err(|error| error.at(format_args!("feature {number}")))?;
    }
    if parts.iter().all(|(.., part)| matches!(part, Part::Point(_))) {
        return Err(InputError::new("it has no polygon and no line"));
    }

    let mut imported = Imported::from(Map { y_up: true, ..Map::default() });
    let mut points: Vec<&mut Point> =
        parts.iter_mut().flat_map(|(.., part)| part.points()).collect();
    let system = members.as_ref().and_then(|members| members.get("crs"));
    let projection = Projection::choose(&points, system, importer)?;
    imported.notes.push(projection.to_string());
    points.iter_mut().for_each(|point| **point = projection.apply(**point));
    let [low, high] = bounds(points.into_iter().map(|point| *point)).map(DVec2::from);

    let mut doors = Doors::default();
    for (number, feature, part) in parts {
        add(&mut imported.map, &mut doors, feature, part)
            .map_err(|error| error.at(format_args!("feature {number}")))?;
    }
    if imported.map.boundary.is_empty() {
        let margin = importer.margin.unwrap_or((high - low).max_element() / 20.0);
        imported.map.boundary.push(Shape::rect((low - margin).into(), (high + margin).into()));
        imported
            .notes
            .push(format!("the boundary is the box round all features, plus {margin:.1}"));
    }
    doors.hang(&mut imported);
    Ok(imported)
}

impl Part {
    fn points(&mut self) -> Vec<&mut Point> {
        match self {
            Self::Area(rings) => rings.iter_mut().flatten().collect(),
            Self::Line(line) => line.iter_mut().collect(),
            Self::Point(point) => vec![point],
        }
    }
}

fn split(geometry: &GeometryValue, add: &mut impl FnMut(Part)) -> Result<(), InputError> {
    let point = |position: &Position| {
        let point = position.as_slice().first_chunk().copied();
        point.ok_or_else(|| InputError::new("a position has fewer than two numbers"))
    };
    let line = |line: &Vec<Position>| line.iter().map(point).collect::<Result<Vec<Point>, _>>();
    let area = |rings: &Vec<Vec<Position>>| rings.iter().map(line).collect::<Result<Vec<_>, _>>();
    match geometry {
        GeometryValue::Point { coordinates } => point(coordinates).map(Part::Point).map(add),
        GeometryValue::LineString { coordinates } => line(coordinates).map(Part::Line).map(add),
        GeometryValue::Polygon { coordinates } => area(coordinates).map(Part::Area).map(add),
        GeometryValue::MultiPoint { coordinates } => {
            coordinates.iter().try_for_each(|one| point(one).map(Part::Point).map(&mut *add))
        }
        GeometryValue::MultiLineString { coordinates } => {
            coordinates.iter().try_for_each(|one| line(one).map(Part::Line).map(&mut *add))
        }
        GeometryValue::MultiPolygon { coordinates } => {
            coordinates.iter().try_for_each(|one| area(one).map(Part::Area).map(&mut *add))
        }
        GeometryValue::GeometryCollection { geometries } => {
            geometries.iter().try_for_each(|one| split(&one.value, add))
        }
    }
}

fn tag<'a>(feature: &'a Feature, key: &str) -> &'a str {
    let mut properties = feature.properties.iter().flatten();
    let found = properties.find(|(name, _)| name.eq_ignore_ascii_case(key));
    found.and_then(|(_, value)| value.as_str()).unwrap_or_default()
}

fn add(map: &mut Map, doors: &mut Doors, feature: &Feature, part: Part) -> Result<(), InputError> {
    let (name, role) = (tag(feature, "name"), tag(feature, "role").trim().to_lowercase());
    // OpenStreetMap draws a fence round a yard as a polygon, but the yard is open.
    let is_ring = !tag(feature, "barrier").is_empty()
        && ["building", "area"].iter().all(|key| ["", "no"].contains(&tag(feature, key)));
    match (role.as_str(), part, stops(feature)?) {
        ("walkable", Part::Area(rings), _) => map.boundary.push(Shape::from_rings(rings)),
        ("door", Part::Line(line), _) => {
            doors.add_line(name, &line, feature.property("open") == Some(&Value::Bool(true)));
        }
        ("spawn", Part::Point(at), _) => map.spawns.push(Place::new(name, at)),
        (_, Part::Point(at), _) => map.items.push(Place::new(name, at)),
        ("walkable", ..) | (.., None) => {}
        (_, Part::Line(line), Some(stops)) => map.walls.push(Wall::new(line, stops)),
        (_, Part::Area(rings), Some(stops)) if is_ring => {
            map.walls.extend(rings.into_iter().map(|ring| Wall::new(ring, stops)));
        }
        (_, Part::Area(rings), Some(stops)) => {
            map.obstacles.push(Obstacle::new(Shape::from_rings(rings), stops));
        }
    }
    Ok(())
}

fn stops(feature: &Feature) -> Result<Option<Stops>, InputError> {
    let is_see_through = !tag(feature, "waterway").is_empty()
        || ["barrier", "natural"]
            .iter()
            .any(|k| names::mentions(tag(feature, k), names::SEE_THROUGH));
    match tag(feature, "stops") {
        "" => Ok(Some(if is_see_through { Stops::Walking } else { Stops::Both })),
        given => names::parse_stops(given),
    }
}
