//! From a frame to its enters and leaves, by Purview or by any index.

use purview_matcher::{Change, Extent, Matcher};

use crate::indexes::Index;
use crate::workload::{Aabb, Frame};

/// The number of enters and of leaves, and a sum over them that no order changes.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Digest {
    pub counts: [u64; 2],
    sum: u64,
}

impl Digest {
    #[inline]
    fn add(&mut self, subscription: u32, update: u32, is_leave: bool) {
        let key = u64::from(subscription) << 32 | u64::from(update) << 1 | u64::from(is_leave);
        let mixed = key.wrapping_mul(0x9E37_79B9_7F4A_7C15);
        self.sum = self.sum.wrapping_add(mixed ^ mixed >> 29);
        self.counts = [self.counts[0] + u64::from(!is_leave), self.counts[1] + u64::from(is_leave)];
    }
}

pub trait Contestant<const N: usize>: Send {
    /// `last` is `None` at the first tick.
    fn tick(&mut self, frame: &Frame<N>, last: Option<&Frame<N>>) -> Digest;
}

#[inline]
pub fn extent<const N: usize>(aabb: &Aabb<N>) -> Extent<N> {
    Extent::new(aabb.low, aabb.high).expect("the boxes are sound")
}

/// Gives a matcher the boxes of a frame.
pub fn feed<const N: usize>(matcher: &mut Matcher<N>, frame: &Frame<N>) {
    for (side, boxes) in [&frame.subscriptions, &frame.updates].into_iter().enumerate() {
        let regions = if side == 0 { matcher.subscriptions() } else { matcher.updates() };
        let mut each = (0..).zip(boxes).map(|(id, aabb)| (id, extent(aabb)));
        let outcome = if regions.is_empty() {
            each.try_for_each(|(id, extent)| regions.place(id, extent))
        } else if frame.moved < boxes.len() {
            each.take(frame.moved).try_for_each(|(id, extent)| regions.move_to(id, extent))
        } else {
            regions.move_all(|id| extent(&boxes[id as usize]));
            Ok(())
        };
        outcome.expect("the ids are in use");
    }
}

impl<const N: usize> Contestant<N> for Matcher<N> {
    fn tick(&mut self, frame: &Frame<N>, _: Option<&Frame<N>>) -> Digest {
        feed(self, frame);
        Matcher::tick(self).filter(|it| it.change != Change::Graze).fold(
            Digest::default(),
            |mut digest, it| {
                digest.add(it.subscription, it.update, it.change == Change::Leave);
                digest
            },
        )
    }
}

/// An index, and the lists that turn what it finds into changes. It searches in an order that keeps
/// neighbours together, and only for what has moved.
#[derive(Default)]
pub struct Peer<I> {
    updates: I,
    subscriptions: I,
    held: Vec<Vec<u32>>,
    order: Vec<u32>,
    /// For each update box, the last list that it was found in.
    marks: Vec<u32>,
    mark: u32,
}

impl<const N: usize, I: Index<N>> Contestant<N> for Peer<I> {
    fn tick(&mut self, frame: &Frame<N>, last: Option<&Frame<N>>) -> Digest {
        let (count, mut digest) = (frame.updates.len(), Digest::default());
        let moved = last.map_or(count, |_| frame.moved);
        let Self { updates, subscriptions, held, order, marks, mark } = self;
        held.resize(count, Vec::new());
        marks.resize(count, 0);
        if order.len() != moved {
            *order = (0..moved as u32).collect();
            let rows = |id: &u32| frame.updates[*id as usize].low.map(|value| (value / 4.0) as i32);
            order.sort_by_cached_key(rows);
        }

        updates.update(&frame.updates, moved, &frame.subscriptions);
        updates.search(
            order.iter().map(|&id| (id, frame.subscriptions[id as usize])),
            |id, near| {
                let held = &mut held[id as usize];
                *mark += 2;
                held.iter().for_each(|&other| marks[other as usize] = *mark);
                for &other in near {
                    if std::mem::replace(&mut marks[other as usize], *mark + 1) != *mark {
                        digest.add(id, other, false);
                    }
                }
                held.iter()
                    .filter(|&&other| marks[other as usize] == *mark)
                    .for_each(|&it| digest.add(id, it, true));
                near.clone_into(held);
            },
        );

        // A subscriber that stood still can have gained or lost only what moved.
        let Some(last) = last.filter(|_| moved < count) else { return digest };
        subscriptions.update(&frame.subscriptions, moved, &frame.updates);
        let both = order.iter().flat_map(|&id| {
            [last, frame].into_iter().zip(2 * id..).map(move |(at, n)| (n, at.updates[id as usize]))
        });
        subscriptions.search(both, |number, near| {
            let (update, is_old) = (number / 2, number % 2 == 0);
            let other_box = if is_old { frame } else { last }.updates[update as usize];
            let changed = near.iter().filter(|&&id| {
                id as usize >= moved && !frame.subscriptions[id as usize].overlaps(&other_box)
            });
            changed.for_each(|&id| digest.add(id, update, is_old));
        });
        digest
    }
}
