//! The default algorithm: sort regions into strips, then sweep each group of neighbouring
//! subscriptions along the few strips that it touches.
//!
//! It tests the last tick's boxes and this tick's together, so as a rule it stores no pairs: memory follows
//! the number of regions, however crowded they are.

mod index;
mod kernel;
mod shape;
mod snapshot;
mod specials;
mod strips;
mod tiers;

use std::ops::Range;

use rayon::prelude::*;

use crate::step::Step;
use crate::{Event, SimdLevel};
use kernel::Pass;
use shape::Shape;
use snapshot::Snapshot;
use tiers::Tiers;

/// A work unit is this many neighbouring regions. Cutting by count and not by area splits a crowd.
const UNIT_SIZE: usize = 512;

#[derive(Debug, Default)]
pub(crate) struct Sweep<const N: usize> {
    subscriptions: Tiers<N>,
    updates: Tiers<N>,
    /// While regions leap. The tiers are then left empty.
    snapshot: Option<Snapshot<N>>,
}

impl<const N: usize> Sweep<N> {
    /// Fills one list of `events` for each work unit.
    pub(crate) fn run(&mut self, step: Step<'_, N>, simd: SimdLevel, events: &mut Vec<Vec<Event>>) {
        let Step { subscriptions, updates, .. } = step;
        if subscriptions.changed.is_empty() && updates.changed.is_empty() {
            return events.clear();
        }
        let shapes @ [subscription_shape, update_shape] = Shape::of_both(step);
        match (&mut self.snapshot, Shape::if_leaping(step, &shapes)) {
            (Some(snapshot), Some(shapes)) => {
                snapshot.take(step, shapes, simd);
                (self.subscriptions, self.updates) = Default::default();
                return *events = snapshot.changes(step);
            }
            (None, Some(shapes)) => {
                self.snapshot.insert(Snapshot::default()).take(step, shapes, simd)
            }
            (_, None) => self.snapshot = None,
        }
        both(
            step.is_worth_threads(),
            || self.subscriptions.refresh(subscriptions, shapes),
            || self.updates.refresh(updates, [update_shape, subscription_shape]),
        );

        // Two settled regions cannot have changed toward each other, so no pass compares them.
        let pass =
            |probes, targets, probes_subscribe| Pass { probes, targets, probes_subscribe, step };
        let passes = [
            pass(&self.subscriptions.active, &self.updates.active, true),
            pass(&self.subscriptions.active, &self.updates.settled, true),
            pass(&self.updates.active, &self.subscriptions.settled, false),
        ];
        sweep(&passes, simd, events);
        if !(subscriptions.specials.is_empty() && updates.specials.is_empty()) {
            events.push(specials::run(step, [&self.subscriptions, &self.updates], shapes));
        }
    }
}

fn sweep<const N: usize>(passes: &[Pass<'_, N>], simd: SimdLevel, events: &mut Vec<Vec<Event>>) {
    let units = passes.iter().filter(|pass| !pass.targets.is_empty()).flat_map(|pass| {
        let count = pass.probes.len();
        (0..count).step_by(UNIT_SIZE).map(move |start| (pass, start..count.min(start + UNIT_SIZE)))
    });
    let units: Vec<_> = units.collect();
    events.resize_with(units.len(), Vec::new);
    let work = |(events, (pass, probes)): (&mut Vec<Event>, (&Pass<'_, N>, Range<usize>))| {
        pass.run(simd, probes, events)
    };
    if passes[0].step.is_worth_threads() {
        events.par_iter_mut().zip(units).with_max_len(1).for_each(work);
    } else {
        events.iter_mut().zip(units).for_each(work);
    }
}

fn both(in_parallel: bool, one: impl FnOnce() + Send, other: impl FnOnce() + Send) {
    if in_parallel {
        rayon::join(one, other);
    } else {
        one();
        other();
    }
}
