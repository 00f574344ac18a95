//! LDtk: IntGrid values and tiles are obstacles, and entities are doors, spawn points and items.

mod collector;
mod marks;
mod project;
mod rules;

use std::path::Path;

use glam::DVec2;
use serde_json::Value;

use super::breakables::Breakables;
use super::contents::Contents;
use super::doors::Doors;
use super::{json, names};
use crate::{Breakable, Imported, Importer, InputError, Map, Obstacle, Place, Shape, Stops};

use collector::Collector;
use project::{Definitions, Entity, Level, Project};
use rules::Rules;

pub(super) fn import(
    text: &str,
    folder: &Path,
    importer: &Importer,
) -> Result<Imported, InputError> {
    let mut project: Project = json::parse(text)?;
    let mut start = Imported::from(Map::default());
    let mut levels = choose_levels(project.take_levels(), importer, &mut start)?;
    for level in &mut levels {
        level.load_layers(folder)?;
    }
    let definitions = &project.defs;
    contents(definitions, &levels).import(importer, |importer| {
        let read = |is_fallback| {
            read(&levels, Rules { definitions, importer, is_fallback }, start.clone())
        };
        let (imported, has_collider) = read(false)?;
        Ok(if has_collider || importer.open_field { imported } else { read(true)?.0 })
    })
}

fn contents<'a>(definitions: &'a Definitions, levels: &'a [Level]) -> Contents<'a> {
    let mut contents = Contents { tags: definitions.all_tags().collect(), ..Contents::default() };
    for layer in &definitions.layers {
        contents.layers.push(&layer.identifier);
        for value in &layer.int_grid_values {
            contents.values.push(value.name());
            contents.values.extend(layer.group_of(value));
        }
    }
    for entity in levels.iter().flat_map(Level::layers).flat_map(|layer| &layer.entity_instances) {
        contents.objects.push(&entity.identifier);
        contents.objects.extend(entity.tags());
    }
    contents
}

/// Adds the levels to a map. Also returns whether anything collides, other than by being breakable.
fn read(
    levels: &[Level],
    rules: Rules<'_>,
    mut imported: Imported,
) -> Result<(Imported, bool), InputError> {
    let map = &mut imported.map;
    let mut collector = Collector::new(rules);
    let (mut doors, mut breakables) = (Doors::default(), Breakables::default());
    for level in levels {
        map.boundary
            .push(Shape::rect(level.corner().into(), (level.corner() + level.size()).into()));
        for layer in level.layers() {
            let corner = level.corner() + DVec2::new(layer.offset_x, layer.offset_y);
            let in_layer = |error: InputError| {
                error.at(format_args!("level {:?}, layer {:?}", level.identifier, layer.identifier))
            };
            map.obstacles.extend(collector.obstacles(layer, corner).map_err(in_layer)?);
            let definition = rules.definitions.layer(&layer.identifier);
            let is_marked = definition.is_some_and(|it| marks::is_layer_marked(rules.importer, it));
            for entity in &layer.entity_instances {
                let is_breakable = marks::is_entity_marked(rules.importer, entity, is_marked);
                let part = add_entity(map, &mut doors, entity, corner, is_breakable);
                if let Some(part) = part.map_err(in_layer)? {
                    breakables.add(part, &entity.identifier);
                }
            }
        }
    }
    breakables.add_to(map);
    let has_collider = collector.has_collider;
    collector.add_to(&mut imported);
    doors.add_to(&mut imported);
    Ok((imported, has_collider))
}

/// The levels that the user named, or else the ground floor of the first world. Floors and worlds
/// overlap each other, so a map can hold only one.
fn choose_levels(
    levels: Vec<Level>,
    importer: &Importer,
    Imported { notes, warnings, .. }: &mut Imported,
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
        warnings.push(format!(
            "levels on other floors or in other worlds, left out: {}",
            list(&left_out)
        ));
        notes.push("to take other levels, bake with --level NAME".into());
    }
    Ok(taken)
}

/// Adds a door, a spawn point or an item, or else returns the breakable part that the entity is.
fn add_entity(
    map: &mut Map,
    doors: &mut Doors,
    entity: &Entity,
    corner: DVec2,
    is_breakable: bool,
) -> Result<Option<Breakable>, InputError> {
    let (name, size) = (&entity.identifier, DVec2::new(entity.width, entity.height));
    let low = corner + entity.px - entity.pivot * size;
    let place = Place::new(name, (low + size / 2.0).into());
    if names::mentions(name, &["door", "gate"]) {
        let corners = [DVec2::ZERO, DVec2::X, DVec2::ONE, DVec2::Y];
        doors.add_box(name, corners.map(|fraction| low + fraction * size), false);
    } else if names::mentions(name, names::SPAWN) {
        map.spawns.push(place);
    } else if is_breakable && let Some(stops) = entity_stops(entity)? {
        let mut part = Breakable::new(entity.field("name").and_then(Value::as_str).unwrap_or(""));
        part.obstacles.push(Obstacle::new(Shape::rect(low.into(), (low + size).into()), stops));
        return Ok(Some(part));
    } else {
        map.items.push(place);
    }
    Ok(None)
}

/// What a breakable entity stops, by its field `stops` or else by its name.
fn entity_stops(entity: &Entity) -> Result<Option<Stops>, InputError> {
    match entity.field("stops").and_then(Value::as_str).filter(|text| !text.is_empty()) {
        Some(text) => names::parse_stops(text),
        None => Ok(rules::for_breakable(&[&entity.identifier]).stops),
    }
}
