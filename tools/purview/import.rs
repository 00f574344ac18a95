//! The flags that say how to import a map.

use std::path::Path;

use clap::Args;
use purview_map::{Importer, Map, Point, Stops};

use crate::parse::{not_negative, point};
use crate::report::note;
use crate::warnings::warn;

#[derive(Debug, Args)]
#[command(next_help_heading = "Reading the map")]
pub(crate) struct ImportArgs {
    /// Tiled, LDtk: a layer that collides, instead of detecting it. May be repeated
    #[arg(long = "layer", visible_alias = "collision-layer", value_name = "NAME")]
    layers: Vec<String>,
    /// Tiled: the property that marks what collides, instead of detecting it
    #[arg(long, visible_alias = "collision-property", value_name = "NAME")]
    property: Option<String>,
    /// Tiled: use the tiles' own collision shapes, instead of detecting what collides
    #[arg(long)]
    tile_shapes: bool,
    /// Tiled, LDtk, GeoJSON: what a layer, class, value or tag stops: both, sight, walking or
    /// nothing. May be repeated
    #[arg(long, value_name = "NAME=WHAT", value_parser = parse_stops)]
    stops: Vec<(String, Option<Stops>)>,
    /// Tiled, LDtk: accept a map with no collision data
    #[arg(long)]
    open_field: bool,
    /// LDtk: a level to import. May be repeated [default: all on the ground floor]
    #[arg(long = "level", value_name = "NAME")]
    levels: Vec<String>,
    /// GeoJSON: read coordinates as map units, not as degrees
    #[arg(long, conflicts_with = "origin")]
    planar: bool,
    /// GeoJSON: measure metres from here [default: the middle of the map]
    #[arg(long, value_name = "LON,LAT", value_parser = point, allow_hyphen_values = true)]
    origin: Option<Point>,
    /// GeoJSON: the open space to leave around the features [default: a twentieth of their extent]
    #[arg(long, value_name = "D", value_parser = not_negative)]
    margin: Option<f64>,
}

fn parse_stops(text: &str) -> anyhow::Result<(String, Option<Stops>)> {
    match text.rsplit_once('=') {
        None => anyhow::bail!("it should be a name and what that stops, such as Water=walking"),
        Some((name, "nothing")) => Ok((name.into(), None)),
        Some((name, stops)) => Ok((name.into(), Some(stops.parse()?))),
    }
}

impl ImportArgs {
    pub(crate) fn open(self, path: &Path) -> anyhow::Result<Map> {
        let mut importer = Importer::default();
        importer.layers = self.layers;
        importer.property = self.property;
        importer.tile_shapes = self.tile_shapes;
        importer.stops = self.stops;
        importer.open_field = self.open_field;
        importer.levels = self.levels;
        importer.planar = self.planar;
        importer.origin = self.origin;
        importer.margin = self.margin;
        read_map(&importer, path)
    }
}

/// Reads a map, and prints the importer's choices and warnings.
pub(crate) fn read_map(importer: &Importer, path: &Path) -> anyhow::Result<Map> {
    let imported = importer.open(path)?;
    for line in &imported.notes {
        note(line);
    }
    for warning in imported.warnings {
        warn(warning);
    }
    Ok(imported.map)
}
