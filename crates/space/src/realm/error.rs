//! The errors of a realm.

use crate::SpaceError;

/// Why a realm refused a call. A refused call changes nothing.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum RealmError {
    /// A number or a door's name is bad.
    #[error(transparent)]
    Space(#[from] SpaceError),
    /// No entity has this id.
    #[error("there is no entity {0}")]
    UnknownEntity(u64),
    /// An entity already has this id.
    #[error("there is already an entity {0}")]
    EntityExists(u64),
    /// No space has this number.
    #[error("there is no space {0}")]
    UnknownSpace(u32),
    /// A space already has this number.
    #[error("there is already a space {0}")]
    SpaceExists(u32),
    /// The class has not been defined.
    #[error("class {0} has not been defined")]
    UnknownClass(u32),
    /// The entity would be its own ancestor.
    #[error("entity {0} would be its own ancestor")]
    Cycle(u64),
    /// A rotation is not what this says it should be.
    #[error("the rotation should be {0}")]
    BadRotation(&'static str),
}
