//! What a tick reports.

use crate::region_id::RegionId;

/// What happened to one pair of regions during a step.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Event {
    /// The subscription region.
    pub subscription: RegionId,
    /// The update region.
    pub update: RegionId,
    /// What happened.
    pub change: Change,
}

/// How a pair changed from one tick to the next. Regions that share no topic count as apart.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Change {
    /// They overlap now, and did not.
    Enter,
    /// They overlapped, and do not now. Removing a region makes all its pairs leave.
    Leave,
    /// They overlapped at neither tick, but did at some instant between.
    Graze,
}
