//! Describes a flat map's breakable parts and cells in JSON, for the viewer to draw.

use base64::prelude::{BASE64_STANDARD, Engine};
use purview_map::{Breakable, CellGrid};
use purview_space::{Atlas, Space};
use serde_json::{Value, json};

use super::obstacle_feed::stops_name;

pub(super) fn breakable_json(part: &Breakable) -> Value {
    let areas = (part.obstacles.iter())
        .map(|area| json!({ "rings": area.shape.rings(), "stops": stops_name(area.stops) }));
    let walls = (part.walls.iter())
        .map(|wall| json!({ "points": wall.points, "stops": stops_name(wall.stops) }));
    json!({ "name": part.name, "areas": Vec::from_iter(areas), "walls": Vec::from_iter(walls) })
}

/// The numbers of the parts that are broken. A level has none, since its parts are doors.
pub(super) fn broken_json(space: &Space) -> Value {
    let parts = space.atlas().map(Atlas::breakables).unwrap_or_default().iter().enumerate();
    let broken = parts.filter(|(_, part)| space.is_broken(&part.name) == Ok(true));
    broken.map(|(number, _)| number).collect()
}

/// A grid, with a bit for each cell as the map has it.
pub(super) fn grid_json(grid: &CellGrid) -> Value {
    let [columns, rows] = grid.size.map(|count| count as usize);
    let mut bits = vec![0_u8; (columns * rows).div_ceil(8)];
    for (index, cell) in grid.cells().enumerate() {
        bits[index / 8] |= u8::from(grid.is_filled(cell)) << (index % 8);
    }
    json!({
        "origin": grid.origin,
        "steps": grid.steps,
        "first": grid.first,
        "size": grid.size,
        "filled": BASE64_STANDARD.encode(bits),
    })
}
