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
        let report = |Event { subscription, update, change }: Event| {
            if change != Change::Leave && subscription != update {
                arrive(subscription, update);
            }
        };
        match self {
            Self::OnMap(matcher) => follow(matcher, world, sketches, policy).for_each(report),
            Self::InTheOpen(matcher) => follow(matcher, world, sketches, policy).for_each(report),
        }
    }
}

fn follow<const N: usize>(
    matcher: &mut Matcher<N>,
    world: &World,
    sketches: &Sketches,
    policy: &impl Policy,
) -> impl Iterator<Item = Event> {
    for &slot in world.roster.touched() {
        let (member, pose, sketch) =
            (world.roster.member(slot), world.pose(slot), sketches.of(slot));
        let follow = |regions: &mut Regions<N>, half_side: f32| match (
            member.despawned,
            regions.get(slot).is_some(),
        ) {
            (true, false) => Ok(()),
            (true, true) => regions.remove(slot),
            (false, true) if !pose.jumped => regions.move_to(slot, cube(sketch.at(), half_side)?),
            (false, _) => regions.place(slot, cube(sketch.at(), half_side)?),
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
