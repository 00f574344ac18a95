//! One subscriber's links.

use super::link::{Clock, Link, Scene};
use super::sketch::Sketches;
use crate::policy::{Glance, Outlook, Policy};
use crate::{Change, LeaveReason};

pub(super) struct Subscriber<Memo> {
    pub(super) slot: u32,
    pub(super) links: Vec<Link>,
    /// One for each link. They are kept apart, since few are read at any tick.
    memos: Vec<Memo>,
    /// Publishers that the matcher has just found, each with whether the link is mutual.
    pub(super) arrivals: Vec<(u32, bool)>,
}

/// One thread's scratch space.
#[derive(Default)]
pub(super) struct Desk {
    outlook: Outlook,
    /// The places of the links that need a review, each with what is known of it.
    due: Vec<(u32, Glance)>,
}

impl<Memo: Copy + Default> Subscriber<Memo> {
    pub(super) fn new(slot: u32) -> Self {
        Self { slot, links: Vec::new(), memos: Vec::new(), arrivals: Vec::new() }
    }

    pub(super) fn add(&mut self, link: Link) {
        self.links.push(link);
        self.memos.push(Memo::default());
    }

    /// Links each arrival, unless a link is left from the last time that it was near.
    #[inline]
    pub(super) fn link_arrivals(&mut self) {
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
        while let Some((publisher, mutual)) = self.arrivals.pop() {
            self.add(Link::new(publisher, mutual));
        }
    }

    /// Glances at every link, and lists those that need more than that.
    #[inline(never)]
    fn watch(&mut self, sketches: &Sketches, clock: Clock, desk: &mut Desk) -> usize {
        desk.due.resize(desk.due.len().max(self.links.len()), Default::default());
        let (own, mut count) = (*sketches.of(self.slot), 0);
        let (eye, due) = (desk.outlook.eye(&own), &mut desk.due[..self.links.len()]);
        for (place, link) in (0..).zip(&mut self.links) {
            let other = sketches.of(link.publisher);
            let (known, is_due) = link.watch(eye.glance(other), [&own, other], clock);
            // Always write, and only sometimes keep: a branch here would be a coin toss.
            due[count] = (place, known);
            count += usize::from(is_due);
        }
        count
    }

    /// Reviews the links that need it, and drops those that the matcher can be left to watch.
    pub(super) fn review(
        &mut self,
        scene @ &Scene { world, sketches, policy, clock }: &Scene<'_, impl Policy<Memo = Memo>>,
        desk: &mut Desk,
        changes: &mut Vec<Change>,
    ) {
        if self.links.is_empty() {
            return;
        }
        desk.outlook.survey(world.pose(self.slot), world.atlas.as_ref(), policy);
        let count = self.watch(sketches, clock, desk);

        // From the back, so that dropping a link moves none that is still to come.
        for &(place, known) in desk.due[..count].iter().rev() {
            let (place, link) = (place as usize, &mut self.links[place as usize]);
            let (slots, was_held) = ([self.slot, link.publisher], link.held);
            let is_gone =
                |slot: u32| sketches.of(slot).jolted && world.roster.member(slot).despawned;
            let is_severed = slots.into_iter().any(is_gone);
            if is_severed {
                link.held = false;
            } else {
                link.review(self.slot, known, &mut self.memos[place], scene);
            }
            if link.held != was_held {
                let change = |slots: [u32; 2]| {
                    let [subscriber, publisher] = slots.map(|slot| world.roster.id(slot));
                    let leave = |reason| Change::Leave { subscriber, publisher, reason };
                    match (link.held, is_severed) {
                        (true, _) => Change::Enter { subscriber, publisher },
                        (false, false) => leave(LeaveReason::OutOfView),
                        _ if is_gone(slots[1]) => leave(LeaveReason::Destroyed),
                        _ => leave(LeaveReason::Unsubscribed),
                    }
                };
                changes.push(change(slots));
                changes.extend(link.mutual.then(|| change([link.publisher, self.slot])));
            }
            if is_severed || (!link.held && known.has(Glance::APART)) {
                self.links.swap_remove(place);
                self.memos.swap_remove(place);
            }
        }
    }
}
