//! Asks the matcher which pairs have come near enough to need judging.

use glam::DVec2;
use purview_matcher::{Change, Extent, Matcher, RegionError, Regions, Time};

use crate::policy::Policy;
use crate::pose::Pose;
use crate::world::World;

/// Boxes grow by this share of their distance from the origin, so that `f32` loses no pair.
const PADDING: f64 = 4.0 * f32::EPSILON as f64;

#[derive(Debug)]
pub(crate) struct Candidates {
    matcher: Matcher<2>,
    origin: DVec2,
}

impl Candidates {
    pub(crate) fn new(world: &World) -> Self {
        let [low, high] = world.atlas.mesh().bounds();
        Self { matcher: Matcher::new(Time::Continuous), origin: low.midpoint(high) }
    }

    /// Moves the regions, and gives each subscriber and publisher whose regions have newly met.
    pub(crate) fn arrivals(
        &mut self,
        world: &World,
        policy: &impl Policy,
    ) -> impl Iterator<Item = [u32; 2]> {
        for &slot in world.roster.touched() {
            let (member, pose) = (world.roster.member(slot), world.pose(slot));
            let centre = pose.spot.at - self.origin;
            let follow = |regions: &mut Regions<2>, half_side: f64| match member.despawned {
                true if member.spawned => Ok(()),
                true => regions.remove(slot),
                false if pose.jumped => regions.place(slot, square(centre, half_side)?),
                false => regions.move_to(slot, square(centre, half_side)?),
            };
            let (mut subscribed, mut published) = (Ok(()), Ok(()));
            if member.entity.subscribes {
                subscribed = follow(self.matcher.subscriptions(), policy.range(pose));
            }
            if member.entity.publishes {
                published = follow(self.matcher.updates(), policy.margin(pose));
            }
            subscribed.and(published).expect("the space has checked each position and slot");
        }
        let met = self.matcher.tick().filter(|event| event.change != Change::Leave);
        met.map(|event| [event.subscription, event.update]).filter(|[a, b]| a != b)
    }

    /// Whether their regions are surely apart, so that the matcher will tell when they meet again.
    #[inline]
    pub(crate) fn are_apart(
        &self,
        subscriber: &Pose,
        publisher: &Pose,
        policy: &impl Policy,
    ) -> bool {
        let near = policy.range(subscriber).max(0.0) + policy.margin(publisher).max(0.0);
        let apart = (subscriber.spot.at - publisher.spot.at).abs().max_element();
        let scale = (subscriber.spot.at - self.origin).abs().max_element() + apart;
        apart > near + 8.0 * PADDING * scale
    }
}

#[inline]
fn square(centre: DVec2, half_side: f64) -> Result<Extent<2>, RegionError> {
    let half_side = half_side.max(0.0);
    let padded = half_side + (centre.abs().max_element() + half_side) * PADDING;
    Extent::around(centre.to_array().map(|value| value as f32), padded as f32)
}
