//! Turns a trace file into text: it bounds the size, unpacks gzip and decodes the characters.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use encoding_rs::{Encoding, WINDOWS_1252};
use flate2::bufread::MultiGzDecoder;
use purview_map::{InputError, decode_text};

use super::messages::Messages;

/// The size of the largest trace, both packed and unpacked.
pub(super) const LIMIT_BYTES: u64 = 2 << 30;

const GZIP_SIGNATURE: &[u8] = b"\x1f\x8b";

/// The first bytes of the formats that are mistaken for a trace.
const OTHER_FORMATS: [(&[u8], &str); 7] = [
    (b"PK\x03\x04", "a zip archive or a workbook"),
    (b"\xd0\xcf\x11\xe0", "an Excel workbook"),
    (b"\x28\xb5\x2f\xfd", "packed with Zstandard"),
    (b"\xfd7zXZ", "packed with xz"),
    (b"PAR1\x15", "a Parquet file"),
    (b"SQLite format 3\0", "an SQLite database"),
    (b"PBDEMS2\0", "a Source 2 demo"),
];

pub(super) fn read_bytes(path: &Path) -> Result<Vec<u8>, InputError> {
    let file = File::open(path).map_err(InputError::new)?;
    check_size(file.metadata().map_err(InputError::new)?.len(), LIMIT_BYTES)?;
    // A pipe or a device reports no length.
    let mut bytes = Vec::new();
    file.take(LIMIT_BYTES + 1).read_to_end(&mut bytes).map_err(InputError::new)?;
    check_size(bytes.len() as u64, LIMIT_BYTES)?;
    Ok(bytes)
}

fn check_size(size: u64, limit: u64) -> Result<(), InputError> {
    if size > limit {
        return Err(InputError::new(format!("larger than the limit of {} MiB", limit >> 20)));
    }
    Ok(())
}

pub(super) fn unpack_text(
    bytes: &[u8],
    limit: u64,
    messages: &mut Messages,
) -> Result<String, InputError> {
    if bytes.starts_with(GZIP_SIGNATURE) {
        decode(&gunzip(bytes, limit)?, messages)
    } else {
        decode(bytes, messages)
    }
}

fn gunzip(packed: &[u8], limit: u64) -> Result<Vec<u8>, InputError> {
    let damaged =
        |error| InputError::new(format!("the gzip data is damaged or cut short: {error}"));
    let decoder = || MultiGzDecoder::new(packed).take(limit + 1);
    // Measuring first keeps a small file that unpacks to a huge one from taking any memory.
    let size = io::copy(&mut decoder(), &mut io::sink()).map_err(damaged)?;
    check_size(size, limit).map_err(|error| error.at("once unpacked"))?;
    let mut bytes = Vec::with_capacity(size as usize);
    decoder().read_to_end(&mut bytes).map_err(damaged)?;
    Ok(bytes)
}

fn decode(bytes: &[u8], messages: &mut Messages) -> Result<String, InputError> {
    if let Some((_, format)) = OTHER_FORMATS.iter().find(|(start, _)| bytes.starts_with(start)) {
        return Err(InputError::new(format!("this is {format}; a trace is CSV, or gzipped CSV")));
    }
    match decode_text(bytes) {
        // Excel saves CSV in the system's code page. The wrong one can only misspell a name.
        Err(_) if Encoding::for_bom(bytes).is_none() && !bytes.contains(&0) => {
            messages.warnings.push(
                "the text is not UTF-8, so it is read as Windows-1252 and names may be misspelt"
                    .into(),
            );
            decode_text(WINDOWS_1252.decode_without_bom_handling(bytes).0.as_bytes())
        }
        outcome => outcome,
    }
}

#[cfg(test)]
mod tests {
    use flate2::Compression;
    use flate2::read::GzEncoder;

    use super::*;

    #[test]
    fn the_limit_applies_to_the_unpacked_size() {
        let unpack = |size| {
            let mut packed = Vec::new();
            let mut encoder = GzEncoder::new(io::repeat(b'a').take(size), Compression::fast());
            encoder.read_to_end(&mut packed).unwrap();
            unpack_text(&packed, 1 << 20, &mut Messages::default())
        };
        assert_eq!(unpack(1 << 20).unwrap().len(), 1 << 20);
        let error = unpack((1 << 20) + 1).unwrap_err();
        assert_eq!(error.to_string(), "once unpacked: larger than the limit of 1 MiB");
    }
}
