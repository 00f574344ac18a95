use std::path::PathBuf;
use std::time::Instant;

use anyhow::Context;
use clap::Args;
use purview_bake::Options;
use purview_map::Map;

use super::inspect::describe;
use crate::interest::positive;
use crate::report::Report;
use crate::world::{bake, check_output, name};

#[derive(Debug, Args)]
#[command(allow_negative_numbers = true)]
pub(crate) struct Bake {
    /// The map, in any format
    map: PathBuf,
    /// Where to write the atlas
    #[arg(short, long, value_name = "ATLAS")]
    output: PathBuf,
    /// How far to bake sight [default: far enough to take in about 300 walls]
    #[arg(long, value_name = "R", value_parser = positive)]
    radius: Option<f64>,
    /// The largest area of a tile [default: (radius / 5)²]
    #[arg(long, value_name = "A", value_parser = positive)]
    max_area: Option<f64>,
    /// How far to bake walks, for reach [default: a quarter of the radius]
    #[arg(long, value_name = "D", value_parser = positive)]
    walk_range: Option<f64>,
}

impl Bake {
    pub(crate) fn run(self) -> anyhow::Result<Report> {
        let started = Instant::now();
        check_output(&self.output, &[&self.map])?;
        let mut options = Options::default();
        options = self.radius.into_iter().fold(options, Options::radius);
        options = self.max_area.into_iter().fold(options, Options::max_area);
        options = self.walk_range.into_iter().fold(options, Options::walk_range);
        let atlas = bake(&Map::open(&self.map)?, &options).with_context(|| name(&self.map))?;
        let bytes = atlas.save(&self.output).with_context(|| name(&self.output))?;
        Ok(describe(&atlas, bytes).with("seconds", started.elapsed().as_secs_f64()))
    }
}
