//! The flags that say how to import a map or a level.

use std::path::Path;

use clap::Args;
use purview_map::{Importer, Level, Map, Point, Stops, Up};

use crate::parse::{not_negative, point, positive};
use crate::report::note;
use crate::warnings::warn;

#[derive(Debug, Args)]
#[command(next_help_heading = "Reading the map or level")]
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
    /// What a map's layer, class, value or tag stops, or a level's node, mesh or material: both,
    /// sight, walking or nothing. May be repeated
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
    /// glTF, OBJ: a node that is a door. A * stands for any text. May be repeated
    #[arg(long = "door", value_name = "NAME")]
    doors: Vec<String>,
    /// A layer, class, object, tag or node that the game can break, or a Moving AI cell's character.
    /// May be repeated
    #[arg(long = "breakable", value_name = "NAME")]
    breakables: Vec<String>,
    /// Heightmaps: the distance between neighbouring heights [default: 1]
    #[arg(long, value_name = "D", value_parser = positive)]
    cell_size: Option<f64>,
    /// Heightmaps: the heights of black and of white [default: 0,100]
    #[arg(long, value_name = "LOW,HIGH", value_parser = point, allow_hyphen_values = true)]
    height_range: Option<[f64; 2]>,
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
        read_map(&self.importer(), path)
    }

    pub(crate) fn importer(self) -> Importer {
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
        importer.doors = self.doors;
        importer.breakables = self.breakables;
        importer.cell_size = self.cell_size;
        importer.height_range = self.height_range;
        importer
    }
}

/// Reads a map, and prints the importer's choices and warnings.
pub(crate) fn read_map(importer: &Importer, path: &Path) -> anyhow::Result<Map> {
    let imported = importer.open(path)?;
    print(imported.notes, imported.warnings);
    Ok(imported.map)
}

/// Reads a level, and prints the importer's choices and warnings.
pub(crate) fn read_level(
    mut importer: Importer,
    path: &Path,
    up: Option<Up>,
) -> anyhow::Result<Level> {
    importer.up = up;
    let imported = importer.open_level(path)?;
    print(imported.notes, imported.warnings);
    Ok(imported.level)
}

fn print(notes: Vec<String>, warnings: Vec<String>) {
    for line in notes {
        note(line);
    }
    for warning in warnings {
        warn(warning);
    }
}
