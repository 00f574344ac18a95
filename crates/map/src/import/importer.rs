use std::path::Path;

use super::format::Format;
use super::{FILE_LIMIT_BYTES, geojson, ldtk, moving_ai, ron, tiled, uvtt, wkt};
use crate::{InputError, Map, Point, Stops, read_text};

/// How to read a map. The default finds the collision data by itself.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct Importer {
    /// Tiled and LDtk: the layers that collide, in place of those found.
    pub layers: Vec<String>,
    /// Tiled: the property that marks what collides, in place of what is found.
    pub property: Option<String>,
    /// Tiled: take the tiles' own collision shapes, in place of what is found.
    pub tile_shapes: bool,
    /// Tiled and LDtk: what a layer, class or IntGrid value of this name stops. `None` leaves it out.
    pub stops: Vec<(String, Option<Stops>)>,
    /// Tiled and LDtk: accept a map with no collision data.
    pub open_field: bool,
    /// LDtk: the levels to take, in place of those on the ground floor.
    pub levels: Vec<String>,
    /// GeoJSON: take coordinates as they stand, even if they could be degrees.
    pub planar: bool,
    /// GeoJSON: take coordinates as degrees, and measure metres from this longitude and latitude.
    pub origin: Option<Point>,
    /// GeoJSON: how much ground to leave round the obstacles, if no feature is walkable.
    pub margin: Option<f64>,
}

/// A map, and the choices that were made in reading it.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Imported {
    /// The map.
    pub map: Map,
    /// A line for each choice, to show to its designer.
    pub notes: Vec<String>,
}

impl From<Map> for Imported {
    fn from(map: Map) -> Self {
        Self { map, notes: Vec::new() }
    }
}

impl Map {
    /// Reads a map in any supported format. [`Importer`] gives more control.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, InputError> {
        Importer::default().open(path).map(|imported| imported.map)
    }
}

impl Importer {
    /// Reads a map in any supported format.
    pub fn open(&self, path: impl AsRef<Path>) -> Result<Imported, InputError> {
        let path = path.as_ref();
        let text = read_text(path, FILE_LIMIT_BYTES)?;
        self.read(path, text.trim_end()).map_err(|error| error.in_file(path))
    }

    fn read(&self, path: &Path, text: &str) -> Result<Imported, InputError> {
        let format = Format::of(path, text)?;
        self.check_fits(format)?;
        let folder = path.parent().unwrap_or(path);
        let imported = match format {
            Format::Ron => ron::import(text)?.into(),
            Format::MovingAi => moving_ai::import(text)?.into(),
            Format::Wkt => wkt::import(text)?.into(),
            Format::Tiled => tiled::import(text, folder, self)?,
            Format::Ldtk => ldtk::import(text, folder, self)?,
            Format::GeoJson => geojson::import(text, self)?,
            Format::Uvtt => uvtt::import(text)?,
        };
        imported.map.check().map(|()| imported)
    }

    /// A setting that was ignored in silence would pass for one that worked.
    fn check_fits(&self, format: Format) -> Result<(), InputError> {
        use Format::{GeoJson, Ldtk, Tiled};
        let settings: [(&str, bool, &[Format]); _] = [
            ("--layer", !self.layers.is_empty(), &[Tiled, Ldtk]),
            ("--property", self.property.is_some(), &[Tiled]),
            ("--tile-shapes", self.tile_shapes, &[Tiled]),
            ("--stops", !self.stops.is_empty(), &[Tiled, Ldtk]),
            ("--open-field", self.open_field, &[Tiled, Ldtk]),
            ("--level", !self.levels.is_empty(), &[Ldtk]),
            ("--planar", self.planar, &[GeoJson]),
            ("--origin", self.origin.is_some(), &[GeoJson]),
            ("--margin", self.margin.is_some(), &[GeoJson]),
        ];
        match settings.iter().find(|(_, is_set, formats)| *is_set && !formats.contains(&format)) {
            Some((flag, ..)) => Err(InputError::new(format!("{flag} does not apply to {format}"))),
            None => Ok(()),
        }
    }

    /// What the user said that something of this name stops, if they said.
    pub(super) fn rule_for(&self, name: &str) -> Option<Option<Stops>> {
        let rule = self.stops.iter().rfind(|(named, _)| super::names::same(named, name));
        rule.map(|&(_, stops)| stops)
    }
}
