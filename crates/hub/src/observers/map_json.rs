//! Describes a map in JSON, for the viewer to draw.

use purview_mesh::Traversal;
use purview_space::Atlas;
use serde_json::{Value, json};

use super::breakable_json::{breakable_json, grid_json};

pub(super) fn map_json(atlas: &Atlas) -> Value {
    let mesh = atlas.mesh();
    let parts = mesh.parts();
    let open_tiles = &parts.tiles[..mesh.open_tiles().len()];
    // The ends of the edges that stop exactly these of sight and walking, as a flat list.
    let edges = |stops: [bool; 2]| -> Vec<f64> {
        mesh.walls(stops).flat_map(|edge| mesh.ends(edge)).flat_map(|at| at.to_array()).collect()
    };
    // Only the mesh records whether each door stops sight and walking.
    let mut door_stops = vec![[false; 2]; atlas.doors().len()];
    for flags in open_tiles.iter().flat_map(|tile| tile.flags) {
        if let Some(door) = flags.door() {
            door_stops[door] = [flags.stops(Traversal::Sight), flags.stops(Traversal::Walking)];
        }
    }
    let doors = atlas.doors().iter().zip(door_stops).map(|(door, [sight, walking])| {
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
        "corners": Vec::from_iter(open_tiles.iter().flat_map(|tile| tile.corners)),
        "grounds": Vec::from_iter(open_tiles.iter().map(|tile| tile.ground as u8)),
        "walls": edges([true, true]),
        "windows": edges([false, true]),
        "curtains": edges([true, false]),
        "doors": Vec::from_iter(doors),
        "breakables": Vec::from_iter(atlas.breakables().iter().map(breakable_json)),
        "grid": atlas.cells().map(grid_json),
        "start": atlas.spawns().first().map(|place| place.at),
    })
}
