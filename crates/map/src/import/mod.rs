//! One module for each format, and a few that they share.

mod cells;
mod doors;
mod format;
mod geojson;
mod importer;
mod json;
mod ldtk;
mod moving_ai;
mod names;
mod ron;
mod tiled;
mod uvtt;
mod wkt;

pub use importer::{Imported, Importer};

use crate::InputError;
use crate::text::line_of;

const FILE_LIMIT_BYTES: u64 = 256 << 20;

/// Refuses nesting deeper than a recursive parser's stack could take. `change` says how many levels
/// the text that starts at an offset opens or closes.
fn check_nesting(text: &str, change: impl Fn(&[u8]) -> isize) -> Result<(), InputError> {
    const DEEPEST: usize = 64;
    let mut depth = 0_usize;
    for offset in 0..text.len() {
        depth = depth.saturating_add_signed(change(&text.as_bytes()[offset..]));
        if depth > DEEPEST {
            let cause = format!("nested deeper than the limit of {DEEPEST} levels");
            return Err(InputError::new(cause).at_line(line_of(text, offset)));
        }
    }
    Ok(())
}
