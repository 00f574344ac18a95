//! What a realm reports of the entities that are tracked.

/// Something that is true of a [tracked](super::EntitySettings::tracking) entity.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Tracked {
    /// The tracked `eye` sees the entity.
    Sight {
        /// The id of the tracked entity.
        eye: u64,
        /// The id of the other.
        entity: u64,
    },
    /// The player holds the tracked `entity`.
    Holder {
        /// The player.
        player: u64,
        /// The id of the tracked entity.
        entity: u64,
    },
}
