//! One subscriber, and a tick's work on a few of them.

use std::hint::black_box;

use super::link::{Link, Scene};
use super::memos::Memos;
use super::table::Table;
use super::watch::{Glance, Watcher};
use crate::policy::{Outlook, Policy};
use crate::{Change, LeaveReason};

/// So many subscribers' links fit in the nearest cache together.
const BATCH: usize = 16;

pub(super) struct Subscriber<Memo> {
    pub(super) slot: u32,
    pub(super) links: Table,
    memos: Memos<Memo>,
    /// Publishers that the matcher has just found, each with whether the link is mutual.
    pub(super) arrivals: Vec<(u32, bool)>,
}

/// One thread's scratch space.
#[derive(Default)]
pub(super) struct Desk {
    outlook: Outlook,
    due: Vec<Due>,
}

/// A link that needs a review.
#[derive(Clone, Copy)]
struct Due {
    keeper: u8,
    glance: Glance,
    place: u32,
}

impl Desk {
    /// Most of the time would go in waiting for memory, so each step is done for a whole batch,
    /// after asking for all that it will read.
    pub(super) fn work<P: Policy>(
        &mut self,
        subscribers: &mut [Subscriber<P::Memo>],
        scene: &Scene<'_, P>,
        changes: &mut Vec<Change>,
    ) {
        let fetch_record = |slot: u32| scene.world.records[slot as usize].fetch();
        for batch in subscribers.chunks_mut(BATCH) {
            for subscriber in batch.iter() {
                subscriber.links.fetch();
                black_box(subscriber.arrivals.first().copied());
                fetch_record(subscriber.slot);
                let tile = scene.sketches.of(subscriber.slot).tile();
                black_box(scene.world.atlas.as_ref().map(|atlas| {
                    atlas.sight_masks(tile).step_by(5).fold(0, |all, run| all ^ run[0])
                }));
            }
            for (keeper, subscriber) in (0..).zip(batch.iter_mut()) {
                subscriber.link_arrivals();
                self.watch(keeper, subscriber, scene);
            }
            for &Due { keeper, place, .. } in
                self.due.iter().filter(|it| it.glance.is_owed.is_none())
            {
                let Subscriber { links, memos, .. } = &batch[usize::from(keeper)];
                let link = links.get(place as usize);
                memos.fetch(link.memo);
                fetch_record(link.publisher);
            }
            // From the back, so that dropping a link moves none that is still to come.
            while let Some(Due { keeper, glance, place }) = self.due.pop() {
                batch[usize::from(keeper)].review(place as usize, glance, scene, changes);
            }
        }
    }

    #[inline]
    fn watch<P: Policy>(
        &mut self,
        keeper: u8,
        Subscriber { slot, links, .. }: &mut Subscriber<P::Memo>,
        &Scene { world, sketches, policy }: &Scene<'_, P>,
    ) {
        if links.len() == 0 {
            return;
        }
        self.outlook.survey(world.pose(*slot), world.atlas.as_ref(), policy);
        let (own, window) = (*sketches.of(*slot), world.history.window());
        Watcher { own, outlook: &self.outlook, sketches, window }.watch(links, |place, glance| {
            self.due.push(Due { keeper, glance, place: place as u32 });
        });
    }
}

impl<Memo: Copy + Default> Subscriber<Memo> {
    pub(super) fn new(slot: u32) -> Self {
        Self { slot, links: Table::default(), memos: Memos::default(), arrivals: Vec::new() }
    }

    pub(super) fn link_to(&self, publisher: u32) -> Option<Link> {
        self.links
            .publishers()
            .position(|other| other == publisher)
            .map(|place| self.links.get(place))
    }

    /// Links each arrival, unless a link is left from the last time that it was near.
    #[inline]
    fn link_arrivals(&mut self) {
        if self.arrivals.is_empty() {
            return;
        }
        self.arrivals.sort_unstable();
        self.arrivals.dedup();
        let bit = |slot: u32| 1_u64 << (slot % u64::BITS);
        let filter = self.arrivals.iter().fold(0, |filter, &(slot, _)| filter | bit(slot));
        self.links.publishers().filter(|&publisher| filter & bit(publisher) != 0).for_each(
            |publisher| {
                if let Ok(place) =
                    self.arrivals.binary_search_by_key(&publisher, |arrival| arrival.0)
                {
                    self.arrivals.remove(place);
                }
            },
        );
        for (publisher, mutual) in self.arrivals.drain(..) {
            self.links.push(Link::new(publisher, mutual));
        }
    }

    /// Reviews a link, and drops it if the matcher can be left to watch the pair.
    #[inline]
    fn review(
        &mut self,
        place: usize,
        glance: Glance,
        scene @ &Scene { world, .. }: &Scene<'_, impl Policy<Memo = Memo>>,
        changes: &mut Vec<Change>,
    ) {
        let mut link = self.links.get(place);
        let (slots, was_held) = ([self.slot, link.publisher], link.held);
        let is_gone = |slot: u32| glance.is_jolted && world.roster.member(slot).despawned;
        let is_severed = slots.into_iter().any(is_gone);
        if is_severed {
            link.held = false;
        } else {
            link.review(self.slot, glance, &mut self.memos, scene);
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
        if is_severed || (!link.held && glance.are_apart) {
            self.memos.discard(&mut link.memo);
            self.links.swap_remove(place);
        } else {
            self.links.set(place, link);
        }
    }
}
