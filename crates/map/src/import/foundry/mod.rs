//! A Foundry VTT scene, as "Export Data" saves it, in the pixels of its padded canvas.

mod scene;
mod wall;

use super::doors::Doors;
use super::json;
use super::tally::Tally;
use crate::model::bounding_box;
use crate::{Door, Imported, InputError, Map, Point, Shape, Wall};

use scene::Scene;
use wall::SceneWall;

/// The padding of a scene that was saved before Foundry let it be set.
const DEFAULT_PADDING: f64 = 0.25;

pub(super) fn import(text: &str) -> Result<Imported, InputError> {
    let scene: Scene = json::parse(text)?;
    let mut warnings = Vec::new();
    let bounds = choose_bounds(&scene, &mut warnings)?;
    let mut map = Map::new(Shape::rect(bounds[0], bounds[1]));
    let mut doors = Doors::default();
    let mut guesses = Tally::default();
    for (number, wall) in (1..).zip(&scene.walls) {
        if is_outside(wall, bounds) {
            guesses.add("walls in the padding around the scene, left out");
            continue;
        }
        let Some(stops) = wall.stops(&mut guesses) else { continue };
        let [from, to] = wall.ends();
        if wall.is_door() {
            let name = wall.id.clone().unwrap_or_else(|| format!("door {number}"));
            doors.add(Door { name, from, to, open: wall.is_open(), stops });
        } else {
            map.walls.push(Wall::new([from, to], stops));
        }
    }
    warnings.extend(guesses.into_counts().map(|(guess, count)| format!("{guess}: {count}")));
    if scene.walls.is_empty() {
        warnings.push("the scene has no walls, so the map is an open field".into());
    }
    let mut imported = Imported { map, notes: Vec::new(), warnings };
    doors.add_to(&mut imported);
    Ok(imported)
}

/// The corners of the scene, where Foundry ends sight. If the walls do not agree with them, the
/// box takes the walls in too, since all that lies outside it is solid.
fn choose_bounds(scene: &Scene, warnings: &mut Vec<String>) -> Result<[Point; 2], InputError> {
    let count_outside = |bounds| scene.walls.iter().filter(|wall| is_outside(wall, bounds)).count();
    let padding = match scene.padding {
        Some(padding) => padding,
        None => {
            let (padded, bare) = (scene.corners(DEFAULT_PADDING)?, scene.corners(0.0)?);
            let is_bare = count_outside(bare) < count_outside(padded);
            let padding = if is_bare { 0.0 } else { DEFAULT_PADDING };
            warnings.push(format!("the scene gives no padding, which is taken to be {padding}"));
            padding
        }
    };
    let corners = scene.corners(padding)?;
    let outside = count_outside(corners);
    if outside * 4 <= scene.walls.len() {
        return Ok(corners);
    }
    warnings.push(format!("walls outside the scene, which is widened to take them in: {outside}"));
    Ok(bounding_box(scene.walls.iter().flat_map(SceneWall::ends).chain(corners)))
}

/// Whether a wall lies wholly to one side of a box.
fn is_outside(wall: &SceneWall, [low, high]: [Point; 2]) -> bool {
    let [wall_low, wall_high] = bounding_box(wall.ends());
    (0..2).any(|axis| wall_high[axis] < low[axis] || wall_low[axis] > high[axis])
}
