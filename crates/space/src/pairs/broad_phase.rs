//! Asks the matcher which pairs have come near enough to need a link.

use glam::Vec3;
use purview_matcher::{Change, Event, Extent, Matcher, RegionError, Regions, Time};

use super::sketch::Sketches;
use crate::policy::Policy;
use crate::world::World;

/// Boxes grow by this share of their distance from the origin, so that `f32` loses no pair.
pub(super) const PADDING: f32 = 4.0 * f32::EPSILON;

#[derive(Debug)]
pub(super) enum Candidates {
    OnMap(Box<Matcher<2>>),
    InTheOpen(Box<Matcher<3>>),
}

impl Candidates {
    pub(super) fn new(world: &World) -> Self {
        match world.atlas {
            Some(_) => Self::OnMap(Matcher::new(Time::Continuous).into()),
            None => Self::InTheOpen(Matcher::new(Time::Continuous).into()),
        }
    }

    /// Moves the regions, and reports each subscriber and publisher whose regions have newly met.
    pub(super) fn arrivals(
        &mut self,
        world: &World,
        sketches: &Sketches,
        policy: &impl Policy,
        mut arrive: impl FnMut(u32, u32),
    ) {
        let mut latecomers = world.widened.clone();
        let report = |Event { subscription, update, change }: Event| {
            if change != Change::Leave && subscription != update {
                arrive(subscription, update);
            }
        };
        let late = &mut latecomers;
        match self {
            Self::OnMap(matcher) => follow(matcher, world, sketches, policy, late).for_each(report),
            Self::InTheOpen(matcher) => {
                follow(matcher, world, sketches, policy, late).for_each(report)
            }
        }
        if !latecomers.is_empty() {
            meet_in_passing(latecomers, world, policy, arrive);
        }
    }
}

/// The matcher has not followed a latecomer's region through the step, so it could miss a pair that
/// met only in passing. This reports all that were near enough for that.
fn meet_in_passing(
    mut latecomers: Vec<u32>,
    world: &World,
    policy: &impl Policy,
    mut arrive: impl FnMut(u32, u32),
) {
    let sway = |slot: u32| {
        let pose = world.pose(slot);
        let range =
            if world.roster.member(slot).entity.subscribes { policy.range(pose) } else { 0.0 };
        pose.step() + range.max(policy.margin(pose))
    };
    let x = |slot: u32| world.pose(slot).spot.at.x;
    latecomers.sort_unstable_by(|&one, &other| x(one).total_cmp(&x(other)));
    let places = Vec::from_iter(latecomers.iter().map(|&slot| x(slot)));
    let widest = latecomers.iter().map(|&slot| sway(slot)).fold(0.0, f64::max);
    let any_subscribes = latecomers.iter().any(|&it| world.roster.member(it).entity.subscribes);
    let mut consider = |subscriber: u32, publisher: u32| {
        let [one, other] = [subscriber, publisher].map(|slot| world.roster.member(slot));
        let [eye, seen] = [subscriber, publisher].map(|slot| world.pose(slot));
        let is_pair = one.entity.subscribes && other.entity.publishes && subscriber != publisher;
        if is_pair && !one.despawned && !other.despawned {
            let near = policy.range(eye) + policy.margin(seen) + eye.step() + seen.step();
            if eye.at().distance_squared(seen.at()) <= near * near {
                arrive(subscriber, publisher);
            }
        }
    };
    for slot in 0..world.roster.slots() as u32 {
        if any_subscribes || world.roster.member(slot).entity.subscribes {
            let near = widest + sway(slot);
            let first = places.partition_point(|&place| place < x(slot) - near);
            let last = places.partition_point(|&place| place <= x(slot) + near);
            for &latecomer in &latecomers[first..last.max(first)] {
                consider(slot, latecomer);
                consider(latecomer, slot);
            }
        }
    }
}

fn follow<const N: usize>(
    matcher: &mut Matcher<N>,
    world: &World,
    sketches: &Sketches,
    policy: &impl Policy,
    latecomers: &mut Vec<u32>,
) -> impl Iterator<Item = Event> {
    for &slot in world.roster.touched() {
        let (member, pose, sketch) =
            (world.roster.member(slot), world.pose(slot), sketches.of(slot));
        let mut follow = |regions: &mut Regions<N>, half_side: f32| match (
            member.despawned,
            regions.get(slot).is_some(),
        ) {
            (true, false) => Ok(()),
            (true, true) => regions.remove(slot),
            (false, true) if !pose.jumped => regions.move_to(slot, cube(sketch.at(), half_side)?),
            (false, _) => {
                latecomers.extend((!pose.jumped).then_some(slot));
                regions.place(slot, cube(sketch.at(), half_side)?)
            }
        };
        let (mut subscribed, mut published) = (Ok(()), Ok(()));
        if member.entity.subscribes {
            subscribed = follow(matcher.subscriptions(), policy.range(pose) as f32);
        }
        if member.entity.publishes {
            published = follow(matcher.updates(), sketch.margin());
        }
        subscribed.and(published).expect("the space has checked each position and slot");
    }
    matcher.tick()
}

#[inline]
fn cube<const N: usize>(centre: Vec3, half_side: f32) -> Result<Extent<N>, RegionError> {
    let half_side = half_side.max(0.0);
    let padded = half_side + (centre.abs().max_element() + half_side) * PADDING;
    Extent::around(std::array::from_fn(|axis| centre[axis]), padded)
}
