//! The few kinds of field that frames are made of. They are written as postcard writes them.

use serde::{Deserialize, Serialize};

use crate::ProtocolError;
use crate::record::KINDS;

pub(crate) fn encode(value: &impl Serialize) -> Vec<u8> {
    let mut out = Writer::default();
    out.value(value);
    out.0
}

pub(crate) fn protocol_error(error: postcard::Error) -> ProtocolError {
    match error {
        postcard::Error::DeserializeUnexpectedEnd => ProtocolError::Truncated,
        postcard::Error::DeserializeBadUtf8 => ProtocolError::Bad("text"),
        postcard::Error::DeserializeBadVarint => ProtocolError::Bad("number"),
        _ => ProtocolError::Bad("kind or flag"),
    }
}

#[derive(Debug, Default)]
pub(crate) struct Writer(pub(crate) Vec<u8>);

impl Writer {
    /// Writes a varint: seven bits a byte, the lowest first.
    #[inline]
    pub(crate) fn number(&mut self, mut value: u64) -> &mut Self {
        while value >= 0x80 {
            self.0.push(value as u8 | 0x80);
            value >>= 7;
        }
        self.0.push(value as u8);
        self
    }

    /// Writes zigzag varints, in which small numbers of either sign are short.
    #[inline]
    pub(crate) fn signed(&mut self, values: &[i64]) -> &mut Self {
        values.iter().fold(self, |out, &value| out.number(((value << 1) ^ (value >> 63)) as u64))
    }

    /// Starts a record.
    #[inline]
    pub(crate) fn record(&mut self, kind: u64, slot: usize) -> &mut Self {
        self.number(slot as u64 * KINDS + kind)
    }

    pub(crate) fn value(&mut self, value: &impl Serialize) -> &mut Self {
        let bytes = postcard::to_extend(value, std::mem::take(&mut self.0));
        self.0 = bytes.expect("numbers, lists and strings serialise");
        self
    }

    pub(crate) fn bytes(&mut self, bytes: &[u8]) -> &mut Self {
        self.number(bytes.len() as u64).0.extend(bytes);
        self
    }
}

#[derive(Debug)]
pub(crate) struct Reader<'a>(pub(crate) &'a [u8]);

impl<'a> Reader<'a> {
    #[inline]
    pub(crate) fn number(&mut self) -> Result<u64, ProtocolError> {
        let mut value = 0;
        for shift in (0..u64::BITS).step_by(7) {
            let byte = *self.0.split_off_first().ok_or(ProtocolError::Truncated)?;
            value |= u64::from(byte & 0x7F) << shift;
            if byte < 0x80 {
                return Ok(value);
            }
        }
        Err(ProtocolError::Bad("number"))
    }

    #[inline]
    pub(crate) fn signed(&mut self) -> Result<i64, ProtocolError> {
        self.number().map(|zigzag| (zigzag >> 1) as i64 ^ -((zigzag & 1) as i64))
    }

    pub(crate) fn value<T: Deserialize<'a>>(&mut self) -> Result<T, ProtocolError> {
        let (value, rest) = postcard::take_from_bytes(self.0).map_err(protocol_error)?;
        self.0 = rest;
        Ok(value)
    }
}
