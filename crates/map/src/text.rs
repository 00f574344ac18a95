//! The one place where bytes become text, so that every format accepts the same encodings.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::InputError;

/// Reads a text file of at most `limit_bytes`, in UTF-8 or UTF-16.
pub fn read_text(path: &Path, limit_bytes: u64) -> Result<String, InputError> {
    read_bytes(path, limit_bytes)
        .and_then(|bytes| decode_text(&bytes))
        .map_err(|error| error.in_file(path))
}

pub(crate) fn read_bytes(path: &Path, limit_bytes: u64) -> Result<Vec<u8>, InputError> {
    let too_large =
        || InputError::new(format!("larger than the limit of {} MiB", limit_bytes >> 20));
    let file = File::open(path).map_err(InputError::new)?;
    if file.metadata().map_err(InputError::new)?.len() > limit_bytes {
        return Err(too_large());
    }
    // A pipe or a device reports no length.
    let mut bytes = Vec::new();
    file.take(limit_bytes + 1).read_to_end(&mut bytes).map_err(InputError::new)?;
    if bytes.len() as u64 > limit_bytes { Err(too_large()) } else { Ok(bytes) }
}

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark, and ends every line with `\n`.
pub fn decode_text(bytes: &[u8]) -> Result<String, InputError> {
    let (encoding, mark_length) =
        Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked_encoding(bytes), 0));
    let (text, malformed) = encoding.decode_without_bom_handling(&bytes[mark_length..]);
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let is_invalid = |c: char| c == '\0' || (malformed && c == char::REPLACEMENT_CHARACTER);
    match text.find(is_invalid) {
        None => Ok(without_code_fence(text)),
        Some(offset) => {
            let advice = if text[offset..].starts_with('\0') {
                "it has a NUL character"
            } else {
                "save the file as UTF-8"
            };
            let cause = format!("not valid {} text; {advice}", encoding.name());
            Err(InputError::new(cause).at_line(line_of(&text, offset)))
        }
    }
}

/// [`decode_text`] for formats whose old exporters write names and comments in the computer's own
/// encoding, which must not be fatal.
pub(crate) fn decode_leniently(bytes: &[u8]) -> Result<String, InputError> {
    decode_text(bytes).or_else(|_| decode_text(String::from_utf8_lossy(bytes).as_bytes()))
}

/// Removes the Markdown fence around text that was copied from a page. Lines keep their numbers.
fn without_code_fence(text: String) -> String {
    let Some((before, rest)) =
        text.split_once("```").filter(|(before, _)| before.trim().is_empty())
    else {
        return text;
    };
    let inside = rest.trim_end().strip_suffix("```").and_then(|rest| rest.split_once('\n'));
    match inside {
        Some((_language, body)) => format!("{before}\n{body}"),
        None => text,
    }
}

/// Guesses the encoding of text with no byte-order mark. Every format starts with an ASCII
/// character, which has a zero byte only in UTF-16.
fn unmarked_encoding(bytes: &[u8]) -> &'static Encoding {
    match bytes {
        [1..=255, 0, ..] => UTF_16LE,
        [0, 1..=255, ..] => UTF_16BE,
        _ if str::from_utf8(bytes).is_ok() => UTF_8,
        _ => declared_encoding(bytes).unwrap_or(UTF_8),
    }
}

/// The encoding that an XML declaration names.
fn declared_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    let declaration = bytes.strip_prefix(b"<?xml")?.split(|&byte| byte == b'>').next()?;
    let (_, rest) = str::from_utf8(declaration).ok()?.split_once("encoding")?;
    let label = rest.split(['"', '\'']).nth(1)?;
    Encoding::for_label(label.as_bytes()).filter(|encoding| encoding.is_ascii_compatible())
}

/// The number, counted from 1, of the line that holds a byte offset.
pub(crate) fn line_of(text: &str, offset: usize) -> usize {
    1 + text.as_bytes()[..offset].iter().filter(|&&byte| byte == b'\n').count()
}
