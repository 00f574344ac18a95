//! What a level's surfaces stop, and which nodes are spawn points and items.

use purview_map::Stops::{Both, Sight, Walking};
use purview_map::{ImportedLevel, Marker, Stops};
use serde_json::{Value, json};

use crate::gltf_file::{GltfFile, with_floor};
use crate::importer;
use crate::levels::assert_refused;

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
        (Some(Walking), "metal/metalfence001a woodfence02 metalgrate011a glassblock007a SMGlass"),
        (Some(Both), "metal/metalwall001a Defence_Wall toolsblack tools_toolsblack_cheap SMWall"),
        (None, "toolsblocksound toolsorigin toolsvisblocker tools_toolscontrolclip toolsdotted"),
        (None, "Skybox_Front sky_front Skybox_Tower Bridge_Water FXSmoke HDRISky Ivy_Gate"),
        (None, "tools/toolsblock_los common/weapclip prop_physics"),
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
    for name in ["Water_Temple", "arena_collision", "Glass Gate"] {
        let mut file = GltfFile::new(json!([{"name": name, "mesh": 0}]));
        file.json["meshes"][0]["name"] = name.into();
        let ImportedLevel { level, warnings, .. } = file.open().unwrap();
        assert_eq!((level.parts[0].stops, level.parts[0].door), (Both, None), "{name}");
        assert!(warnings[0].contains("whole level") && warnings[0].contains(name));
    }
}

#[test]
fn lone_colliders_stop_sight_unless_they_are_also_something_else() {
    let mut file = GltfFile::new(json!([
        {"name": "Collision_Hall", "mesh": 0},
        {"name": "Colliders", "children": [2, 3, 4, 5]},
        {"name": "Pillar", "mesh": 0},
        {"name": "Window", "mesh": 0},
        {"name": "InvisibleWall", "mesh": 0},
        {"name": "Pane", "mesh": 1},
        {"name": "BarrelCollider-rigid", "mesh": 0},
    ]));
    file.add("meshes", json!({"primitives": [{"attributes": {"POSITION": 0}, "material": 0}]}));
    let colour = json!({"baseColorFactor": [1, 1, 1, 0.5]});
    file.json["materials"] = json!([{"name": "collision", "pbrMetallicRoughness": colour}]);
    let imported = file.open().unwrap();
    let stops = Vec::from_iter(imported.level.parts.iter().map(|part| part.stops));
    assert_eq!(stops, [Both, Both, Walking, Walking, Walking]);
    assert!(imported.warnings[0].contains("only colliders"));
}

#[test]
fn only_a_static_physics_body_stops_anything() {
    for (kind, expected) in [("static", Some(Both)), ("rigid", None), ("kinematic", None)] {
        for body in [json!({"type": kind}), json!({"motion": {"type": kind}})] {
            let file = with_floor(json!([{"mesh": 0, "extensions": {"OMI_physics_body": body}}]));
            assert_eq!(stops(&file.open().unwrap()), expected, "{body}");
        }
    }
}

#[test]
fn what_an_engine_adds_is_neither_a_spawn_point_nor_an_item() {
    let counts = |group: &str, name: &str| {
        let file = with_floor(json!([{"name": group, "children": [1]}, {"name": name}]));
        let level = file.open().unwrap().level;
        [level.spawns.len(), level.items.len()]
    };
    let components = "AnimationPlayer AudioStreamPlayer3D PlayerCamera Timer SpawnTimer VoxelGI \
        LightmapGI NavigationRegion3D GPUParticles3D Area3D RayCast3D2 Canvas";
    for name in components.split(' ') {
        assert_eq!([counts("", name), counts("Spawns", name)], [[0, 0]; 2], "{name}");
    }
    for name in ["Global_Volume", "PlayerLight", "CanvasLayer", "Marker3D"] {
        assert_eq!(counts("", name), [0, 0], "{name}");
    }
    for (group, name) in
        [("Spawns", "Marker3D2"), ("", "Player1"), ("", "SpawnArea"), ("", "PlayerSpawn3D")]
    {
        assert_eq!(counts(group, name), [1, 0], "{name}");
    }
    for (group, name) in [("Items", "Lamp"), ("", "ammo_light"), ("", "Key")] {
        assert_eq!(counts(group, name), [0, 1], "{name}");
    }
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
