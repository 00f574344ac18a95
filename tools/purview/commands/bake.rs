use std::path::PathBuf;
use std::time::Instant;

use anyhow::{Context, ensure};
use clap::{Args, ValueEnum};
use purview_bake::{Options, Tiling};

use super::inspect::describe;
use crate::parse::positive;
use crate::picture::PictureArgs;
use crate::report::Report;
use crate::source::ImportArgs;
use crate::world::{bake, check_output, name};

#[derive(Debug, Args)]
#[command(allow_negative_numbers = true)]
pub(crate) struct Bake {
    /// The map, in any format
    map: PathBuf,
    /// Where to write the atlas
    #[arg(short, long, value_name = "ATLAS")]
    output: PathBuf,
    #[command(flatten)]
    baking: BakeArgs,
    #[command(flatten)]
    import: ImportArgs,
    #[command(flatten)]
    picture: PictureArgs,
}

#[derive(Debug, Args)]
pub(super) struct BakeArgs {
    /// How far to bake sight [default: far enough to take in about 300 walls]
    #[arg(long, value_name = "R", value_parser = positive)]
    radius: Option<f64>,
    /// The largest area of a tile [default: (radius / 5)²]
    #[arg(long, value_name = "A", value_parser = positive)]
    max_area: Option<f64>,
    /// How far to bake walks, for reach [default: a quarter of the radius]
    #[arg(long, value_name = "D", value_parser = positive)]
    walk_range: Option<f64>,
    /// The kind of Delaunay triangulation
    #[arg(long, value_name = "KIND", value_enum, default_value_t)]
    tiling: Kind,
    /// Leave out free-standing obstacles narrower than this
    #[arg(long, value_name = "D", value_parser = positive)]
    drop_small: Option<f64>,
    /// Turn rectangles thinner than this into lines
    #[arg(long, value_name = "D", value_parser = positive)]
    thin_walls: Option<f64>,
    /// Turn staircases into slopes, cutting at most this deep. Try the size of a cell
    #[arg(long, value_name = "D", value_parser = positive)]
    smooth_stairs: Option<f64>,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, ValueEnum)]
enum Kind {
    /// Plump tiles, within the area limit
    #[default]
    Refined,
    /// The map's own corners and no others
    Constrained,
    /// Walls are split until every tile is truly Delaunay
    Conforming,
}

impl BakeArgs {
    pub(super) fn options(&self) -> anyhow::Result<Options> {
        let has_limit = self.tiling == Kind::Refined || self.max_area.is_none();
        ensure!(has_limit, "--max-area applies only to --tiling refined");
        let mut options = Options::default().tiling(match self.tiling {
            Kind::Refined => Tiling::Refined,
            Kind::Constrained => Tiling::Constrained,
            Kind::Conforming => Tiling::Conforming,
        });
        options = self.radius.into_iter().fold(options, Options::radius);
        options = self.max_area.into_iter().fold(options, Options::max_area);
        options = self.walk_range.into_iter().fold(options, Options::walk_range);
        options = self.drop_small.into_iter().fold(options, Options::drop_small);
        options = self.thin_walls.into_iter().fold(options, Options::thin_walls);
        Ok(self.smooth_stairs.into_iter().fold(options, Options::smooth_stairs))
    }
}

impl Bake {
    pub(crate) fn run(self) -> anyhow::Result<Report> {
        let started = Instant::now();
        check_output(&self.output, &[&self.map])?;
        self.picture.check(&[&self.map, &self.output])?;
        let options = self.baking.options()?;
        let atlas =
            bake(&self.import.open(&self.map)?, &options).with_context(|| name(&self.map))?;
        self.picture.draw(&atlas, &self.map)?;
        let bytes = atlas.save(&self.output).with_context(|| name(&self.output))?;
        Ok(describe(&atlas, bytes).with("seconds", started.elapsed().as_secs_f64()))
    }
}
