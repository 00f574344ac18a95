//! Says which settings of an import apply to which formats.

use super::format::Format;
use crate::{Importer, InputError};

/// What is being read, as far as the settings are concerned.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Source {
    Map(Format),
    Meshes,
    Heightmap,
}

impl Importer {
    /// Refuses a setting that the format does not use. If it were ignored, it would seem to work.
    pub(super) fn check_settings_apply(&self, source: Source) -> Result<(), InputError> {
        let tiled = matches!(source, Source::Map(Format::Tiled | Format::TiledWorld));
        let ldtk = source == Source::Map(Format::Ldtk);
        let geojson = source == Source::Map(Format::GeoJson);
        let moving_ai = source == Source::Map(Format::MovingAi);
        let (meshes, heightmap) = (source == Source::Meshes, source == Source::Heightmap);
        let settings = [
            ("--layer", !self.layers.is_empty(), tiled || ldtk),
            ("--property", self.property.is_some(), tiled),
            ("--tile-shapes", self.tile_shapes, tiled),
            ("--stops", !self.stops.is_empty(), tiled || ldtk || geojson || meshes),
            ("--open-field", self.open_field, tiled || ldtk),
            ("--level", !self.levels.is_empty(), ldtk),
            ("--planar", self.planar, geojson),
            ("--origin", self.origin.is_some(), geojson),
            ("--margin", self.margin.is_some(), geojson),
            ("--door", !self.doors.is_empty(), meshes),
            (
                "--breakable",
                !self.breakables.is_empty(),
                tiled || ldtk || geojson || moving_ai || meshes,
            ),
            ("--cell-size", self.cell_size.is_some(), heightmap),
            ("--height-range", self.height_range.is_some(), heightmap),
        ];
        let Some((flag, ..)) = settings.iter().find(|(_, is_set, applies)| *is_set && !applies)
        else {
            return Ok(());
        };
        let format = match source {
            Source::Map(format) => format.to_string(),
            Source::Meshes => "a glTF or OBJ level".into(),
            Source::Heightmap => "a heightmap".into(),
        };
        Err(InputError::new(format!("{flag} does not apply to {format}")))
    }
}
