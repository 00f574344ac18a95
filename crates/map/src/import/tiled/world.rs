//! A `.world` file, which lays Tiled maps side by side.

use std::fs;
use std::path::{Path, PathBuf};

use glam::{DAffine2, DMat2, DVec2};
use regex_lite::Regex;
use serde::Deserialize;

use super::map_file::MapFile;
use super::tilesets::resolve_path;
use crate::import::breakable_cells::BreakableCells;
use crate::import::breakables::Breakables;
use crate::import::cells::Cells;
use crate::import::contents::Contents;
use crate::import::doors::Doors;
use crate::import::json;
use crate::import::limits::FILE_LIMIT_BYTES;
use crate::{CellGrid, Imported, Importer, InputError, Map, Point, Shape, Stops, read_text};

const MAP_LIMIT: usize = 4096;

/// The most obstacles and walls in all the maps together.
const SHAPE_LIMIT: usize = 4_000_000;

/// The extensions of maps. A pattern may also match the pictures and backups beside them.
const EXTENSIONS: [&str; 4] = ["tmx", "tmj", "json", "xml"];

#[derive(Default, Deserialize)]
#[serde(default)]
struct File {
    maps: Vec<Placement>,
    patterns: Vec<Pattern>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Placement {
    file_name: String,
    #[serde(default)]
    x: f64,
    #[serde(default)]
    y: f64,
}

/// Places each map in the world's folder by two numbers in its name.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Pattern {
    regexp: String,
    multiplier_x: Option<f64>,
    multiplier_y: Option<f64>,
    #[serde(default)]
    offset_x: f64,
    #[serde(default)]
    offset_y: f64,
}

pub(super) struct World {
    maps: Vec<(Placement, PathBuf, MapFile)>,
    warnings: Vec<String>,
}

impl World {
    pub(super) fn parse(text: &str, folder: &Path) -> Result<Self, InputError> {
        let File { maps: mut placements, patterns } = json::parse(text)?;
        let mut world = Self { maps: Vec::new(), warnings: Vec::new() };
        for (number, pattern) in (1..).zip(&patterns) {
            let found =
                pattern.find(folder).map_err(|error| error.at(format_args!("pattern {number}")))?;
            if found.is_empty() {
                world.warnings.push(format!("the pattern {:?} matches no map", pattern.regexp));
            }
            for placement in found {
                if placements.iter().all(|listed| listed.file_name != placement.file_name) {
                    placements.push(placement);
                }
            }
        }
        if placements.is_empty() {
            return Err(InputError::new("the world lists no map, and no pattern matches one"));
        }
        let mut bytes = 0;
        for placement in placements {
            let path = resolve_path(folder, &placement.file_name);
            if !path.is_file() {
                return Err(InputError::new(format!("its map {} is missing", path.display())));
            }
            let text = read_text(&path, FILE_LIMIT_BYTES)?;
            bytes += text.len() as u64;
            if bytes > FILE_LIMIT_BYTES || world.maps.len() == MAP_LIMIT {
                let limits = format!("{MAP_LIMIT} maps or {} MiB", FILE_LIMIT_BYTES >> 20);
                return Err(InputError::new(format!("the world is over the limit of {limits}")));
            }
            let file = MapFile::parse(&text, path.parent().unwrap_or(folder));
            let file = file.map_err(|error| error.in_file(&path))?;
            world.maps.push((placement, path, file));
        }
        Ok(world)
    }

    pub(super) fn list<'a>(&'a self, contents: &mut Contents<'a>) {
        for (.., file) in &self.maps {
            file.list(contents);
        }
    }

    /// Reads each map, and joins them into one.
    pub(super) fn read(&self, importer: &Importer) -> Result<Imported, InputError> {
        let mut world = Imported { warnings: self.warnings.clone(), ..Map::default().into() };
        let mut doors = Doors::default();
        let (mut breakables, mut cells) = (Breakables::default(), BreakableCells::default());
        let mut breakable_shapes = 0;
        let mut placed: Vec<(&str, [Point; 2])> = Vec::new();
        for (Placement { file_name: name, x, y }, path, file) in &self.maps {
            let Imported { mut map, notes, mut warnings } =
                file.read(importer).map_err(|error| error.in_file(path))?;
            translate(&mut map, DVec2::new(*x, *y));
            if map.is_open_field() && !importer.open_field {
                warnings.push("nothing in it collides".into());
            }
            let bounds = map.bounds();
            if let Some((other, _)) = placed.iter().find(|(_, other)| overlap(*other, bounds)) {
                warnings.push(format!("it overlaps {other:?}, and the obstacles of both count"));
            }
            placed.push((name, bounds));
            let in_map = |line: String| format!("map {name:?}: {line}");
            world.notes.extend(notes.into_iter().map(in_map));
            world.warnings.extend(warnings.into_iter().map(in_map));

            world.map.boundary.extend(map.boundary);
            world.map.obstacles.extend(map.obstacles);
            world.map.walls.extend(map.walls);
            world.map.items.extend(map.items);
            world.map.spawns.extend(map.spawns);
            for door in map.doors {
                doors.add(door);
            }
            for part in map.breakables {
                breakable_shapes += part.obstacles.len() + part.walls.len();
                breakables.add_separate(part);
            }
            if let Some(grid) = &map.cells {
                let (filled, to_map) = filled_cells(grid)?;
                world.map.obstacles.extend(cells.add(&format!("map {name:?}"), &filled, to_map)?);
            }
            if world.map.obstacles.len() + world.map.walls.len() + breakable_shapes > SHAPE_LIMIT {
                let cause = format!("the maps have more than the limit of {SHAPE_LIMIT} shapes");
                return Err(InputError::new(cause));
            }
        }
        breakables.add_to(&mut world.map);
        cells.add_to(&mut world);
        doors.add_to(&mut world);
        Ok(world)
    }
}

impl Pattern {
    /// The maps in a folder that match, in the order of their names.
    fn find(&self, folder: &Path) -> Result<Vec<Placement>, InputError> {
        let regex = Regex::new(&self.regexp).ok().filter(|regex| regex.captures_len() == 3);
        let regex = regex.ok_or_else(|| {
            InputError::new(format!(
                "{:?} should be a regular expression with two groups, for x and y",
                self.regexp
            ))
        })?;
        let place = |file_name: String| {
            let extension = Path::new(&file_name).extension()?.to_str()?.to_lowercase();
            let groups =
                regex.captures(&file_name).filter(|_| EXTENSIONS.contains(&&*extension))?;
            let number = |group| groups.get(group)?.as_str().parse::<i32>().ok().map(f64::from);
            let x = number(1)? * self.multiplier_x.unwrap_or(1.0) + self.offset_x;
            let y = number(2)? * self.multiplier_y.unwrap_or(1.0) + self.offset_y;
            Some(Placement { file_name, x, y })
        };
        // The folder of a bare file name is an empty path, which cannot be listed.
        let entries = fs::read_dir(folder.join(".")).map_err(InputError::new)?;
        let names = entries.filter_map(|entry| entry.ok()?.file_name().into_string().ok());
        let mut found: Vec<Placement> = names.filter_map(place).collect();
        found.sort_by(|one, other| one.file_name.cmp(&other.file_name));
        Ok(found)
    }
}

fn overlap([low, high]: [Point; 2], [other_low, other_high]: [Point; 2]) -> bool {
    (0..2).all(|axis| low[axis] < other_high[axis] && other_low[axis] < high[axis])
}

/// A grid's filled cells, and the transform from its columns and rows to the map.
fn filled_cells(grid: &CellGrid) -> Result<(Cells, DAffine2), InputError> {
    let mut cells = Cells::default();
    for cell in grid.filled_cells() {
        cells.add(cell, Stops::Both)?;
    }
    let steps = DMat2::from_cols_array_2d(&grid.steps);
    Ok((cells, DAffine2::from_mat2_translation(steps, grid.origin.into())))
}

fn translate(map: &mut Map, by: DVec2) {
    let mut points: Vec<&mut Point> = Vec::new();
    let (mut obstacles, mut walls) = (vec![&mut map.obstacles], vec![&mut map.walls]);
    for part in &mut map.breakables {
        obstacles.push(&mut part.obstacles);
        walls.push(&mut part.walls);
    }
    let obstacles = obstacles.into_iter().flatten().map(|obstacle| &mut obstacle.shape);
    for shape in map.boundary.iter_mut().chain(obstacles) {
        match shape {
            Shape::Rect(corner, opposite) => points.extend([corner, opposite]),
            Shape::Polygon { outline, holes } => {
                points.extend(outline.iter_mut().chain(holes.iter_mut().flatten()));
            }
        }
    }
    points.extend(walls.into_iter().flatten().flat_map(|wall| &mut wall.points));
    points.extend(map.cells.as_mut().map(|grid| &mut grid.origin));
    points.extend(map.doors.iter_mut().flat_map(|door| [&mut door.from, &mut door.to]));
    points.extend(map.items.iter_mut().chain(&mut map.spawns).map(|place| &mut place.at));
    for point in points {
        *point = (DVec2::from(*point) + by).into();
    }
}
