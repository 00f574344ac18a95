//! The sweep's inner loop, which tests a group of neighbouring queries against each target near it.

use std::ops::Range;

use fearless_simd::prelude::*;
use fearless_simd::{dispatch, f32x16};

use super::index::Index;
use super::lanes::{Faces, LANES, compare, load, sign_bits, sure_misses};
use crate::event::{Change, Event};
use crate::extent::Extent;
use crate::motion::Motion;
use crate::side::{Pair, Side};
use crate::simd::SimdLevel;
use crate::step::Step;
use crate::time::Time;

/// A search of one index, the targets, for each entry of another, the queries.
pub(super) struct Pass<'a, const N: usize> {
    pub(super) queries: &'a Index<N>,
    pub(super) targets: &'a Index<N>,
    pub(super) query_side: Side,
    pub(super) step: Step<'a, N>,
}

impl<const N: usize> Pass<'_, N> {
    /// Replaces `events` by those of a range of the queries.
    pub(super) fn run(&self, level: SimdLevel, queries: Range<usize>, events: &mut Vec<Event>) {
        events.clear();
        match self.step.time {
            Time::Discrete => {
                dispatch!(level.0, simd => self.sweep::<_, false>(simd, queries, events))
            }
            Time::Continuous => {
                dispatch!(level.0, simd => self.sweep::<_, true>(simd, queries, events))
            }
        }
        let Step { subscriptions, updates, .. } = self.step;
        if subscriptions.has_topics() || updates.has_topics() {
            events.retain(|event| {
                subscriptions
                    .topics_of(event.subscription)
                    .intersect(updates.topics_of(event.update))
            });
        }
    }

    #[inline(always)]
    fn sweep<S: Simd, const CONTINUOUS: bool>(
        &self,
        simd: S,
        mut queries: Range<usize>,
        events: &mut Vec<Event>,
    ) {
        let padding = self.targets.padding();
        let mut hits = Vec::new();
        while !queries.is_empty() {
            let (count, bounds) = next_group(&self.queries.motions[queries.clone()], padding);
            let group = load(simd, &self.queries.motions[queries.start..][..count]);
            self.find_hits::<S, CONTINUOUS>(simd, &group, &bounds, &mut hits);
            for target in hits.drain(..) {
                let motion = &self.targets.motions[target];
                let apart = compare(simd, &group, motion);
                let mut candidates = apart.candidates::<CONTINUOUS>();
                let (before, now) = (sign_bits(apart.before), sign_bits(apart.now));
                if CONTINUOUS && candidates & before & now != 0 {
                    candidates &= !(before & now & sure_misses(simd, &group, motion));
                }
                while candidates != 0 {
                    let lane = candidates.trailing_zeros();
                    let query = queries.start + lane as usize;
                    let apart_at_ticks = [before, now].map(|lanes| lanes >> lane & 1 == 1);
                    self.report::<CONTINUOUS>(query, target, apart_at_ticks, events);
                    candidates &= candidates - 1;
                }
            }
            queries.start += count;
        }
    }

    /// Appends the targets that may have an event with the group, which lies in `bounds`.
    #[inline(always)]
    fn find_hits<S: Simd, const CONTINUOUS: bool>(
        &self,
        simd: S,
        group: &Faces<f32x16<S>, N>,
        bounds: &Extent<N>,
        hits: &mut Vec<usize>,
    ) {
        self.targets.search(
            bounds,
            #[inline(always)]
            |run| {
                let chunk_starts = (run.start..).step_by(64);
                for (first, targets) in chunk_starts.zip(self.targets.motions[run].chunks(64)) {
                    // The hits are gathered as bits. A branch would be unpredictable, and on some
                    // processors a store whose address depends on the answer stalls later loads.
                    let mut mask = 0_u64;
                    for target in targets.iter().rev() {
                        let is_hit = compare(simd, group, target).candidates::<CONTINUOUS>() != 0;
                        mask = mask << 1 | u64::from(is_hit);
                    }
                    while mask != 0 {
                        hits.push(first + mask.trailing_zeros() as usize);
                        mask &= mask - 1;
                    }
                }
            },
        );
    }

    /// Appends the event of a candidate pair, if it has one.
    #[inline(always)]
    fn report<const CONTINUOUS: bool>(
        &self,
        query: usize,
        target: usize,
        [was_apart, is_apart]: [bool; 2],
        events: &mut Vec<Event>,
    ) {
        let (one, other) = (self.queries.entries[query], self.targets.entries[target]);
        let pair @ [subscription, update] = self.query_side.pair(one.id(), other.id());
        let change = if was_apart { Change::Enter } else { Change::Leave };
        if CONTINUOUS && was_apart && is_apart {
            if self.queries.motions[query].meets(&self.targets.motions[target]) {
                events.push(Event { subscription, update, change: Change::Graze });
            }
        } else if !(one.is_teleport() | other.is_teleport()) || !self.overlaps_at_both_ticks(pair) {
            events.push(Event { subscription, update, change });
        }
    }

    /// Each entry of a teleported region knows only one tick. A pair that overlaps at both would
    /// seem to leave at the departure and to enter at the arrival.
    #[cold]
    #[inline(never)]
    fn overlaps_at_both_ticks(&self, [subscription, update]: Pair) -> bool {
        let update = self.step.updates.region(update);
        self.step.subscriptions.region(subscription).first_extents_overlap(&update) == [true; 2]
    }
}

/// How many of the first queries are close enough to share one search, and the box round those.
#[inline(always)]
fn next_group<const N: usize>(queries: &[Motion<N>], padding: [f32; N]) -> (usize, Extent<N>) {
    let scale = padding.map(f32::recip);
    let search_cost =
        |bounds: &Extent<N>| (0..N).fold(1.0, |cost, i| cost * (bounds.size(i) * scale[i] + 1.0));
    let mut bounds = queries[0].swept();
    let mut cost = search_cost(&bounds);
    let mut count = 1;
    // No query may add more than twice what the first would cost by itself.
    let max_increase = 2.0 * cost;
    for query in queries.iter().take(LANES).skip(1) {
        let wider = bounds.union(query.swept());
        let wider_cost = search_cost(&wider);
        if wider_cost > cost + max_increase {
            break;
        }
        bounds = wider;
        cost = wider_cost;
        count += 1;
    }
    (count, bounds)
}
