//! One subscriber's links.

use crate::candidates::Candidates;
use crate::link::Link;
use crate::odometer::is_jolt;
use crate::policy::Policy;
use crate::world::World;
use crate::{Change, LeaveReason};

pub(crate) struct Subscriber<Memo> {
    pub(crate) slot: u32,
    pub(crate) links: Vec<Link<Memo>>,
    /// Publishers that the matcher has just found, each with whether the link is mutual.
    pub(crate) arrivals: Vec<(u32, bool)>,
}

/// The output of a run of subscribers, and their scratch space.
#[derive(Default)]
pub(crate) struct WorkUnit {
    pub(crate) changes: Vec<Change>,
    due: Vec<u32>,
}

impl<Memo: Copy + Default> Subscriber<Memo> {
    /// Links each arrival, unless a link is left from the last time that it was near.
    pub(crate) fn link_arrivals(&mut self, world: &World) {
        if self.arrivals.is_empty() {
            return;
        }
        self.arrivals.sort_unstable();
        self.arrivals.dedup();
        let bit = |slot: u32| 1_u64 << (slot % u64::BITS);
        let filter = self.arrivals.iter().fold(0, |filter, &(slot, _)| filter | bit(slot));
        for link in self.links.iter().filter(|link| filter & bit(link.publisher) != 0) {
            if let Ok(place) = self.arrivals.binary_search(&(link.publisher, link.mutual)) {
                self.arrivals.remove(place);
            }
        }
        let link = |(publisher, mutual)| Link::new(self.slot, publisher, mutual, world);
        self.links.extend(self.arrivals.drain(..).map(link));
    }

    /// Judges the links that are due, and drops those that the matcher can be left to watch.
    pub(crate) fn review(
        &mut self,
        world: &World,
        policy: &impl Policy<Memo = Memo>,
        candidates: &Candidates,
        unit: &mut WorkUnit,
    ) {
        let odometer = world.odometers[self.slot as usize];
        let (tick, window) = (world.tick as u32, world.history.window());
        unit.due.resize(unit.due.len().max(self.links.len()), 0);
        let mut count = 0;
        for (place, link) in (0..).zip(&self.links) {
            // Always write, and only sometimes keep: a branch here would be a coin toss.
            unit.due[count] = place;
            count +=
                usize::from(link.is_due(link.overrun(odometer, &world.odometers), tick, window));
        }

        // From the back, so that dropping a link moves none that is still to come.
        for &place in unit.due[..count].iter().rev() {
            let link = &mut self.links[place as usize];
            let slots = [self.slot, link.publisher];
            let destroyed = is_jolt(link.overrun(odometer, &world.odometers))
                && slots.iter().any(|&slot| world.roster.member(slot).despawned);
            let was_held = link.held;
            if destroyed {
                link.held = false;
            } else {
                link.review(self.slot, world, policy);
            }
            if link.held != was_held {
                let change = |slots: [u32; 2]| {
                    let [subscriber, publisher] = slots.map(|slot| world.roster.id(slot));
                    let leave = |reason| Change::Leave { subscriber, publisher, reason };
                    match (link.held, destroyed) {
                        (true, _) => Change::Enter { subscriber, publisher },
                        (false, false) => leave(LeaveReason::OutOfView),
                        _ if world.roster.member(slots[1]).despawned => {
                            leave(LeaveReason::Destroyed)
                        }
                        _ => leave(LeaveReason::Unsubscribed),
                    }
                };
                unit.changes.push(change(slots));
                unit.changes.extend(link.mutual.then(|| change([link.publisher, self.slot])));
            }
            let [subscriber, publisher] = slots.map(|slot| world.pose(slot));
            if destroyed || (!link.held && candidates.are_apart(subscriber, publisher, policy)) {
                self.links.swap_remove(place as usize);
            }
        }
    }
}
