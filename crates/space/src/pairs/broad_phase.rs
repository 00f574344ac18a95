//! Finds the pairs that have come near enough to cache.
//!
//! A matcher gets a region for each subscriber and for each publisher, and reports those that began
//! to overlap during the step.

use glam::Vec3;
use purview_matcher::{Algorithm, Change, Event, Extent, Matcher, RegionError, Regions, Time};

use super::cache::SubscriberTable;
use super::packed::PackedEntities;
use super::regions::{PADDING, PairKind, RegionSet, RegionSizes};
use super::unswept;
use crate::MatcherKind;
use crate::geometry::Dimensions;
use crate::prefetch::{Depth, prefetch_all, prefetch_bytes};
use crate::world::World;

#[derive(Debug)]
pub(super) struct BroadPhase {
    by_radius: AnyMatcher,
    /// There is one only while some publisher has a range.
    by_range: Option<AnyMatcher>,
}

#[derive(Debug)]
enum AnyMatcher {
    TwoD(Box<Matcher<2>>),
    ThreeD(Box<Matcher<3>>),
}

impl BroadPhase {
    pub(super) fn new(world: &World) -> Self {
        Self { by_radius: AnyMatcher::new(world), by_range: None }
    }

    #[inline]
    pub(super) fn prefetch(&self, depth: Depth) {
        fn prefetch<const N: usize>(matcher: &Matcher<N>, depth: Depth) {
            match depth {
                Depth::Second => prefetch_all(matcher),
                _ => matcher.buffers().for_each(|(address, size)| prefetch_bytes(address, size)),
            }
        }
        for matcher in std::iter::once(&self.by_radius).chain(&self.by_range) {
            match matcher {
                AnyMatcher::TwoD(matcher) => prefetch(matcher, depth),
                AnyMatcher::ThreeD(matcher) => prefetch(matcher, depth),
            }
        }
    }

    /// Moves the regions, and queues each new overlap with its subscriber. It may queue a pair
    /// twice, or one that is cached already.
    pub(super) fn find_new_pairs<Memo: Copy + Default>(
        &mut self,
        world: &World,
        packed: &PackedEntities,
        policy: &dyn RegionSizes,
        subscribers: &mut SubscriberTable<Memo>,
    ) {
        let regions = RegionSet { kind: PairKind::ByRadius, world, packed, policy };
        self.by_radius.find_new_pairs(regions, &[], subscribers);
        if !packed.has_ranges() {
            self.by_range = None;
            return;
        }
        let missing =
            if self.by_range.is_none() { subscribers.slots().collect() } else { Vec::new() };
        let matcher = self.by_range.get_or_insert_with(|| AnyMatcher::new(world));
        let regions = RegionSet { kind: PairKind::ByRange, ..regions };
        matcher.find_new_pairs(regions, &missing, subscribers);
    }
}

impl AnyMatcher {
    fn new(world: &World) -> Self {
        let algorithm = match world.interest.matcher {
            MatcherKind::Sweep => Algorithm::Sweep,
            MatcherKind::Liu => Algorithm::Liu,
        };
        match world.geometry.dimensions() {
            Dimensions::Two => {
                Self::TwoD(Matcher::with_algorithm(Time::Continuous, algorithm).into())
            }
            Dimensions::Three => {
                Self::ThreeD(Matcher::with_algorithm(Time::Continuous, algorithm).into())
            }
        }
    }

    /// `missing` has the subscribers that a new matcher lacks, whether or not they have changed.
    fn find_new_pairs<Memo: Copy + Default>(
        &mut self,
        regions: RegionSet<'_>,
        missing: &[u32],
        subscribers: &mut SubscriberTable<Memo>,
    ) {
        let mut report = |subscriber, publisher| subscribers.queue_new_pair(subscriber, publisher);
        let mut unswept = regions.world.grown.clone();
        let on_event = |Event { subscription, update, change }: Event| {
            if change != Change::Leave && subscription != update {
                report(subscription, update);
            }
        };
        match self {
            Self::TwoD(matcher) => {
                update_regions(matcher, regions, missing, &mut unswept);
                matcher.tick().for_each(on_event);
            }
            Self::ThreeD(matcher) => {
                update_regions(matcher, regions, missing, &mut unswept);
                matcher.tick().for_each(on_event);
            }
        }
        if !unswept.is_empty() {
            unswept::find_pairs(&unswept, regions, &mut report);
        }
    }
}

/// Brings the matcher's regions up to date. An entity that is new to it, yet moved during the step,
/// is added to `unswept`.
fn update_regions<const N: usize>(
    matcher: &mut Matcher<N>,
    regions: RegionSet<'_>,
    missing: &[u32],
    unswept: &mut Vec<u32>,
) {
    const CHECKED: &str = "the space has checked each position and slot";
    let RegionSet { world, packed, .. } = regions;
    // These need no sweep, since every publisher in a new matcher gets one.
    for &slot in missing {
        if let Some(half_side) = regions.subscription(slot) {
            let extent = cube(packed.get(slot).at(), half_side as f32).expect(CHECKED);
            matcher.subscriptions().place(slot, extent).expect(CHECKED);
        }
    }
    for &slot in world.entities.dirty() {
        let (has_jumped, at) = (world.pose(slot).jumped, packed.get(slot).at());
        let mut update = |side: &mut Regions<N>, half_side: Option<f32>| match (
            half_side,
            side.get(slot).is_some(),
        ) {
            (None, false) => Ok(()),
            (None, true) => side.remove(slot),
            (Some(half_side), true) if !has_jumped => side.move_to(slot, cube(at, half_side)?),
            (Some(half_side), _) => {
                if !has_jumped {
                    unswept.push(slot);
                }
                side.place(slot, cube(at, half_side)?)
            }
        };
        let range = regions.subscription(slot).map(|range| range as f32);
        update(matcher.subscriptions(), range).expect(CHECKED);
        update(matcher.updates(), regions.update(slot)).expect(CHECKED);
    }
}

#[inline]
fn cube<const N: usize>(centre: Vec3, half_side: f32) -> Result<Extent<N>, RegionError> {
    let half_side = half_side.max(0.0);
    let padded = half_side + (centre.abs().max_element() + half_side) * PADDING;
    Extent::around(std::array::from_fn(|axis| centre[axis]), padded)
}
