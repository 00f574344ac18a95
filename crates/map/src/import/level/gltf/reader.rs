//! Turns a glTF file into a scene.

use std::borrow::Cow;
use std::collections::HashSet;
use std::path::Path;
use std::rc::Rc;

use gltf::Glb;
use gltf::json::material::AlphaMode;
use gltf::json::mesh::Primitive;
use gltf::json::validation::Checked::Valid;
use serde_json::Value;

use super::buffers::Buffers;
use super::document::{self, Document, lookup};
use super::geometry;
use super::tree::{Placed, place_nodes};
use crate::import::importer::Override;
use crate::import::json;
use crate::import::level::scene::{Material, Mesh, Node, Opacity, RuntimeState, Scene, Surface};
use crate::import::names::parse_stops;
use crate::level::check_triangle_count;
use crate::{InputError, decode_text};

/// The most primitives that a scene may have, counting those of a shared mesh for each node.
const PRIMITIVE_LIMIT: usize = 2_000_000;

pub(in crate::import::level) fn read(
    bytes: &[u8],
    folder: Option<&Path>,
) -> Result<Scene, InputError> {
    let (json, chunk) = split(bytes)?;
    let document = Document::parse(&decode_text(json.trim_ascii_end())?)?;
    let placed = place_nodes(&document)?;
    check_size(&document, &placed)?;

    let mut reader = Reader {
        buffers: Buffers::new(&document, folder, chunk.as_deref()),
        animated: document.animated_nodes().collect(),
        joints: document.skins.iter().flat_map(|skin| skin.joints.iter().copied()).collect(),
        meshes: document.meshes.iter().map(|_| Vec::new()).collect(),
        mesh_names: document
            .meshes
            .iter()
            .map(|it| it.name.as_deref().unwrap_or("").into())
            .collect(),
        scene: Scene::default(),
    };
    for node in &placed {
        reader.add(node).map_err(|error| error.at(document.nodes[node.index].place(node.index)))?;
    }
    let mut scene = reader.scene;
    scene.materials = document.materials.iter().map(material).collect();
    if let count @ 2.. = document.scenes.len() {
        let taken = document.scene.unwrap_or(0);
        scene
            .warnings
            .push(format!("the file has {count} scenes, and only scene {taken} was read"));
    }
    Ok(scene)
}

type Bytes<'a> = Cow<'a, [u8]>;

/// A file's JSON, and its binary chunk if it is a GLB that has one.
fn split(bytes: &[u8]) -> Result<(Bytes<'_>, Option<Bytes<'_>>), InputError> {
    const HEADER_BYTES: usize = 12;
    if !bytes.starts_with(b"glTF") {
        return Ok((bytes.into(), None));
    }
    let invalid =
        |cause: &dyn std::fmt::Display| InputError::new(format!("not a valid GLB: {cause}"));
    let stated = bytes.get(8..).and_then(<[u8]>::first_chunk).map(|it| u32::from_le_bytes(*it));
    let whole = match stated.map(|length| length as usize) {
        Some(length) if length > bytes.len() => {
            return Err(invalid(&format!("it is truncated to {} of {length} bytes", bytes.len())));
        }
        Some(length @ HEADER_BYTES..) => &bytes[..length],
        _ => return Err(invalid(&"its header is damaged or truncated")),
    };
    let Glb { json, bin, .. } = Glb::from_slice(whole).map_err(|error| invalid(&error))?;
    // Some exporters pad the JSON with zeros in place of spaces.
    let length = json.iter().rposition(|&byte| byte != 0).map_or(0, |last| last + 1);
    Ok((json[..length].to_vec().into(), bin))
}

fn primitives<'a>(
    document: &'a Document,
    node: &document::Node,
) -> Result<&'a [Primitive], InputError> {
    let mesh = node.mesh.map(|mesh| lookup(&document.meshes, mesh, "mesh")).transpose()?;
    Ok(mesh.map_or(&[], |mesh| &mesh.primitives))
}

/// Refuses a scene that is too large, before any instance is expanded.
fn check_size(document: &Document, placed: &[Placed]) -> Result<(), InputError> {
    let (mut primitive_count, mut triangles) = (0, 0_u64);
    for &Placed { index, .. } in placed {
        let node = &document.nodes[index];
        let at_node = |error: InputError| error.at(node.place(index));
        let instances = geometry::instance_count(document, node).map_err(at_node)?;
        for primitive in primitives(document, node).map_err(at_node)? {
            let each = geometry::triangle_count(document, primitive).map_err(at_node)?;
            // A mesh is decoded even if it has no instances.
            triangles = triangles.saturating_add(each.saturating_mul(instances.max(1)));
            primitive_count += 1;
        }
        if primitive_count > PRIMITIVE_LIMIT {
            let cause = format!("the scene has over the limit of {PRIMITIVE_LIMIT} primitives");
            return Err(InputError::new(cause));
        }
    }
    check_triangle_count(triangles)
}

struct Reader<'a> {
    buffers: Buffers<'a>,
    animated: HashSet<usize>,
    joints: HashSet<usize>,
    /// The primitives of each mesh, once they are decoded.
    meshes: Vec<Vec<Mesh>>,
    mesh_names: Vec<Rc<str>>,
    scene: Scene,
}

impl Reader<'_> {
    fn add(&mut self, placed: &Placed) -> Result<(), InputError> {
        let document = self.buffers.document;
        let node = &document.nodes[placed.index];
        if !placed.to_level.is_finite() {
            return Err(InputError::new("its transform is not finite"));
        }
        let is_empty = node.mesh.is_none()
            && node.children.is_empty()
            && node.camera.is_none()
            && node.extensions["KHR_lights_punctual"].is_null()
            && !self.joints.contains(&placed.index);
        let mesh_name = node.mesh.map(|mesh| Rc::clone(&self.mesh_names[mesh]));
        let stops = node.extras["stops"].as_str().map(parse_stops).transpose()?;
        if let Some(mesh) = node.mesh {
            self.add_surfaces(placed, mesh)?;
        }
        self.scene.nodes.push(Node {
            name: node.name.clone(),
            mesh_name: mesh_name.unwrap_or_default(),
            parent: placed.parent,
            state: self.state(placed.index)?,
            stops: stops.map(|stops| stops.map_or(Override::LeaveOut, Override::Stop)),
            open: boolean(&node.extras["open"]),
            breakable: boolean(&node.extras["breakable"]),
            empty_at: is_empty.then_some(placed.to_level.translation.into()),
        });
        Ok(())
    }

    fn add_surfaces(&mut self, placed: &Placed, mesh: usize) -> Result<(), InputError> {
        let document = self.buffers.document;
        let primitives = &document.meshes[mesh].primitives;
        if self.meshes[mesh].is_empty() {
            let decoded = primitives.iter().map(|it| geometry::decode(&self.buffers, it));
            self.meshes[mesh] = decoded.collect::<Result<_, _>>()?;
        }
        for (primitive, shape) in primitives.iter().zip(&self.meshes[mesh]) {
            if shape.triangles.is_empty() {
                continue;
            }
            let material = primitive.material.map(|index| index.value());
            material.map(|index| lookup(&document.materials, index, "material")).transpose()?;
            let mut mesh = Mesh::default();
            for instance in geometry::instances(&self.buffers, &document.nodes[placed.index])? {
                mesh.append_transformed(shape, placed.to_level * instance);
            }
            self.scene.surfaces.push(Surface { node: self.scene.nodes.len(), material, mesh });
        }
        Ok(())
    }

    /// A node may have several states. This gives the one that even a door may not have, if any.
    fn state(&self, index: usize) -> Result<Option<RuntimeState>, InputError> {
        let document = self.buffers.document;
        let node = &document.nodes[index];
        let has_targets = |it: &Primitive| it.targets.as_ref().is_some_and(|it| !it.is_empty());
        let is_deformed =
            node.skin.is_some() || primitives(document, node)?.iter().any(has_targets);
        Ok(if node.extensions["KHR_node_visibility"]["visible"] == false {
            Some(RuntimeState::Hidden)
        } else if is_deformed {
            Some(RuntimeState::Deformed)
        } else {
            let is_animated = self.animated.contains(&index);
            physics_state(&node.extensions).or(is_animated.then_some(RuntimeState::Animated))
        })
    }
}

/// How a node's physics body moves, if it has one that does.
fn physics_state(extensions: &Value) -> Option<RuntimeState> {
    ["OMI_physics_body", "KHR_physics_rigid_bodies"].iter().find_map(|name| {
        let (body, motion) = (&extensions[name], &extensions[name]["motion"]);
        // The older form of OMI's extension has the type in the body itself.
        match motion["type"].as_str().or(body["type"].as_str()) {
            Some("static") => None,
            Some("kinematic") => Some(RuntimeState::Kinematic),
            None if motion["isKinematic"] == true => Some(RuntimeState::Kinematic),
            None if !motion.is_object() => None,
            _ => Some(RuntimeState::Simulated),
        }
    })
}

/// Older versions of Blender write a boolean as 0 or 1, and some editors have only text properties.
fn boolean(value: &Value) -> Option<bool> {
    let spelt = || value.as_str()?.trim().to_lowercase().parse().ok();
    value.as_bool().or_else(spelt).or(json::number(value).map(|number| number != 0.0))
}

fn material(json: &gltf::json::Material) -> Material {
    let extensions = json.extensions.as_ref();
    let transmission = extensions.and_then(|it| it.transmission.as_ref());
    let glossiness = extensions.and_then(|it| it.pbr_specular_glossiness.as_ref());
    let colour = json.pbr_metallic_roughness.base_color_factor.0;
    let [.., alpha] = glossiness.map_or(colour, |it| it.diffuse_factor.0);
    let transmits = transmission.is_some_and(|it| it.transmission_factor.0 > 0.0);
    let opacity = if transmits || json.alpha_mode != Valid(AlphaMode::Opaque) {
        Opacity::SeeThrough
    } else if alpha < 1.0 {
        Opacity::Ambiguous
    } else {
        Opacity::Opaque
    };
    Material { name: json.name.clone().unwrap_or_default(), opacity }
}
