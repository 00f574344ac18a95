//! The few kinds of field that messages are made of.

use crate::{Point, ProtocolError, Quantised};

#[derive(Debug, Default)]
pub(crate) struct Writer(pub(crate) Vec<u8>);

impl Writer {
    #[inline]
    pub(crate) fn number(&mut self, mut value: u64) -> &mut Self {
        while value >= 0x80 {
            self.0.push(value as u8 | 0x80);
            value >>= 7;
        }
        self.0.push(value as u8);
        self
    }

    #[inline]
    pub(crate) fn quantised(&mut self, [x, y]: Quantised) -> &mut Self {
        let zigzag = |value: i64| ((value << 1) ^ (value >> 63)) as u64;
        self.number(zigzag(x)).number(zigzag(y))
    }

    pub(crate) fn float(&mut self, value: f64) -> &mut Self {
        self.0.extend(value.to_le_bytes());
        self
    }

    pub(crate) fn point(&mut self, [x, y]: Point) -> &mut Self {
        self.float(x).float(y)
    }

    pub(crate) fn text(&mut self, text: &str) -> &mut Self {
        self.number(text.len() as u64).0.extend(text.as_bytes());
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
    pub(crate) fn quantised(&mut self) -> Result<Quantised, ProtocolError> {
        let signed = |zigzag: u64| (zigzag >> 1) as i64 ^ -((zigzag & 1) as i64);
        Ok([signed(self.number()?), signed(self.number()?)])
    }

    pub(crate) fn float(&mut self) -> Result<f64, ProtocolError> {
        let (bytes, rest) = self.0.split_first_chunk().ok_or(ProtocolError::Truncated)?;
        self.0 = rest;
        Some(f64::from_le_bytes(*bytes))
            .filter(|value| value.is_finite())
            .ok_or(ProtocolError::Bad("float"))
    }

    pub(crate) fn point(&mut self) -> Result<Point, ProtocolError> {
        Ok([self.float()?, self.float()?])
    }

    pub(crate) fn text(&mut self) -> Result<&'a str, ProtocolError> {
        let length = usize::try_from(self.number()?).unwrap_or(usize::MAX);
        let bytes = self.0.split_off(..length).ok_or(ProtocolError::Truncated)?;
        str::from_utf8(bytes).map_err(|_| ProtocolError::Bad("text"))
    }

    pub(crate) fn finish<T>(&self, message: T) -> Result<T, ProtocolError> {
        if self.0.is_empty() { Ok(message) } else { Err(ProtocolError::Bad("length")) }
    }
}
