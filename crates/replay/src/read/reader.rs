//! The ways in to the reader, and the order of its stages.

use std::path::Path;

use purview_map::InputError;

use super::file::{LIMIT_BYTES, read_bytes, unpack_text};
use super::header::Header;
use super::messages::Messages;
use super::rows::RowReader;
use super::settings::TraceReader;
use super::tracks::build_trace;
use crate::Trace;

/// A trace that has been read, and what the reader has to say about the file.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct ImportedTrace {
    /// The trace.
    pub trace: Trace,
    /// How the file was understood, where it differs from the plain format.
    pub notes: Vec<String>,
    /// What looks wrong with the file, or was left out.
    pub warnings: Vec<String>,
}

impl Trace {
    /// Reads a CSV file, which may be gzipped. [`TraceReader`] has settings, and gives warnings.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, InputError> {
        Ok(TraceReader::default().open(path)?.trace)
    }

    /// Parses CSV with the columns `time`, `entity`, `x`, `y` and, for a level, `z`.
    pub fn from_csv(text: &str) -> Result<Self, InputError> {
        Ok(TraceReader::default().parse_text(text, Messages::default())?.trace)
    }
}

impl TraceReader {
    /// Reads a CSV file, which may be gzipped.
    pub fn open(&self, path: impl AsRef<Path>) -> Result<ImportedTrace, InputError> {
        let path = path.as_ref();
        let mut messages = Messages::default();
        read_bytes(path)
            .and_then(|bytes| unpack_text(&bytes, LIMIT_BYTES, &mut messages))
            .and_then(|text| self.parse_text(&text, messages))
            .map_err(|error| error.in_file(path))
    }

    /// Parses the contents of such a file.
    pub fn parse(&self, bytes: &[u8]) -> Result<ImportedTrace, InputError> {
        let mut messages = Messages::default();
        let text = unpack_text(bytes, LIMIT_BYTES, &mut messages)?;
        self.parse_text(&text, messages)
    }

    fn parse_text(&self, text: &str, mut messages: Messages) -> Result<ImportedTrace, InputError> {
        let header = Header::find(text, self, &mut messages)?;
        let (entities, times) = RowReader::read(&header, self.time_unit, &mut messages)?;
        let trace = build_trace(entities, &times, header.up, self.up, &mut messages)?;
        let Messages { notes, warnings } = messages;
        Ok(ImportedTrace { trace, notes, warnings })
    }
}
