//! Decodes a tile layer's cells: a list, CSV, or base64 that may be compressed.

use std::fmt;
use std::io::{self, Read};

use base64::prelude::{BASE64_STANDARD, Engine};
use flate2::read::{GzDecoder, ZlibDecoder};
use ruzstd::decoding::StreamingDecoder;
use serde::de::{SeqAccess, Visitor};
use serde::{Deserialize, Deserializer};

use crate::InputError;

/// A layer's undecoded cells. Each is a gid (a tile's number and its flip bits), row by row.
pub(super) enum Data {
    Numbers(Vec<u32>),
    Text(String),
}

impl Data {
    pub(super) fn is_blank(&self) -> bool {
        matches!(self, Self::Text(text) if text.trim().is_empty())
    }

    /// Decodes exactly `count` cells, and never inflates more than that.
    pub(super) fn decode(
        &self,
        encoding: &str,
        compression: &str,
        count: usize,
    ) -> Result<Vec<u32>, InputError> {
        let cells = match (self, encoding) {
            (Self::Numbers(cells), _) => cells.clone(),
            (Self::Text(text), "" | "csv") => from_csv(text)?,
            (Self::Text(text), "base64") => from_base64(text, compression, count)?,
            (_, other) => return Err(InputError::new(format!("unknown encoding {other:?}"))),
        };
        match cells.len() {
            found if found == count => Ok(cells),
            found if found < count => {
                Err(InputError::new(format!("it has data for only {found} of its {count} cells")))
            }
            _ => Err(InputError::new(format!("its data runs past the limit of its {count} cells"))),
        }
    }
}

fn from_csv(text: &str) -> Result<Vec<u32>, InputError> {
    let fields = text.split(|c: char| c == ',' || c.is_whitespace()).filter(|f| !f.is_empty());
    let not_a_tile =
        |field: &str| InputError::new(format!("{field:?} is not the number of a tile"));
    fields.map(|field| field.parse().map_err(|_| not_a_tile(field))).collect()
}

fn from_base64(text: &str, compression: &str, count: usize) -> Result<Vec<u32>, InputError> {
    let packed = BASE64_STANDARD.decode(text.split_whitespace().collect::<String>());
    let packed = packed.map_err(|error| InputError::new(format!("not valid base64: {error}")))?;
    let mut bytes = Vec::new();
    let mut fill =
        |reader: &mut dyn Read| reader.take(4 * (count as u64 + 1)).read_to_end(&mut bytes);
    let result = match compression {
        "" => fill(&mut &packed[..]),
        "gzip" => fill(&mut GzDecoder::new(&packed[..])),
        "zlib" => fill(&mut ZlibDecoder::new(&packed[..])),
        "zstd" => StreamingDecoder::new(&packed[..])
            .map_err(io::Error::other)
            .and_then(|mut decoder| fill(&mut decoder)),
        other => return Err(InputError::new(format!("unknown compression {other:?}"))),
    };
    result.map_err(|error| InputError::new(format!("not valid {compression} data: {error}")))?;
    Ok(bytes.as_chunks().0.iter().map(|&cell| u32::from_le_bytes(cell)).collect())
}

// An untagged enum would buffer each cell at eight times its size.
impl<'a> Deserialize<'a> for Data {
    fn deserialize<D: Deserializer<'a>>(input: D) -> Result<Self, D::Error> {
        input.deserialize_any(DataVisitor)
    }
}

struct DataVisitor;

impl<'a> Visitor<'a> for DataVisitor {
    type Value = Data;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("a list of tile numbers, or base64 text")
    }

    fn visit_str<E>(self, text: &str) -> Result<Data, E> {
        Ok(Data::Text(text.into()))
    }

    fn visit_seq<A: SeqAccess<'a>>(self, cells: A) -> Result<Data, A::Error> {
        Vec::deserialize(serde::de::value::SeqAccessDeserializer::new(cells)).map(Data::Numbers)
    }
}
