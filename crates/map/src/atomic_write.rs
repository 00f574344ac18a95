//! Writes a file through a temporary one, so that a reader never finds half of it.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::Path;

/// Writes a file so that, if writing fails or is interrupted, any file already there stays intact.
pub fn write_atomically<T, E: From<io::Error>>(
    path: &Path,
    write: impl FnOnce(&mut dyn Write) -> Result<T, E>,
) -> Result<T, E> {
    let write_to = |file: &File| {
        let mut buffered = BufWriter::new(file);
        let value = write(&mut buffered)?;
        buffered.flush()?;
        Ok(value)
    };
    let existing = fs::metadata(path).ok();
    // A pipe or a device has to be written to, not replaced.
    if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
        return write_to(&File::create(path)?);
    }
    // Follow a link, so that it still points at the new contents.
    let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let folder = path.parent().unwrap_or(&path);
    let temporary = tempfile::Builder::new()
        .prefix(".purview-")
        .make_in(folder, |path| File::create_new(path))?;
    if let Some(existing) = existing {
        temporary.as_file().set_permissions(existing.permissions())?;
    }
    let value = write_to(temporary.as_file())?;
    temporary.as_file().sync_all()?;
    temporary.persist(&path).map_err(|failure| failure.error)?;
    Ok(value)
}
