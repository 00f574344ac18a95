//! Opens a map file: detects its format, and hands it to that format's reader.

use std::path::Path;

use super::format::Format;
use super::limits::FILE_LIMIT_BYTES;
use super::{foundry, geojson, ldtk, moving_ai, ron, tiled, uvtt, wkt};
use crate::{Imported, Importer, InputError, Map, read_text};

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
        let format = Format::detect(path, text)?;
        self.check_settings_apply(format)?;
        let folder = path.parent().unwrap_or(path);
        let imported = match format {
            Format::Ron => ron::import(text)?.into(),
            Format::MovingAi => moving_ai::import(text)?.into(),
            Format::Wkt => wkt::import(text)?.into(),
            Format::Tiled => tiled::import(text, folder, self)?,
            Format::TiledWorld => tiled::import_world(text, folder, self)?,
            Format::Ldtk => ldtk::import(text, folder, self)?,
            Format::GeoJson => geojson::import(text, self)?,
            Format::Uvtt => uvtt::import(text)?,
            Format::Foundry => foundry::import(text)?,
        };
        imported.map.check()?;
        Ok(imported)
    }

    /// Refuses a setting that the format does not use. If it were ignored, it would seem to work.
    fn check_settings_apply(&self, format: Format) -> Result<(), InputError> {
        use Format::{GeoJson, Ldtk, Tiled, TiledWorld};
        let settings: [(&str, bool, &[Format]); _] = [
            ("--layer", !self.layers.is_empty(), &[Tiled, TiledWorld, Ldtk]),
            ("--property", self.property.is_some(), &[Tiled, TiledWorld]),
            ("--tile-shapes", self.tile_shapes, &[Tiled, TiledWorld]),
            ("--stops", !self.stops.is_empty(), &[Tiled, TiledWorld, Ldtk, GeoJson]),
            ("--open-field", self.open_field, &[Tiled, TiledWorld, Ldtk]),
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
}
