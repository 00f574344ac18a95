//! The prefilter's part for publishers that have a range, for which the subscriber's radius and the
//! bounds that follow from it do not count.

use fearless_simd::f32x16;
use fearless_simd::prelude::*;

use super::cache::{LANES, Mask};
use super::packed::PackedEntities;
use super::regions::TOLERANCE;
use crate::policy::{CullBounds, Policy};
use crate::world::World;

/// The filter for one subscriber at a time.
#[derive(Default)]
pub(super) struct RangeFilter {
    radius: f32,
    /// Half the side of the subscriber's region among the publishers that have a range.
    base: f32,
    /// The subscriber's largest coordinate, which bounds the error from `f32`.
    magnitude: f32,
    ignores_ranges: bool,
    has_placed: bool,
    has_placed_changed: bool,
}

/// Where the publishers of a block are, from the subscriber.
#[derive(Clone, Copy)]
pub(super) struct Offsets<S: Simd> {
    pub(super) distance: f32x16<S>,
    /// The distance along the axis on which that is largest.
    pub(super) along_axis: f32x16<S>,
    pub(super) margin: f32x16<S>,
    pub(super) spread: f32x16<S>,
}

/// What was found about the lanes whose publishers have a range. No other lane is set.
#[derive(Clone, Copy)]
pub(super) struct RangedLanes {
    pub(super) all: Mask,
    pub(super) near: Mask,
    pub(super) far: Mask,
    pub(super) apart: Mask,
    /// A placed obstacle that is beyond the subscriber's radius may hide these.
    pub(super) may_be_obstructed: Mask,
    /// Such an obstacle may have come or moved at this tick.
    pub(super) may_be_newly_obstructed: Mask,
}

impl RangeFilter {
    #[inline(never)]
    pub(super) fn set_subscriber(
        &mut self,
        slot: u32,
        world: &World,
        packed: &PackedEntities,
        policy: &impl Policy,
    ) {
        let record = world.record(slot);
        *self = Self {
            radius: record.pose.radius as f32,
            base: (policy.range(&record.pose.with_radius(0.0)) as f32).max(0.0),
            magnitude: packed.get(slot).at().abs().max_element(),
            ignores_ranges: record.ranges().ignores_others,
            has_placed: world.obstacles.current().has_placed(),
            has_placed_changed: world.obstacles.has_placed_changed(),
        };
    }

    /// Returns `None` if none of the publishers has a range.
    #[inline(always)]
    pub(super) fn classify<S: Simd>(
        &self,
        simd: S,
        publishers: &[u32; LANES],
        Offsets { distance, along_axis, margin, spread }: Offsets<S>,
        bounds: &CullBounds,
        packed: &PackedEntities,
    ) -> Option<RangedLanes> {
        let (mut all, mut range, mut added): (Mask, _, _) = (0, [0.0; LANES], [0.0; LANES]);
        for (lane, &slot) in publishers.iter().enumerate() {
            if let Some(found) = packed.range(slot) {
                all |= 1 << lane;
                (range[lane], added[lane]) = (found.range, found.added);
            }
        }
        if all == 0 {
            return None;
        }
        let (range, added) = (f32x16::from_slice(simd, &range), f32x16::from_slice(simd, &added));
        let error = (added + (self.magnitude + self.base)) * TOLERANCE;
        let inner = margin * bounds.margin_share + range + bounds.inner_past_range - error;
        let near = (distance * (1.0 + TOLERANCE)).simd_le(inner).to_bitmask() as Mask;
        let extent = spread + added + error;
        let past_radius = all & range.simd_gt(self.radius).to_bitmask() as Mask;
        Some(RangedLanes {
            all,
            near: if self.ignores_ranges { 0 } else { all & near },
            far: all & distance.simd_gt(extent + bounds.outer_past_range).to_bitmask() as Mask,
            apart: all & along_axis.simd_gt(extent + self.base).to_bitmask() as Mask,
            may_be_obstructed: if self.has_placed { past_radius } else { 0 },
            may_be_newly_obstructed: if self.has_placed_changed { past_radius } else { 0 },
        })
    }
}
