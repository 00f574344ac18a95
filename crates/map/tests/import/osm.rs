//! OpenStreetMap's tags in GeoJSON.

use purview_map::Stops::{self, Both, Sight, Walking};
use serde_json::{Value, json};

use crate::geojson::{collection, feature, square};
use crate::*;

/// Reads these features beside a building.
fn read(importer: &Importer, features: &[Value]) -> Result<Imported, InputError> {
    let house = square(json!({"building": "house"}), [20.0, 20.0], 10.0);
    open_with(importer, &[("a.geojson", collection(&[features, &[house]].concat()))])
}

/// What a polygon with these tags stops with its area, and along its outline.
fn polygon_stops(tags: &Value) -> [Option<Stops>; 2] {
    let map = read(&Importer::default(), &[square(tags.clone(), [0.0, 0.0], 10.0)]).unwrap().map;
    let area = (map.obstacles.len() == 2).then(|| map.obstacles[0].stops);
    [area, map.walls.first().map(|wall| wall.stops)]
}

#[test]
fn an_area_stops_what_its_tags_say() {
    let open = [None, None];
    let areas = [
        (json!({"building": "yes", "amenity": "school"}), [Some(Both), None]),
        (json!({"building": "roof"}), [Some(Walking), None]),
        (json!({"building": "no", "amenity": "parking"}), open),
        (json!({"building": null, "landuse": "grass"}), open),
        (json!({"building": "yes", "location": "underground"}), open),
        (json!({"building:part": "yes", "min_height": "12 m"}), [Some(Walking), None]),
        (json!({"amenity": "university"}), open),
        (json!({"leisure": "pitch"}), open),
        (json!({"boundary": "administrative"}), open),
        (json!({"highway": "pedestrian", "area": "yes"}), open),
        (json!({"natural": "wood"}), open),
        (json!({"place": "suburb"}), open),
        (json!({"@id": "way/7", "new_key": "x"}), open),
        (json!({"natural": "water"}), [Some(Walking), None]),
        (json!({"landuse": "reservoir"}), [Some(Walking), None]),
        (json!({"leisure": "park", "barrier": "wall", "area": "yes"}), [None, Some(Both)]),
        (json!({"natural": "water", "barrier": "hedge"}), [Some(Walking), Some(Both)]),
        (json!({"barrier": "hedge", "area": "yes"}), [Some(Both), None]),
        (json!({"landuse": "forest", "stops": "sight"}), [Some(Sight), None]),
        (json!({"tags": {"leisure": "park"}}), open),
        (json!({"other_tags": r#""a"=>"b","natural"=>"water""#}), [Some(Walking), None]),
        (json!({"height": 9}), [Some(Both), None]),
    ];
    for (tags, stops) in areas {
        assert_eq!(polygon_stops(&tags), stops, "{tags}");
    }
}

#[test]
fn a_line_stops_what_its_tags_say() {
    let lines = [
        (json!({"highway": "footway"}), None),
        (json!({"highway": ["path", "steps"]}), None),
        (json!({"railway": "tram"}), None),
        (json!({"power": "line"}), None),
        (json!({"barrier": "kerb"}), None),
        (json!({"barrier": "city_wall"}), Some(Both)),
        (json!({"barrier": "guard_rail"}), Some(Walking)),
        (json!({"waterway": "stream", "layer": "-1"}), Some(Walking)),
        (json!({"waterway": "stream", "tunnel": "culvert"}), None),
    ];
    for (tags, stops) in lines {
        let line = feature(tags.clone(), "LineString", json!([[0, 0], [9, 0]]));
        let map = read(&Importer::default(), &[line]).unwrap().map;
        assert_eq!(map.walls.first().map(|wall| wall.stops), stops, "{tags}");
    }
}

#[test]
fn a_file_with_no_tags_keeps_all_its_obstacles() {
    let text = collection(&[square(json!({"power": 5, "@id": "way/1"}), [0.0, 0.0], 10.0)]);
    let imported = open_with(&Importer::default(), &[("a.geojson", text)]).unwrap();
    assert_eq!(probe(&imported.map, [[5.0, 5.0]]), "#");
    assert_warns(&imported, &[]);
}

#[test]
fn what_is_left_out_is_warned_of_and_can_be_taken() {
    let wood = [square(json!({"natural": "wood"}), [0.0, 0.0], 10.0)];
    let imported = read(&importer(|it| it.margin = Some(1.0)), &wood).unwrap();
    assert_eq!(imported.map.bounds(), [[-1.0; 2], [31.0; 2]]);
    assert_warns(&imported, &["1 natural"]);
    let with_rule =
        |name: &str| read(&importer(|it| it.stops = vec![(name.into(), Some(Sight))]), &wood);
    for name in ["natural", "natural=wood"] {
        assert_eq!(probe(&with_rule(name).unwrap().map, [[5.0, 5.0], [25.0, 25.0]]), "\"#");
    }
    assert_refused(with_rule("natural=sand"), &["natural=sand", "\"building\", \"natural\""]);
}

#[test]
fn a_border_that_runs_far_away_does_not_widen_the_map() {
    let house = square(json!({"building": "yes"}), [10.0, 50.0], 0.001);
    let border = square(json!({"boundary": "administrative"}), [10.0, 50.0], 3.0);
    let alone = open("a.geojson", collection(std::slice::from_ref(&house)));
    assert_eq!(open("a.geojson", collection(&[house, border])), alone);
}

#[test]
fn openstreetmaps_own_formats_are_refused_by_name() {
    refuses("a.osm", "<osm/>", &["OpenStreetMap", "GeoJSON"]);
    refuses("a.json", r#"{"osm3s": {}, "elements": []}"#, &["OpenStreetMap", "GeoJSON"]);
}
