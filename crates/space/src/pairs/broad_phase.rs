//! Finds the pairs that have come near enough to cache.
//!
//! The matcher gets a region for each subscriber's range and for each publisher's margin, and
//! reports those that began to overlap during the step.

use glam::Vec3;
use purview_matcher::{Algorithm, Change, Event, Extent, Matcher, RegionError, Regions, Time};

use super::cache::SubscriberTable;
use super::packed::PackedEntities;
use crate::MatcherKind;
use crate::geometry::Dimensions;
use crate::policy::{Policy, Pose};
use crate::world::World;

/// Regions grow by this share of their distance from the origin, so that `f32` loses no pair.
pub(super) const PADDING: f32 = 4.0 * f32::EPSILON;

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

#[derive(Debug)]
pub(super) enum BroadPhase {
    TwoD(Box<Matcher<2>>),
    ThreeD(Box<Matcher<3>>),
}

impl BroadPhase {
    pub(super) fn new(world: &World) -> Self {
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

    /// Moves the regions, and queues each new overlap with its subscriber. It may queue a pair
    /// twice, or one that is cached already.
    pub(super) fn find_new_pairs<Memo: Copy + Default>(
        &mut self,
        world: &World,
        packed: &PackedEntities,
        policy: &dyn RegionSizes,
        subscribers: &mut SubscriberTable<Memo>,
    ) {
        let mut report = |subscriber, publisher| subscribers.queue_new_pair(subscriber, publisher);
        let mut unswept = world.grown.clone();
        let on_event = |Event { subscription, update, change }: Event| {
            if change != Change::Leave && subscription != update {
                report(subscription, update);
            }
        };
        match self {
            Self::TwoD(matcher) => {
                update_regions(matcher, world, packed, policy, &mut unswept);
                matcher.tick().for_each(on_event);
            }
            Self::ThreeD(matcher) => {
                update_regions(matcher, world, packed, policy, &mut unswept);
                matcher.tick().for_each(on_event);
            }
        }
        if !unswept.is_empty() {
            find_unswept_pairs(unswept, world, policy, &mut report);
        }
    }
}

/// Brings the matcher's regions up to date. An entity that is new to it, yet moved during the step,
/// is added to `unswept`.
fn update_regions<const N: usize>(
    matcher: &mut Matcher<N>,
    world: &World,
    packed: &PackedEntities,
    policy: &dyn RegionSizes,
    unswept: &mut Vec<u32>,
) {
    const CHECKED: &str = "the space has checked each position and slot";
    for &slot in world.entities.dirty() {
        let (state, pose, entity) =
            (world.entities.state(slot), world.pose(slot), packed.get(slot));
        let mut update = |regions: &mut Regions<N>, half_side: f32| {
            let exists = regions.get(slot).is_some();
            if state.despawned {
                if exists { regions.remove(slot) } else { Ok(()) }
            } else if exists && !pose.jumped {
                regions.move_to(slot, cube(entity.at(), half_side)?)
            } else {
                if !pose.jumped {
                    unswept.push(slot);
                }
                regions.place(slot, cube(entity.at(), half_side)?)
            }
        };
        if state.entity.subscribes {
            update(matcher.subscriptions(), policy.range(pose) as f32).expect(CHECKED);
        }
        if state.entity.publishes {
            update(matcher.updates(), entity.margin()).expect(CHECKED);
        }
    }
}

#[inline]
fn cube<const N: usize>(centre: Vec3, half_side: f32) -> Result<Extent<N>, RegionError> {
    let half_side = half_side.max(0.0);
    let padded = half_side + (centre.abs().max_element() + half_side) * PADDING;
    Extent::around(std::array::from_fn(|axis| centre[axis]), padded)
}

/// The matcher has not swept a new or grown region through the step at its full size, so it could
/// miss a pair that was near only between the ticks. This reports all that were close enough.
fn find_unswept_pairs(
    mut unswept: Vec<u32>,
    world: &World,
    policy: &dyn RegionSizes,
    report: &mut dyn FnMut(u32, u32),
) {
    let subscribes = |slot: u32| world.entities.state(slot).entity.subscribes;
    let x = |slot: u32| world.pose(slot).at().x;
    let bounding_radius = |slot: u32| {
        let pose = world.pose(slot);
        let range = if subscribes(slot) { policy.range(pose) } else { 0.0 };
        pose.step_length() + range.max(policy.margin(pose))
    };
    let mut report_if_near = |subscriber: u32, publisher: u32| {
        let [one, other] = [subscriber, publisher].map(|slot| world.entities.state(slot));
        let [eye, target] = [subscriber, publisher].map(|slot| world.pose(slot));
        let is_pair = one.entity.subscribes && other.entity.publishes && subscriber != publisher;
        if is_pair && !one.despawned && !other.despawned {
            let near = policy.range(eye)
                + policy.margin(target)
                + eye.step_length()
                + target.step_length();
            if eye.at().distance_squared(target.at()) <= near * near {
                report(subscriber, publisher);
            }
        }
    };

    unswept.sort_unstable_by(|&one, &other| x(one).total_cmp(&x(other)));
    let sorted_x = Vec::from_iter(unswept.iter().map(|&slot| x(slot)));
    let widest = unswept.iter().map(|&slot| bounding_radius(slot)).fold(0.0, f64::max);
    let any_subscribes = unswept.iter().any(|&slot| subscribes(slot));
    for slot in 0..world.entities.slot_count() as u32 {
        if any_subscribes || subscribes(slot) {
            let near = widest + bounding_radius(slot);
            let first = sorted_x.partition_point(|&other| other < x(slot) - near);
            let last = sorted_x.partition_point(|&other| other <= x(slot) + near);
            for &other in &unswept[first..last.max(first)] {
                report_if_near(slot, other);
                report_if_near(other, slot);
            }
        }
    }
}
