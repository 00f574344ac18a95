//! The JSON of a glTF file.
//!
//! The `gltf` crate's types are used where they serve. Its nodes round transforms to `f32`, which
//! moves a level that is far from the origin, and it refuses valid scenes and animations.

use std::collections::HashMap;

use glam::{DAffine3, DMat4, DQuat, DVec3};
use gltf::json::{Accessor, Buffer, Material, Mesh, buffer};
use serde::Deserialize;
use serde_json::Value;

use crate::InputError;
use crate::import::json;

/// The starts of the names of required extensions that are read, or that change no geometry.
const HARMLESS_EXTENSIONS: &[&str] = &[
    "EXT_mesh_gpu_instancing",
    "KHR_mesh_quantization",
    "KHR_node_visibility",
    "KHR_animation_pointer",
    "KHR_materials_",
    "KHR_texture_",
    "EXT_texture_",
    "MSFT_texture_",
    "KHR_lights_",
    "EXT_lights_",
    "GODOT_single_root",
];

/// What must be checked before the rest can be understood.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Header {
    asset: Asset,
    #[serde(default)]
    extensions_required: Vec<String>,
}

#[derive(Deserialize)]
struct Asset {
    version: String,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(super) struct Document {
    pub(super) accessors: Vec<Accessor>,
    pub(super) buffers: Vec<Buffer>,
    pub(super) buffer_views: Vec<buffer::View>,
    pub(super) materials: Vec<Material>,
    pub(super) meshes: Vec<Mesh>,
    pub(super) nodes: Vec<Node>,
    pub(super) scene: Option<usize>,
    pub(super) scenes: Vec<Scene>,
    pub(super) skins: Vec<Skin>,
    pub(super) extensions_used: Vec<String>,
    animations: Vec<Animation>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Scene {
    pub(super) nodes: Vec<usize>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Skin {
    pub(super) joints: Vec<usize>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Animation {
    channels: Vec<Value>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Node {
    pub(super) name: String,
    pub(super) children: Vec<usize>,
    pub(super) mesh: Option<usize>,
    pub(super) skin: Option<usize>,
    pub(super) camera: Option<usize>,
    pub(super) extensions: Value,
    pub(super) extras: Value,
    matrix: Option<[f64; 16]>,
    translation: [f64; 3],
    rotation: Option<[f64; 4]>,
    scale: Option<[f64; 3]>,
}

impl Document {
    pub(super) fn parse(text: &str) -> Result<Self, InputError> {
        let Header { asset: Asset { version }, extensions_required } = json::parse(text)?;
        if version.split('.').next() != Some("2") {
            return Err(InputError::new(format!("this is glTF {version}; export it as glTF 2.0")));
        }
        refuse_compression(&extensions_required)?;
        let is_harmless =
            |name: &&String| HARMLESS_EXTENSIONS.iter().any(|it| name.starts_with(it));
        match extensions_required.iter().find(|name| !is_harmless(name)) {
            Some(name) => Err(InputError::new(format!(
                "it requires the extension {name}, which is not read; export it without that"
            ))),
            None => json::parse(text),
        }
    }

    /// The nodes that some animation changes.
    pub(super) fn animated_nodes(&self) -> impl Iterator<Item = usize> {
        let channels = self.animations.iter().flat_map(|animation| &animation.channels);
        channels.map(|channel| &channel["target"]).filter_map(|target| {
            let pointer = target["extensions"]["KHR_animation_pointer"]["pointer"].as_str();
            let pointed = || pointer?.strip_prefix("/nodes/")?.split('/').next()?.parse().ok();
            target["node"].as_u64().map(|node| node as usize).or_else(pointed)
        })
    }
}

/// Refuses a file if one of these extensions compresses geometry.
pub(super) fn refuse_compression(extensions: &[String]) -> Result<(), InputError> {
    for (word, method) in [("_draco_", "Draco"), ("_meshopt_", "meshopt")] {
        if let Some(name) = extensions.iter().find(|name| name.contains(word)) {
            return Err(InputError::new(format!(
                "its meshes are compressed with {method} ({name}), which is not read; export it \
                 with compression off"
            )));
        }
    }
    Ok(())
}

/// Looks up what an index in the file refers to.
pub(super) fn lookup<'a, T>(list: &'a [T], index: usize, kind: &str) -> Result<&'a T, InputError> {
    let missing = || format!("there is no {kind} {index}; the file has {}", list.len());
    list.get(index).ok_or_else(|| InputError::new(missing()))
}

/// A transform from its parts. The rotation is normalised, since files round it.
pub(super) fn compose(translation: [f64; 3], rotation: [f64; 4], scale: [f64; 3]) -> DAffine3 {
    let rotation = DQuat::from_array(rotation);
    let rotation = if rotation.length() == 0.0 { DQuat::IDENTITY } else { rotation.normalize() };
    DAffine3::from_scale_rotation_translation(DVec3::from(scale), rotation, translation.into())
}

impl Node {
    /// The transform from the node's coordinates to its parent's.
    pub(super) fn transform(&self) -> DAffine3 {
        match &self.matrix {
            Some(matrix) => DAffine3::from_mat4(DMat4::from_cols_array(matrix)),
            None => compose(
                self.translation,
                self.rotation.unwrap_or_default(),
                self.scale.unwrap_or([1.0; 3]),
            ),
        }
    }

    /// The accessor of each attribute of the node's instances. It is empty if there are none.
    pub(super) fn instance_attributes(&self) -> HashMap<&str, usize> {
        let attributes = self.extensions["EXT_mesh_gpu_instancing"]["attributes"].as_object();
        let index = |value: &Value| value.as_u64().map_or(usize::MAX, |index| index as usize);
        attributes
            .into_iter()
            .flatten()
            .map(|(name, value)| (name.as_str(), index(value)))
            .collect()
    }

    /// How errors refer to the node.
    pub(super) fn place(&self, index: usize) -> String {
        match self.name.as_str() {
            "" => format!("node {index}"),
            name => format!("node {index} ({name:?})"),
        }
    }
}
