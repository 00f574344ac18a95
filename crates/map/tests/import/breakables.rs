//! Breakable parts and cells in RON, Moving AI and GeoJSON, and what makes them unusable.

use purview_map::{Breakable, CellGrid, Obstacle, Shape, Stops, Wall};
use serde_json::json;

use crate::geojson::{collection, feature, square};
use crate::*;

fn ron(fields: &str) -> String {
    format!("Map(boundary: [Rect((0, 0), (9, 9))], {fields})")
}

#[test]
fn ron_has_version_2_only_with_something_breakable_and_reads_back_exactly() {
    let plain = Map::new(Shape::rect([0.0, 0.0], [9.0, 9.0]));
    assert!(plain.to_ron().contains("version: 1,"));

    let mut part = Breakable::new("\"a\"\n é");
    part.obstacles.push(Obstacle::new(Shape::rect([1.0, 1.0], [2.0, 0.1 + 0.2]), Stops::Sight));
    part.walls.push(Wall::solid([[3.0, 3.0], [4.0, 5.0]]));
    let mut with_part = plain.clone();
    with_part.breakables.push(part);

    let mut grid = CellGrid::new([0.1 + 0.2, -1e-300], [[2.0, 1.0], [-2.0, 1.0]], [-1, 5], [3, 2]);
    grid.set_filled([0, 6], true);
    let mut with_cells = plain;
    with_cells.cells = Some(grid);
    assert!(with_cells.to_ron().contains("\"...\",\n            \".#.\",\n"));

    for map in [with_part, with_cells] {
        assert!(map.to_ron().contains("version: 2,"));
        assert_eq!(open("a.ron", map.to_ron()), map);
    }
}

#[test]
fn unusable_parts_are_refused() {
    let long = format!(r#"(name: "{}")"#, "é".repeat(129));
    let cases = [
        (r#"(name: "")"#, "needs a name"),
        (r#"(name: "a"), (name: "a")"#, "two breakable parts"),
        (&long, "256 bytes"),
        (r#"(name: "a", walls: [(points: [(0, NaN)])])"#, "breakable part 1, wall 1"),
        (r#"(name: "a", obstacles: [(shape: Rect((0, 0), (1e13, 1)))])"#, "obstacle 1"),
    ];
    for (parts, cause) in cases {
        refuses("a.ron", ron(&format!("breakables: [{parts}]")), &[cause]);
    }
}

#[test]
fn unusable_grids_are_refused() {
    let cases = [
        (r#"steps: ((1, 0), (0, 1)), rows: []"#, "0 by 0"),
        (r#"steps: ((1, 0), (0, 1)), rows: ["..", "."]"#, "row 2 has 1 cells"),
        (r#"steps: ((1, 0), (0, 1)), rows: [".x"]"#, "'x'"),
        (r#"steps: ((1, 1), (2, 2)), rows: ["."]"#, "parallel"),
        (r#"steps: ((0, 0), (0, 1)), rows: ["."]"#, "parallel"),
        (r#"steps: ((inf, 0), (0, 1)), rows: ["."]"#, "step 1"),
        (r#"origin: (NaN, 0), steps: ((1, 0), (0, 1)), rows: ["."]"#, "origin"),
        (r#"steps: ((1e9, 0), (0, 1)), first: (9999, 0), rows: ["."]"#, "corner"),
        (r#"steps: ((1, 0), (0, 1)), first: (2147483646, 0), rows: [".#."]"#, "run past"),
    ];
    for (fields, cause) in cases {
        refuses("a.ron", ron(&format!("cells: ({fields})")), &[cause]);
    }
    let mut map = Map::new(Shape::rect([0.0, 0.0], [9.0, 9.0]));
    for (rows, is_usable) in [(2048, true), (2049, false), (u32::MAX, false)] {
        map.cells = Some(CellGrid::new([0.0; 2], [[1.0, 0.0], [0.0, 1.0]], [0; 2], [2048, rows]));
        assert_eq!(map.check().is_ok(), is_usable);
    }
}

#[test]
fn moving_ai_cells_are_breakable_by_their_character() {
    let yard = "type octile\nheight 2\nwidth 4\nmap\n.@W.\nGTS.\n";
    let read = |names: &[&str]| open_with(&breaking(names), &[("a.map", yard)]);
    for (name, fixed, filled) in [("T", ".#~. ....", ".... .#.."), ("*", "..~. ....", ".#.. .#..")]
    {
        let imported = read(&[name]).unwrap();
        assert_eq!([picture(&imported.map, 1.0, [4, 2]), cells(&imported.map)], [fixed, filled]);
        assert_warns(&imported, &[]);
    }
    assert_warns(&read(&["W"]).unwrap(), &["only walking"]);
    assert_eq!(read(&[]).unwrap().map.cells, None);
    for name in ["trees", ".", "t"] {
        assert_refused(read(&[name]), &["--breakable", name]);
    }
    let wkt = [("a.wkt", "POLYGON((0 0,1 0,1 1,0 0))")];
    assert_refused(open_with(&breaking(&["T"]), &wkt), &["--breakable", "WKT"]);
}

#[test]
fn geojson_features_are_breakable_by_property_name_or_tag() {
    let lines = json!([[[0, 5], [1, 5]], [[2, 5], [3, 5]]]);
    let text = collection(&[
        feature(json!({"breakable": "yes"}), "MultiLineString", lines),
        square(json!({"breakable": true, "name": "shed"}), [0.0, 0.0], 1.0),
        square(json!({"breakable": true, "name": "shed", "stops": "sight"}), [2.0, 0.0], 1.0),
        square(json!({"breakable": false, "name": "keep"}), [4.0, 0.0], 1.0),
        square(json!({"material": "wood"}), [6.0, 0.0], 1.0),
    ]);
    let map = open("a.geojson", &text);
    assert_eq!(parts(&map), [("breakable", 0, 2), ("shed", 2, 0)]);
    assert_eq!((map.obstacles.len(), map.breakables[1].obstacles[1].stops), (2, Stops::Sight));

    let read = |names: &[&str]| open_with(&breaking(names), &[("a.geojson", &text)]);
    let all = read(&["Keep", "material=wood"]).unwrap();
    assert_eq!(parts(&all.map)[2..], [("keep", 1, 0), ("breakable 2", 1, 0)]);
    assert_warns(&all, &[]);
    assert_refused(read(&["barn"]), &["\"barn\"", "\"shed\""]);
}
