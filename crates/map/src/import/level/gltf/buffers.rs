//! Loads a glTF file's buffers, each when it is first needed.

use std::borrow::Cow;
use std::cell::{Cell, OnceCell};
use std::path::Path;

use base64::Engine;
use base64::engine::general_purpose::STANDARD_NO_PAD;
use percent_encoding::percent_decode_str;

use super::document::{Document, lookup, refuse_compression};
use crate::InputError;
use crate::import::level::side_file;
use crate::import::limits::LEVEL_FILE_LIMIT_BYTES;

pub(super) struct Buffers<'a> {
    pub(super) document: &'a Document,
    /// Where the file is, unless it was read from memory.
    folder: Option<&'a Path>,
    /// The binary chunk of a GLB file.
    chunk: Option<&'a [u8]>,
    loaded: Vec<OnceCell<Cow<'a, [u8]>>>,
    /// How much more may be read from other files.
    bytes_left: Cell<u64>,
}

impl<'a> Buffers<'a> {
    pub(super) fn new(
        document: &'a Document,
        folder: Option<&'a Path>,
        chunk: Option<&'a [u8]>,
    ) -> Self {
        let loaded = vec![OnceCell::new(); document.buffers.len()];
        Self { document, folder, chunk, loaded, bytes_left: Cell::new(LEVEL_FILE_LIMIT_BYTES) }
    }

    /// The bytes of a buffer view, and its stride if it has one.
    pub(super) fn view(&self, index: usize) -> Result<(&[u8], Option<usize>), InputError> {
        let view = lookup(&self.document.buffer_views, index, "buffer view")?;
        let buffer = self.buffer(view.buffer.value())?;
        let start = view.byte_offset.unwrap_or_default().0 as usize;
        let end = start.saturating_add(view.byte_length.0 as usize);
        let bytes = buffer.get(start..end).ok_or_else(|| {
            let cause = format!("it ends at byte {end} of a buffer that has {}", buffer.len());
            InputError::new(cause).at(format_args!("buffer view {index}"))
        })?;
        Ok((bytes, view.byte_stride.map(|stride| stride.0).filter(|&stride| stride > 0)))
    }

    fn buffer(&self, index: usize) -> Result<&[u8], InputError> {
        let cell = lookup(&self.loaded, index, "buffer")?;
        if let Some(bytes) = cell.get() {
            return Ok(bytes);
        }
        let bytes = self.load(index).map_err(|error| error.at(format_args!("buffer {index}")))?;
        Ok(cell.get_or_init(|| bytes))
    }

    fn load(&self, index: usize) -> Result<Cow<'a, [u8]>, InputError> {
        let Some(uri) = &self.document.buffers[index].uri else {
            if let (0, Some(chunk)) = (index, self.chunk) {
                return Ok(chunk.into());
            }
            refuse_compression(&self.document.extensions_used)?;
            return Err(InputError::new("its data is missing: it has no URI and no binary chunk"));
        };
        if uri.starts_with("data:") {
            let encoded = uri.split_once(";base64,").map(|(_, data)| data.trim_end_matches('='));
            let bytes = encoded.and_then(|data| STANDARD_NO_PAD.decode(data).ok());
            return bytes.map(Cow::from).ok_or_else(|| InputError::new("its data is not base64"));
        }
        let name = percent_decode_str(uri).decode_utf8_lossy();
        let folder = self.folder.ok_or_else(|| InputError::new("its data is in another file"))?;
        let bytes = side_file::read(folder, &name, self.bytes_left.get())?;
        self.bytes_left.update(|left| left - bytes.len() as u64);
        Ok(bytes.into())
    }
}
