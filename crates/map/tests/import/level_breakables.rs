//! Which nodes of a level are breakable parts.

use purview_map::DoorState::{self, Breakable, Closed};
use purview_map::{ImportedLevel, Level, Part, Stops, Up};
use serde_json::json;

use crate::breaking;
use crate::gltf_file::with_floor;
use crate::levels::{assert_refused, open};

/// The name and door state of each part but the floor.
fn parts(imported: &ImportedLevel) -> Vec<(&str, Option<DoorState>)> {
    let parts = imported.level.parts.iter().filter(|part| part.name != "Floor");
    parts.map(|part| (&*part.name, part.door)).collect()
}

fn warns(imported: &ImportedLevel, words: &[&str]) -> bool {
    imported.warnings.iter().any(|line| words.iter().all(|word| line.contains(word)))
}

#[test]
fn a_marked_node_is_one_part_with_all_that_is_below_it() {
    let file = with_floor(json!([
        {"name": "Shed", "children": [1, 2, 3, 4], "extras": {"breakable": true}},
        {"name": "Roof", "mesh": 0},
        {"name": "Wall_Breakable", "mesh": 0},
        {"name": "Base", "mesh": 0, "extras": {"breakable": false}},
        {"name": "Door", "mesh": 0},
        {"name": "Destructibles", "children": [6, 7]},
        {"name": "Crate", "mesh": 0},
        {"name": "Crate", "mesh": 0},
        {"name": "Pillar 1", "mesh": 0},
        {"mesh": 0, "extras": {"breakable": 1}},
        {"name": "Unbreakable", "mesh": 0},
    ]));
    let imported = file.open_with(&breaking(&["pillar*"])).unwrap();
    let expected = [
        ("Shed", Some(Breakable)),
        ("Shed", Some(Breakable)),
        ("Base", None),
        ("Door", Some(Closed)),
        ("Crate", Some(Breakable)),
        ("Crate 2", Some(Breakable)),
        ("Pillar 1", Some(Breakable)),
        ("breakable", Some(Breakable)),
        ("Unbreakable", None),
    ];
    assert_eq!(parts(&imported), expected);
    assert!(warns(&imported, &["guessed", r#": "Crate", "Crate 2";"#]));
    assert_refused(file.open_with(&breaking(&["Lid"])), &["\"Lid\""]);
}

#[test]
fn the_rest_of_a_name_says_what_a_part_stops() {
    let mut file = with_floor(json!([
        {"name": "BreakableWall", "mesh": 0},
        {"name": "Glass_Breakable", "mesh": 0},
        {"name": "Breakable_Dynamic", "mesh": 0, "extras": {"breakable": true}},
        {"name": "Plank", "mesh": 0},
    ]));
    file.json["materials"] = json!([{"name": "wood_breakable"}]);
    file.primitive()["material"] = 0.into();
    let imported = file.open().unwrap();
    let stops = Vec::from_iter(imported.level.parts.iter().map(|part| (&*part.name, part.stops)));
    let expected = [
        ("BreakableWall", Stops::Both),
        ("Glass_Breakable", Stops::Walking),
        ("Floor", Stops::Both),
    ];
    assert_eq!(stops, expected);
    assert!(warns(&imported, &["left out", "Breakable_Dynamic"]));
}

#[test]
fn a_property_overrules_only_a_guessed_door() {
    let imported = with_floor(json!([
        {"name": "Gate", "mesh": 0, "extras": {"breakable": true}},
        {"name": "Gate", "mesh": 0},
        {"name": "Door_Breakable", "mesh": 0},
        {"name": "Lid", "mesh": 0, "extras": {"breakable": true, "open": false}},
    ]))
    .open()
    .unwrap();
    let expected =
        [("Gate 2", Breakable), ("Gate", Closed), ("Door_Breakable", Closed), ("Lid", Closed)];
    assert_eq!(parts(&imported), expected.map(|(name, state)| (name, Some(state))));
    assert!(warns(&imported, &["not breakable", "Lid"]));
}

#[test]
fn an_obj_object_is_breakable_by_its_name_unless_it_is_the_whole_level() {
    let wall = "v 0 0 0\nv 1 0 0\nv 0 1 0\no Wall_Destructible\nf 1 2 3\n";
    assert_eq!(parts(&open("a.obj", wall).unwrap()), [("Wall_Destructible", None)]);
    let imported = open("a.obj", format!("{wall}o Floor\nf 1 2 3\n")).unwrap();
    assert_eq!(parts(&imported), [("Wall_Destructible", Some(Breakable))]);
}

#[test]
fn a_breakable_part_needs_a_name_that_no_door_has() {
    for (name, cause) in [("gate", "both named"), ("", "needs a name")] {
        let part = |name| Part::cuboid(name, [0.0; 3], [1.0; 3]);
        let mut level = Level::new(Up::Y);
        level.parts = vec![part("gate").door(Closed), part(name).door(Breakable)];
        assert!(level.check().unwrap_err().to_string().contains(cause));
    }
}
