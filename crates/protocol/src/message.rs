//! Every message but the frame, which needs the state in a replicator and a replica.

use std::fmt;

use crate::wire::{Reader, Writer};
use crate::{Point, Precision, ProtocolError};

/// The version of the protocol that this crate speaks.
pub const VERSION: u64 = 1;

pub(crate) const FRAME: u64 = 0;

/// From a client to the server.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum Request {
    /// The first message.
    Hello {
        /// The version that the client speaks.
        version: u64,
    },
    /// Moves the client's avatar, or spawns it if there is none.
    Move(Point),
    /// The same, but without its passing anywhere between.
    Teleport(Point),
    /// Removes the avatar, and keeps the connection.
    Despawn,
}

/// From the server to a client.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Notice {
    /// The first message.
    Welcome(Welcome),
    /// The last message.
    Goodbye(Goodbye),
}

/// What a client needs to know of the server.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Welcome {
    /// The id by which others will know this client's avatar.
    pub avatar: u64,
    /// Ticks a second.
    pub tick_rate: f64,
    /// The fastest that the avatar is expected to move.
    pub max_speed: f64,
    /// The unit of the positions in frames.
    pub precision: Precision,
}

/// Why the server ended a connection.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Goodbye {
    /// For the program.
    pub reason: Farewell,
    /// For its developer.
    pub detail: String,
}

/// The kinds of [`Goodbye`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Farewell {
    /// One that this release does not know.
    Other = 0,
    /// The server is stopping.
    ShuttingDown = 1,
    /// The server does not speak the client's version.
    WrongVersion = 2,
    /// The client sent what the server could not accept.
    BadMessage = 3,
}

/// Why a client no longer holds an entity.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum LeaveReason {
    /// It may still exist, and enter again.
    OutOfView = 0,
    /// It is gone. If its id enters again, that is a new entity.
    Destroyed = 1,
}

impl Request {
    /// Its bytes.
    pub fn encode(&self) -> Vec<u8> {
        let mut out = Writer::default();
        match *self {
            Self::Hello { version } => out.number(0).number(version),
            Self::Move(at) => out.number(1).point(at),
            Self::Teleport(at) => out.number(2).point(at),
            Self::Despawn => out.number(3),
        };
        out.0
    }

    /// Reads one whole message.
    pub fn decode(bytes: &[u8]) -> Result<Self, ProtocolError> {
        let mut input = Reader(bytes);
        let request = match input.number()? {
            // Another version's hello may go on in any way, and must still be told what is wrong.
            0 => return Ok(Self::Hello { version: input.number()? }),
            1 => Self::Move(input.point()?),
            2 => Self::Teleport(input.point()?),
            3 => Self::Despawn,
            _ => return Err(ProtocolError::Bad("kind")),
        };
        input.finish(request)
    }
}

impl Notice {
    /// Its bytes.
    pub fn encode(&self) -> Vec<u8> {
        let mut out = Writer::default();
        match self {
            &Self::Welcome(Welcome { avatar, tick_rate, max_speed, precision }) => {
                out.number(1).number(avatar).float(tick_rate).float(max_speed).float(precision.0)
            }
            Self::Goodbye(Goodbye { reason, detail }) => {
                out.number(2).number(*reason as u64).text(detail)
            }
        };
        out.0
    }

    /// Reads one whole message, or gives `None` if it is a frame.
    pub fn decode(bytes: &[u8]) -> Result<Option<Self>, ProtocolError> {
        let mut input = Reader(bytes);
        let notice = match input.number()? {
            FRAME => return Ok(None),
            1 => {
                let (avatar, tick_rate) = (input.number()?, input.float()?);
                let (max_speed, unit) = (input.float()?, input.float()?);
                if tick_rate <= 0.0 || max_speed < 0.0 || unit <= 0.0 {
                    return Err(ProtocolError::Bad("setting"));
                }
                Self::Welcome(Welcome::new(avatar, tick_rate, max_speed, Precision(unit)))
            }
            2 => {
                let code = input.number()?;
                let known = [Farewell::ShuttingDown, Farewell::WrongVersion, Farewell::BadMessage];
                let reason = known.into_iter().find(|&reason| reason as u64 == code);
                Self::Goodbye(Goodbye::new(reason.unwrap_or(Farewell::Other), input.text()?))
            }
            _ => return Err(ProtocolError::Bad("kind")),
        };
        input.finish(Some(notice))
    }
}

impl Welcome {
    /// A welcome with these fields.
    pub fn new(avatar: u64, tick_rate: f64, max_speed: f64, precision: Precision) -> Self {
        Self { avatar, tick_rate, max_speed, precision }
    }
}

impl Goodbye {
    /// A goodbye with these fields.
    pub fn new(reason: Farewell, detail: impl fmt::Display) -> Self {
        Self { reason, detail: detail.to_string() }
    }
}

impl fmt::Display for Goodbye {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}", self.detail.escape_debug())
    }
}
