//! How well a subscriber perceives a publisher that it holds.

use crate::EntityId;

/// How well a held entity is perceived, which decides how much of it is sent. Better is greater.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Perception {
    /// It is held only by a [quiet linger](crate::Interest::quiet_linger). Send nothing more of it.
    Quiet,
    /// It is held only because it is within reach.
    Heard,
    /// It is in sight, or could be within the look-ahead.
    #[default]
    Seen,
}

/// A pair starts or stops being perceived in some way other than [`Perception::Seen`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct PerceptionChange {
    /// Who receives.
    pub subscriber: EntityId,
    /// Who is sent.
    pub publisher: EntityId,
    /// How it was perceived, unless it has just entered.
    pub old: Option<Perception>,
    /// How it is perceived now, unless it has just left.
    pub new: Option<Perception>,
}
