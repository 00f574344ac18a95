//! The errors that bad glTF files give.

use purview_map::Importer;
use serde_json::{Value, json};

use crate::gltf_file::GltfFile;
use crate::levels::{assert_refused, open, open_with};

fn sample() -> GltfFile {
    GltfFile::new(json!([{"name": "Wall", "mesh": 0}]))
}

#[track_caller]
fn refuses(damage: impl FnOnce(&mut GltfFile), words: &[&str]) {
    let mut file = sample();
    damage(&mut file);
    assert_refused(file.open(), &[&["level.glb"], words].concat());
}

#[test]
fn compression_and_unknown_requirements_are_named() {
    let requires = |name: &'static str| {
        move |file: &mut GltfFile| file.json["extensionsRequired"] = json!([name])
    };
    refuses(requires("KHR_draco_mesh_compression"), &["Draco", "compression off"]);
    refuses(requires("EXT_meshopt_compression"), &["meshopt", "compression off"]);
    refuses(requires("ACME_voxels"), &["requires", "ACME_voxels"]);
    refuses(|file| file.json["asset"]["version"] = "1.0".into(), &["glTF 1.0"]);

    // Draco that is only optional leaves plain data to read, unless the exporter broke that rule.
    let mut file = sample();
    file.json["extensionsUsed"] = json!(["KHR_draco_mesh_compression"]);
    assert!(file.open().is_ok());
    file.json["accessors"][0]["bufferView"] = Value::Null;
    assert_refused(file.open(), &["Draco"]);
}

#[test]
fn a_buffer_must_exist_beside_or_below_the_file() {
    let file = sample();
    assert_refused(open("a.gltf", file.text(Some("a.bin"))), &["buffer 0", "a.bin", "missing"]);
    assert_refused(open("a.gltf", file.text(None)), &["buffer 0", "missing"]);
    assert_refused(open("a.gltf", file.text(Some("data:;base64,@@"))), &["base64"]);
    for uri in ["../a.bin", "%2E%2E/a.bin", "..\\a.bin", "/a.bin", "file:a.bin"] {
        let files = [("inner/a.gltf", &file.text(Some(uri))[..]), ("a.bin", &file.buffer)];
        assert_refused(open_with(&Importer::default(), &files), &["level's folder"]);
    }
}

#[test]
fn a_truncated_file_is_refused_at_any_length() {
    let glb = sample().glb();
    for length in 0..glb.len() {
        assert_refused(open("a.glb", &glb[..length]), &["a.glb"]);
    }
    assert_refused(open("a.glb", &glb[..100]), &["truncated"]);
    assert_refused(open("a.glb", "version https://git-lfs.github.com/spec/v1"), &["git lfs pull"]);
    assert_refused(open("a.fbx", "Kaydara"), &["export it as glTF"]);
}

#[test]
fn what_is_out_of_range_is_named() {
    refuses(|file| file.json["nodes"][0]["mesh"] = 3.into(), &["Wall", "no mesh 3"]);
    refuses(|file| file.json["nodes"][0]["children"] = json!([3]), &["Wall", "no node 3"]);
    refuses(|file| file.primitive()["material"] = 3.into(), &["Wall", "no material 3"]);
    refuses(|file| file.json["accessors"][0]["count"] = 6.into(), &["accessor 0", "past the end"]);
    refuses(|file| file.json["bufferViews"][0]["byteOffset"] = u64::MAX.into(), &["buffer view 0"]);
    refuses(
        |file| file.primitive()["indices"] = file.add_indices(&[0, 1, 3]).into(),
        &["vertex 3"],
    );
    refuses(|file| file.json["nodes"][0]["scale"] = json!([1e200, 1, 1]), &["Wall", "coordinate"]);
    let nan = f32::NAN.to_le_bytes();
    refuses(|file| file.buffer[12..16].copy_from_slice(&nan), &["Wall", "vertex 1", "NaN"]);
}

#[test]
fn nodes_must_form_a_tree() {
    let cycles = [
        json!([{"mesh": 0, "children": [0]}]),
        json!([{"mesh": 0}, {"children": [2]}, {"children": [1]}]),
        json!([{"mesh": 0, "children": [1]}, {"children": [2]}, {"children": [1]}]),
    ];
    for nodes in cycles {
        assert_refused(GltfFile::new(nodes).open(), &["cycle"]);
    }
}

#[test]
fn triangles_are_counted_before_instances_are_expanded() {
    let mut file = sample();
    let zeros = json!({"componentType": 5126, "count": 4_000_000_000_u64, "type": "VEC3"});
    let attributes = json!({"TRANSLATION": file.add("accessors", zeros)});
    file.json["nodes"][0]["extensions"]["EXT_mesh_gpu_instancing"]["attributes"] = attributes;
    assert_refused(file.open(), &["4000000000 triangles", "limit"]);

    let mut file = GltfFile::new(vec![json!({"mesh": 0}); 1000].into());
    file.json["accessors"][0]["count"] = 3_000_000.into();
    assert_refused(file.open(), &["1000000000 triangles", "limit"]);
}

#[test]
fn many_elements_with_no_data_are_refused() {
    let zeros = |shape| json!({"componentType": 5125, "count": 30_000, "type": shape});
    let words = ["no data", "limit"];
    refuses(|file| file.json["accessors"][0] = zeros("VEC3"), &words);
    refuses(
        |file| file.primitive()["indices"] = file.add("accessors", zeros("SCALAR")).into(),
        &words,
    );
    let mostly_zeros = |file: &mut GltfFile| {
        let indices = json!({"bufferView": file.add_view(&[0]), "componentType": 5121});
        file.json["accessors"][0] = zeros("VEC3");
        file.json["accessors"][0]["sparse"] =
            json!({"count": 1, "indices": indices, "values": {"bufferView": 0}});
    };
    refuses(mostly_zeros, &words);
}

#[test]
fn a_very_long_name_is_refused() {
    for list in ["nodes", "meshes", "materials"] {
        let mut file = sample();
        file.json["materials"] = json!([{}]);
        file.json[list][0]["name"] = "é".repeat(512).into();
        assert!(file.open().is_ok());
        file.json[list][0]["name"] = format!("a{}", "é".repeat(512)).into();
        assert_refused(file.open(), &["name that starts", "1024 bytes"]);
    }
}
