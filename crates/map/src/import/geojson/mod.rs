//! GeoJSON: polygons and lines are obstacles unless their `role` says otherwise.

mod projection;

use geojson::{Feature, GeoJson, GeometryValue, Position};
use glam::DVec2;
use serde_json::Value;

use super::doors::Doors;
use super::{json, names};
use crate::model::bounding_box;
use crate::{Imported, Importer, InputError, Map, Obstacle, Place, Point, Shape, Stops, Wall};

use projection::Projection;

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
        if let Some(geometry) = &feature.geometry {
            split(&geometry.value, &mut |part| parts.push((number, feature, part)))
                .map_err(|error| error.at(format_args!("feature {number}")))?;
        }
    }
    if parts.iter().all(|(.., part)| matches!(part, Part::Point(_))) {
        return Err(InputError::new("it has no polygon and no line"));
    }

    let mut imported = Imported::from(Map { y_up: true, ..Map::default() });
    let mut points: Vec<&mut Point> =
        parts.iter_mut().flat_map(|(.., part)| part.points()).collect();
    let crs = members.as_ref().and_then(|members| members.get("crs"));
    let projection = Projection::choose(&points, crs, importer)?;
    imported.notes.push(projection.to_string());
    for point in &mut points {
        **point = projection.apply(**point);
    }
    let [low, high] = bounding_box(points.into_iter().map(|point| *point)).map(DVec2::from);

    let mut doors = Doors::default();
    for (number, feature, part) in parts {
        add_part(&mut imported.map, &mut doors, feature, part)
            .map_err(|error| error.at(format_args!("feature {number}")))?;
    }
    if imported.map.boundary.is_empty() {
        let margin = importer.margin.unwrap_or((high - low).max_element() / 20.0);
        imported.map.boundary.push(Shape::rect((low - margin).into(), (high + margin).into()));
        imported
            .notes
            .push(format!("the boundary is the box round all features, plus {margin:.1}"));
    }
    doors.add_to(&mut imported);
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

/// Calls `add` with each single point, line and polygon of a geometry.
fn split(geometry: &GeometryValue, add: &mut impl FnMut(Part)) -> Result<(), InputError> {
    let point = |position: &Position| {
        let point = position.as_slice().first_chunk().copied();
        point.ok_or_else(|| InputError::new("a position has fewer than two numbers"))
    };
    let line = |line: &Vec<Position>| line.iter().map(point).collect::<Result<Vec<Point>, _>>();
    let area = |rings: &Vec<Vec<Position>>| rings.iter().map(line).collect::<Result<Vec<_>, _>>();
    match geometry {
        GeometryValue::Point { coordinates } => add(Part::Point(point(coordinates)?)),
        GeometryValue::LineString { coordinates } => add(Part::Line(line(coordinates)?)),
        GeometryValue::Polygon { coordinates } => add(Part::Area(area(coordinates)?)),
        GeometryValue::MultiPoint { coordinates } => {
            for position in coordinates {
                add(Part::Point(point(position)?));
            }
        }
        GeometryValue::MultiLineString { coordinates } => {
            for positions in coordinates {
                add(Part::Line(line(positions)?));
            }
        }
        GeometryValue::MultiPolygon { coordinates } => {
            for rings in coordinates {
                add(Part::Area(area(rings)?));
            }
        }
        GeometryValue::GeometryCollection { geometries } => {
            for member in geometries {
                split(&member.value, add)?;
            }
        }
    }
    Ok(())
}

/// A feature's text property, whatever the case of its key. Empty if there is none.
fn tag<'a>(feature: &'a Feature, key: &str) -> &'a str {
    let mut properties = feature.properties.iter().flatten();
    let found = properties.find(|(name, _)| name.eq_ignore_ascii_case(key));
    found.and_then(|(_, value)| value.as_str()).unwrap_or_default()
}

fn add_part(
    map: &mut Map,
    doors: &mut Doors,
    feature: &Feature,
    part: Part,
) -> Result<(), InputError> {
    let (name, role) = (tag(feature, "name"), tag(feature, "role").trim().to_lowercase());
    // OpenStreetMap draws a fence around a yard as a polygon, but the yard is open.
    let is_outline_only = !tag(feature, "barrier").is_empty()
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
        (_, Part::Area(rings), Some(stops)) if is_outline_only => {
            map.walls.extend(rings.into_iter().map(|ring| Wall::new(ring, stops)));
        }
        (_, Part::Area(rings), Some(stops)) => {
            map.obstacles.push(Obstacle::new(Shape::from_rings(rings), stops));
        }
    }
    Ok(())
}

/// What a feature stops, by its `stops` property or else by its OpenStreetMap tags.
fn stops(feature: &Feature) -> Result<Option<Stops>, InputError> {
    let is_see_through = !tag(feature, "waterway").is_empty()
        || ["barrier", "natural"]
            .iter()
            .any(|key| names::mentions(tag(feature, key), names::SEE_THROUGH));
    match tag(feature, "stops") {
        "" => Ok(Some(if is_see_through { Stops::Walking } else { Stops::Both })),
        given => names::parse_stops(given),
    }
}
