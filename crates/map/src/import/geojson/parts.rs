//! Parses GeoJSON, and splits its geometries into single points, lines and polygons.

use geojson::{Feature, GeoJson, GeometryValue, Position};
use serde_json::Value;

use crate::import::{json, names};
use crate::{InputError, Point};

const TYPES: [&str; 9] = [
    "FeatureCollection",
    "Feature",
    "GeometryCollection",
    "Point",
    "MultiPoint",
    "LineString",
    "MultiLineString",
    "Polygon",
    "MultiPolygon",
];

/// One piece of a feature's geometry.
pub(super) enum Part {
    Area(Vec<Vec<Point>>),
    Line(Vec<Point>),
    Point(Point),
}

/// The file's features, and its `crs` member.
pub(super) fn parse(text: &str) -> Result<(Vec<Feature>, Option<Value>), InputError> {
    // A tree of values takes ten times the memory, so only a file that needs mending gets one.
    let file = json::parse(text).or_else(|_| {
        let mut tree: Value = json::parse(text)?;
        respell(&mut tree);
        json::read(tree)
    })?;
    Ok(match file {
        GeoJson::FeatureCollection(all) => {
            (all.features, all.foreign_members.and_then(|mut members| members.remove("crs")))
        }
        GeoJson::Feature(one) => (vec![one], None),
        GeoJson::Geometry(geometry) => (vec![geometry.into()], None),
    })
}

/// Rewrites types and coordinates as the `geojson` crate needs them, where the meaning is plain.
fn respell(value: &mut Value) {
    match value {
        Value::Array(items) => {
            for item in items {
                respell(item);
            }
        }
        Value::Object(members) => {
            for (key, member) in members {
                match key.as_str() {
                    "features" | "geometry" | "geometries" | "coordinates" | "bbox" => {
                        respell(member)
                    }
                    "type" => {
                        let given = names::words(member.as_str().unwrap_or_default()).concat();
                        if let Some(&name) = TYPES.iter().find(|name| names::equal(name, &given)) {
                            *member = name.into();
                        }
                    }
                    _ => {}
                }
            }
        }
        Value::String(_) => {
            if let Some(number) = json::number(value) {
                *value = number.into();
            }
        }
        _ => {}
    }
}

impl Part {
    pub(super) fn points(&self) -> Vec<Point> {
        match self {
            Self::Area(rings) => rings.concat(),
            Self::Line(line) => line.clone(),
            Self::Point(point) => vec![*point],
        }
    }

    pub(super) fn points_mut(&mut self) -> Vec<&mut Point> {
        match self {
            Self::Area(rings) => rings.iter_mut().flatten().collect(),
            Self::Line(line) => line.iter_mut().collect(),
            Self::Point(point) => vec![point],
        }
    }
}

/// Calls `add` with each single point, line and polygon of a geometry.
pub(super) fn split(
    geometry: &GeometryValue,
    add: &mut impl FnMut(Part),
) -> Result<(), InputError> {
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
