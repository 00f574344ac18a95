//! LDtk: levels, IntGrid values and entities.

use purview_map::Stops;
use serde_json::{Value, json};

use crate::*;

fn level(name: &str, [x, depth]: [i32; 2], cells: [u8; 6], entities: Value) -> Value {
    let layer =
        |name: &str| json!({"__identifier": name, "__cWid": 3, "__cHei": 2, "__gridSize": 8});
    let (mut grid, mut things, mut rooms) = (layer("Collisions"), layer("Things"), layer("Rooms"));
    grid["intGridCsv"] = json!(cells);
    things["entityInstances"] = entities;
    rooms["intGridCsv"] = json!([1, 1, 1, 1, 1, 1]);
    json!({
        "identifier": name, "worldX": x, "worldY": 0, "worldDepth": depth, "pxWid": 24, "pxHei": 16,
        "layerInstances": [things, grid, rooms],
    })
}

fn project() -> Value {
    let values = ["walls", "water", "ladder", "bushes"].iter().zip(1..);
    let values: Vec<Value> =
        values.map(|(name, value)| json!({"value": value, "identifier": name})).collect();
    let entities = json!([
        {"__identifier": "Door", "px": [12, 8], "__pivot": [0.5, 1], "width": 8, "height": 8},
        {"__identifier": "Player", "px": [0, 8], "width": 8, "height": 8},
        {"__identifier": "Key", "px": [20, 12], "__pivot": [0.5, 0.5], "width": 4, "height": 4},
    ]);
    json!({
        "worldLayout": "Free",
        "defs": {"layers": [
            {"identifier": "Things", "__type": "Entities"},
            {"identifier": "Collisions", "__type": "IntGrid", "intGridValues": values},
            {"identifier": "Rooms", "__type": "IntGrid", "intGridValues": [{"value": 1, "identifier": null}]},
        ]},
        "levels": [
            level("West", [0, 0], [2, 3, 4, 0, 0, 0], json!([])),
            level("Cellar", [0, -1], [0, 0, 0, 1, 1, 0], json!([])),
            level("East", [32, 0], [1, 0, 1, 0, 0, 0], entities),
        ],
    })
}

#[test]
fn the_levels_of_one_floor_make_one_map() {
    let map = open("a.ldtk", project().to_string());
    assert_eq!(picture(&map, 8.0, [7, 2]), "~.\"##.# ...#...");
    assert_eq!((map.doors[0].from, map.doors[0].to), ([40.0, 4.0], [48.0, 4.0]));
    assert_eq!((map.spawns[0].at, map.items[0].at), ([36.0, 12.0], [52.0, 12.0]));
}

#[test]
fn settings_choose_levels_and_meanings() {
    let read = |importer: Importer| open_with(&importer, &[("a.json", project().to_string())]);
    let cellar = importer(|it| {
        it.levels = vec!["cellar".into()];
        it.stops = vec![("walls".into(), Some(Stops::Sight))];
    });
    assert_eq!(picture(&read(cellar).unwrap().map, 8.0, [4, 2]), "...# \"\".#");
    assert_refused(read(importer(|it| it.levels = vec!["Attic".into()])), &["Attic", "Cellar"]);
    let nothing = importer(|it| it.stops = vec![("Collisions".into(), None)]);
    assert_refused(read(nothing), &["no collision data", "Rooms"]);
}

#[test]
fn linear_levels_lie_end_to_end_and_may_have_their_own_files() {
    let mut project = project();
    project["worldLayout"] = "LinearHorizontal".into();
    project["levels"].as_array_mut().unwrap().remove(1);
    let east = project["levels"][1].to_string();
    project["levels"][1]["layerInstances"] = Value::Null;
    project["levels"][1]["externalRelPath"] = "a/East.ldtkl".into();
    let files = [("a.ldtk", project.to_string()), ("a/East.ldtkl", east)];
    let map = open_with(&Importer::default(), &files).unwrap().map;
    assert_eq!(picture(&map, 8.0, [6, 1]), "~.\"#.#");
    assert_refused(open_with(&Importer::default(), &files[..1]), &["East.ldtkl"]);
}

#[test]
fn a_grid_of_the_wrong_size_is_refused() {
    let mut project = project();
    project["levels"][0]["layerInstances"][1]["__cWid"] = 4.into();
    refuses("a.ldtk", project.to_string(), &["West", "Collisions", "6 values"]);
}

#[test]
fn doors_do_not_depend_on_the_units() {
    fn scale(value: &mut Value, is_length: bool, factor: f64) {
        let lengths = ["worldX", "pxWid", "pxHei", "__gridSize", "px", "width", "height"];
        match value {
            Value::Number(number) if is_length => *value = json!(number.as_f64().unwrap() * factor),
            Value::Array(items) => items.iter_mut().for_each(|it| scale(it, is_length, factor)),
            Value::Object(members) => {
                for (key, member) in members {
                    scale(member, lengths.contains(&key.as_str()), factor);
                }
            }
            _ => {}
        }
    }
    for factor in [2_f64.powi(-30), 2_f64.powi(20)] {
        let mut project = project();
        scale(&mut project, false, factor);
        let map = open("a.ldtk", project.to_string());
        let ends = [map.doors[0].from, map.doors[0].to].map(|end| end.map(|x| x / factor));
        assert_eq!((ends, map.obstacles.len()), ([[40.0, 4.0], [48.0, 4.0]], 4));
    }
}
