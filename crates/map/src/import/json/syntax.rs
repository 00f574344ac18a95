//! Accepts the comments and trailing commas that people leave in JSON that they edit.

/// Whether the text starts with a JSON object, after any comments.
pub(in crate::import) fn is_object(text: &str) -> bool {
    let mut rest = text.trim_start();
    while let Some(length) = comment_length(rest.as_bytes()) {
        rest = rest[length..].trim_start();
    }
    rest.starts_with('{')
}

/// Overwrites comments and trailing commas with spaces, so that every line and column stays put.
pub(super) fn to_strict(text: &str) -> Vec<u8> {
    let mut bytes = text.as_bytes().to_vec();
    // The offsets of the last two tokens.
    let (mut before_last, mut last) = (0, 0);
    let mut offset = 0;
    while offset < bytes.len() {
        if let Some(length) = comment_length(&bytes[offset..]) {
            for byte in bytes[offset..][..length].iter_mut().filter(|byte| **byte != b'\n') {
                *byte = b' ';
            }
            offset += length;
            continue;
        }
        let byte = bytes[offset];
        if b"]}".contains(&byte) && bytes[last] == b',' && !b"[{".contains(&bytes[before_last]) {
            bytes[last] = b' ';
        }
        if !byte.is_ascii_whitespace() {
            (before_last, last) = (last, offset);
        }
        offset += if byte == b'"' { string_length(&bytes[offset..]) } else { 1 };
    }
    bytes
}

/// The length of the comment that starts here, if one does. One that never ends takes all the rest.
fn comment_length(rest: &[u8]) -> Option<usize> {
    let length = match rest {
        [b'/', b'/', ..] => rest.iter().position(|&byte| byte == b'\n'),
        [b'/', b'*', body @ ..] => body.windows(2).position(|pair| pair == b"*/").map(|at| at + 4),
        _ => return None,
    };
    Some(length.unwrap_or(rest.len()))
}

/// The length, with its quotes, of the string that starts here.
fn string_length(rest: &[u8]) -> usize {
    let mut offset = 1;
    while let Some(&byte) = rest.get(offset).filter(|&&byte| byte != b'"') {
        offset += if byte == b'\\' { 2 } else { 1 };
    }
    offset + 1
}
