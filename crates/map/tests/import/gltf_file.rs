//! Writes small glTF files for the tests.

use base64::prelude::{BASE64_STANDARD, Engine};
use purview_map::{ImportedLevel, Importer, InputError, Point3};
use serde_json::{Value, json};

use crate::levels::open_with;

pub(crate) const TRIANGLE: [Point3; 3] = [[0.0, 0.0, 0.0], [1.0, 0.0, 0.0], [0.0, 2.0, 0.0]];

#[derive(Clone)]
pub(crate) struct GltfFile {
    pub(crate) json: Value,
    pub(crate) buffer: Vec<u8>,
}

impl GltfFile {
    /// A file with these nodes and no scene. Mesh 0 and accessor 0 are [`TRIANGLE`].
    pub(crate) fn new(nodes: Value) -> Self {
        let json = json!({
            "asset": {"version": "2.0"},
            "nodes": nodes,
            "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}],
            "accessors": [],
            "bufferViews": [],
        });
        let mut file = Self { json, buffer: Vec::new() };
        file.add_vectors(&TRIANGLE);
        file
    }

    /// Adds an element to a list, and returns its index.
    pub(crate) fn add(&mut self, list: &str, element: Value) -> usize {
        let list = self.json[list].as_array_mut().unwrap();
        list.push(element);
        list.len() - 1
    }

    pub(crate) fn add_view(&mut self, bytes: &[u8]) -> usize {
        let view = json!({"buffer": 0, "byteOffset": self.buffer.len(), "byteLength": bytes.len()});
        self.buffer.extend(bytes);
        self.buffer.resize(self.buffer.len().next_multiple_of(4), 0);
        self.add("bufferViews", view)
    }

    pub(crate) fn add_vectors<const N: usize>(&mut self, vectors: &[[f64; N]]) -> usize {
        let values = vectors.as_flattened().iter();
        let view = self.add_view(&Vec::from_iter(values.flat_map(|&it| (it as f32).to_le_bytes())));
        let (count, shape) = (vectors.len(), format!("VEC{N}"));
        let accessor =
            json!({"bufferView": view, "componentType": 5126, "count": count, "type": shape});
        self.add("accessors", accessor)
    }

    pub(crate) fn add_indices(&mut self, indices: &[u8]) -> usize {
        let (view, count) = (self.add_view(indices), indices.len());
        let accessor =
            json!({"bufferView": view, "componentType": 5121, "count": count, "type": "SCALAR"});
        self.add("accessors", accessor)
    }

    pub(crate) fn primitive(&mut self) -> &mut Value {
        &mut self.json["meshes"][0]["primitives"][0]
    }

    /// The JSON, with its buffer at a URI or else in a GLB's chunk.
    pub(crate) fn text(&self, uri: Option<&str>) -> Vec<u8> {
        let mut json = self.json.clone();
        json["buffers"] = json!([{"byteLength": self.buffer.len()}]);
        if let Some(uri) = uri {
            json["buffers"][0]["uri"] = uri.into();
        }
        json.to_string().into_bytes()
    }

    pub(crate) fn embedded(&self) -> Vec<u8> {
        let data = BASE64_STANDARD.encode(&self.buffer);
        self.text(Some(&format!("data:application/octet-stream;base64,{data}")))
    }

    pub(crate) fn glb(&self) -> Vec<u8> {
        let mut text = self.text(None);
        text.resize(text.len().next_multiple_of(4), b' ');
        let word = |value: usize| (value as u32).to_le_bytes();
        let chunk = |kind: &[u8], data: &[u8]| [&word(data.len()), kind, data].concat();
        let chunks = [chunk(b"JSON", &text), chunk(b"BIN\0", &self.buffer)].concat();
        [b"glTF", &word(2)[..], &word(12 + chunks.len()), &chunks].concat()
    }

    pub(crate) fn open_with(&self, importer: &Importer) -> Result<ImportedLevel, InputError> {
        open_with(importer, &[("level.glb", &self.glb())])
    }

    pub(crate) fn open(&self) -> Result<ImportedLevel, InputError> {
        self.open_with(&Importer::default())
    }
}

/// A file with these nodes, and after them a floor with a mesh of its own.
pub(crate) fn with_floor(nodes: Value) -> GltfFile {
    let mut file = GltfFile::new(nodes);
    let mesh = file.add("meshes", file.json["meshes"][0].clone());
    file.add("nodes", json!({"name": "Floor", "mesh": mesh}));
    file
}
