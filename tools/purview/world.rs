//! Turns the WORLD argument, which names an atlas, a map or a level, into an atlas.

use std::path::{Path, PathBuf};

use anyhow::Context;
use clap::Args;
use purview_atlas::Atlas;
use purview_bake::{BakeError, Options, bake_level, bake_with_progress};
use purview_map::{Importer, Level, Map};

use crate::files::display_path;
use crate::import::{read_level, read_map};
use crate::interest::InterestArgs;
use crate::progress::Progress;
use crate::scale;
use crate::up::UpArgs;

#[derive(Debug, Args)]
pub(crate) struct WorldArgs {
    /// A baked atlas, or a map or a 3D level in any format, which is then baked first
    #[arg(value_name = "WORLD")]
    pub(crate) path: PathBuf,
}

impl WorldArgs {
    pub(crate) fn load(&self, flags: &InterestArgs, up: UpArgs) -> anyhow::Result<Atlas> {
        load(&self.path, flags, up)
    }
}

/// Opens an atlas, or bakes a map or a level to suit the flags.
pub(crate) fn load(path: &Path, flags: &InterestArgs, up: UpArgs) -> anyhow::Result<Atlas> {
    if Atlas::is_atlas_file(path)
        || path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("atlas"))
    {
        let atlas = Atlas::open(path)?;
        up.check(&atlas).with_context(|| display_path(path))?;
        return Ok(atlas);
    }
    let options = bake_options(flags.radius);
    let atlas = if Level::is_level_file(path) {
        let level = read_level(Importer::default(), path, up.axis)?;
        bake_level(&level, &with_scale(options, &level, flags.body_height))
    } else {
        bake(&read_map(&Importer::default(), path)?, &options)
    };
    atlas.with_context(|| display_path(path))
}

/// Sets a level's options for bodies of this height. With none, it warns unless metres seem right.
pub(crate) fn with_scale(options: Options, level: &Level, body_height: Option<f64>) -> Options {
    match body_height {
        Some(height) => options.body_height(height),
        None => {
            scale::warn_unless_metres(level);
            options
        }
    }
}

/// The default options, with this radius if one is given.
pub(crate) fn bake_options(radius: Option<f64>) -> Options {
    match radius {
        Some(radius) => Options::default().radius(radius),
        None => Options::default(),
    }
}

/// Bakes a map, and shows its progress.
pub(crate) fn bake(map: &Map, options: &Options) -> Result<Atlas, BakeError> {
    let progress = Progress::new("baking");
    bake_with_progress(map, options, |tiles| progress.set(tiles.done as u64, tiles.total as u64))
}
