//! Reads a file that a level refers to: a glTF buffer or an OBJ material library.

use std::path::{Component, Path};

use crate::InputError;
use crate::text::read_bytes;

/// Reads a file in the level's folder or below it. A level from a stranger must not be able to
/// copy any other file into an atlas.
pub(super) fn read(folder: &Path, name: &str, limit_bytes: u64) -> Result<Vec<u8>, InputError> {
    let relative = name.replace('\\', "/");
    let goes_down = |step| matches!(step, Component::Normal(_) | Component::CurDir);
    let path = folder.join(&relative);
    let bytes = if relative.contains(':') || !Path::new(&relative).components().all(goes_down) {
        Err(InputError::new("only a file in the level's folder, or below it, is read"))
    } else if !path.is_file() {
        Err(InputError::new("the file is missing; keep it beside the level"))
    } else {
        read_bytes(&path, limit_bytes)
    };
    bytes.map_err(|error| error.at(format_args!("{name:?}")))
}
