//! From a file on the command line to an atlas.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use anyhow::{Context, ensure};
use clap::Args;
use purview_atlas::Atlas;
use purview_bake::{Options, bake_with_progress};
use purview_map::{Importer, Map};

use crate::report::progress_bar;
use crate::source;

const SMALL_BYTES: u64 = 1 << 20;

#[derive(Debug, Args)]
pub(crate) struct WorldArgs {
    /// A baked atlas, or a map in any format, which is then baked on the spot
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
        || path.extension().is_some_and(|end| end.eq_ignore_ascii_case("atlas"))
    {
        return Ok(Atlas::open(path)?);
    }
    let options = radius.into_iter().fold(Options::default(), Options::radius);
    bake(&source::open(&Importer::default(), path)?, &options).with_context(|| name(path))
}

pub(crate) fn bake(map: &Map, options: &Options) -> anyhow::Result<Atlas> {
    let bar = progress_bar("baking", 1);
    let atlas = bake_with_progress(map, options, |progress| {
        if progress.done % 64 == 1 {
            bar.set_length(progress.total as u64);
            bar.set_position(progress.done as u64);
        }
    });
    Ok(atlas?)
}

/// Reads a key or a certificate.
pub(crate) fn read_small(path: &Path) -> anyhow::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let read = File::open(path).and_then(|file| file.take(SMALL_BYTES + 1).read_to_end(&mut bytes));
    ensure!(
        read.with_context(|| name(path))? as u64 <= SMALL_BYTES,
        "{}: it is over 1 MiB",
        name(path)
    );
    Ok(bytes)
}

/// A path for a message, which a terminal will not act on.
pub(crate) fn name(path: &Path) -> String {
    path.display().to_string().replace(char::is_control, "?")
}

/// Refuses to write over another of the command's files, or into a folder that is not there. It is
/// better to learn that before the work than after.
pub(crate) fn check_output(output: &Path, others: &[&Path]) -> anyhow::Result<()> {
    let real = |path: &Path| path.canonicalize().or_else(|_| std::path::absolute(path)).ok();
    ensure!(
        others.iter().all(|other| real(other) != real(output)),
        "{}: the command uses this file already, and it would be lost; choose another name",
        name(output)
    );
    ensure!(!output.is_dir(), "{}: this is a folder; give the name of a file", name(output));
    let folder = output.parent().filter(|folder| !folder.as_os_str().is_empty());
    ensure!(folder.is_none_or(Path::is_dir), "{}: its folder does not exist", name(output));
    Ok(())
}
