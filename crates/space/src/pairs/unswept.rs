//! Finds the pairs of regions that are new or have grown, yet moved during the step.
//!
//! The matcher has not swept such a region through the step at its full size, so it could miss a pair
//! that was near only between the ticks.

use super::regions::RegionSet;

/// Regions are searched for in groups, whose sizes differ by at most 2 to this power. One huge region
/// would otherwise widen the search for all the others.
const GROUP_OCTAVES: f64 = 4.0;

/// An entity, with half the side of each of its regions.
#[derive(Clone, Copy)]
struct Member {
    slot: u32,
    x: f64,
    step_length: f64,
    subscription: Option<f64>,
    update: Option<f64>,
}

impl Member {
    /// Returns `None` if the entity has no region.
    fn new(slot: u32, regions: RegionSet<'_>) -> Option<Self> {
        let (subscription, update) = (regions.subscription(slot), regions.exact_update(slot));
        subscription.or(update)?;
        let pose = regions.world.pose(slot);
        Some(Self { slot, x: pose.at().x, step_length: pose.step_length(), subscription, update })
    }

    fn bounding_radius(&self) -> f64 {
        self.step_length + self.subscription.unwrap_or(0.0).max(self.update.unwrap_or(0.0))
    }

    fn group(&self) -> i32 {
        (self.bounding_radius().log2() / GROUP_OCTAVES).floor() as i32
    }
}

/// Reports every pair that has one of these slots, and was close enough during the step.
pub(super) fn find_pairs(slots: &[u32], regions: RegionSet<'_>, report: &mut dyn FnMut(u32, u32)) {
    let world = regions.world;
    let mut unswept = Vec::from_iter(slots.iter().filter_map(|&slot| Member::new(slot, regions)));
    if unswept.is_empty() {
        return;
    }
    unswept.sort_unstable_by(|a, b| a.group().cmp(&b.group()).then(a.x.total_cmp(&b.x)));
    let with_widest =
        |group| (group, <[_]>::iter(group).map(Member::bounding_radius).fold(0.0, f64::max));
    let groups = Vec::from_iter(unswept.chunk_by(|a, b| a.group() == b.group()).map(with_widest));

    let mut report_if_near = |subscriber: &Member, publisher: &Member| {
        if let Some((range, margin)) = subscriber.subscription.zip(publisher.update)
            && subscriber.slot != publisher.slot
        {
            let near = range + margin + subscriber.step_length + publisher.step_length;
            let [eye, target] = [subscriber, publisher].map(|it| world.pose(it.slot).at());
            if eye.distance_squared(target) <= near * near {
                report(subscriber.slot, publisher.slot);
            }
        }
    };
    let any_subscribes = unswept.iter().any(|member| member.subscription.is_some());
    let slots = (0..world.entities.slot_count() as u32)
        .filter(|&slot| any_subscribes || world.entities.state(slot).entity.subscribes);
    for one in slots.filter_map(|slot| Member::new(slot, regions)) {
        for &(group, widest) in &groups {
            let near = widest + one.bounding_radius();
            let first = group.partition_point(|other| other.x < one.x - near);
            for other in group[first..].iter().take_while(|other| other.x <= one.x + near) {
                report_if_near(&one, other);
                report_if_near(other, &one);
            }
        }
    }
}
