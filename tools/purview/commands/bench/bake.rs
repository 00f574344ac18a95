//! `purview bench bake`: its flags and its report.

use std::path::PathBuf;

use clap::Args;
use purview_bench::bake::{run, run_on_level};
use purview_map::{Importer, Level};

use crate::commands::bake::BakeArgs;
use crate::import::{read_level, read_map};
use crate::report::Report;
use crate::up::UpArgs;
use crate::world::bake;

#[derive(Debug, Args)]
#[command(allow_negative_numbers = true)]
pub(crate) struct BakeBench {
    /// The map or 3D level, in any format
    map: PathBuf,
    /// How many copies to lay side by side, to see how the cost grows
    #[arg(long, value_name = "N", default_value_t = 10, value_parser = clap::value_parser!(u16).range(1..=1000))]
    copies: u16,
    #[command(flatten)]
    up: UpArgs,
    #[command(flatten)]
    baking: BakeArgs,
}

impl BakeBench {
    pub(super) fn run(self) -> anyhow::Result<Report> {
        let results = if Level::is_level_file(&self.map) {
            let level = read_level(Importer::default(), &self.map, self.up.axis)?;
            run_on_level(&level, self.baking.level_options(&level)?, self.copies)?
        } else {
            let map = read_map(&Importer::default(), &self.map)?;
            run(&map, self.baking.options()?, self.copies, bake)?
        };
        let mut report = Report::default()
            .with("open_seconds", results.open_seconds)
            .with("seconds", results.seconds)
            .with("peak_memory_mb", results.peak_memory_mb)
            .with("tiles", results.tiles)
            .with("atlas_bytes", results.atlas_bytes);
        if let Some(scaling) = results.scaling {
            report = report
                .with("copies", self.copies)
                .with("time_ratio", scaling.time_ratio)
                .with("bytes_ratio", scaling.bytes_ratio)
                .with("memory_ratio", scaling.memory_ratio);
        }
        Ok(report)
    }
}
