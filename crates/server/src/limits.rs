use serde::Deserialize;

use crate::ServerError;

/// What one peer may not pass. One that does is told why, and the others carry on.
#[derive(Debug, Clone, Copy, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Limits {
    /// Players and observers. The authority always gets in.
    pub connections: usize,
    /// Entities that the authority may bring the world to.
    pub entities: usize,
    /// The size of an attribute, or of a message that the authority emits.
    pub attribute_bytes: usize,
    /// The size of a message from any client but the authority.
    pub message_bytes: usize,
    /// The size of a batch.
    pub batch_bytes: usize,
    /// Messages a second from any client but the authority, beside one for each tick. Every 256
    /// bytes count as one more, and ten seconds' worth may come at once.
    pub message_rate: u32,
    /// The time from connecting to the hello.
    pub handshake_seconds: u32,
    /// The time for which a client may answer no ping, or take no bytes.
    pub silence_seconds: u32,
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            connections: 50_000,
            entities: 1_000_000,
            attribute_bytes: 16 << 10,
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
        let least = [
            ("connections", self.connections, 1),
            ("entities", self.entities, 1),
            ("attribute_bytes", self.attribute_bytes, 1),
            ("message_bytes", self.message_bytes, 128),
            ("batch_bytes", self.batch_bytes, 128),
            ("message_rate", self.message_rate as usize, 1),
            ("handshake_seconds", self.handshake_seconds as usize, 1),
            ("silence_seconds", self.silence_seconds as usize, 1),
        ];
        let bad = least.into_iter().find(|&(_, value, least)| !(least..=1 << 28).contains(&value));
        bad.map_or(Ok(()), |(name, value, least)| Err(ServerError::BadLimit { name, value, least }))
    }
}
