//! The matching inside one cell, by the thesis's Algorithm 3.

use std::array::from_fn;

use super::member::Member;
use crate::end_list::{EndList, Swap};
use crate::event::Event;
use crate::extent::Extent;
use crate::side::{Pair, Side};
use crate::step::Step;

/// With more new members than this, sorting from scratch is quicker than pairing each by itself.
const MAX_ARRIVALS: usize = 64;

/// Insertion sort is quadratic for a shuffled list, so it gives up after this many swaps per end.
const MAX_SWAPS_PER_END: usize = 24;

/// The members of each side, in the order of their keys.
type Members<const N: usize> = [Vec<Member<N>>; 2];

/// The boxes in one cell, with their sorted ends and the pairs of them that overlap.
#[derive(Debug)]
pub(super) struct WorkUnit<const N: usize> {
    members: Members<N>,
    /// The members that have been hashed here for the coming tick.
    incoming: Members<N>,
    /// The ends of the members along each axis.
    lists: [EndList; N],
    /// The members whose boxes overlap, as indexes into `members`.
    pairs: Vec<Pair>,
}

impl<const N: usize> WorkUnit<N> {
    pub(super) fn new() -> Self {
        Self {
            members: Members::default(),
            incoming: Members::default(),
            lists: from_fn(EndList::new),
            pairs: Vec::new(),
        }
    }

    /// Adds a member for the coming tick. Those of one side must come in the order of their keys.
    #[inline]
    pub(super) fn add(&mut self, side: Side, member: &Member<N>) {
        debug_assert!(self.incoming[side].last().is_none_or(|last| last.key() < member.key()));
        self.incoming[side].push(*member);
    }

    pub(super) fn is_empty(&self) -> bool {
        self.members.iter().all(Vec::is_empty)
    }

    /// Replaces the members by those added since the last call, and appends the step's events.
    pub(super) fn run(&mut self, step: Step<'_, N>, events: &mut Vec<Event>) {
        if self.incoming.iter().any(Vec::is_empty) {
            // One side alone has no pairs, so it needs no sorting.
            self.incoming = Members::default();
        }
        let any_changed = self.incoming.iter().flatten().any(|member| member.has_changed);
        if any_changed || self.incoming != self.members {
            let to_test = self.update_pairs();
            events.extend(to_test.into_iter().filter_map(|pair| step.test_pair(pair)));
        }
        for members in &mut self.incoming {
            members.clear();
        }
    }

    /// Takes in the incoming members, and returns the pairs of regions that may have an event.
    fn update_pairs(&mut self) -> Vec<Pair> {
        let changes =
            Side::BOTH.map(|side| MemberChanges::new(&self.members[side], &self.incoming[side]));
        let mut to_test = self.review_old_pairs(&changes);
        std::mem::swap(&mut self.members, &mut self.incoming);

        let mut first_new_pair = self.pairs.len();
        let arrival_count: usize = changes.iter().map(|side| side.arrivals.len()).sum();
        if arrival_count <= MAX_ARRIVALS && self.insertion_sort(&changes) {
            self.add_arrivals(&changes);
        } else {
            self.sort_from_scratch();
            first_new_pair = 0;
        }
        for &pair in &self.pairs[first_new_pair..] {
            let [one, other] = members_of(&self.members, pair);
            if one.may_have_event_with(other) {
                to_test.push([one.region, other.region]);
            }
        }
        to_test
    }

    /// Renumbers the last tick's pairs for the incoming members, and drops those whose boxes have
    /// separated or left the cell. Returns the pairs of regions that may have an event.
    ///
    /// The thesis tests a pair only when its ends swap. That is not enough, since swept boxes can go
    /// on overlapping while the regions in them meet or separate.
    fn review_old_pairs(&mut self, changes: &[MemberChanges<N>; 2]) -> Vec<Pair> {
        let mut to_test = Vec::new();
        let mut kept = 0;
        for place in 0..self.pairs.len() {
            let old_pair = self.pairs[place];
            let new_index = |side: Side| changes[side].new_indexes[old_pair[side] as usize];
            if let Some(subscription) = new_index(Side::Subscription)
                && let Some(update) = new_index(Side::Update)
                && let [one, other] = members_of(&self.incoming, [subscription, update])
                && one.bounds.overlaps(&other.bounds)
            {
                self.pairs[kept] = [subscription, update];
                kept += 1;
                if one.may_have_event_with(other) {
                    to_test.push([one.region, other.region]);
                }
            } else {
                to_test.push(members_of(&self.members, old_pair).map(|member| member.region));
            }
        }
        self.pairs.truncate(kept);
        to_test
    }

    /// Re-sorts the ends of the members that stayed, and adds the pairs that start to overlap.
    /// Returns `false` if it gave up.
    fn insertion_sort(&mut self, changes: &[MemberChanges<N>; 2]) -> bool {
        let Self { members, lists, pairs, .. } = self;
        for (axis, list) in lists.iter_mut().enumerate() {
            list.refresh(|side, old_index| {
                let index = changes[side].new_indexes[old_index as usize]?;
                Some((index, &members[side][index as usize].bounds))
            });
            let is_sorted = list.insertion_sort(list.len() * MAX_SWAPS_PER_END, |pair, swap| {
                if swap == Swap::StartsOverlap && boxes_overlap(members, pair) {
                    // A new pair swaps along every axis that separated it. Only the first adds it.
                    let [one, other] =
                        Side::BOTH.map(|side| &changes[side].old_bounds[pair[side] as usize]);
                    if (0..axis).all(|earlier| one.overlaps_along(other, earlier)) {
                        pairs.push(pair);
                    }
                }
            });
            if !is_sorted {
                return false;
            }
        }
        true
    }

    /// Adds the ends and the pairs of the members that are new to the cell.
    fn add_arrivals(&mut self, changes: &[MemberChanges<N>; 2]) {
        if changes.iter().all(|side| side.arrivals.is_empty()) {
            return;
        }
        for side in Side::BOTH {
            for &index in &changes[side].arrivals {
                let bounds = &self.members[side][index as usize].bounds;
                for list in &mut self.lists {
                    list.push(side, index, bounds);
                }
                for (other_index, other) in (0..).zip(&self.members[side.opposite()]) {
                    // Two arrivals find each other twice, so only the subscription adds the pair.
                    let is_duplicate =
                        || side == Side::Update && changes[side.opposite()].is_arrival(other_index);
                    if bounds.overlaps(&other.bounds) && !is_duplicate() {
                        self.pairs.push(side.pair(index, other_index));
                    }
                }
            }
        }
        for list in &mut self.lists {
            list.sort();
        }
    }

    /// Rebuilds the lists and the pairs from the members alone.
    fn sort_from_scratch(&mut self) {
        for list in &mut self.lists {
            list.clear();
            for side in Side::BOTH {
                for (index, member) in (0..).zip(&self.members[side]) {
                    list.push(side, index, &member.bounds);
                }
            }
            list.sort();
        }
        self.pairs.clear();
        self.lists[0].for_each_overlap(|pair| {
            if boxes_overlap(&self.members, pair) {
                self.pairs.push(pair);
            }
        });
    }
}

#[inline]
fn members_of<const N: usize>(members: &Members<N>, pair: Pair) -> [&Member<N>; 2] {
    let ([subscriptions, updates], [subscription, update]) = (members, pair);
    [&subscriptions[subscription as usize], &updates[update as usize]]
}

#[inline]
fn boxes_overlap<const N: usize>(members: &Members<N>, pair: Pair) -> bool {
    let [one, other] = members_of(members, pair);
    one.bounds.overlaps(&other.bounds)
}

/// How the members of one side differ from those of the last tick.
struct MemberChanges<const N: usize> {
    /// For each old member, its index now, or `None` if it has left the cell.
    new_indexes: Vec<Option<u32>>,
    /// For each present member, its box at the last tick, which is empty if it has just arrived.
    old_bounds: Vec<Extent<N>>,
    /// The indexes of the members that have just arrived.
    arrivals: Vec<u32>,
}

impl<const N: usize> MemberChanges<N> {
    /// Both lists are in the order of their keys, so one pass over them finds the differences.
    fn new(old: &[Member<N>], new: &[Member<N>]) -> Self {
        let mut changes = Self {
            new_indexes: vec![None; old.len()],
            old_bounds: vec![Extent::EMPTY; new.len()],
            arrivals: Vec::new(),
        };
        let mut old_index = 0;
        for (index, member) in (0..).zip(new) {
            while old.get(old_index).is_some_and(|old| old.key() < member.key()) {
                old_index += 1;
            }
            match old.get(old_index) {
                Some(old) if old.key() == member.key() => {
                    changes.new_indexes[old_index] = Some(index);
                    changes.old_bounds[index as usize] = old.bounds;
                }
                _ => changes.arrivals.push(index),
            }
        }
        changes
    }

    fn is_arrival(&self, index: u32) -> bool {
        self.old_bounds[index as usize].is_empty()
    }
}
