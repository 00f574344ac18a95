//! GeoJSON: roles, tags and projection.

use purview_map::Stops;
use serde_json::{Value, json};

use crate::*;

pub(crate) fn feature(properties: Value, kind: &str, coordinates: Value) -> Value {
    json!({"type": "Feature", "properties": properties, "geometry": {"type": kind, "coordinates": coordinates}})
}

pub(crate) fn square(properties: Value, [x, y]: Point, side: f64) -> Value {
    let ring = [[x, y], [x + side, y], [x + side, y + side], [x, y + side], [x, y]];
    feature(properties, "Polygon", json!([ring]))
}

pub(crate) fn collection(features: &[Value]) -> String {
    json!({"type": "FeatureCollection", "features": features}).to_string()
}

#[test]
fn roles_and_tags_say_what_a_feature_is() {
    let map = open(
        "a.geojson",
        collection(&[
            square(json!({"role": "walkable"}), [0.0, 0.0], 5.0),
            square(Value::Null, [0.0, 0.0], 1.0),
            square(json!({"natural": "water"}), [1.0, 0.0], 1.0),
            square(json!({"stops": "sight"}), [2.0, 0.0], 1.0),
            square(json!({"barrier": "fence"}), [3.0, 0.0], 1.0),
            feature(
                json!({"role": "door", "name": "gate"}),
                "LineString",
                json!([[0, 3], [1, 3, 99]]),
            ),
            feature(json!({"role": "spawn"}), "Point", json!([4, 4])),
        ]),
    );
    assert_eq!(picture(&map, 1.0, [6, 1]), "#~\"..#");
    assert_eq!(
        (map.walls[0].stops, &*map.doors[0].name, map.spawns.len()),
        (Stops::Walking, "gate", 1)
    );
}

#[test]
fn degrees_become_metres_inside_a_supplied_boundary() {
    // At 60° north, tables give 55,800 m for a degree east and 111,412 m for a degree north.
    for longitude in [10.0, 179.9995] {
        let mut building = square(json!({"building": "yes"}), [longitude, 59.9995], 0.001);
        for corner in building["geometry"]["coordinates"][0].as_array_mut().unwrap() {
            corner[0] = ((corner[0].as_f64().unwrap() + 180.0) % 360.0 - 180.0).into();
        }
        let map = open("a.geojson", collection(&[building]));
        let [low, high] = Map::new(map.obstacles[0].shape.clone()).bounds();
        assert!(
            (high[0] - low[0] - 55.8).abs() < 0.01 && (high[1] - low[1] - 111.412).abs() < 0.01
        );
        assert_eq!(probe(&map, [[0.0, 0.0], [30.0, 0.0], [0.0, 58.0], [0.0, 70.0]]), "#..#");
    }
}

#[test]
fn settings_override_the_guess_about_coordinates() {
    let text = collection(&[square(Value::Null, [0.25, 0.25], 0.25)]);
    let read =
        |importer: Importer| open_with(&importer, &[("a.json", &text)]).unwrap().map.bounds();
    let planar = importer(|it| {
        it.planar = true;
        it.margin = Some(1.0);
    });
    assert_eq!(read(planar), [[-0.75; 2], [1.5; 2]]);
    let from_corner = read(importer(|it| {
        it.origin = Some([0.25; 2]);
        it.margin = Some(0.0);
    }));
    assert!(from_corner[0] == [0.0; 2] && (from_corner[1][0] - 27_830.0).abs() < 1.0);
}

#[test]
fn errors_name_the_feature() {
    refuses("a.geojson", collection(&[]), &["no polygon"]);
    let typo = square(json!({"stops": "site"}), [0.0, 0.0], 5.0);
    refuses(
        "a.geojson",
        collection(&[square(Value::Null, [0.0, 0.0], 5.0), typo]),
        &["feature 2", "site"],
    );
    refuses("a.geojson", &collection(&[square(Value::Null, [0.0, 0.0], 5.0)])[..70], &["ends"]);
}

#[test]
fn a_plane_in_small_units_is_read_as_degrees_only_with_a_warning() {
    let text = collection(&[square(Value::Null, [0.0, 0.0], 0.001)]);
    assert_warns(&open_with(&Importer::default(), &[("a.json", &text)]).unwrap(), &["--planar"]);
    assert_warns(&open_with(&importer(|it| it.planar = true), &[("a.json", &text)]).unwrap(), &[]);
}
