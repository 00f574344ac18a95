//! How an index refers to a region.

use crate::extent::Extent;
use crate::motion::Motion;
use crate::region::Status;
use crate::region_id::RegionId;

/// A region's id in the low bits, and in the top three a tag that says how to read its motion.
///
/// A region that teleported has two entries, its departure and its arrival, so that the space
/// between them is never searched.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Entry(u32);

impl Entry {
    const TAG_SHIFT: u32 = 29;

    const MOVED: u32 = 0;
    const STILL: u32 = 1 << Self::TAG_SHIFT;
    /// For a snapshot: the region as it stands now, as if it had not existed before.
    const UNSWEPT: u32 = 2 << Self::TAG_SHIFT;
    const DEPARTURE: u32 = 3 << Self::TAG_SHIFT;
    const ARRIVAL: u32 = 4 << Self::TAG_SHIFT;

    /// A region's only entry, or its departure if it teleported.
    #[inline(always)]
    pub(super) fn new(id: RegionId, status: Status, is_swept: bool) -> Self {
        let tag = match status {
            _ if !is_swept => Self::UNSWEPT,
            Status::Moved => Self::MOVED,
            Status::Still => Self::STILL,
            Status::Teleported => Self::DEPARTURE,
        };
        Self(id | tag)
    }

    /// The arrival that goes with this entry, if it is a departure.
    #[inline(always)]
    pub(super) fn arrival(self) -> Option<Self> {
        (self.tag() == Self::DEPARTURE).then(|| Self(self.id() | Self::ARRIVAL))
    }

    #[inline(always)]
    pub(super) fn id(self) -> RegionId {
        self.0 % (1 << Self::TAG_SHIFT)
    }

    #[inline(always)]
    fn tag(self) -> u32 {
        self.0 - self.id()
    }

    #[inline(always)]
    pub(super) fn is_teleport(self) -> bool {
        self.0 >= Self::DEPARTURE
    }

    /// The part of its region's motion that this entry stands for. `motions` is indexed by id.
    #[inline(always)]
    pub(super) fn motion<const N: usize>(self, motions: &[Motion<N>]) -> Motion<N> {
        let motion = motions[self.id() as usize];
        match self.tag() {
            Self::MOVED => motion,
            Self::STILL => Motion::still(motion.now),
            Self::DEPARTURE => Motion { now: Extent::EMPTY, ..motion },
            _ => Motion { before: Extent::EMPTY, ..motion },
        }
    }
}
