//! Ticks many spaces, on one thread or several.

use std::time::Duration;

use rayon::prelude::*;

use super::realm_space::RealmSpace;
use crate::prefetch::{Depth, prefetch_all};

/// With fewer entities than this in all, waking other threads costs more than it saves.
const MIN_ENTITIES_FOR_THREADS: usize = 128;

/// Each thread gets about this many runs of spaces, so that one that finishes early can take another's.
const RUNS_PER_THREAD: usize = 8;

/// One space's part in a tick. What follows from it is noted while the space is still in the cache.
#[derive(Debug)]
pub(super) struct Turn {
    pub(super) space: Box<RealmSpace>,
    pub(super) has_changes: bool,
    pub(super) has_probes: bool,
    pub(super) is_at_rest: bool,
}

impl Turn {
    pub(super) fn new(space: Box<RealmSpace>) -> Self {
        Self { space, has_changes: false, has_probes: false, is_at_rest: false }
    }
}

/// Ends a step in each space. They share nothing, so the number of threads changes no result.
pub(super) fn take_all(turns: &mut [Turn], step: Duration) {
    let mut entity_count = 0;
    let has_enough_work = |turn: &Turn| {
        entity_count += turn.space.realm_slots.len();
        entity_count >= MIN_ENTITIES_FOR_THREADS
    };
    if turns.len() < 2 || !turns.iter().any(has_enough_work) || rayon::current_num_threads() == 1 {
        return take_in_order(turns, step);
    }
    let run_length = turns.len().div_ceil(rayon::current_num_threads() * RUNS_PER_THREAD);
    turns.par_chunks_mut(run_length).for_each(|turns| take_in_order(turns, step));
}

fn take_in_order(turns: &mut [Turn], step: Duration) {
    for index in 0..turns.len() {
        // Each space is loaded in stages, over the turns before its own.
        if let Some(later) = turns.get(index + 4) {
            prefetch_all(&*later.space);
        }
        for (ahead, depth) in [(3, Depth::First), (2, Depth::Second), (1, Depth::Third)] {
            if let Some(later) = turns.get(index + ahead) {
                later.space.space.prefetch(depth);
            }
        }
        let turn = &mut turns[index];
        turn.has_probes = turn.space.has_probes();
        let space = &mut turn.space.space;
        space.tick(step);
        (turn.has_changes, turn.is_at_rest) = (space.has_changes(), space.is_at_rest());
    }
}
