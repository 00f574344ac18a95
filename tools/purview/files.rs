//! Small helpers for the files that are named on the command line.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use anyhow::{Context, ensure};

const SMALL_FILE_BYTES: u64 = 1 << 20;

/// Reads a secret, a key or a certificate, of at most 1 MiB.
pub(crate) fn read_small(path: &Path) -> anyhow::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(SMALL_FILE_BYTES + 1).read_to_end(&mut bytes))
        .with_context(|| display_path(path))?;
    ensure!(bytes.len() as u64 <= SMALL_FILE_BYTES, "{}: it is over 1 MiB", display_path(path));
    Ok(bytes)
}

/// A path as text for a message. Control characters are replaced, since a terminal would act on
/// them.
pub(crate) fn display_path(path: &Path) -> String {
    path.display().to_string().replace(char::is_control, "?")
}

/// Refuses an output that would replace one of the command's other files, or whose folder does not
/// exist. Commands call this first, so that they fail before the slow work.
pub(crate) fn check_output(output: &Path, others: &[&Path]) -> anyhow::Result<()> {
    let resolve = |path: &Path| path.canonicalize().or_else(|_| std::path::absolute(path)).ok();
    ensure!(
        others.iter().all(|other| resolve(other) != resolve(output)),
        "{}: the command uses this file already, and it would be lost; choose another name",
        display_path(output)
    );
    ensure!(
        !output.is_dir(),
        "{}: this is a folder; give the name of a file",
        display_path(output)
    );
    let folder = output.parent().filter(|folder| !folder.as_os_str().is_empty());
    ensure!(folder.is_none_or(Path::is_dir), "{}: its folder does not exist", display_path(output));
    Ok(())
}
