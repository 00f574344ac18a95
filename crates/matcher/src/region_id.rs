//! How the caller names a region.

/// The caller's name for a region. It indexes a list, so keep ids small and reuse them.
pub type RegionId = u32;

/// Every id is below this.
pub(crate) const ID_LIMIT: RegionId = 1 << 26;
