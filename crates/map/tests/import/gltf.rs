//! The geometry of glTF files.

use purview_map::{Importer, Level, Point3, Up};
use serde_json::json;

use crate::gltf_file::{GltfFile, TRIANGLE};
use crate::levels::{normals, open, open_with, triangles};

fn triangles_of(file: &GltfFile) -> Vec<[Point3; 3]> {
    triangles(&file.open().unwrap().level)
}

#[test]
fn a_buffer_may_be_a_chunk_a_data_uri_or_a_file() {
    let file = GltfFile::new(json!([{"mesh": 0}]));
    let level = open("a.glb", file.glb()).unwrap().level;
    assert_eq!((triangles(&level), level.up), (vec![TRIANGLE], Up::Y));
    assert_eq!(open("no extension", file.glb()).unwrap().level, level);
    assert_eq!(open("a.GLTF", file.embedded()).unwrap().level, level);
    assert_eq!(Level::from_gltf(&file.embedded(), Up::Y).unwrap(), level);
    let text = file.text(Some("data/my%20level.bin"));
    let files = [("a.gltf", &text[..]), ("data/my level.bin", &file.buffer)];
    assert_eq!(open_with(&Importer::default(), &files).unwrap().level, level);
}

#[test]
fn transforms_compose_from_child_to_parent() {
    // The child mirrors x and moves along it. The parent then turns x into y, and y into -x.
    let file = GltfFile::new(json!([
        {"mesh": 0, "scale": [-3, 1, 1], "translation": [10, 0, 0]},
        {"children": [0], "rotation": [0, 0, 0.7, 0.7]},
        {"children": [1], "matrix": [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 5_000_000.125, 1]},
    ]));
    let z = 5_000_000.125;
    assert_eq!(triangles_of(&file), [[[0.0, 10.0, z], [-2.0, 10.0, z], [0.0, 7.0, z]]]);
}

#[test]
fn a_mirrored_triangle_faces_as_its_mirror_image_does() {
    // The triangle faces along z, so only a mirror in z turns it.
    for (parent, instance, z) in [
        ([-1, 1, 1], [1.0, 1.0, 1.0], 1.0),
        ([1, 1, 1], [1.0, -1.0, 1.0], 1.0),
        ([-1, 1, 1], [1.0, -1.0, 1.0], 1.0),
        ([1, 1, -1], [1.0, 1.0, 1.0], -1.0),
    ] {
        let mut file = GltfFile::new(json!([{"mesh": 0}, {"children": [0], "scale": parent}]));
        let attributes = json!({"SCALE": file.add_vectors(&[instance])});
        file.json["nodes"][0]["extensions"]["EXT_mesh_gpu_instancing"]["attributes"] = attributes;
        assert_eq!(
            normals(&file.open().unwrap().level),
            [[0.0, 0.0, z]],
            "{parent:?} {instance:?}"
        );
    }
}

#[test]
fn extras_may_be_any_value() {
    for extras in [json!("text"), json!(7), json!([1, "a"]), json!({"a": {}}), json!(null)] {
        let mut file = GltfFile::new(json!([{"mesh": 0}]));
        file.json["materials"] = json!([{"pbrMetallicRoughness": {"extras": extras}}]);
        file.primitive()["extras"] = extras.clone();
        for list in ["nodes", "materials", "meshes", "accessors", "bufferViews"] {
            file.json[list][0]["extras"] = extras.clone();
        }
        assert_eq!(triangles_of(&file), [TRIANGLE], "{extras}");
    }
}

#[test]
fn instances_are_placed_within_their_node() {
    let mut file = GltfFile::new(json!([{"mesh": 0}, {"mesh": 0, "scale": [1, 1, 10]}]));
    let attributes = json!({
        "TRANSLATION": file.add_vectors(&[[0.0, 0.0, 1.0], [0.0, 0.0, 2.0]]),
        "ROTATION": file.add_vectors(&[[0.0, 0.0, 0.0, 1.0], [0.0, 0.0, 1.0, 0.0]]),
        "SCALE": file.add_vectors(&[[2.0, 1.0, 1.0], [1.0, 1.0, 1.0]]),
    });
    file.json["nodes"][1]["extensions"]["EXT_mesh_gpu_instancing"]["attributes"] = attributes;
    let stretched = [[0.0, 0.0, 10.0], [2.0, 0.0, 10.0], [0.0, 2.0, 10.0]];
    let turned = [[0.0, 0.0, 20.0], [-1.0, 0.0, 20.0], [0.0, -2.0, 20.0]];
    assert_eq!(triangles_of(&file), [TRIANGLE, stretched, turned]);
}

#[test]
fn only_the_default_scene_is_read_and_each_node_once() {
    let mut file = GltfFile::new(
        json!([{"mesh": 0}, {"mesh": 0}, {"children": [1], "translation": [0, 0, 4]}]),
    );
    file.json["scenes"] = json!([{"nodes": [0]}, {"nodes": [1, 2]}, {}]);
    file.json["scene"] = 1.into();
    assert_eq!(triangles_of(&file), [TRIANGLE.map(|[x, y, _]| [x, y, 4.0])]);
    assert!(file.open().unwrap().warnings[0].contains("3 scenes"));
}

#[test]
fn strips_and_fans_are_triangles_and_lines_are_not() {
    let [a, b, c, d] = [[0.0, 0.0, 0.0], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [1.0, 1.0, 0.0]];
    let mut file = GltfFile::new(json!([{"mesh": 0}]));
    let attributes = json!({"POSITION": file.add_vectors(&[a, b, c, d])});
    let indices = file.add_indices(&[3, 2, 0, 1]);
    file.json["meshes"][0]["primitives"] = json!([
        {"attributes": attributes, "mode": 5},
        {"attributes": attributes, "mode": 3},
        {"attributes": attributes, "mode": 6, "indices": indices},
    ]);
    assert_eq!(triangles_of(&file), [[a, b, c], [b, d, c], [d, c, a], [d, a, b]]);
}

#[test]
fn sparse_accessors_replace_some_elements() {
    let mut file = GltfFile::new(json!([{"mesh": 0}]));
    let values = file.add_vectors(&[[7.0, 8.0, 9.0], [4.0, 5.0, 6.0]]);
    let indices = json!({"bufferView": file.add_view(&[0, 2]), "componentType": 5121});
    file.json["accessors"][0]["sparse"] =
        json!({"count": 2, "indices": indices, "values": {"bufferView": values}});
    assert_eq!(triangles_of(&file), [[[7.0, 8.0, 9.0], TRIANGLE[1], [4.0, 5.0, 6.0]]]);
    file.json["accessors"][0].as_object_mut().unwrap().shift_remove("bufferView");
    assert_eq!(triangles_of(&file), [[[7.0, 8.0, 9.0], [0.0; 3], [4.0, 5.0, 6.0]]]);
}

#[test]
fn quantised_and_interleaved_positions_are_read() {
    let mut file = GltfFile::new(json!([{"mesh": 0}]));
    let values: [i16; 12] = [99, 0, 0, 0, 99, 32767, 0, 0, 99, 0, -32768, 0];
    let view = file.add_view(values.map(i16::to_le_bytes).as_flattened());
    file.json["bufferViews"][view]["byteStride"] = 8.into();
    file.json["extensionsRequired"] = json!(["KHR_mesh_quantization", "KHR_texture_basisu"]);
    file.json["accessors"][0] = json!({"bufferView": view, "byteOffset": 2, "componentType": 5122, "count": 3, "type": "VEC3"});
    assert_eq!(triangles_of(&file), [[[0.0; 3], [32767.0, 0.0, 0.0], [0.0, -32768.0, 0.0]]]);
    file.json["accessors"][0]["normalized"] = true.into();
    assert_eq!(triangles_of(&file), [[[0.0; 3], [1.0, 0.0, 0.0], [0.0, -1.0, 0.0]]]);
}

#[test]
fn a_long_chain_of_nodes_does_not_overflow_the_stack() {
    let links = (1..=50_000).map(|child| json!({"children": [child], "translation": [0, 0, 1]}));
    let file = GltfFile::new(links.chain([json!({"mesh": 0})]).collect());
    assert_eq!(triangles_of(&file)[0][0], [0.0, 0.0, 50_000.0]);
}
