//! Foundry VTT scenes: their walls, their doors and their place on the canvas.

use purview_map::Stops::{self, Both, Sight, Walking};
use serde_json::{Value, json};

use crate::*;

fn read(scene: Value) -> Imported {
    open_with(&Importer::default(), &[("scene.json", scene.to_string())]).unwrap()
}

fn with_wall(mut wall: Value) -> Imported {
    wall["c"] = json!([50, 0, 50, 40]);
    read(json!({"width": 100, "height": 80, "padding": 0, "grid": {"size": 10}, "walls": [wall]}))
}

#[test]
fn a_wall_stops_only_what_it_always_stops() {
    let height = |bottom: Value, top: Value| {
        let range = json!({"bottom": bottom, "top": top});
        json!({"flags": {"wall-height": range}})
    };
    let walls: [(Value, Option<Stops>, &[&str]); _] = [
        (json!({}), Some(Both), &[]),
        (json!({"move": 20, "sight": 20, "dir": 0, "door": 0, "ds": 1}), Some(Both), &[]),
        (json!({"move": 0, "sight": 20}), Some(Sight), &[]),
        (json!({"move": 20, "sight": 0}), Some(Walking), &[]),
        (json!({"move": 0, "sight": 0, "sound": 20}), None, &[]),
        (json!({"move": 1, "sense": 1}), Some(Both), &[]),
        (json!({"move": 1, "sense": 0}), Some(Walking), &[]),
        (json!({"move": 1, "sense": 2}), Some(Walking), &["limit sight"]),
        (json!({"move": 20, "sight": 10}), Some(Walking), &["limit sight"]),
        (json!({"move": 20, "sight": 30}), Some(Walking), &["distance"]),
        (json!({"move": 0, "sight": 40}), None, &["distance"]),
        (json!({"dir": 2}), None, &["one-way"]),
        (height(Value::Null, Value::Null), Some(Both), &[]),
        (height(0.into(), 3.into()), Some(Walking), &["height"]),
        (height(10.into(), 20.into()), None, &["above or below"]),
    ];
    for (wall, stops, warnings) in walls {
        let imported = with_wall(wall.clone());
        assert_eq!(imported.map.walls.first().map(|wall| wall.stops), stops, "{wall}");
        assert_warns(&imported, warnings);
    }
}

#[test]
fn doors_keep_their_id_their_state_and_what_they_stop() {
    let door = |wall: Value| {
        let Map { walls, mut doors, .. } = with_wall(wall).map;
        let door = doors.remove(0);
        assert!(walls.is_empty() && (door.from, door.to) == ([50.0, 0.0], [50.0, 40.0]));
        (door.name, door.open, door.stops)
    };
    assert_eq!(door(json!({"door": 1, "ds": 0})), ("door 1".into(), false, Both));
    assert_eq!(door(json!({"door": 2, "ds": 1, "_id": "x7"})), ("x7".into(), true, Both));
    assert_eq!(door(json!({"door": 1, "ds": 2, "sight": 0})), ("door 1".into(), false, Walking));
}

#[test]
fn the_scene_lies_inside_its_padding() {
    let corner = |mut scene: Value| {
        (scene["width"], scene["height"]) = (1000.into(), 700.into());
        scene["walls"] = json!([{"c": [400, 400, 500, 400]}]);
        let [low, high] = read(scene).map.bounds().map(|at| at.map(f64::round));
        assert_eq!([high[0] - low[0], high[1] - low[1]], [1000.0, 700.0]);
        low
    };
    assert_eq!(corner(json!({"padding": 0, "grid": 100})), [0.0, 0.0]);
    assert_eq!(corner(json!({"grid": 100})), [300.0, 200.0]);
    assert_eq!(corner(json!({"padding": 0.1, "grid": 50, "shiftX": 7})), [93.0, 100.0]);
    let shifted = json!({"padding": 0.25, "grid": {"size": 100}, "background": {"offsetY": -5}});
    assert_eq!(corner(shifted), [300.0, 205.0]);
    assert_eq!(corner(json!({"padding": 0.25, "grid": {"size": 100, "type": 4}})), [260.0, 250.0]);
}

#[test]
fn a_stray_wall_is_left_out_but_many_widen_the_scene() {
    let with_walls = |inside: usize| {
        let mut walls = vec![json!({"c": [10, 10, 20, 10]}); inside];
        walls.push(json!({"c": [150, 10, 160, 10]}));
        read(json!({"width": 100, "height": 100, "padding": 0, "walls": walls}))
    };
    let (stray, misplaced) = (with_walls(9), with_walls(1));
    assert_eq!((stray.map.bounds()[1], stray.map.walls.len()), ([100.0, 100.0], 9));
    assert_warns(&stray, &["in the padding"]);
    assert_eq!((misplaced.map.bounds()[1], misplaced.map.walls.len()), ([160.0, 100.0], 2));
    assert_warns(&misplaced, &["widened"]);
}

#[test]
fn a_damaged_scene_is_refused() {
    refuses("a.json", r#"{"width": 9, "height": 9, "walls": [{"c": [1]}]}"#, &["walls[0].c"]);
    refuses("a.json", r#"{"width": 9, "height": 9, "grid": 0, "walls": []}"#, &["grid size"]);
}
