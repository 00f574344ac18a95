//! `purview bake`: bakes a map or a level into an atlas file.

use std::path::PathBuf;
use std::time::Instant;

use anyhow::{Context, bail, ensure};
use clap::{Args, ValueEnum};
use purview_atlas::Atlas;
use purview_bake::{Options, Tiling, bake_level};
use purview_map::Level;

use super::inspect::describe;
use crate::files::{check_output, display_path};
use crate::import::{ImportArgs, read_level};
use crate::parse::positive;
use crate::picture::PictureArgs;
use crate::report::Report;
use crate::up::UpArgs;
use crate::world::{bake, with_scale};

#[derive(Debug, Args)]
#[command(allow_negative_numbers = true)]
pub(crate) struct Bake {
    /// The map or 3D level, in any format
    map: PathBuf,
    /// Where to write the atlas
    #[arg(short, long, value_name = "ATLAS")]
    output: PathBuf,
    #[command(flatten)]
    up: UpArgs,
    #[command(flatten)]
    baking: BakeArgs,
    #[command(flatten)]
    import: ImportArgs,
    #[command(flatten)]
    picture: PictureArgs,
}

#[derive(Debug, Args)]
pub(super) struct BakeArgs {
    /// How far to bake sight [default: far enough to cover about 300 walls, or half of a level]
    #[arg(long, value_name = "R", value_parser = positive)]
    radius: Option<f64>,
    /// For a level: how tall a player is, in the level's units [default: 1.8]
    #[arg(long, value_name = "H", value_parser = positive)]
    body_height: Option<f64>,
    /// The largest area of a tile [default: (radius / 5)²]
    #[arg(long, value_name = "A", value_parser = positive)]
    max_area: Option<f64>,
    /// How far to bake walks, for reach [default: a quarter of the radius]
    #[arg(long, value_name = "D", value_parser = positive)]
    walk_range: Option<f64>,
    /// The kind of Delaunay triangulation
    #[arg(long, value_name = "KIND", value_enum, default_value_t)]
    tiling: TilingArg,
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
enum TilingArg {
    /// Well-shaped tiles, within the area limit
    #[default]
    Refined,
    /// The map's own corners and no others
    Constrained,
    /// Walls are split until every tile is truly Delaunay
    Conforming,
}

impl BakeArgs {
    /// The options for a flat map.
    pub(super) fn options(&self) -> anyhow::Result<Options> {
        ensure!(self.body_height.is_none(), "--body-height does not apply to a flat map");
        self.shared_options()
    }

    /// The options for a level. A flag for flat maps is an error.
    pub(super) fn level_options(&self, level: &Level) -> anyhow::Result<Options> {
        let flat_flags = [
            ("--max-area", self.max_area.is_some()),
            ("--walk-range", self.walk_range.is_some()),
            ("--tiling", self.tiling != TilingArg::default()),
            ("--drop-small", self.drop_small.is_some()),
            ("--thin-walls", self.thin_walls.is_some()),
            ("--smooth-stairs", self.smooth_stairs.is_some()),
        ];
        if let Some((flag, _)) = flat_flags.iter().find(|(_, is_set)| *is_set) {
            bail!("{flag} does not apply to a level");
        }
        Ok(with_scale(self.shared_options()?, level, self.body_height))
    }

    fn bake_level(&self, level: &Level) -> anyhow::Result<Atlas> {
        Ok(bake_level(level, &self.level_options(level)?)?)
    }

    fn shared_options(&self) -> anyhow::Result<Options> {
        let is_consistent = self.tiling == TilingArg::Refined || self.max_area.is_none();
        ensure!(is_consistent, "--max-area applies only to --tiling refined");
        let mut options = Options::default().tiling(match self.tiling {
            TilingArg::Refined => Tiling::Refined,
            TilingArg::Constrained => Tiling::Constrained,
            TilingArg::Conforming => Tiling::Conforming,
        });
        if let Some(radius) = self.radius {
            options = options.radius(radius);
        }
        if let Some(area) = self.max_area {
            options = options.max_area(area);
        }
        if let Some(range) = self.walk_range {
            options = options.walk_range(range);
        }
        if let Some(size) = self.drop_small {
            options = options.drop_small(size);
        }
        if let Some(thickness) = self.thin_walls {
            options = options.thin_walls(thickness);
        }
        if let Some(depth) = self.smooth_stairs {
            options = options.smooth_stairs(depth);
        }
        Ok(options)
    }
}

impl Bake {
    pub(crate) fn run(self) -> anyhow::Result<Report> {
        let started = Instant::now();
        check_output(&self.output, &[&self.map])?;
        self.picture.check(&[&self.map, &self.output])?;
        let atlas = if Level::is_level_file(&self.map) {
            self.baking.bake_level(&read_level(self.import.importer(), &self.map, self.up.axis)?)
        } else {
            let options = self.baking.options()?;
            bake(&self.import.open(&self.map)?, &options).map_err(Into::into)
        };
        let atlas = atlas.with_context(|| display_path(&self.map))?;
        self.picture.draw(&atlas, &self.map)?;
        let bytes = atlas.save(&self.output).with_context(|| display_path(&self.output))?;
        Ok(describe(&atlas, bytes).with("seconds", started.elapsed().as_secs_f64()))
    }
}
