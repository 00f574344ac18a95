//! What a level's surfaces stop, and which nodes are doors, spawn points and items.

use purview_map::DoorState::{Closed, Open};
use purview_map::Stops::{Both, Sight, Walking};
use purview_map::{ImportedLevel, Marker, Stops};
use serde_json::{Value, json};

use crate::gltf_file::GltfFile;
use crate::importer;
use crate::levels::assert_refused;

/// A file with these nodes, and after them a floor with a mesh of its own.
fn with_floor(nodes: Value) -> GltfFile {
    let mut file = GltfFile::new(nodes);
    let mesh = file.add("meshes", file.json["meshes"][0].clone());
    file.add("nodes", json!({"name": "Floor", "mesh": mesh}));
    file
}

/// What the one part that is not the floor stops.
fn stops(imported: &ImportedLevel) -> Option<Stops> {
    imported.level.parts.iter().find(|part| part.name != "Floor").map(|part| part.stops)
}

fn with_material(material: Value) -> GltfFile {
    let mut file = with_floor(json!([{"name": "Thing", "mesh": 0}]));
    file.json["materials"] = json!([material]);
    file.primitive()["material"] = 0.into();
    file
}

#[test]
fn whole_words_decide_in_the_name_of_a_node_group_mesh_or_material() {
    let cases = [
        (
            Some(Both),
            "skyscraper SkyBridge waterfront_wall water_tower Wall-col Rock-convcol Wall-occ",
        ),
        (Some(Both), "Eclipse Paperclipped Wall_LOD0 Lodge2 grass toolshed tools/toolsblack"),
        (
            Some(Walking),
            "Glass.001 SM_WindowPane fence_02 Wall-colonly Wall_convcolonly UCX_Wall_01",
        ),
        (Some(Walking), "TOOLS/TOOLSPLAYERCLIP tools/toolsnodraw common/caulk clip BoxCollider"),
        (
            None,
            "Water2 sky1 SkyBox Foliage Bushes TriggerZone trigger_once Level-navmesh Prop-noimp",
        ),
        (None, "Wall-occonly Barrel-rigid Wall_LOD1 wall_lod_02 tools/toolsskybox tools/toolshint"),
        (None, "tools/toolsblock_los common/weapclip func_breakable prop_physics"),
    ];
    for (expected, names) in cases {
        for name in names.split(' ') {
            let mut on_mesh = with_floor(json!([{"mesh": 0}]));
            on_mesh.json["meshes"][0]["name"] = name.into();
            let on_node = with_floor(json!([{"name": name, "mesh": 0}]));
            let on_group = with_floor(json!([{"name": name, "children": [1]}, {"mesh": 0}]));
            for file in [on_node, on_group, on_mesh, with_material(json!({"name": name}))] {
                assert_eq!(stops(&file.open().unwrap()), expected, "{name}");
            }
        }
    }
}

#[test]
fn a_see_through_material_does_not_stop_sight() {
    let transmitting = |share| json!({"KHR_materials_transmission": {"transmissionFactor": share}});
    let cases = [
        (json!({"alphaMode": "OPAQUE", "extensions": transmitting(0.0)}), Some(Both)),
        (json!({"extensions": transmitting(0.9)}), Some(Walking)),
        (json!({"alphaMode": "BLEND"}), Some(Walking)),
        (json!({"alphaMode": "MASK"}), Some(Walking)),
        (json!({"pbrMetallicRoughness": {"baseColorFactor": [1, 1, 1, 0.5]}}), Some(Walking)),
        (json!({"name": "{ladder"}), Some(Walking)),
        (json!({"name": "Net-alpha"}), Some(Walking)),
        (json!({"name": "*teleport"}), None),
        (json!({"name": "tools/toolsdotted"}), None),
        (json!({"name": "Grass", "alphaMode": "MASK"}), None),
    ];
    for (material, expected) in cases {
        assert_eq!(stops(&with_material(material.clone()).open().unwrap()), expected, "{material}");
    }
}

#[test]
fn what_may_be_elsewhere_stops_nothing() {
    let pointer = json!({"KHR_animation_pointer": {"pointer": "/nodes/0/translation"}});
    let animation = |target| json!([{"channels": [{"target": target}]}]);
    let changes: [&dyn Fn(&mut GltfFile); 6] = [
        &|file| file.json["animations"] = animation(json!({"node": 0, "path": "rotation"})),
        &|file| file.json["animations"] = animation(json!({"extensions": pointer})),
        &|file| file.json["nodes"][1]["skin"] = 0.into(),
        &|file| file.primitive()["targets"] = json!([{"POSITION": 0}]),
        &|file| {
            file.json["nodes"][0]["extensions"]["KHR_node_visibility"]["visible"] = false.into()
        },
        &|file| file.json["nodes"][0]["extensions"]["OMI_physics_body"]["motion"] = json!({}),
    ];
    for (number, change) in changes.iter().enumerate() {
        let mut file = with_floor(json!([{"children": [1]}, {"mesh": 0}]));
        assert_eq!(stops(&file.open().unwrap()), Some(Both));
        change(&mut file);
        assert_eq!(stops(&file.open().unwrap()), None, "change {number}");
    }
}

#[test]
fn a_guess_is_a_warning_until_a_property_or_a_flag_settles_it() {
    let mut file = with_material(json!({"name": "Dark glass"}));
    let guessed = file.open().unwrap();
    assert!(
        guessed.warnings[0].contains("\"Dark glass\"") && guessed.warnings[0].contains("--stops")
    );

    file.json["nodes"][0]["extras"]["stops"] = "sight".into();
    let stated = file.open().unwrap();
    assert_eq!((stops(&stated), stated.warnings.len()), (Some(Sight), 0));

    let flags = |flags: &[(&str, Option<Stops>)]| {
        let flags = flags.iter().map(|&(name, stops)| (name.into(), stops)).collect();
        file.open_with(&importer(|it| it.stops = flags))
    };
    assert_eq!(stops(&flags(&[("thing", None), ("d*k*ss", Some(Both))]).unwrap()), Some(Both));
    assert_eq!(stops(&flags(&[("dark glass", Some(Both)), ("T*", None)]).unwrap()), None);
    assert_refused(flags(&[("glass", None)]), &["\"glass\"", "\"Dark glass\""]);
    assert_refused(flags(&[("*", None)]), &["every surface was left out"]);
    let flat_flag = importer(|it| it.planar = true);
    assert_refused(file.open_with(&flat_flag), &["--planar does not apply"]);
}

#[test]
fn a_name_for_the_whole_level_leaves_it_solid() {
    let wrapped = json!([{"name": "Sky Gate", "children": [1, 2]}, {"mesh": 0}, {"mesh": 0}]);
    let parts = GltfFile::new(wrapped).open().unwrap().level.parts;
    assert_eq!(Vec::from_iter(parts.iter().map(|it| (it.stops, it.door))), [(Both, None); 2]);
    let collision_mesh = GltfFile::new(json!([{"name": "arena_collision", "mesh": 0}]));
    let imported = collision_mesh.open().unwrap();
    assert!(stops(&imported) == Some(Both) && imported.warnings[0].contains("only colliders"));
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
fn named_empties_are_spawn_points_and_items() {
    let mut file = with_floor(json!([
        {"name": "Spawns", "children": [1], "translation": [1, 2, 3]},
        {"name": "Red", "translation": [10, 0, 0]},
        {"name": "info_player_deathmatch"},
        {"name": "weapon_spawn"},
        {"name": "ammo_clip"},
        {"name": "Water bottle"},
        {"name": "Empty.004"},
        {"name": "ReflectionProbe"},
        {"name": "Spawn-noimp"},
        {"name": "Eye", "camera": 0},
        {"name": "Hip"},
        {},
    ]));
    file.json["skins"] = json!([{"joints": [10]}]);
    let level = file.open().unwrap().level;
    let spawns =
        [Marker::new("Red", [11.0, 2.0, 3.0]), Marker::new("info_player_deathmatch", [0.0; 3])];
    assert_eq!(level.spawns, spawns);
    let items = Vec::from_iter(level.items.iter().map(|item| &*item.name));
    assert_eq!(items, ["weapon_spawn", "ammo_clip", "Water bottle"]);
}
