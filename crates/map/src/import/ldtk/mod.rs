//! LDtk: IntGrid values are obstacles, and entities are doors, spawn points and items.

mod project;
mod values;

use std::collections::HashMap;
use std::path::Path;

use glam::DVec2;

use super::cells::Cells;
use super::doors::Doors;
use super::{json, names};
use crate::{Imported, Importer, InputError, Map, Obstacle, Place, Shape, Stops};

use project::{Entity, Layer, Level, Project};

pub(super) fn import(
    text: &str,
    folder: &Path,
    importer: &Importer,
) -> Result<Imported, InputError> {
    let mut project: Project = json::parse(text)?;
    let mut imported = Imported::from(Map::default());
    let Imported { map, notes, .. } = &mut imported;
    let levels = choose_levels(project.take_levels(), importer, notes)?;
    let stops_by_layer = values::choose(&project.defs.layers, importer, notes)?;

    let mut doors = Doors::default();
    for level in levels {
        let (name, corner) = (level.identifier.clone(), level.corner());
        map.boundary.push(Shape::rect(corner.into(), (corner + level.size()).into()));
        for layer in level.into_layers(folder)? {
            let corner = corner + DVec2::new(layer.offset_x, layer.offset_y);
            if let Some(stops_by_value) = stops_by_layer.get(layer.identifier.as_str()) {
                let place = format!("level {name:?}, layer {:?}", layer.identifier);
                let found =
                    obstacles(&layer, stops_by_value, corner).map_err(|error| error.at(place))?;
                map.obstacles.extend(found);
            }
            for entity in &layer.entity_instances {
                add_entity(map, &mut doors, entity, corner);
            }
        }
    }
    if map.obstacles.is_empty() && !importer.open_field {
        let layers = project.defs.layers.iter().map(|layer| layer.identifier.as_str());
        return Err(names::no_collision_data(&layers.collect::<Vec<_>>()));
    }
    doors.add_to(&mut imported);
    Ok(imported)
}

/// The levels that the user named, or else the ground floor of the first world. Floors and worlds
/// overlap each other, so a map can hold only one.
fn choose_levels(
    levels: Vec<Level>,
    importer: &Importer,
    notes: &mut Vec<String>,
) -> Result<Vec<Level>, InputError> {
    let known: Vec<&str> = levels.iter().map(|level| level.identifier.as_str()).collect();
    names::check_known("level", importer.levels.iter(), &known)?;
    let floor = |level: &Level| (level.world, level.world_depth.unsigned_abs(), level.world_depth);
    let ground = levels.iter().map(floor).min().ok_or(InputError::new("it has no levels"))?;
    let (taken, left_out): (Vec<Level>, Vec<Level>) =
        levels.into_iter().partition(|level| match &importer.levels[..] {
            [] => floor(level) == ground,
            given => given.iter().any(|name| names::equal(name, &level.identifier)),
        });
    let list = |levels: &[Level]| names::quoted_list(levels.iter().map(|level| &*level.identifier));
    notes.push(format!("levels: {}", list(&taken)));
    if importer.levels.is_empty() && !left_out.is_empty() {
        notes.push(format!("on other floors, for --level to choose: {}", list(&left_out)));
    }
    Ok(taken)
}

/// The obstacles of an IntGrid layer whose top left corner is at `corner`.
fn obstacles(
    layer: &Layer,
    stops_by_value: &HashMap<u32, Stops>,
    corner: DVec2,
) -> Result<Vec<Obstacle>, InputError> {
    let Layer { columns, rows, int_grid_csv: values, .. } = layer;
    if values.len() != usize::from(*columns) * usize::from(*rows) {
        let cause = format!("{} values in a grid of {columns} by {rows}", values.len());
        return Err(InputError::new(cause));
    }
    let positions = (0..*rows).flat_map(|row| (0..*columns).map(move |column| [column, row]));
    let mut cells = Cells::default();
    for (cell, value) in positions.zip(values) {
        if let Some(&stops) = stops_by_value.get(value) {
            cells.add(cell.map(i32::from), stops)?;
        }
    }
    Ok(cells.obstacles(|at| (corner + DVec2::from(at) * layer.grid_size).into()))
}

fn add_entity(map: &mut Map, doors: &mut Doors, entity: &Entity, corner: DVec2) {
    let (name, size) = (&entity.identifier, DVec2::new(entity.width, entity.height));
    let low = corner + entity.px - entity.pivot * size;
    let place = Place::new(name, (low + size / 2.0).into());
    if names::mentions(name, &["door", "gate"]) {
        let corners = [DVec2::ZERO, DVec2::X, DVec2::ONE, DVec2::Y];
        doors.add_box(name, corners.map(|fraction| low + fraction * size), false);
    } else if names::mentions(name, names::SPAWN) {
        map.spawns.push(place);
    } else {
        map.items.push(place);
    }
}
