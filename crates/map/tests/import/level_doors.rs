//! Which nodes of a level are doors, and how each starts.

use purview_map::DoorState::{self, Breakable, Closed, Open};
use purview_map::ImportedLevel;
use serde_json::{Value, json};

use crate::gltf_file::{GltfFile, with_floor};
use crate::importer;
use crate::levels::assert_refused;

/// The name and door state of each part but the floor.
fn parts(imported: &ImportedLevel) -> Vec<(&str, Option<DoorState>)> {
    let parts = imported.level.parts.iter().filter(|part| part.name != "Floor");
    parts.map(|part| (&*part.name, part.door)).collect()
}

fn animate(file: &mut GltfFile, nodes: &[usize]) {
    let channels: Value = nodes.iter().map(|node| json!({"target": {"node": node}})).collect();
    file.json["animations"] = json!([{"channels": channels}]);
}

fn has_line(lines: &[String], words: &[&str]) -> bool {
    lines.iter().any(|line| words.iter().all(|word| line.contains(word)))
}

#[test]
fn doors_are_named_nodes_with_all_that_is_below_them() {
    let mut file = GltfFile::new(json!([
        {"name": "Door", "children": [1, 2]},
        {"name": "door_leaf", "mesh": 0},
        {"name": "Handle", "mesh": 0},
        {"name": "Door", "mesh": 0},
        {"name": "Gates", "children": [5, 6]},
        {"name": "North", "mesh": 0},
        {"name": "South (open)", "mesh": 0},
        {"name": "Bookcase", "mesh": 0, "extras": {"open": 1}},
        {"name": "Shutter 7", "mesh": 0},
        {"name": "house_door", "mesh": 0},
        {"name": "DoorFrame", "mesh": 0},
        {"name": "wall_door", "mesh": 0},
        {"name": "Outdoor doorway", "mesh": 0},
    ]));
    file.json["animations"] = json!([{"channels": [{"target": {"node": 1, "path": "rotation"}}]}]);
    let level = file.open_with(&importer(|it| it.doors = vec!["shutter*".into()])).unwrap().level;
    let doors = level.parts.iter().filter_map(|part| Some((&*part.name, part.door?)));
    let expected = [
        ("Door", Closed),
        ("Door", Closed),
        ("Door 2", Closed),
        ("North", Closed),
        ("South (open)", Open),
        ("Bookcase", Open),
        ("Shutter 7", Closed),
        ("house_door", Closed),
    ];
    assert_eq!((Vec::from_iter(doors), level.parts.len()), (expected.into(), 11));
    assert_refused(file.open_with(&importer(|it| it.doors = vec!["Lid".into()])), &["\"Lid\""]);
}

#[test]
fn a_group_that_has_a_door_in_it_is_no_door() {
    for inner in ["Door_1", "Door_Left", "GlassDoor"] {
        let mut file = with_floor(json!([
            {"name": "CityGate", "children": [1, 2, 3, 4]},
            {"name": "Lift", "mesh": 0},
            {"name": "Barrel_Breakable", "mesh": 0},
            {"name": inner, "mesh": 0},
            {"name": "Turret", "mesh": 0},
        ]));
        animate(&mut file, &[1, 3]);
        let imported = file.open().unwrap();
        assert_eq!(
            parts(&imported),
            [("Barrel_Breakable", Some(Breakable)), (inner, Some(Closed)), ("Turret", None)]
        );
        assert!(has_line(&imported.notes, &["doors guessed", inner]));
    }
}

#[test]
fn only_a_door_and_its_pieces_may_move() {
    let cases = [
        (1, "Leaf door_leaf SM_Handle Gate_Left MeshInstance3D Gate"),
        (0, "Lift Crate_Mesh Gate_Trigger"),
    ];
    for (count, names) in cases {
        for name in names.split(' ') {
            let mut file = with_floor(json!([
                {"name": "Gate", "mesh": 0, "children": [1, 2]},
                {"name": name, "mesh": 0},
                {"name": "Crate_Breakable", "mesh": 0},
            ]));
            animate(&mut file, &[0, 1]);
            assert_eq!(
                parts(&file.open().unwrap()),
                vec![("Gate", Some(Closed)); 1 + count],
                "{name}"
            );
        }
    }
    let group = json!([{"name": "Gates", "children": [1]}, {"name": "Crate_Breakable", "mesh": 0}]);
    assert_eq!(parts(&with_floor(group).open().unwrap()), []);
}

#[test]
fn a_guessed_door_that_takes_in_other_things_is_a_warning() {
    let gate =
        |child| with_floor(json!([{"name": "Gate", "children": [1]}, {"name": child, "mesh": 0}]));
    assert!(has_line(&gate("Turret").open().unwrap().warnings, &["\"Gate\"", "--door"]));
    assert_eq!(gate("Panel").open().unwrap().warnings, [""; 0]);
    let confirmed = gate("Turret").open_with(&importer(|it| it.doors = vec!["gate".into()]));
    assert_eq!(confirmed.unwrap().warnings, [""; 0]);
}

#[test]
fn a_door_starts_as_its_group_says_unless_it_says_itself() {
    let file = with_floor(json!([
        {"name": "Doors", "children": [1, 2, 3], "extras": {"open": true}},
        {"name": "A", "mesh": 0},
        {"name": "B", "mesh": 0, "extras": {"open": false}},
        {"name": "C_Closed", "mesh": 0},
        {"name": "Hatches_Open", "children": [5]},
        {"name": "D", "mesh": 0},
        {"name": "Gate_Opened", "mesh": 0},
        {"name": "E", "mesh": 0, "extras": {"open": "True"}},
        {"name": "Open plan office", "children": [9]},
        {"name": "Door", "mesh": 0},
    ]));
    let states = Vec::from_iter(parts(&file.open().unwrap()).iter().map(|(_, state)| *state));
    assert_eq!(states, [Open, Closed, Closed, Open, Open, Open, Closed].map(Some));
}

#[test]
fn a_kinematic_body_may_be_a_door_and_a_simulated_one_if_it_is_named_by_flag() {
    let door = |body| {
        with_floor(
            json!([{"name": "Door", "children": [1], "extensions": body}, {"name": "Panel", "mesh": 0}]),
        )
    };
    let kinematic = [
        json!({"OMI_physics_body": {"motion": {"type": "kinematic"}}}),
        json!({"OMI_physics_body": {"type": "kinematic"}}),
        json!({"KHR_physics_rigid_bodies": {"motion": {"isKinematic": true}}}),
    ];
    for body in kinematic {
        assert_eq!(parts(&door(body).open().unwrap()), [("Door", Some(Closed))]);
    }
    let simulated = door(json!({"OMI_physics_body": {"motion": {"type": "dynamic"}}}));
    let guessed = simulated.open().unwrap();
    assert_eq!(parts(&guessed), []);
    assert!(has_line(&guessed.warnings, &["doors left out", "\"Door\""]));
    let stated = simulated.open_with(&importer(|it| it.doors = vec!["Door".into()])).unwrap();
    assert_eq!((parts(&stated), stated.warnings.len()), (vec![("Door", Some(Closed))], 0));
}
