//! One module for each format.

mod moving_ai;
mod ron;
mod wkt;

use std::path::Path;

use crate::{InputError, Map, read_text};

const FILE_LIMIT_BYTES: u64 = 256 << 20;

impl Map {
    /// Reads a map in any supported format.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, InputError> {
        let path = path.as_ref();
        let text = read_text(path, FILE_LIMIT_BYTES)?;
        let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
        let map = match extension.as_str() {
            "ron" => ron::import(&text),
            "map" => moving_ai::import(&text),
            "wkt" => wkt::import(&text),
            _ => Err(InputError::new("not a map: the name should end in .ron, .map or .wkt")),
        };
        map.and_then(|map| map.check().map(|()| map)).map_err(|error| error.in_file(path))
    }
}

/// Refuses brackets nested deeper than a recursive parser's stack could take.
fn check_nesting(text: &str, open: u8, close: u8) -> Result<(), InputError> {
    const DEEPEST: usize = 64;
    let mut depth = 0_usize;
    for (offset, byte) in text.bytes().enumerate() {
        depth = (depth + usize::from(byte == open)).saturating_sub(usize::from(byte == close));
        if depth > DEEPEST {
            let cause = format!("nested deeper than the limit of {DEEPEST} levels");
            return Err(InputError::new(cause).at_line(crate::text::line_of(text, offset)));
        }
    }
    Ok(())
}
