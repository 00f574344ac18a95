//! Tiled, as TMX or as JSON, in the pixels in which the editor draws it.
//!
//! TMX is converted to the shape of Tiled's JSON, so that one model serves both. The `tiled` crate
//! (0.16) would not do: it reads no JSON, no `<tile>` lists of cells, no 120° hexagon rotations and
//! no isometric collision grids, and it puts no limit on what it decompresses.

mod collector;
mod collision;
mod conventions;
mod document;
mod encoding;
mod findings;
mod geometry;
mod layout;
mod map_file;
mod metadata;
mod reason;
mod tile_instance;
mod tilesets;
mod world;
mod xml;

use std::path::Path;

use super::contents::Contents;
use crate::{Imported, Importer, InputError};

use map_file::MapFile;
use world::World;

pub(super) fn import(
    text: &str,
    folder: &Path,
    importer: &Importer,
) -> Result<Imported, InputError> {
    let file = MapFile::parse(text, folder)?;
    let mut contents = Contents::default();
    file.list(&mut contents);
    contents.import(importer, |importer| file.read(importer))
}

pub(super) fn import_world(
    text: &str,
    folder: &Path,
    importer: &Importer,
) -> Result<Imported, InputError> {
    let world = World::parse(text, folder)?;
    let mut contents = Contents::default();
    world.list(&mut contents);
    contents.import(importer, |importer| world.read(importer))
}
