//! Breakable cells and entities in an LDtk project.

use purview_map::{Obstacle, Shape, Stops};
use serde_json::{Value, json};

use crate::*;

/// Two levels side by side, each with a row of a wall, a breakable cell, and two in "Crates".
fn project(entities: Value) -> Value {
    let layer = |name: &str, values: Value, entities: &Value| {
        json!({"__identifier": name, "__cWid": 4, "__cHei": 1, "__gridSize": 8,
            "intGridCsv": values, "entityInstances": entities})
    };
    let level = |name: &str, x: i32, entities: Value| {
        let none = json!([]);
        json!({"identifier": name, "worldX": x, "worldY": 0, "pxWid": 32, "pxHei": 8, "layerInstances": [
            layer("Collisions", json!([1, 2, 0, 0]), &none),
            layer("Crates", json!([0, 0, 1, 2]), &none),
            layer("Things", json!([]), &entities),
        ]})
    };
    let values = |[one, two]: [&str; 2]| json!([{"value": 1, "identifier": one}, {"value": 2, "identifier": two}]);
    json!({
        "defs": {"layers": [
            {"identifier": "Collisions", "__type": "IntGrid", "intGridValues": values(["wall", "Breakable"])},
            {"identifier": "Crates", "__type": "IntGrid", "intGridValues": values(["wood", "floor"])},
            {"identifier": "Things", "__type": "Entities"},
        ]},
        "levels": [level("West", 100, entities), level("East", 132, json!([]))],
    })
}

#[test]
fn values_and_layers_fill_one_grid_that_starts_at_the_first_level() {
    let mut project = project(json!([]));
    let map = open("a.ldtk", project.to_string());
    assert_eq!((cells(&map), map.obstacles.len()), (".#...#..".into(), 2));
    assert_eq!(map.cells.unwrap().origin, [100.0, 0.0]);

    let flagged = open_with(&breaking(&["crates"]), &[("a.ldtk", project.to_string())]).unwrap();
    assert_eq!(cells(&flagged.map), ".##..##.");
    assert_warns(&flagged, &[]);
    project["defs"]["layers"][1]["uiFilterTags"] = json!(["breakable"]);
    assert_eq!(open("a.ldtk", project.to_string()), flagged.map);
}

#[test]
fn entities_are_breakable_by_tag_field_or_flag() {
    let entity = |name: &str, tags: &[&str], fields: &[(&str, Value)]| {
        let fields =
            fields.iter().map(|(name, value)| json!({"__identifier": name, "__value": value}));
        json!({"__identifier": name, "px": [16, 0], "width": 4, "height": 8, "__tags": tags,
            "fieldInstances": Vec::from_iter(fields)})
    };
    let named = [("Breakable", true.into()), ("name", "hut".into()), ("stops", "Sight".into())];
    let text = project(json!([
        entity("Barrel", &["breakable"], &[]),
        entity("Barrel", &["breakable"], &[("name", Value::Null)]),
        entity("Barrel", &["breakable"], &[("breakable", false.into())]),
        entity("Wall", &[], &named),
        entity("Wall", &[], &named),
        entity("Breakable_pot", &[], &[]),
    ]))
    .to_string();
    let map = open("a.ldtk", &text);
    assert_eq!(parts(&map), [("Barrel", 1, 0), ("Barrel 2", 1, 0), ("hut", 2, 0)]);
    let shape = Shape::rect([116.0, 0.0], [120.0, 8.0]);
    assert_eq!(map.breakables[2].obstacles[0], Obstacle::new(shape, Stops::Sight));
    assert_eq!(map.items.len(), 2);

    let map = open_with(&breaking(&["breakable_pot"]), &[("a.ldtk", text)]).unwrap().map;
    assert_eq!(parts(&map)[3], ("Breakable_pot", 1, 0));
}
