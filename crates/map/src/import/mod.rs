//! One module for each format, and a few that they share.

mod cells;
mod doors;
mod format;
mod geojson;
mod importer;
mod json;
mod ldtk;
mod limits;
mod moving_ai;
mod names;
mod open;
mod ron;
mod tiled;
mod uvtt;
mod wkt;

pub use importer::{Imported, Importer};
