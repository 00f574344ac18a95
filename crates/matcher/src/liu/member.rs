//! The boxes that are hashed into work units.

use crate::extent::Extent;
use crate::region::Status;
use crate::region_id::RegionId;
use crate::regions::Regions;
use crate::time::Time;

/// The box round one extent of a region, for one step.
///
/// Each extent has its own, so that extents which lie far apart cost nothing for the space between.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Member<const N: usize> {
    pub(super) region: RegionId,
    /// Which of the region's extents this is.
    part: u32,
    /// The swept box in continuous time, and the present extent in discrete time.
    pub(super) bounds: Extent<N>,
    /// The region's [core](crate::region::Region::core), which spares most pairs the exact test.
    core: Extent<N>,
    /// Whether the region changed during this step.
    pub(super) has_changed: bool,
}

impl<const N: usize> Member<N> {
    /// Refills `members` with the boxes of all `regions`, in the order of their keys.
    pub(super) fn collect(regions: &Regions<N>, time: Time, members: &mut Vec<Self>) {
        members.clear();
        for id in regions.ids() {
            let region = regions.region(id);
            let core = region.core();
            let has_changed = region.status != Status::Still;
            let mut part = 0;
            region.for_each_box(time, |bounds| {
                members.push(Self { region: id, part, bounds, core, has_changed });
                part += 1;
            });
        }
    }

    /// A quick test that rules out most pairs whose boxes overlap.
    #[inline]
    pub(super) fn may_have_event_with(&self, other: &Self) -> bool {
        !self.core.overlaps(&other.core) && (self.has_changed || other.has_changed)
    }

    /// Identifies the box from one tick to the next, among those of its side.
    #[inline]
    pub(super) fn key(&self) -> (RegionId, u32) {
        (self.region, self.part)
    }
}
