//! All the subscribers of a space, in an order that keeps neighbours together.

use super::LANES;
use super::subscriber::{NewPair, Subscriber};
use crate::Perception;
use crate::pairs::packed::PackedEntities;
use crate::pose::ViewSettings;
use crate::prefetch::{Depth, prefetch_all};
use crate::world::{Ranges, World};

pub(crate) struct SubscriberTable<Memo> {
    subscribers: Vec<Subscriber<Memo>>,
    /// For each slot that subscribes, where to find it.
    by_slot: Vec<Option<Entry>>,
}

#[derive(Clone, Copy)]
struct Entry {
    /// An index into [`SubscriberTable::subscribers`].
    index: u32,
    /// Two subscribers for which this is equal, and not `None`, share one mutual cached pair.
    shared_view: Option<(ViewSettings, Ranges)>,
}

impl<Memo: Copy + Default> SubscriberTable<Memo> {
    pub(crate) fn new() -> Self {
        Self { subscribers: Vec::new(), by_slot: Vec::new() }
    }

    pub(crate) fn slots(&self) -> impl ExactSizeIterator<Item = u32> {
        self.subscribers.iter().map(|subscriber| subscriber.slot)
    }

    pub(crate) fn as_mut_slice(&mut self) -> &mut [Subscriber<Memo>] {
        &mut self.subscribers
    }

    #[inline]
    pub(crate) fn prefetch(&self, depth: Depth) {
        if depth == Depth::Second {
            prefetch_all(&*self.subscribers);
            prefetch_all(&*self.by_slot);
        } else if self.subscribers.len() <= LANES {
            self.subscribers.iter().for_each(Subscriber::prefetch);
        }
    }

    /// How a subscriber perceives a publisher, if it holds it.
    pub(crate) fn perception(&self, subscriber: u32, publisher: u32) -> Option<Perception> {
        let find = |keeper: u32, other: u32| {
            let entry = self.by_slot.get(keeper as usize).copied().flatten()?;
            let pairs = &self.subscribers[entry.index as usize].pairs;
            pairs.find(other).map(|index| (pairs.get(index), pairs.perception(index)))
        };
        let shared = || find(publisher, subscriber).filter(|(pair, _)| pair.is_mutual);
        let (pair, perception) = find(subscriber, publisher).or_else(shared)?;
        pair.is_held.then_some(perception)
    }

    /// The subscriber and the publisher of each held pair whose subscriber `is_wanted`.
    pub(crate) fn held_pairs(&self, is_wanted: impl Fn(u32) -> bool) -> Vec<[u32; 2]> {
        let mut held = Vec::new();
        for &Subscriber { slot, ref pairs, .. } in &self.subscribers {
            if is_wanted(slot) {
                held.extend(pairs.held_publishers().map(|other| [slot, other]));
            }
            let others = pairs.mutually_held_publishers().filter(|&other| is_wanted(other));
            held.extend(others.map(|other| [other, slot]));
        }
        held
    }

    /// Adds the entities that began to subscribe at this tick.
    pub(crate) fn add_new_subscribers(&mut self, world: &World, is_symmetric: bool) {
        self.by_slot.resize(world.entities.slot_count(), None);
        for &slot in world.entities.dirty() {
            let state = world.entities.state(slot);
            if state.entity.subscribes && self.by_slot[slot as usize].is_none() {
                // An entity that was here before is in one-way pairs already, so it cannot share.
                let can_share = is_symmetric && state.spawned && state.entity.publishes;
                let view = (world.pose(slot).view_settings(), world.record(slot).ranges());
                self.by_slot[slot as usize] = Some(Entry {
                    index: self.subscribers.len() as u32,
                    shared_view: can_share.then_some(view),
                });
                self.subscribers.push(Subscriber::new(slot));
            }
        }
    }

    pub(crate) fn remove_despawned(&mut self, world: &World) {
        for &slot in world.entities.dirty() {
            if world.entities.state(slot).despawned
                && let Some(Entry { index, .. }) = self.by_slot[slot as usize].take()
            {
                self.subscribers.swap_remove(index as usize);
                self.update_entry(index);
            }
        }
    }

    /// Points the entry of the subscriber that is now at this index to it.
    fn update_entry(&mut self, index: u32) {
        if let Some(subscriber) = self.subscribers.get(index as usize)
            && let Some(entry) = &mut self.by_slot[subscriber.slot as usize]
        {
            entry.index = index;
        }
    }

    /// Sorts along a Hilbert curve. Neighbours read the same tiles and the same entities, which are
    /// then still in the processor's cache.
    pub(crate) fn sort(&mut self, packed: &PackedEntities, radius: f64) {
        let cell = |value: f32| (value / radius as f32 * 2.0) as i32 as u16 ^ 0x8000;
        self.subscribers.sort_by_cached_key(|subscriber| {
            let at = packed.get(subscriber.slot).at();
            fast_hilbert::xy2h(cell(at.x), cell(at.y), 16)
        });
        for index in 0..self.subscribers.len() as u32 {
            self.update_entry(index);
        }
    }

    /// Splits each mutual pair of an entity whose settings have changed into two one-way pairs.
    pub(crate) fn split_mutual_pairs(&mut self, resized: &[u32]) {
        let mut any_shared = false;
        for &slot in resized {
            if let Some(entry) = &mut self.by_slot[slot as usize] {
                any_shared |= entry.shared_view.take().is_some();
            }
        }
        if !any_shared {
            return;
        }
        let (mut reverse_pairs, mut indexes) = (Vec::new(), Vec::new());
        for Subscriber { slot, pairs, .. } in &mut self.subscribers {
            indexes.extend(pairs.mutual_indexes());
            for index in indexes.drain(..) {
                let mut pair = pairs.get(index);
                if !share_view(&self.by_slot, *slot, pair.publisher) {
                    reverse_pairs.push((
                        pair.publisher,
                        pair.split(*slot),
                        pairs.perception(index),
                    ));
                    pairs.set(index, pair);
                }
            }
        }
        for (slot, pair, perception) in reverse_pairs {
            if let Some(entry) = self.by_slot[slot as usize] {
                let pairs = &mut self.subscribers[entry.index as usize].pairs;
                let index = pairs.push(pair);
                pairs.set_perception(index, perception);
            }
        }
    }

    /// Hands a pair from the broad phase to the subscriber that is to keep it.
    #[inline]
    pub(crate) fn queue_new_pair(&mut self, subscriber: u32, publisher: u32) {
        let is_mutual = share_view(&self.by_slot, subscriber, publisher);
        // Either entity could keep a mutual pair. This rule gives each about half of them.
        let swaps = is_mutual && (subscriber < publisher) == ((subscriber ^ publisher) & 1 == 0);
        let [keeper, publisher] =
            if swaps { [publisher, subscriber] } else { [subscriber, publisher] };
        if let Some(entry) = self.by_slot[keeper as usize] {
            self.subscribers[entry.index as usize].new_pairs.push(NewPair { publisher, is_mutual });
        }
    }
}

#[inline]
fn share_view(by_slot: &[Option<Entry>], one: u32, other: u32) -> bool {
    let [one, other] =
        [one, other].map(|slot| by_slot[slot as usize].as_ref()?.shared_view.as_ref());
    one.is_some() && one == other
}
