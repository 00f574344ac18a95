//! How well a player perceives an entity. The order of variants and of fields is the wire format.

use serde::{Deserialize, Serialize};

/// How well a player perceives an entity that it holds, which decides how much of it is sent.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Perception {
    /// It is sent in full.
    #[default]
    Seen,
    /// It is only within reach, and is sent as its class's [`Hearing`] allows.
    Heard,
    /// It only lingers, and nothing more is sent of it. Do not draw it, since it may have moved.
    #[serde(other)]
    Quiet,
}

/// What is sent of an entity to a player who holds it by reach alone.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Hearing {
    /// A bit for each attribute that is sent, if the player may see it at all.
    pub attributes: u64,
    /// Each coordinate is rounded to a multiple of this, or of the next power of two. 0 is exact.
    pub position_unit: f64,
}

impl Hearing {
    /// Gives away these attributes, and a position that is at least this coarse.
    pub fn new(attributes: u64, position_unit: f64) -> Self {
        Self { attributes, position_unit }
    }
}
