//! Opens a map file: detects its format, and hands it to that format's reader.

use std::path::Path;

use super::format::Format;
use super::limits::FILE_LIMIT_BYTES;
use super::settings::Source;
use super::{breakables, foundry, geojson, ldtk, moving_ai, ron, tiled, uvtt, wkt};
use crate::{Imported, Importer, InputError, Level, Map, read_text};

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
        // An image given as a map is more likely a picture of one than a heightmap.
        let is_image = path.extension().is_some_and(|it| it.eq_ignore_ascii_case("png"));
        if Level::is_level_file(path) && !is_image {
            let cause = "this is a 3D level, and only a flat map will do here";
            return Err(InputError::new(cause).in_file(path));
        }
        let text = read_text(path, FILE_LIMIT_BYTES)?;
        self.read(path, text.trim_end()).map_err(|error| error.in_file(path))
    }

    fn read(&self, path: &Path, text: &str) -> Result<Imported, InputError> {
        let format = Format::detect(path, text)?;
        self.check_settings_apply(Source::Map(format))?;
        let folder = path.parent().unwrap_or(path);
        let mut imported = match format {
            Format::Ron => ron::import(text)?.into(),
            Format::MovingAi => moving_ai::import(text, self)?,
            Format::Wkt => wkt::import(text)?.into(),
            Format::Tiled => tiled::import(text, folder, self)?,
            Format::TiledWorld => tiled::import_world(text, folder, self)?,
            Format::Ldtk => ldtk::import(text, folder, self)?,
            Format::GeoJson => geojson::import(text, self)?,
            Format::Uvtt => uvtt::import(text)?,
            Format::Foundry => foundry::import(text)?,
        };
        imported.map.check()?;
        breakables::report(&mut imported);
        Ok(imported)
    }
}
