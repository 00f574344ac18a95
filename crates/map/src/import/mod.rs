//! One module for each format, and a few that they share.

mod breakable_cells;
mod breakables;
mod cells;
mod contents;
mod doors;
mod format;
mod foundry;
mod geojson;
mod ground;
mod importer;
mod json;
mod ldtk;
mod level;
mod limits;
mod moving_ai;
mod names;
mod open;
mod ron;
mod ron_cells;
mod settings;
mod tally;
mod tiled;
mod uvtt;
mod wkt;

pub use importer::{Imported, ImportedLevel, Importer};
