//! Reads what later releases may add to. Fields that the reader does not know are left over at the
//! end, and those that the writer did not know read as zeros.

use postcard::de_flavors::Flavor;
use serde::Deserialize;

use crate::ProtocolError;
use crate::wire::protocol_error;

/// No more zeros than these are supplied, so that a list's count cannot ask for endless items.
static ZEROS: [u8; 128] = [0; 128];

/// Some bytes, after any `kind` that was read apart from them, and then zeros.
struct Padded<'a> {
    kind: Option<u8>,
    bytes: &'a [u8],
    zeros: &'a [u8],
}

impl<'a> Flavor<'a> for Padded<'a> {
    type Remainder = ();
    type Source = ();

    fn pop(&mut self) -> postcard::Result<u8> {
        self.kind.take().map_or_else(|| Ok(self.try_take_n(1)?[0]), Ok)
    }

    fn size_hint(&self) -> Option<usize> {
        Some(self.bytes.len() + self.zeros.len())
    }

    fn try_take_n(&mut self, count: usize) -> postcard::Result<&'a [u8]> {
        let source = if self.bytes.is_empty() { &mut self.zeros } else { &mut self.bytes };
        source.split_off(..count).ok_or(postcard::Error::DeserializeUnexpectedEnd)
    }

    fn finalize(self) -> postcard::Result<()> {
        Ok(())
    }
}

/// Reads a value, or returns `None` if it has a kind of something that this release does not know.
pub(crate) fn read<'a, T: Deserialize<'a>>(
    kind: Option<u8>,
    bytes: &'a [u8],
) -> Result<Option<T>, ProtocolError> {
    let mut input = postcard::Deserializer::from_flavor(Padded { kind, bytes, zeros: &ZEROS });
    match T::deserialize(&mut input) {
        Ok(value) => Ok(Some(value)),
        Err(postcard::Error::SerdeDeCustom) => Ok(None),
        Err(error) => Err(protocol_error(error)),
    }
}
