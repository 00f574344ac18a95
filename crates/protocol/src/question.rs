//! How the authority learns who sees what. The order of variants and of fields is the wire format.

use serde::{Deserialize, Serialize};

use crate::Point;

/// Something that the authority asks once. It is answered as of the tick at which its batch applies.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Question {
    /// Which entities does this player hold? None, unless it is connected.
    HeldBy(u64),
    /// Which connected players hold this entity?
    Holders(u64),
    /// In this space, is nothing opaque on the line between two points, however long that is?
    Sight(u32, [Point; 2]),
}

/// The answer to a [`Question`].
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Answer {
    /// The ids of these entities, in order.
    Entities(Vec<u64>),
    /// The ids of these players, in order.
    Players(Vec<u64>),
    /// Whether the two points see each other.
    Sight(bool),
}

/// Which of an entity's enters and leaves the authority is told of. The default is none.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Tracking {
    /// Each connected player who begins or ceases to hold it.
    pub holders: bool,
    /// Each entity that it begins or ceases to see.
    pub sight: bool,
    /// The classes of the entities whose sight counts. `None` is all.
    pub classes: Option<Vec<u32>>,
}

impl Tracking {
    /// Sets [`Tracking::holders`].
    #[must_use]
    pub fn holders(self) -> Self {
        Self { holders: true, ..self }
    }

    /// Sets [`Tracking::sight`].
    #[must_use]
    pub fn sight(self) -> Self {
        Self { sight: true, ..self }
    }

    /// Sets [`Tracking::classes`].
    #[must_use]
    pub fn classes(self, classes: impl Into<Vec<u32>>) -> Self {
        Self { classes: Some(classes.into()), ..self }
    }
}
