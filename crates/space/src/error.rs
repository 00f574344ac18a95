//! The checks on what a space is given, and the errors that they return.

use crate::{EntityId, PolicyKind, Position, Stance};

/// No coordinate, length, speed or time may be larger.
pub(crate) const LARGEST: f64 = 1e12;

/// Why a space refused a call. A refused call changes nothing.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum SpaceError {
    /// A length, speed or time is negative, too large or not a number.
    #[error("the {name} should be a number from 0 to {LARGEST:e}, not {value}")]
    BadAmount {
        /// The name of the setting.
        name: &'static str,
        /// What it was set to.
        value: f64,
    },
    /// A coordinate is too large or not a number.
    #[error("the position {:?} should be numbers within ±{LARGEST:e}", <[f64; 3]>::from(*.0))]
    BadPosition(Position),
    /// The entity was despawned, or its id is from another space.
    #[error("entity {0} is not in this space")]
    UnknownEntity(EntityId),
    /// The map has no door of this name.
    #[error("the map has no door named {0:?}")]
    UnknownDoor(String),
    /// An obstacle's name, shape or rotation cannot be used.
    #[error("{0}")]
    BadObstacle(&'static str),
    /// The space has no obstacle of this name.
    #[error("the space has no obstacle named {0:?}")]
    UnknownObstacle(String),
    /// The space has this many obstacles, which is the most that it can.
    #[error("a space may have at most {0} obstacles")]
    TooManyObstacles(usize),
    /// The map has no breakable part of this name.
    #[error("the map has no breakable part named {0:?}")]
    UnknownBreakable(String),
    /// The map has no breakable cells.
    #[error("the map has no breakable cells; mark a tile layer as breakable, and bake it again")]
    NoCells,
    /// The cell at this column and row is outside the map's grid.
    #[error("the map has no cell {0:?}")]
    UnknownCell([i32; 2]),
    /// The policy works on tiles or on a plane, and the space has no map.
    #[error("the policy {0} needs a map")]
    NeedsMap(PolicyKind),
    /// The policy works on the tiles of a flat map, and the space is on a level.
    #[error("the policy {0} needs a flat map, and this is a level")]
    NeedsFlatMap(PolicyKind),
    /// The space holds as many entities as it can.
    #[error("the space is full")]
    Full,
}

pub(crate) fn check_amount(name: &'static str, value: f64) -> Result<(), SpaceError> {
    if (0.0..=LARGEST).contains(&value) {
        Ok(())
    } else {
        Err(SpaceError::BadAmount { name, value })
    }
}

impl Position {
    /// Returns the position, or the error that a space would give for it.
    #[inline]
    pub fn check(self) -> Result<Self, SpaceError> {
        let is_valid = [self.x, self.y, self.z].iter().all(|value| value.abs() <= LARGEST);
        if is_valid { Ok(self) } else { Err(SpaceError::BadPosition(self)) }
    }
}

impl Stance {
    /// Returns the stance, or the error that a space would give for it.
    pub fn check(self) -> Result<Self, SpaceError> {
        check_amount("eye height", self.eye_height.unwrap_or(0.0))?;
        check_amount("body height", self.body_height.unwrap_or(0.0))?;
        check_amount("eye radius", self.eye_radius)?;
        Ok(self)
    }
}
