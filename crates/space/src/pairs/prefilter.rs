//! Decides most cached pairs without the policy, sixteen at a time, at every tick.
//!
//! A pair is decided here if it is inside or outside the subscriber's [`CullBounds`], or if its last
//! verdict has not expired.

use std::array::from_fn;

use fearless_simd::prelude::*;
use fearless_simd::{f32x8, f32x16, i16x16, u16x16, u32x16};

use super::cache::{Block, LANES, Mask};
use super::obstacle_filter::ObstacleFilter;
use super::packed::{PackedEntities, PackedEntity};
use super::range_filter::{Offsets, RangeFilter};
use super::regions::TOLERANCE;
use crate::policy::{CullBounds, Policy, TileRule};
use crate::world::World;

/// What the prefilter found out about one pair.
#[derive(Debug, Clone, Copy)]
pub(super) struct PrefilterResult {
    /// `None` if only the policy can tell.
    pub(super) is_relevant: Option<bool>,
    /// It is relevant because nothing can hide it, and not by a cached verdict.
    pub(super) is_in_sight: bool,
    /// No placed obstacle can hide it.
    pub(super) is_clear_of_placed: bool,
    /// The two regions are certainly apart, so the broad phase will report them if they meet again.
    pub(super) is_apart: bool,
    /// Something other than a move happened to one of the two entities at this tick.
    pub(super) is_invalidated: bool,
}

/// A [`PrefilterResult`] for each lane of a block.
#[derive(Clone, Copy)]
pub(super) struct PrefilterMasks {
    pub(super) relevant: Mask,
    pub(super) irrelevant: Mask,
    in_sight: Mask,
    clear_of_placed: Mask,
    /// The held lanes that may now be perceived differently.
    pub(super) watched: Mask,
    pub(super) apart: Mask,
    pub(super) invalidated: Mask,
}

impl PrefilterMasks {
    #[inline(always)]
    pub(super) fn lane(self, lane: usize) -> PrefilterResult {
        let bit = |mask: Mask| mask >> lane & 1 == 1;
        PrefilterResult {
            is_relevant: bit(self.relevant | self.irrelevant).then_some(bit(self.relevant)),
            is_in_sight: bit(self.in_sight),
            is_clear_of_placed: bit(self.clear_of_placed),
            is_apart: bit(self.apart),
            is_invalidated: bit(self.invalidated),
        }
    }
}

/// The prefilter for one subscriber at a time.
#[derive(Default)]
pub(super) struct Prefilter {
    subscriber: PackedEntity,
    /// Half the side of the subscriber's region in the broad phase.
    range: f32,
    bounds: CullBounds,
    obstacles: ObstacleFilter,
    /// It is set only while some publisher has a range.
    ranges: RangeFilter,
    /// Cached verdicts of yes no longer hold.
    voids_relevant: bool,
    /// Held pairs within this distance are judged at every tick, if any are.
    watched_distance: Option<f32>,
    has_quiet_linger: bool,
}

impl Prefilter {
    /// Forgets what it knows of the last space that it was used for.
    pub(super) fn forget_space(&mut self) {
        self.obstacles.forget_search();
    }

    #[inline]
    pub(super) fn set_subscriber(
        &mut self,
        slot: u32,
        world: &World,
        packed: &PackedEntities,
        policy: &impl Policy,
    ) {
        let (pose, bounds) = (world.pose(slot), &mut self.bounds);
        self.subscriber = *packed.get(slot);
        self.range = (policy.range(pose) as f32).max(0.0);
        bounds.reset(world.geometry.tile_count());
        policy.cull_bounds(&pose.scale_look_ahead(pose.look_ahead_share), bounds);
        bounds.margin_share *= pose.look_ahead_share;
        if bounds.tile_rule == TileRule::JudgeOthers {
            world.geometry.unobstructed_tiles(pose, world.obstacles.current(), &mut bounds.tiles);
        }
        let distance = f64::from(self.range) + packed.widest_spread();
        self.obstacles.set_subscriber(pose, distance, world);
        if packed.has_ranges() {
            self.ranges.set_subscriber(slot, world, packed, policy);
        }
        self.voids_relevant = self.obstacles.has_changed || world.starts_hearing();
        self.has_quiet_linger = world.interest.quiet_linger;
        self.watched_distance = if self.has_quiet_linger {
            Some(f32::INFINITY)
        } else {
            world.tracks_hearing().then_some(world.interest.reach as f32)
        };
    }

    /// Classifies a block of the subscriber's pairs, and clears the verdicts that have expired.
    #[inline(always)]
    pub(super) fn classify<S: Simd>(
        &self,
        simd: S,
        block: &mut Block,
        packed: &PackedEntities,
    ) -> PrefilterMasks {
        let Self { subscriber, range, bounds, obstacles, .. } = self;
        let mut publishers = [subscriber; LANES];
        for (publisher, &slot) in publishers.iter_mut().zip(&block.publisher) {
            *publisher = packed.get(slot);
        }
        let on_tiles = publishers.iter().rev().fold(0, |mask: Mask, publisher| {
            mask << 1 | Mask::from(bounds.tiles.contains(publisher.tile()))
        });
        let [x, y, z, margin, spread, _, odometer, invalidated] = transpose(simd, publishers);

        let own = subscriber.at();
        let [x, y, z] = [x - own.x, y - own.y, z - own.z];
        let mut clear = obstacles.clear_lanes([x, y, z], margin);
        let distance = (x * x + y * y + z * z).sqrt();
        let spread = spread * (1.0 + TOLERANCE);
        let error = (own.abs().max_element() + range) * TOLERANCE;
        let inner = margin * bounds.margin_share + (bounds.inner - error);
        let near = (distance * (1.0 + TOLERANCE)).simd_le(inner).to_bitmask() as Mask;
        let far = distance.simd_gt(spread + (bounds.outer + error)).to_bitmask() as Mask;
        let along_axis = x.abs().max(y.abs()).max(z.abs());
        let mut apart = along_axis.simd_gt(spread + (range + error)).to_bitmask() as Mask;
        let within_watch = self
            .watched_distance
            .map(|limit| distance.simd_le(limit * (1.0 + TOLERANCE) + error).to_bitmask() as Mask);

        // Each flag is 0 or 1, so this is true if either the publisher's or the subscriber's is set.
        let invalidated = invalidated.simd_gt(-f32::from(subscriber.is_invalidated()));
        let invalidated = invalidated.to_bitmask() as Mask;
        let odometer: u32x16<S> = odometer.bitcast();
        let (low, high) = odometer.split();
        let readings = [u16x16::splat(simd, subscriber.odometer().0), low.narrow(high)];
        let past_expiry = |end: usize| {
            (readings[end] - u16x16::from_slice(simd, &block.expires_at[end]))
                .bitcast::<i16x16<S>>()
        };
        let unexpired = past_expiry(0).max(past_expiry(1)).simd_lt(0).to_bitmask() as Mask;
        block.judged_relevant &= unexpired & !invalidated;
        block.judged_irrelevant &= unexpired & !invalidated;
        if self.voids_relevant {
            block.judged_relevant = 0;
        }

        let (mut near, mut far) = match bounds.tile_rule {
            TileRule::Ignore => (near, far),
            TileRule::JudgeOthers => (near & on_tiles & clear, far),
            TileRule::RejectOthers => (near & on_tiles, far | !on_tiles),
        };
        if packed.has_ranges()
            && let offsets = (Offsets { distance, along_axis, margin, spread })
            && let Some(ranged) =
                self.ranges.classify(simd, &block.publisher, offsets, bounds, packed)
        {
            clear &= !ranged.may_be_obstructed;
            block.judged_relevant &= !ranged.may_be_newly_obstructed;
            let is_judged = bounds.tile_rule == TileRule::JudgeOthers;
            let unhidden = if is_judged { on_tiles & clear } else { Mask::MAX };
            near = near & !ranged.all | ranged.near & unhidden;
            far = far & !ranged.all | ranged.far;
            apart = apart & !ranged.all | ranged.apart;
        }
        let (relevant, irrelevant) = (near | block.judged_relevant, far | block.judged_irrelevant);

        let mut watched = 0;
        if let Some(within) = within_watch {
            let undecided = (within | block.heard) & !(relevant | irrelevant);
            let now_seen = near & (block.heard | block.quiet);
            let now_quiet = if self.has_quiet_linger { irrelevant & !block.quiet } else { 0 };
            watched = block.used & block.held & (undecided | now_seen | now_quiet);
        }
        PrefilterMasks {
            relevant,
            irrelevant,
            in_sight: near,
            clear_of_placed: if obstacles.may_join_walls { 0 } else { clear },
            watched,
            apart,
            invalidated,
        }
    }
}

/// Turns sixteen entities of eight words into eight vectors of sixteen lanes.
#[inline(always)]
fn transpose<S: Simd>(simd: S, entities: [&PackedEntity; LANES]) -> [f32x16<S>; 8] {
    let words = |lane: usize| f32x8::from_slice(simd, &entities[lane].0);
    let mut rows: [f32x16<S>; 8] = from_fn(|row| words(2 * row).combine(words(2 * row + 1)));
    for _ in 0..3 {
        let [a, b, c, d, e, f, g, h] = rows;
        rows = [
            a.unzip_low(b),
            c.unzip_low(d),
            e.unzip_low(f),
            g.unzip_low(h),
            a.unzip_high(b),
            c.unzip_high(d),
            e.unzip_high(f),
            g.unzip_high(h),
        ];
    }
    rows
}
