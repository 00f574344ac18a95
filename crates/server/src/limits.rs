//! The limits that keep one client from harming the others.

use purview_hub::HubLimits;
use serde::Deserialize;

use crate::error::ServerError;

/// No limit may be set higher than this.
const MAX_LIMIT: usize = 1 << 28;

/// The limits on clients and on the world. A client that exceeds one is told why, and the
/// others carry on.
#[derive(Debug, Clone, Copy, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Limits {
    /// The most players and observers at once. The authority can always connect.
    pub connections: usize,
    /// A batch that would bring the world above this many entities is refused.
    pub entities: usize,
    /// The size of the largest attribute, or message that the authority emits.
    pub attribute_bytes: usize,
    /// The size of the largest message from any client but the authority.
    pub message_bytes: usize,
    /// The size of the largest batch.
    pub batch_bytes: usize,
    /// The messages a second that any client but the authority may send, on top of one for each tick.
    /// Every 256 bytes count as one more message, and ten seconds' worth may come at once.
    pub message_rate: u32,
    /// The time that a client has, from connecting, to send its hello.
    pub handshake_seconds: u32,
    /// How long a client may go without answering a ping, or without reading.
    pub silence_seconds: u32,
}

impl Default for Limits {
    fn default() -> Self {
        let HubLimits { connections, entities, attribute_bytes, .. } = HubLimits::default();
        Self {
            connections,
            entities,
            attribute_bytes,
            message_bytes: 4 << 10,
            batch_bytes: 64 << 20,
            message_rate: 250,
            handshake_seconds: 10,
            silence_seconds: 20,
        }
    }
}

impl Limits {
    pub(crate) fn check(&self) -> Result<(), ServerError> {
        for (name, value, least) in [
            ("connections", self.connections, 1),
            ("entities", self.entities, 1),
            ("attribute_bytes", self.attribute_bytes, 1),
            ("message_bytes", self.message_bytes, 128),
            ("batch_bytes", self.batch_bytes, 128),
            ("message_rate", self.message_rate as usize, 1),
            ("handshake_seconds", self.handshake_seconds as usize, 1),
            ("silence_seconds", self.silence_seconds as usize, 1),
        ] {
            if !(least..=MAX_LIMIT).contains(&value) {
                return Err(ServerError::BadLimit { name, value, least });
            }
        }
        Ok(())
    }
}
