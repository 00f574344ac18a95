//! `purview convert`: imports a map and writes it as RON.

use std::path::PathBuf;

use anyhow::Context;
use clap::Args;
use purview_map::write_atomically;

use crate::files::{check_output, display_path};
use crate::import::ImportArgs;
use crate::report::Report;

#[derive(Debug, Args)]
#[command(allow_negative_numbers = true)]
pub(crate) struct Convert {
    /// The map, in any format
    map: PathBuf,
    /// Where to write it as RON
    #[arg(short, long, value_name = "RON")]
    output: PathBuf,
    #[command(flatten)]
    import: ImportArgs,
}

impl Convert {
    pub(crate) fn run(self) -> anyhow::Result<Report> {
        check_output(&self.output, &[&self.map])?;
        let map = self.import.open(&self.map)?;
        write_atomically(&self.output, |file| file.write_all(map.to_ron().as_bytes()))
            .with_context(|| display_path(&self.output))?;
        Ok(Report::default()
            .with("obstacles", map.obstacles.len())
            .with("walls", map.walls.len())
            .with("doors", map.doors.len())
            .with("breakables", map.breakables.len())
            .with("filled_cells", map.cells.as_ref().map_or(0, |grid| grid.filled_cells().count()))
            .with("items", map.items.len())
            .with("spawns", map.spawns.len()))
    }
}
