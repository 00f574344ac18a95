//! The settings of an import, and its result.

use super::names;
use crate::{Level, Map, Point, Stops, Up};

/// How to read a map or a level. The default finds the collision data by itself.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct Importer {
    /// Tiled and LDtk: the layers that collide, in place of those found.
    pub layers: Vec<String>,
    /// Tiled: the property that marks what collides, in place of what is found.
    pub property: Option<String>,
    /// Tiled: take the tiles' own collision shapes, in place of what is found.
    pub tile_shapes: bool,
    /// Tiled, LDtk and GeoJSON: what a layer, class, IntGrid value or tag of this name stops.
    /// Levels: what a node, mesh or material stops, where `*` in the name stands for any text.
    /// `None` leaves it out.
    pub stops: Vec<(String, Option<Stops>)>,
    /// Tiled and LDtk: accept a map with no collision data.
    pub open_field: bool,
    /// LDtk: the levels to take, in place of those on the ground floor.
    pub levels: Vec<String>,
    /// GeoJSON: take coordinates as they stand, even if they could be degrees.
    pub planar: bool,
    /// GeoJSON: take coordinates as degrees, and measure metres from this longitude and latitude.
    pub origin: Option<Point>,
    /// GeoJSON: how much ground to leave around the obstacles, if no feature is walkable.
    pub margin: Option<f64>,
    /// Levels: the axis that points up. The default is y.
    pub up: Option<Up>,
    /// glTF and OBJ: more nodes that are doors, where `*` in a name stands for any text.
    pub doors: Vec<String>,
    /// More things that are breakable. Tiled: a layer, class or object. LDtk: a layer, IntGrid
    /// value, tag or entity. GeoJSON: a feature's name or tag. Moving AI: a cell's character, or `*`
    /// for all. glTF and OBJ: a node, where `*` in the name stands for any text.
    pub breakables: Vec<String>,
    /// Heightmaps: the distance between neighbouring heights. The default is 1.
    pub cell_size: Option<f64>,
    /// Heightmaps: the heights of black and of white. The default is 0 and 100.
    pub height_range: Option<[f64; 2]>,
}

/// A map, and the choices that were made in reading it.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Imported {
    /// The map that was read.
    pub map: Map,
    /// A line for each choice, to show to the map's designer.
    pub notes: Vec<String>,
    /// A line for each thing that was guessed or left out, and so may be wrong.
    pub warnings: Vec<String>,
}

/// A level, and the choices that were made in reading it.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct ImportedLevel {
    /// The level that was read.
    pub level: Level,
    /// A line for each choice, to show to the level's designer.
    pub notes: Vec<String>,
    /// A line for each thing that was guessed or left out, and so may be wrong.
    pub warnings: Vec<String>,
}

impl From<Map> for Imported {
    fn from(map: Map) -> Self {
        Self { map, notes: Vec::new(), warnings: Vec::new() }
    }
}

/// What an entry of [`Importer::stops`] says about the things that it names.
#[derive(Debug, Clone, Copy)]
pub(super) enum Override {
    Stop(Stops),
    LeaveOut,
}

impl Override {
    pub(super) fn stops(self) -> Option<Stops> {
        match self {
            Self::Stop(stops) => Some(stops),
            Self::LeaveOut => None,
        }
    }
}

impl Importer {
    /// Whether the user says that a flat map's layer, class, object or tag of this name is breakable.
    pub(super) fn names_breakable(&self, name: &str) -> bool {
        self.breakables.iter().any(|given| names::equal(given, name))
    }

    /// The user's override for a layer, class, value or tag of this name. The last one given wins.
    pub(super) fn override_for(&self, name: &str) -> Option<Override> {
        let (_, stops) = self.stops.iter().rfind(|(given, _)| names::equal(given, name))?;
        Some(stops.map_or(Override::LeaveOut, Override::Stop))
    }
}
