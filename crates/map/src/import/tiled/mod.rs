//! Tiled, as TMX or as JSON, in the pixels in which the editor draws it.
//!
//! TMX is converted to the shape of Tiled's JSON, so that one model serves both. The `tiled` crate
//! (0.16) would not do: it reads no JSON, no `<tile>` lists of cells, no 120° hexagon rotations and
//! no isometric collision grids, and it puts no limit on what it decompresses.

mod collector;
mod collision;
mod document;
mod encoding;
mod geometry;
mod layout;
mod metadata;
mod tile_instance;
mod tilesets;
mod xml;

use std::path::Path;

use super::names;
use crate::{Imported, Importer, InputError};

use collector::Collector;
use collision::Classifier;
use document::Document;
use layout::Layout;
use tilesets::Tilesets;

pub(super) fn import(
    text: &str,
    folder: &Path,
    importer: &Importer,
) -> Result<Imported, InputError> {
    let mut document: Document = document::parse(text, "map")?;
    let layout = Layout::of(&document)?;
    let tilesets = Tilesets::load(&mut document, folder)?;

    let (layers, classes) = document.layer_names_and_classes(tilesets.all());
    names::check_known("layer", importer.layers.iter(), &layers)?;
    let overridden = importer.stops.iter().map(|(name, _)| name);
    names::check_known("layer or class", overridden, &[layers.clone(), classes].concat())?;

    for is_fallback in [false, true] {
        let classifier = Classifier { importer, is_fallback };
        let imported = Collector::new(&layout, &tilesets, classifier).collect(&document)?;
        let is_empty = imported.map.obstacles.is_empty() && imported.map.walls.is_empty();
        if !is_empty || importer.open_field {
            return Ok(imported);
        }
    }
    Err(names::no_collision_data(&layers))
}
