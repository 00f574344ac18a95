//! Limits that keep a bad file from exhausting the memory or the stack.

use crate::InputError;
use crate::text::line_of;

/// The size of the largest map, tileset, template or level file that is read.
pub(super) const FILE_LIMIT_BYTES: u64 = 256 << 20;

/// The size of the largest 3D level that is read, and of all its buffers together.
pub(super) const LEVEL_FILE_LIMIT_BYTES: u64 = 1 << 30;

/// Refuses nesting deeper than a recursive parser's stack could take. `change` says how many levels
/// the text that starts at an offset opens or closes.
pub(super) fn check_nesting(text: &str, change: impl Fn(&[u8]) -> isize) -> Result<(), InputError> {
    const MAX_DEPTH: usize = 64;
    let mut depth = 0_usize;
    for offset in 0..text.len() {
        depth = depth.saturating_add_signed(change(&text.as_bytes()[offset..]));
        if depth > MAX_DEPTH {
            let cause = format!("nested deeper than the limit of {MAX_DEPTH} levels");
            return Err(InputError::new(cause).at_line(line_of(text, offset)));
        }
    }
    Ok(())
}
