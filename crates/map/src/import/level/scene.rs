//! What a level's file holds, before anything is decided about what stops what.

use std::rc::Rc;

use glam::DAffine3;

use crate::import::importer::Override;
use crate::{InputError, Point3};

/// The most bytes in a name. A shared name is searched again for each node that uses it.
const NAME_LIMIT_BYTES: usize = 1024;

#[derive(Default)]
pub(super) struct Scene {
    /// A parent comes before its children.
    pub(super) nodes: Vec<Node>,
    pub(super) materials: Vec<Material>,
    pub(super) surfaces: Vec<Surface>,
    pub(super) notes: Vec<String>,
    pub(super) warnings: Vec<String>,
}

/// A named thing in the file: a glTF node, or an OBJ object or group.
#[derive(Default)]
pub(super) struct Node {
    pub(super) name: String,
    pub(super) mesh_name: Rc<str>,
    pub(super) parent: Option<usize>,
    /// Why the node's surfaces may not be drawn where the file has them.
    pub(super) state: Option<RuntimeState>,
    /// The designer's custom property `stops`.
    pub(super) stops: Option<Override>,
    /// The designer's custom property `open`, which makes the node a door.
    pub(super) open: Option<bool>,
    /// The designer's custom property `breakable`.
    pub(super) breakable: Option<bool>,
    /// The position, if the node is an empty: one with no mesh, children or other purpose.
    pub(super) empty_at: Option<Point3>,
}

/// What a node does in the game, other than being drawn in one place.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum RuntimeState {
    Animated,
    Deformed,
    /// The node is a physics body that the game's code moves.
    Kinematic,
    /// The node is a physics body that forces move.
    Simulated,
    Hidden,
}

#[derive(Default)]
pub(super) struct Material {
    pub(super) name: String,
    pub(super) opacity: Opacity,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Opacity {
    #[default]
    Opaque,
    SeeThrough,
    /// The material's settings disagree, or exporters mean different things by them.
    Ambiguous,
    /// The file uses the material, but its library does not define it.
    Undefined,
}

/// The triangles of one node that share a material.
pub(super) struct Surface {
    pub(super) node: usize,
    pub(super) material: Option<usize>,
    pub(super) mesh: Mesh,
}

#[derive(Default)]
pub(super) struct Mesh {
    pub(super) vertices: Vec<Point3>,
    pub(super) triangles: Vec<[u32; 3]>,
}

impl Scene {
    pub(super) fn check_names(&self) -> Result<(), InputError> {
        let of_nodes = self.nodes.iter().flat_map(|node| [&*node.name, &*node.mesh_name]);
        let mut names = of_nodes.chain(self.materials.iter().map(|material| &*material.name));
        let Some(name) = names.find(|name| name.len() > NAME_LIMIT_BYTES) else { return Ok(()) };
        let start = &name[..name.floor_char_boundary(40)];
        Err(InputError::new(format!(
            "the name that starts {start:?} is longer than the limit of {NAME_LIMIT_BYTES} bytes"
        )))
    }

    /// For each node, how many surfaces it has together with the nodes below it.
    pub(super) fn surface_counts(&self) -> Vec<usize> {
        let mut counts = vec![0; self.nodes.len()];
        for surface in &self.surfaces {
            counts[surface.node] += 1;
        }
        for (index, node) in self.nodes.iter().enumerate().rev() {
            if let Some(parent) = node.parent {
                counts[parent] += counts[index];
            }
        }
        counts
    }
}

impl Mesh {
    /// Adds a copy of another mesh.
    pub(super) fn append(&mut self, other: &Self) {
        let first = self.vertices.len() as u32;
        self.vertices.extend(&other.vertices);
        self.triangles.extend(other.triangles.iter().map(|corners| corners.map(|at| first + at)));
    }

    /// Adds a transformed copy of another mesh. What faced outwards still does, even in a mirror.
    pub(super) fn append_transformed(&mut self, other: &Self, transform: DAffine3) {
        let (first_vertex, first_triangle) = (self.vertices.len(), self.triangles.len());
        self.append(other);
        for at in &mut self.vertices[first_vertex..] {
            *at = transform.transform_point3((*at).into()).into();
        }
        if transform.matrix3.determinant() < 0.0 {
            turn_over(&mut self.triangles[first_triangle..]);
        }
    }
}

/// Makes triangles face the other way. The bake tells a floor from a ceiling by the way it faces.
pub(super) fn turn_over(triangles: &mut [[u32; 3]]) {
    for corners in triangles {
        corners.swap(1, 2);
    }
}
