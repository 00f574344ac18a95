//! Describes a level and the bodies on it in JSON, for the viewer to draw.

use base64::prelude::{BASE64_STANDARD, Engine};
use purview_level::{BakedLevel, Triangle};
use purview_space::realm::{Handle, Realm};
use purview_space::{Space, Stance};
use serde_json::{Value, json};

use super::main_space::main_space;

/// The most vertices or triangles in one piece of a mesh. Such a piece is half a megabyte of text.
const PIECE_LENGTH: usize = 1 << 15;

/// All that the viewer needs of a space's level, except for its mesh.
pub(super) fn level_json(space: &Space) -> Option<Value> {
    let atlas = space.atlas()?;
    let level = atlas.level()?;
    let (parts, interest) = (level.parts(), space.interest());
    let breakable_doors = (0..atlas.doors().len()).filter(|&door| atlas.is_breakable_door(door));
    Some(json!({
        "yUp": parts.is_y_up,
        "origin": level.up().upright(parts.frame.origin.into()),
        "vertexCount": parts.vertices.len(),
        "triangleCount": parts.triangles.len(),
        "doors": Vec::from_iter(atlas.doors().iter().map(|door| &door.name)),
        "breakables": Vec::from_iter(breakable_doors),
        "start": parts.spawns.first(),
        "body": body(space, 0.0, Stance::default()),
        "maxVerticalSpeed": interest.max_vertical_speed.unwrap_or(interest.max_speed),
    }))
}

/// The bodies of those entities that differ from the default entity, by id. Only a level has any.
pub(super) fn bodies_json(realm: &Realm, entities: &[Handle]) -> Option<Value> {
    let space = main_space(realm);
    space.atlas()?.level()?;
    let default = body(space, 0.0, Stance::default());
    let differing = entities.iter().filter_map(|entity| {
        let id = entity.id();
        let body = body(space, realm.entity_settings(id).ok()?.body, realm.stance(id).ok()?);
        (body != default).then(|| (id.to_string(), json!(body)))
    });
    Some(differing.collect())
}

/// An entity's radius, height, eye height and eye radius, with the space's defaults filled in.
fn body(space: &Space, radius: f64, stance: Stance) -> [f64; 4] {
    let default = space.default_entity();
    [
        default.body_radius_for(radius),
        stance.body_height.unwrap_or(default.body_height),
        stance.eye_height.unwrap_or(default.eye_height),
        stance.eye_radius,
    ]
}

/// A piece of a level's mesh, or `None` after the last. The vertices come before the triangles.
pub(super) fn mesh_piece(level: &BakedLevel, index: usize) -> Option<Value> {
    let parts = level.parts();
    let mut vertex_pieces = parts.vertices.chunks(PIECE_LENGTH);
    if let Some(index) = index.checked_sub(vertex_pieces.len()) {
        let triangles = parts.triangles.chunks(PIECE_LENGTH).nth(index)?;
        return Some(triangles_json(level, triangles));
    }
    // Offsets from the origin keep their precision as `f32`s, however far out the level lies.
    let offsets = vertex_pieces
        .nth(index)?
        .iter()
        .flat_map(|vertex| level.up().upright((vertex.as_dvec3() * parts.frame.unit).into()));
    Some(json!({ "vertices": base64(offsets.map(|offset| (offset as f32).to_le_bytes())) }))
}

fn triangles_json(level: &BakedLevel, triangles: &[Triangle]) -> Value {
    let kind = |triangle: &Triangle| {
        let part = &level.parts().parts[triangle.part as usize];
        (part.stops, part.door)
    };
    let runs = triangles.chunk_by(|a, b| kind(a) == kind(b)).map(|run| {
        let (stops, door) = kind(&run[0]);
        json!([run.len(), stops.sight(), stops.walking(), door])
    });
    let corners = triangles.iter().flat_map(|triangle| triangle.corners);
    json!({ "corners": base64(corners.map(u32::to_le_bytes)), "runs": Vec::from_iter(runs) })
}

fn base64(words: impl Iterator<Item = [u8; 4]>) -> String {
    BASE64_STANDARD.encode(Vec::from_iter(words).as_flattened())
}
