//! One thread's share of a tick: takes some subscribers' cached pairs through the prefilter, the
//! narrow phase and the linger, and reports what changed.

use std::cell::Cell;

use fearless_simd::{Level, dispatch};

use super::cache::{Block, LANES, PairTable, Subscriber, set_lanes};
use super::changes::Changes;
use super::linger;
use super::narrow_phase::PairEvaluator;
use super::packed::PackedEntities;
use super::prefilter::{Prefilter, PrefilterResult};
use crate::Perception;
use crate::policy::{Policy, Verdict};
use crate::verdict::Answer;
use crate::world::World;

/// The pairs of this many subscribers fit in the processor's first cache together.
const BATCH: usize = 16;

/// The buffers that one thread reuses from batch to batch, and from space to space.
#[derive(Default)]
pub(super) struct WorkerScratch {
    prefilter: Prefilter,
    due: Vec<DuePair>,
}

/// A pair that may enter, leave, be perceived differently or be dropped from the cache at this tick.
#[derive(Clone, Copy)]
struct DuePair {
    /// The subscriber's index in the batch.
    subscriber: u8,
    /// The pair's index in the subscriber's table.
    index: u32,
    found: PrefilterResult,
}

thread_local! {
    /// It is empty while in use, so a policy that ticks another space gets a scratch of its own.
    static SPARE: Cell<Option<Box<WorkerScratch>>> = const { Cell::new(None) };
}

impl WorkerScratch {
    /// Lends this thread's scratch. A new one has a bit for each tile of the map, which would cost a
    /// small space more than all the rest of its tick.
    #[inline]
    pub(super) fn with(work: impl FnOnce(&mut Self)) {
        let mut scratch = SPARE.try_with(Cell::take).ok().flatten().unwrap_or_default();
        scratch.prefilter.forget_space();
        work(&mut scratch);
        // This fails only on a thread that is ending.
        _ = SPARE.try_with(|spare| spare.set(Some(scratch)));
    }

    /// Cache misses would take most of the time, so each stage runs on a whole batch, after a
    /// prefetch of all that it will read.
    pub(super) fn update<P: Policy>(
        &mut self,
        subscribers: &mut [Subscriber<P::Memo>],
        packed: &PackedEntities,
        evaluator: PairEvaluator<'_, P>,
        changes: &mut Changes,
    ) {
        let PairEvaluator { world, policy } = evaluator;
        for batch in subscribers.chunks_mut(BATCH) {
            for subscriber in batch.iter() {
                subscriber.prefetch();
                world.record(subscriber.slot).prefetch();
                world.geometry.prefetch_tiles(packed.get(subscriber.slot).tile());
            }
            for (number, subscriber) in (0..).zip(batch.iter_mut()) {
                subscriber.add_new_pairs();
                if !subscriber.pairs.is_empty() {
                    self.prefilter.set_subscriber(subscriber.slot, world, packed, policy);
                    self.find_due(
                        number,
                        &mut subscriber.pairs.blocks,
                        packed,
                        world.history.window(),
                    );
                }
            }

            for due in self.due.iter().filter(|due| due.found.is_relevant.is_none()) {
                let Subscriber { pairs, memos, .. } = &batch[usize::from(due.subscriber)];
                let pair = pairs.get(due.index as usize);
                memos.prefetch(pair.memo);
                world.record(pair.publisher).prefetch();
            }
            // Going backwards, dropping a pair moves none that is still due.
            while let Some(due) = self.due.pop() {
                update_pair(&mut batch[usize::from(due.subscriber)], due, evaluator, changes);
            }
        }
    }

    /// Runs the SIMD stages on one subscriber's pairs, and lists those that need more.
    #[inline(never)]
    fn find_due(
        &mut self,
        subscriber: u8,
        blocks: &mut [Block],
        packed: &PackedEntities,
        window: u16,
    ) {
        let Self { prefilter, due } = self;
        dispatch!(Level::new(), simd => {
            for (first, block) in (0..).step_by(LANES).zip(blocks) {
                let found = prefilter.classify(simd, block, packed);
                for lane in set_lanes(linger::advance(simd, block, found, window) | found.watched) {
                    let index = first + lane as u32;
                    due.push(DuePair { subscriber, index, found: found.lane(lane) });
                }
            }
        });
    }
}

/// Decides whether one pair is held, and drops it from the cache if the broad phase can take over.
#[inline]
fn update_pair<P: Policy>(
    Subscriber { slot, pairs, memos, .. }: &mut Subscriber<P::Memo>,
    due: DuePair,
    evaluator: PairEvaluator<'_, P>,
    changes: &mut Changes,
) {
    let (index, found) = (due.index as usize, due.found);
    let (world, mut pair) = (evaluator.world, pairs.get(index));
    let (subscriber, publisher, was_held) = (*slot, pair.publisher, pair.is_held);
    let has_despawned = found.is_invalidated
        && [subscriber, publisher].iter().any(|&slot| world.entities.state(slot).despawned);
    let verdict = if has_despawned {
        pair.is_held = false;
        Verdict::new(false)
    } else {
        if was_held {
            // If the pair turns out to be hidden, the linger goes back through their history.
            world.history.prefetch_previous(world.record(subscriber));
            world.history.prefetch_previous(world.record(publisher));
        }
        let verdict = match found.is_relevant {
            Some(is_relevant) => Verdict::new(is_relevant),
            None => evaluator.judge(subscriber, &mut pair, memos, found.is_clear_of_placed),
        };
        linger::update(&mut pair, subscriber, verdict, found.is_invalidated, memos, evaluator);
        verdict
    };

    if pair.is_held != was_held {
        changes.push(world, [subscriber, publisher], pair.is_held, has_despawned);
        if pair.is_mutual {
            changes.push(world, [publisher, subscriber], pair.is_held, has_despawned);
        }
    }
    if world.tracks_hearing() || world.interest.quiet_linger {
        pairs.set(index, pair);
        update_perception((subscriber, pairs), due, (was_held, verdict), world, changes);
    }
    if has_despawned || (!pair.is_held && found.is_apart) {
        memos.remove(&mut pair.memo);
        pairs.swap_remove(index);
    } else {
        pairs.set(index, pair);
    }
}

/// Finds how a pair is now perceived, and reports that if it has changed.
#[inline(never)]
fn update_perception(
    (subscriber, pairs): (u32, &mut PairTable),
    DuePair { index, found, .. }: DuePair,
    (was_held, verdict): (bool, Verdict),
    world: &World,
    changes: &mut Changes,
) {
    let (pair, old) = (pairs.get(index as usize), pairs.perception(index as usize));
    let has_cached_yes = found.is_relevant == Some(true) && !found.is_in_sight;
    let new = match verdict.answer {
        _ if !pair.is_held => Perception::Seen,
        _ if has_cached_yes && old == Perception::Heard => old,
        Answer::Heard if world.tracks_hearing() => Perception::Heard,
        Answer::No if world.interest.quiet_linger => Perception::Quiet,
        Answer::No => old,
        _ => Perception::Seen,
    };
    if new != old {
        pairs.set_perception(index as usize, new);
        let change = [was_held.then_some(old), pair.is_held.then_some(new)];
        changes.push_perceived(world, [subscriber, pair.publisher], change);
        if pair.is_mutual {
            changes.push_perceived(world, [pair.publisher, subscriber], change);
        }
    }
}
