//! A level as an atlas file stores it.

use glam::Vec3;
use purview_map::{Point3, Stops};
use serde::{Deserialize, Serialize};

use crate::Frame;
use crate::tiles::parts::SurfaceParts;

/// The stored form of a level. Everything else is derived from it on loading.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct LevelParts {
    /// Whether y points up in the level's own coordinates, rather than z.
    pub is_y_up: bool,
    /// The mapping to local coordinates.
    pub frame: Frame,
    /// How far baking may have moved a vertex, in local units.
    pub tolerance: f32,
    /// How tall an entity is unless it says otherwise, in the level's own units.
    pub body_height: f64,
    /// The triangles' corners, in local coordinates. Triangles that touch share them.
    pub vertices: Vec<Vec3>,
    /// Every triangle that stops anything.
    pub triangles: Vec<Triangle>,
    /// What the triangles belong to.
    pub parts: Vec<PartInfo>,
    /// Where each of the atlas's items is, in the level's own coordinates.
    pub items: Vec<Point3>,
    /// Where each of the atlas's spawn points is, in the level's own coordinates.
    pub spawns: Vec<Point3>,
    /// The tiles of the walkable surface.
    pub surface: SurfaceParts,
}

/// A triangle as it is stored.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Triangle {
    /// The indices of its vertices.
    pub corners: [u32; 3],
    /// The index of its part.
    pub part: u32,
}

/// What all the triangles of one part have in common.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct PartInfo {
    /// The name of the node or object.
    pub name: String,
    /// What the part stops, while it is closed if it is a door.
    pub stops: Stops,
    /// How many triangles it had before baking cut some and dropped others.
    pub source_triangles: u32,
    /// The index of its door among the atlas's doors.
    pub door: Option<u32>,
}
