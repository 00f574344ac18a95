//! How large each entity's regions are in the broad phase.

use super::packed::PackedEntities;
use crate::policy::{Policy, Pose};
use crate::world::World;

/// Regions grow by this share of their distance from the origin, so that `f32` loses no pair.
pub(super) const PADDING: f32 = 4.0 * f32::EPSILON;

/// A generous bound on the relative error from `f32` and from the padding.
pub(super) const TOLERANCE: f32 = 8.0 * PADDING;

/// The part of a policy that sizes the regions. It is a trait object here, so that the broad phase
/// is not compiled again for each policy.
pub(super) trait RegionSizes {
    fn range(&self, subscriber: &Pose) -> f64;

    fn margin(&self, publisher: &Pose) -> f64;
}

impl<P: Policy> RegionSizes for P {
    fn range(&self, subscriber: &Pose) -> f64 {
        Policy::range(self, subscriber)
    }

    fn margin(&self, publisher: &Pose) -> f64 {
        Policy::margin(self, publisher)
    }
}

/// Which end of a pair has the large region. Each kind has a matcher of its own, so a range is never
/// added to a radius, and a huge one has no effect on any other publisher's pairs.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum PairKind {
    /// The publisher has no range, and the subscriber's region covers its radius.
    ByRadius,
    /// The publisher's region covers its range, and the subscriber's is as for a radius of 0.
    ByRange,
}

/// The regions for one kind of pair.
#[derive(Clone, Copy)]
pub(super) struct RegionSet<'a> {
    pub(super) kind: PairKind,
    pub(super) world: &'a World,
    pub(super) packed: &'a PackedEntities,
    pub(super) policy: &'a dyn RegionSizes,
}

impl RegionSet<'_> {
    /// Half the side of an entity's region as a subscriber, if it has one.
    #[inline]
    pub(super) fn subscription(&self, slot: u32) -> Option<f64> {
        let (state, pose) = (self.world.entities.state(slot), self.world.pose(slot));
        (state.entity.subscribes && !state.despawned).then(|| match self.kind {
            PairKind::ByRadius => self.policy.range(pose),
            PairKind::ByRange => self.policy.range(&pose.with_radius(0.0)),
        })
    }

    /// Half the side of an entity's region as a publisher, if it has one, as the matcher takes it.
    #[inline]
    pub(super) fn update(&self, slot: u32) -> Option<f32> {
        Some(self.added_to_margin(slot)? + self.packed.get(slot).margin())
    }

    /// The same, with the margin not rounded.
    pub(super) fn exact_update(&self, slot: u32) -> Option<f64> {
        let added = f64::from(self.added_to_margin(slot)? * (1.0 + PADDING));
        Some(added + self.policy.margin(self.world.pose(slot)))
    }

    #[inline]
    fn added_to_margin(&self, slot: u32) -> Option<f32> {
        let state = self.world.entities.state(slot);
        match (self.kind, self.packed.range(slot)) {
            _ if !state.entity.publishes || state.despawned => None,
            (PairKind::ByRadius, None) => Some(0.0),
            (PairKind::ByRange, Some(range)) => Some(range.added),
            _ => None,
        }
    }
}
