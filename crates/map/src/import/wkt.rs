//! Well-known text: polygons are the walkable area, lines are walls and points are items.

use wkt::Wkt;
use wkt::types::{LineString, Polygon};

use super::limits::check_nesting;
use crate::text::line_of;
use crate::{InputError, Map, Place, Point, Shape, Wall};

pub(super) fn import(text: &str) -> Result<Map, InputError> {
    check_nesting(text, |rest| isize::from(rest[0] == b'(') - isize::from(rest[0] == b')'))?;
    let mut map = Map { y_up: true, ..Map::default() };
    for (offset, geometry) in geometries(text) {
        // PostGIS puts `SRID=…;` first.
        let geometry = geometry.split_once(';').map_or(geometry, |(_, rest)| rest);
        let parsed = geometry.parse::<Wkt<f64>>().map_err(|cause| {
            InputError::new(format!("not valid WKT: {cause}")).at_line(line_of(text, offset))
        })?;
        add(&mut map, &parsed);
    }
    if map.boundary.is_empty() {
        return Err(InputError::new("no polygon: in WKT, polygons are the walkable area"));
    }
    Ok(map)
}

/// Splits a file into its geometries, each with its byte offset. The parser would silently drop all
/// but the first.
fn geometries(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let mut depth = 0_i32;
    let ends_geometry = move |c: char| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        c == ')' && depth == 0
    };
    let mut end = 0;
    text.split_inclusive(ends_geometry).filter_map(move |piece| {
        end += piece.len();
        let piece = piece.trim_start();
        (!piece.is_empty()).then_some((end - piece.len(), piece))
    })
}

fn add(map: &mut Map, geometry: &Wkt<f64>) {
    let area = |polygon: &Polygon<f64>| Shape::from_rings(polygon.rings().iter().map(points));
    let wall = |line: &LineString<f64>| Wall::solid(points(line));
    let item =
        |point: &wkt::types::Point<f64>| point.coord().map(|at| Place::new("", [at.x, at.y]));
    match geometry {
        Wkt::Polygon(polygon) => map.boundary.push(area(polygon)),
        Wkt::MultiPolygon(many) => map.boundary.extend(many.polygons().iter().map(area)),
        Wkt::LineString(line) => map.walls.push(wall(line)),
        Wkt::MultiLineString(many) => map.walls.extend(many.line_strings().iter().map(wall)),
        Wkt::Point(point) => map.items.extend(item(point)),
        Wkt::MultiPoint(many) => map.items.extend(many.points().iter().filter_map(item)),
        Wkt::GeometryCollection(all) => {
            for member in all.geometries() {
                add(map, member);
            }
        }
    }
}

fn points(line: &LineString<f64>) -> Vec<Point> {
    line.coords().iter().map(|at| [at.x, at.y]).collect()
}
