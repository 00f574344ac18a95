//! Reads and writes RON, Purview's own map format.

use serde::{Deserialize, Serialize};

use super::ron_cells;
use crate::{Breakable, CellGrid, Door, InputError, Map, Obstacle, Place, Shape, Wall};

/// A map with nothing breakable is written in the first version, which every release reads.
const FIRST_VERSION: u32 = 1;

/// The second version adds `breakables` and `cells`.
const VERSION: u32 = 2;

/// Only the version, which can be read even from a file with unknown fields.
#[derive(Deserialize)]
#[serde(rename = "Map")]
struct Header {
    #[serde(default)]
    version: u32,
}

#[derive(Default, Deserialize)]
#[serde(rename = "Map", default, deny_unknown_fields)]
struct File {
    version: u32,
    y_up: bool,
    boundary: Vec<Shape>,
    obstacles: Vec<Obstacle>,
    walls: Vec<Wall>,
    doors: Vec<Door>,
    items: Vec<Place>,
    spawns: Vec<Place>,
    breakables: Vec<Breakable>,
    #[serde(deserialize_with = "ron_cells::read")]
    cells: Option<CellGrid>,
}

pub(super) fn import(text: &str) -> Result<Map, InputError> {
    let file = ron::from_str::<File>(text);
    // A newer version explains any unknown field, so it is the better thing to report.
    let version = match &file {
        Ok(file) => file.version,
        Err(_) => ron::from_str::<Header>(text).map_or(VERSION, |header| header.version),
    };
    if version > VERSION {
        return Err(InputError::new(format!(
            "map format version {version} is newer than this release reads ({VERSION}); upgrade Purview"
        )));
    }
    let File { boundary, obstacles, walls, doors, items, spawns, y_up, breakables, cells, .. } =
        file.map_err(|error| {
            let start = error.span.start;
            let line = text.lines().nth(start.line.saturating_sub(1)).unwrap_or_default();
            let found: String = line.chars().skip(start.col.saturating_sub(1)).take(12).collect();
            InputError::new(format!("{}, where it has {found:?}", error.code))
                .at(format_args!("line {}, column {}", start.line, start.col))
        })?;
    Ok(Map { boundary, obstacles, walls, doors, items, spawns, y_up, breakables, cells })
}

impl Map {
    /// Parses the native format.
    pub fn from_ron(text: &str) -> Result<Self, InputError> {
        let map = import(text)?;
        map.check()?;
        Ok(map)
    }

    /// Writes the native format, one feature to a line. It reads back exactly.
    pub fn to_ron(&self) -> String {
        let sections = [
            if self.y_up { "    y_up: true,\n".into() } else { String::new() },
            section("boundary", &self.boundary),
            section("obstacles", &self.obstacles),
            section("walls", &self.walls),
            section("doors", &self.doors),
            section("items", &self.items),
            section("spawns", &self.spawns),
            section("breakables", &self.breakables),
            self.cells.as_ref().map(ron_cells::write).unwrap_or_default(),
        ];
        let version = if self.has_breakables() { VERSION } else { FIRST_VERSION };
        format!("Map(\n    version: {version},\n{})\n", sections.concat())
    }
}

fn section<T: Serialize>(name: &str, features: &[T]) -> String {
    if features.is_empty() {
        return String::new();
    }
    let one_line = ron::ser::PrettyConfig::new().depth_limit(0);
    let mut lines = String::new();
    for feature in features {
        let feature = ron::ser::to_string_pretty(feature, one_line.clone());
        lines += &format!("        {},\n", feature.expect("numbers and strings serialise"));
    }
    format!("    {name}: [\n{lines}    ],\n")
}
