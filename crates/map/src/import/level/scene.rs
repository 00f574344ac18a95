//! What a level's file holds, before anything is decided about what stops what.

use crate::Point3;
use crate::import::importer::Override;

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
    pub(super) mesh_name: String,
    pub(super) parent: Option<usize>,
    /// Why the node's surfaces may not be drawn where the file has them.
    pub(super) doubt: Option<Doubt>,
    /// The designer's custom property `stops`.
    pub(super) stops: Option<Override>,
    /// The designer's custom property `open`, which makes the node a door.
    pub(super) open: Option<bool>,
    /// The position, if the node is an empty: one with no mesh, children or other purpose.
    pub(super) empty_at: Option<Point3>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Doubt {
    Animated,
    Deformed,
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
    /// The material has an alpha below 1, but is also marked as opaque.
    Contradictory,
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

impl Mesh {
    /// Adds a copy of another mesh, with each vertex moved by `place`.
    pub(super) fn append(&mut self, other: &Self, place: impl Fn(Point3) -> Point3) {
        let first = self.vertices.len() as u32;
        self.vertices.extend(other.vertices.iter().map(|&at| place(at)));
        self.triangles.extend(other.triangles.iter().map(|corners| corners.map(|at| first + at)));
    }
}
