//! Tiled, as TMX or as JSON, in the pixels in which the editor draws it.
//!
//! The `tiled` crate reads no JSON and puts no limit on what it decompresses. Here TMX is put into
//! the shape of Tiled's JSON, so that one model serves both.

mod collision;
mod document;
mod encoding;
mod figure;
mod harvest;
mod label;
mod lattice;
mod library;
mod xml;

use std::path::Path;

use super::names;
use crate::{Imported, Importer, InputError};

use collision::Search;
use document::Document;
use harvest::Harvest;
use lattice::Lattice;
use library::Library;

pub(super) fn import(
    text: &str,
    folder: &Path,
    importer: &Importer,
) -> Result<Imported, InputError> {
    let mut document: Document = document::parse(text, "map")?;
    let lattice = Lattice::of(&document)?;
    let library = Library::load(&mut document, folder)?;

    let (layers, classes) = document.names(library.tilesets());
    names::check_known("layer", importer.layers.iter(), &layers)?;
    let ruled = importer.stops.iter().map(|rule| &rule.0);
    names::check_known("layer or class", ruled, &[layers.clone(), classes].concat())?;

    for is_last_resort in [false, true] {
        let search = Search { importer, is_last_resort };
        let imported = Harvest::new(&lattice, &library, search).gather(&document)?;
        let is_empty = imported.map.obstacles.is_empty() && imported.map.walls.is_empty();
        if !is_empty || importer.open_field {
            return Ok(imported);
        }
    }
    Err(names::nothing_collides(&layers))
}
