//! Makes a tracker of any spatial index, by comparing its results with the last tick's.

use purview_matcher::Change;

use crate::index::Index;
use crate::tracker::{Digest, Tracker};
use crate::workload::Frame;

/// To be fair to the index, this searches only for what has moved, and keeps neighbours together.
#[derive(Default)]
pub struct IndexTracker<I> {
    updates: I,
    subscriptions: I,
    /// For each subscription that moves, the updates that it overlapped at the last tick.
    overlaps: Vec<Vec<u32>>,
    /// The entities that move, in an order that keeps neighbours together for the cache.
    search_order: Vec<u32>,
    /// For each update, the stamp of the last list that it was found in.
    stamps: Vec<u32>,
    last_stamp: u32,
}

impl<const N: usize, I: Index<N>> Tracker<N> for IndexTracker<I> {
    fn tick(&mut self, frame: &Frame<N>, last: Option<&Frame<N>>) -> Digest {
        let count = frame.updates.len();
        let moved = if last.is_some() { frame.moved } else { count };
        self.overlaps.resize(count, Vec::new());
        self.stamps.resize(count, 0);
        if self.search_order.len() != moved {
            self.search_order = (0..moved as u32).collect();
            let cell = |id: &u32| frame.updates[*id as usize].low.map(|value| (value / 4.0) as i32);
            self.search_order.sort_by_cached_key(cell);
        }

        let mut digest = Digest::default();
        self.track_moved_subscriptions(frame, moved, &mut digest);
        if let Some(last) = last
            && moved < count
        {
            self.track_still_subscriptions(frame, last, &mut digest);
        }
        digest
    }
}

impl<I> IndexTracker<I> {
    fn track_moved_subscriptions<const N: usize>(
        &mut self,
        frame: &Frame<N>,
        moved: usize,
        digest: &mut Digest,
    ) where
        I: Index<N>,
    {
        let Self { updates, overlaps, search_order, stamps, last_stamp, .. } = self;
        updates.update(&frame.updates, moved, &frame.subscriptions);
        let queries = search_order.iter().map(|&id| (id, frame.subscriptions[id as usize]));
        updates.search(queries, |subscription, found| {
            let before = &mut overlaps[subscription as usize];
            *last_stamp += 2;
            let (in_old_list, in_new_list) = (*last_stamp, *last_stamp + 1);
            for &update in before.iter() {
                stamps[update as usize] = in_old_list;
            }
            for &update in found {
                if std::mem::replace(&mut stamps[update as usize], in_new_list) != in_old_list {
                    digest.add(subscription, update, Change::Enter);
                }
            }
            for &update in before.iter() {
                if stamps[update as usize] == in_old_list {
                    digest.add(subscription, update, Change::Leave);
                }
            }
            found.clone_into(before);
        });
    }

    /// A subscription that stood still can have gained or lost only an update that moved. Each of
    /// those makes two queries: an even one for its old box, and an odd one for its new box.
    fn track_still_subscriptions<const N: usize>(
        &mut self,
        frame: &Frame<N>,
        last: &Frame<N>,
        digest: &mut Digest,
    ) where
        I: Index<N>,
    {
        self.subscriptions.update(&frame.subscriptions, frame.moved, &frame.updates);
        let queries = self.search_order.iter().flat_map(|&id| {
            [(2 * id, last.updates[id as usize]), (2 * id + 1, frame.updates[id as usize])]
        });
        self.subscriptions.search(queries, |query, found| {
            let update = query / 2;
            let (other_frame, change) =
                if query % 2 == 0 { (frame, Change::Leave) } else { (last, Change::Enter) };
            let other_box = other_frame.updates[update as usize];
            for &subscription in found {
                let is_still = subscription as usize >= frame.moved;
                if is_still && !frame.subscriptions[subscription as usize].overlaps(&other_box) {
                    digest.add(subscription, update, change);
                }
            }
        });
    }
}
