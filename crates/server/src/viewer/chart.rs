//! A map, as the viewer draws it.

use purview_mesh::Sense;
use purview_space::Atlas;
use serde_json::{Value, json};

pub(super) fn draw(atlas: &Atlas) -> Value {
    let mesh = atlas.mesh();
    let (parts, open) = (mesh.parts(), mesh.open_tiles().len());
    let walls = |stops: [bool; 2]| -> Vec<f64> {
        mesh.walls(stops).flat_map(|edge| mesh.ends(edge)).flat_map(|at| at.to_array()).collect()
    };
    let mut stopped = vec![[false; 2]; atlas.doors().len()];
    for gate in parts.tiles[..open].iter().flat_map(|tile| tile.gates) {
        let senses = [Sense::Sight, Sense::Walking].map(|sense| gate.stops(sense));
        gate.door().into_iter().for_each(|door| stopped[door] = senses);
    }
    let doors = atlas.doors().iter().zip(stopped).map(|(door, [sight, walking])| {
        json!({
            "name": door.name,
            "ends": [door.from, door.to],
            "stopsSight": sight,
            "stopsWalking": walking,
        })
    });
    json!({
        "bounds": atlas.bounds(),
        "yUp": atlas.y_up(),
        "vertices": Vec::from_iter(parts.vertices.iter().flat_map(|at| at.to_array())),
        "corners": Vec::from_iter(parts.tiles[..open].iter().flat_map(|tile| tile.corners)),
        "grounds": Vec::from_iter(parts.tiles[..open].iter().map(|tile| tile.ground as u8)),
        "walls": walls([true, true]),
        "windows": walls([false, true]),
        "curtains": walls([true, false]),
        "doors": Vec::from_iter(doors),
        "start": atlas.spawns().first().map(|place| place.at),
    })
}
