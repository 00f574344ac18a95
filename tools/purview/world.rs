//! Turns the WORLD argument, which names an atlas or a map, into an atlas.

use std::path::{Path, PathBuf};

use anyhow::Context;
use clap::Args;
use purview_atlas::Atlas;
use purview_bake::{BakeError, Options, bake_with_progress};
use purview_map::{Importer, Map};

use crate::files::display_path;
use crate::import::read_map;
use crate::progress::Progress;

#[derive(Debug, Args)]
pub(crate) struct WorldArgs {
    /// A baked atlas, or a map in any format, which is then baked first
    #[arg(value_name = "WORLD")]
    pub(crate) path: PathBuf,
}

impl WorldArgs {
    pub(crate) fn load(&self, radius: Option<f64>) -> anyhow::Result<Atlas> {
        load(&self.path, radius)
    }
}

/// Opens an atlas, or bakes a map.
pub(crate) fn load(path: &Path, radius: Option<f64>) -> anyhow::Result<Atlas> {
    if Atlas::is_atlas_file(path)
        || path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("atlas"))
    {
        return Ok(Atlas::open(path)?);
    }
    let options = bake_options(radius);
    bake(&read_map(&Importer::default(), path)?, &options).with_context(|| display_path(path))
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
