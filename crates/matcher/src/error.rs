//! The error for a region that the matcher cannot take.

use crate::region_id::{ID_LIMIT, RegionId};

/// Why a region was refused. A refused call changes nothing.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum RegionError {
    /// A coordinate is NaN.
    #[error("the extent is not a number along axis {axis}")]
    NotANumber {
        /// The axis at fault, counted from 0.
        axis: usize,
    },
    /// The low corner is above the high corner along an axis.
    #[error("the extent's low side is above its high side along axis {axis}")]
    Inverted {
        /// The axis at fault, counted from 0.
        axis: usize,
    },
    /// The list of extents is empty.
    #[error("a region needs at least one extent")]
    NoExtent,
    /// No region has this id.
    #[error("there is no region {0}")]
    Unknown(RegionId),
    /// The id is too large to index a list.
    #[error("region id {0} is not below the limit of {ID_LIMIT}")]
    IdTooLarge(RegionId),
}
