//! Decodes the triangles of a glTF primitive, and the transforms of a node's instances.

use glam::DAffine3;
use gltf::json::mesh::{Mode, Primitive, Semantic};
use gltf::json::validation::Checked::{Invalid, Valid};

use super::accessor::Accessor;
use super::buffers::Buffers;
use super::document::{Document, Node, compose, lookup};
use crate::import::level::scene::Mesh;
use crate::{InputError, Point3};

fn positions(primitive: &Primitive) -> Option<usize> {
    primitive.attributes.get(&Valid(Semantic::Positions)).map(|index| index.value())
}

/// How many triangles a primitive has, without reading them. Points and lines have none.
pub(super) fn triangle_count(
    document: &Document,
    primitive: &Primitive,
) -> Result<u64, InputError> {
    let Some(positions) = positions(primitive) else { return Ok(0) };
    let corners = primitive.indices.map_or(positions, |index| index.value());
    let corners = lookup(&document.accessors, corners, "accessor")?.count.0;
    match primitive.mode {
        Valid(Mode::Triangles) => Ok(corners / 3),
        Valid(Mode::TriangleStrip | Mode::TriangleFan) => Ok(corners.saturating_sub(2)),
        Valid(_) => Ok(0),
        Invalid => Err(InputError::new("a primitive has an unknown mode")),
    }
}

/// A primitive's triangles, with only the vertices that they use.
pub(super) fn decode(buffers: &Buffers<'_>, primitive: &Primitive) -> Result<Mesh, InputError> {
    let count = triangle_count(buffers.document, primitive)? as usize;
    let Some(accessor) = positions(primitive).filter(|_| count > 0) else {
        return Ok(Mesh::default());
    };
    let positions = Accessor::<3>::new(buffers, accessor)?;
    let indices =
        primitive.indices.map(|it| Accessor::<1>::new(buffers, it.value())).transpose()?;
    let vertex = |corner: usize| indices.as_ref().map_or(corner as f64, |it| it.get(corner)[0]);
    let corners = |n: usize| match primitive.mode {
        // Every other triangle of a strip is listed backwards.
        Valid(Mode::TriangleStrip) => [n, n + 1 + n % 2, n + 2 - n % 2],
        Valid(Mode::TriangleFan) => [0, n + 1, n + 2],
        _ => [3 * n, 3 * n + 1, 3 * n + 2],
    };
    let mut triangles: Vec<[u32; 3]> =
        (0..count).map(|n| corners(n).map(|corner| vertex(corner) as u32)).collect();

    // Many primitives may share one long list of positions.
    let mut used = triangles.as_flattened().to_vec();
    used.sort_unstable();
    used.dedup();
    for corner in triangles.as_flattened_mut() {
        *corner = used.partition_point(|index| index < corner) as u32;
    }
    let vertices = used.into_iter().map(|index| position(&positions, index as usize));
    let vertices = vertices.collect::<Result<_, _>>();
    Ok(Mesh {
        vertices: vertices.map_err(|it| it.at(format_args!("accessor {accessor}")))?,
        triangles,
    })
}

fn position(positions: &Accessor<'_, 3>, index: usize) -> Result<Point3, InputError> {
    let count = positions.count;
    if index >= count {
        return Err(InputError::new(format!("a triangle uses vertex {index}, of {count}")));
    }
    let at = positions.get(index);
    if !at.iter().all(|value| value.is_finite()) {
        return Err(InputError::new(format!("vertex {index} is at {at:?}, which is not finite")));
    }
    Ok(at)
}

/// How many times a node's mesh is drawn.
pub(super) fn instance_count(document: &Document, node: &Node) -> Result<u64, InputError> {
    let mut count = None;
    for index in node.instance_attributes().into_values() {
        let length = lookup(&document.accessors, index, "accessor")?.count.0;
        if *count.get_or_insert(length) != length {
            return Err(InputError::new("the attributes of its instances differ in length"));
        }
    }
    Ok(count.unwrap_or(1))
}

/// The transform of each instance, to the node's coordinates.
pub(super) fn instances<'a>(
    buffers: &'a Buffers<'_>,
    node: &Node,
) -> Result<impl Iterator<Item = DAffine3> + use<'a>, InputError> {
    let attributes = node.instance_attributes();
    let vectors =
        |name| attributes.get(name).map(|&it| Accessor::<3>::new(buffers, it)).transpose();
    let (translations, scales) = (vectors("TRANSLATION")?, vectors("SCALE")?);
    let rotations = attributes.get("ROTATION").map(|&it| Accessor::new(buffers, it)).transpose()?;
    Ok((0..instance_count(buffers.document, node)? as usize).map(move |index| {
        compose(
            translations.as_ref().map_or([0.0; 3], |it| it.get(index)),
            rotations.as_ref().map_or([0.0, 0.0, 0.0, 1.0], |it| it.get(index)),
            scales.as_ref().map_or([1.0; 3], |it| it.get(index)),
        )
    }))
}
