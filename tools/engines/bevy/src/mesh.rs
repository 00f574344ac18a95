//! Turns Bevy's meshes into the parts of a level.

use bevy::mesh::{Mesh, MeshTrianglesError};
use bevy::prelude::Transform;
use purview_map::Part;

/// A mesh's triangles as they stand in the world, for a `Level` to be baked from. Leave out meshes that
/// can be seen through, and those that move.
pub fn part_from_mesh(
    name: impl Into<String>,
    mesh: &Mesh,
    transform: Transform,
) -> Result<Part, MeshTrianglesError> {
    let corners = mesh.triangles()?.flat_map(|triangle| triangle.vertices);
    let vertices =
        Vec::from_iter(corners.map(|it| transform.transform_point(it).as_dvec3().to_array()));
    let triangles = (0..vertices.len() as u32).step_by(3).map(|it| [it, it + 1, it + 2]).collect();
    Ok(Part::new(name, vertices, triangles))
}
