//! RON, Moving AI and WKT, and what all formats share.

use purview_map::Map;
use purview_testkit::{random_map, seeds};

use crate::*;

const YARD: &str = "type octile\nheight 2\nwidth 4\nmap\n.@W.\nGTS.\n";

#[test]
fn ron_round_trips_exactly() {
    for seed in seeds(50) {
        let mut map = random_map(seed);
        map.y_up = seed % 3 == 0;
        map.items.push(purview_map::Place::new("\"a\"\n\\ é", [0.1 + 0.2, -1e-300]));
        assert_eq!(open("map.ron", map.to_ron()), map);
    }
}

#[test]
fn moving_ai_cells_cover_unit_squares() {
    assert_eq!(picture(&open("yard.map", YARD), 1.0, [5, 2]), ".#~.# .#..#");
}

#[test]
fn wkt_polygons_are_ground_and_lines_are_walls() {
    let text = "GEOMETRYCOLLECTION(POLYGON((0 0,3 0,3 3,0 3,0 0),(1 1,2 1,2 2,1 2,1 1)),\
                LINESTRING(0 1,1 1))\nPOLYGON((4 0,5 0,5 1,4 1,4 0))";
    let map = open("yard.wkt", text);
    assert_eq!(picture(&map, 1.0, [5, 2]), "...#. .#.##");
    assert_eq!(map.walls[0].points, [[0.0, 1.0], [1.0, 1.0]]);
}

#[test]
fn every_way_of_saving_text_gives_the_same_map() {
    let files = [
        ("yard.map", YARD.into()),
        ("yard.tmx", tmx("", &csv_layer(r#"name="Collision""#, "0,1,0,0,\n0,1,0,0"))),
    ];
    for (name, text) in files {
        let (map, marked) = (open(name, &text), format!("\u{FEFF}{text}"));
        let utf16 = |bytes: fn(u16) -> [u8; 2]| marked.encode_utf16().flat_map(bytes).collect();
        let saved: [Vec<u8>; _] = [
            marked.clone().into(),
            utf16(u16::to_le_bytes),
            utf16(u16::to_be_bytes),
            text.replace('\n', "\r\n").into(),
            format!("```text\n{text}\n```\n").into(),
            format!("\n{}", text.replace('\n', "\n\n")).into(),
        ];
        for bytes in saved {
            assert_eq!(open(name, bytes), map);
        }
        assert_eq!(open("no ending", &text), map);
        assert_eq!(open(&name.to_uppercase(), &text), map);
    }
}

#[test]
fn errors_name_their_place_and_cause() {
    refuses("a.map", YARD.replace("GTS.", "GTS"), &["line 6", "3 cells"]);
    refuses("a.ron", "Map(boundary: [Rect((0, 0), (NaN, 1))])", &["boundary 1", "NaN"]);
    refuses("a.ron", "Map(version: 99, rivers: [])", &["version 99", "upgrade"]);
    refuses("a.wkt", "GEOMETRYCOLLECTION(".repeat(9999), &["nested", "limit"]);
    refuses("a.tmx", "<map>".repeat(99999), &["nested", "limit"]);
    let groups = r#"{"layers": ["#.repeat(9999);
    refuses("a.tmj", groups, &["nested", "limit"]);
    refuses("a.json", r#"{"name": 1}"#, &["known format"]);
    refuses("a.png", b"\x89PNG\r\n\x1a\n\0\0", &["not valid UTF-8"]);
    refuses("a.ron", "Map(\n\0)", &["line 2", "NUL"]);
    refuses("a.ron", "\u{1b}[32mMap()", &["line 1", "[32mMap"]);
    refuses("a.tmx", " \n", &["empty"]);
    assert!(Map::open("no such map.ron").unwrap_err().to_string().contains("no such map.ron"));
}

#[test]
fn a_setting_for_another_format_is_refused() {
    let layers = importer(|importer| importer.layers.push("Walls".into()));
    assert_refused(open_with(&layers, &[("a.map", YARD)]), &["--layer", "Moving AI"]);
}
