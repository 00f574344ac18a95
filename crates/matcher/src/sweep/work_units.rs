//! Cuts the passes of a sweep into work units, and shares those among threads.

use std::ops::Range;

use rayon::prelude::*;

use super::kernel::Pass;
use crate::event::Event;
use crate::simd::SimdLevel;

/// A work unit is this many neighbouring queries. Cutting by count, not by area, splits a crowd.
const UNIT_SIZE: usize = 512;

/// Some of the queries of one pass.
struct WorkUnit<'a, const N: usize> {
    pass: &'a Pass<'a, N>,
    queries: Range<usize>,
}

/// Fills one list of `events` for each work unit, so their order does not depend on the threads.
pub(super) fn run<const N: usize>(
    passes: &[Pass<'_, N>],
    simd: SimdLevel,
    events: &mut Vec<Vec<Event>>,
) {
    let mut units = Vec::new();
    for pass in passes.iter().filter(|pass| !pass.targets.is_empty()) {
        let count = pass.queries.len();
        for start in (0..count).step_by(UNIT_SIZE) {
            units.push(WorkUnit { pass, queries: start..count.min(start + UNIT_SIZE) });
        }
    }
    events.resize_with(units.len(), Vec::new);
    if passes[0].step.is_worth_threads() {
        let jobs = units.into_par_iter().zip(events).with_max_len(1);
        jobs.for_each(|(unit, events)| unit.pass.run(simd, unit.queries, events));
    } else {
        for (unit, events) in units.into_iter().zip(events) {
            unit.pass.run(simd, unit.queries, events);
        }
    }
}
