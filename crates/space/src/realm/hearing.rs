//! What a class gives away to those who only hear its entities.

use crate::error::check_amount;
use crate::{Position, SpaceError};

/// What is sent of an entity to a player who holds it by reach alone.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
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

    /// Returns the hearing, or the error that a realm would give for it.
    pub fn check(self) -> Result<Self, SpaceError> {
        check_amount("position unit", self.position_unit).map(|()| self)
    }

    /// A position, as one who only hears it may be told it.
    pub fn round(self, at: Position) -> Position {
        round(at, self.position_exponent())
    }

    /// The power of two that positions are rounded to, unless they are exact.
    pub(super) fn position_exponent(self) -> Option<i8> {
        (self.position_unit > 0.0).then(|| self.position_unit.log2().ceil() as i8)
    }
}

/// Rounds each coordinate to a multiple of 2 to this power, if there is one.
pub(super) fn round(at: Position, exponent: Option<i8>) -> Position {
    let Some(unit) = exponent.map(|it| 2_f64.powi(it.into())) else { return at };
    <[f64; 3]>::from(at).map(|value| (value / unit + 0.5).floor() * unit).into()
}
