//! Turns requests and notices into bytes, and back.
//!
//! The kinds that version 1 has keep their bytes. Each later kind may grow at its end, so a later op
//! has a length, and the end of its message serves as that of a request or a notice.

use crate::wire::{Reader, Writer, encode};
use crate::{FIRST_VERSION, Notice, Op, ProtocolError, Request, Welcome, growable};

/// How many kinds of each there are in version 1.
const FIXED_REQUESTS: u64 = 10;
const FIXED_OPS: u64 = 17;
const FIXED_NOTICES: u64 = 10;
const FIXED_REPORTS: u64 = 8;

const HELLO: u64 = 0;
const BATCH: u64 = 6;
const REPORT: u64 = 3;

impl Op {
    /// Whether version 1 of the protocol has this kind of op.
    pub fn is_in_first_version(&self) -> bool {
        u64::from(encode(self)[0]) < FIXED_OPS
    }
}

impl Request {
    /// Whether version 1 of the protocol has this kind of request, and each op in it.
    pub fn is_in_first_version(&self) -> bool {
        match self {
            Self::Batch(_, ops) => ops.iter().all(Op::is_in_first_version),
            _ => u64::from(encode(self)[0]) < FIXED_REQUESTS,
        }
    }

    /// The message's bytes.
    pub fn encode(&self) -> Vec<u8> {
        let Self::Batch(number, ops) = self else { return encode(self) };
        let mut out = Writer::default();
        out.number(BATCH).number(*number).number(ops.len() as u64);
        for op in ops {
            write_op(op, &mut out);
        }
        out.0
    }

    /// Reads one whole message.
    pub fn decode(bytes: &[u8]) -> Result<Self, ProtocolError> {
        let mut input = Reader(bytes);
        let kind = input.number()?;
        let version = if kind == HELLO { input.number()? } else { FIRST_VERSION };
        let request = match kind {
            _ if version < FIRST_VERSION => return Err(ProtocolError::Version(version)),
            _ if version > FIRST_VERSION || kind >= FIXED_REQUESTS => {
                return Ok(growable::read(None, bytes)?.unwrap_or(Self::Other));
            }
            BATCH => Self::Batch(input.number()?, read_ops(&mut input)?),
            _ => {
                input = Reader(bytes);
                input.value()?
            }
        };
        if input.0.is_empty() { Ok(request) } else { Err(ProtocolError::Bad("length")) }
    }
}

fn write_op(op: &Op, out: &mut Writer) {
    let start = out.0.len();
    out.value(op);
    if u64::from(out.0[start]) >= FIXED_OPS {
        // An op that stands for an unknown one must not pass for whichever a later release adds next.
        if matches!(op, Op::Other) {
            out.0[start] = i8::MAX as u8;
        }
        let fields = out.0.split_off(start + 1);
        out.bytes(&fields);
    }
}

fn read_ops(input: &mut Reader<'_>) -> Result<Vec<Op>, ProtocolError> {
    let count = input.number()?;
    // Most ops are moves, none of which is shorter than this.
    let mut ops = Vec::with_capacity((count as usize).min(input.0.len() / 26));
    for _ in 0..count {
        ops.push(if Reader(input.0).number()? < FIXED_OPS {
            input.value()?
        } else {
            let kind = input.number()?.min(i8::MAX as u64) as u8;
            growable::read(Some(kind), input.value()?)?.unwrap_or(Op::Other)
        });
    }
    Ok(ops)
}

impl Notice {
    /// The message's bytes.
    pub fn encode(&self) -> Vec<u8> {
        let mut out = Writer(encode(self));
        if let Self::Welcome(welcome) = self
            && welcome.version > FIRST_VERSION
        {
            out.value(&(welcome.version, welcome.is_on_level, welcome.max_vertical_speed));
        }
        out.0
    }

    /// Reads a message, or just the first byte of a frame. Later releases may add to its end.
    pub fn decode(bytes: &[u8]) -> Result<Self, ProtocolError> {
        let mut input = Reader(bytes);
        let kind = input.number()?;
        if kind >= FIXED_NOTICES || (kind == REPORT && input.number()? >= FIXED_REPORTS) {
            return Ok(growable::read(None, bytes)?.unwrap_or(Self::Other));
        }
        let mut input = Reader(bytes);
        match input.value()? {
            Self::Welcome(welcome) => complete(welcome, input.0).map(Self::Welcome),
            notice => Ok(notice),
        }
    }
}

/// Checks the fields that version 1 has, and adds the `later` ones.
fn complete(welcome: Welcome, later: &[u8]) -> Result<Welcome, ProtocolError> {
    if ![welcome.tick_rate, welcome.precision.0].iter().all(|&it| it.is_finite() && it > 0.0) {
        return Err(ProtocolError::Bad("setting"));
    }
    let (version, is_on_level, max_vertical_speed) =
        growable::read(None, later)?.unwrap_or_default();
    Ok(Welcome { version: FIRST_VERSION.max(version), is_on_level, max_vertical_speed, ..welcome })
}
