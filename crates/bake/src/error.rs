//! Why a bake can fail, and the limits on its size.

use purview_map::InputError;

/// The most tiles that an atlas may have.
pub(crate) const TILE_LIMIT: usize = 4_000_000;

/// The most pairs of tiles that an atlas's tables may list.
pub(crate) const PAIR_LIMIT: u64 = 2_000_000_000;

/// The most places where a map's walls may cross or touch each other.
pub(crate) const CROSSING_LIMIT: usize = 2_000_000;

/// Why a map could not be baked.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum BakeError {
    /// The map itself is invalid.
    #[error(transparent)]
    Map(#[from] InputError),
    /// An option is zero, negative or not a number.
    #[error("the {name} should be a positive number, not {value}")]
    BadOption {
        /// The option's name.
        name: &'static str,
        /// The value that it was set to.
        value: f64,
    },
    /// The boundary encloses no area, or obstacles cover all of it.
    #[error("nothing is open: the boundary has no area, or obstacles cover all of it")]
    NothingOpen,
    /// The area limit is too small for a map of this size.
    #[error("the map would need more than the limit of {TILE_LIMIT} tiles; raise the maximum area")]
    TooManyTiles,
    /// The radius spans too many tiles.
    #[error(
        "about {0} pairs of tiles are in range of each other, and the limit is {PAIR_LIMIT}; \
         lower the radius or raise the maximum area"
    )]
    TooManyPairs(u64),
    /// The walls cross each other in too many places.
    #[error("walls cross each other in more than the limit of {CROSSING_LIMIT} places")]
    TooManyCrossings,
    /// The baker's check of its own work failed.
    #[error("could not triangulate the map ({0}); this is a fault in Purview, so please report it")]
    Geometry(&'static str),
}
