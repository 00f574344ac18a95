//! For discrete time when most regions leap far at each step, so that the boxes between their old
//! and new places would be huge. It finds the overlaps of the present alone, and keeps them.

use rayon::prelude::*;

use super::index::Index;
use super::kernel::Pass;
use super::shape::Shape;
use crate::regions::Status;
use crate::step::Step;
use crate::{Change, Event, Regions, SimdLevel};

#[derive(Debug, Default)]
pub(super) struct Snapshot<const N: usize> {
    indexes: [Index<N>; 2],
    /// An enter for each pair that overlaps, at the last tick and now.
    overlaps: [Vec<Vec<Event>>; 2],
}

impl<const N: usize> Snapshot<N> {
    pub(super) fn take(&mut self, step: Step<'_, N>, [a, b]: [Shape<N>; 2], simd: SimdLevel) {
        let [probes, targets] = &mut self.indexes;
        let sort = |index: &mut Index<N>, regions: &Regions<N>, shapes: [Shape<N>; 2]| {
            index.sort(&regions.motions, &Vec::from_iter(regions.ids()), |_| Status::Still, shapes);
        };
        super::both(
            step.is_worth_threads(),
            || sort(probes, step.subscriptions, [a, b]),
            || sort(targets, step.updates, [b, a]),
        );
        self.overlaps.reverse();
        super::sweep(
            &[Pass { probes, targets, probes_subscribe: true, step }],
            simd,
            &mut self.overlaps[1],
        );
    }

    /// What changed between the last two that were taken.
    pub(super) fn changes(&self, step: Step<'_, N>) -> Vec<Vec<Event>> {
        // A pair that is in both lists has not changed, so none is reported twice.
        let judge = |&event: &Event| {
            let update = step.updates.region(event.update);
            match step.subscriptions.region(event.subscription).first_overlaps(&update) {
                [true, true] => None,
                [true, false] => Some(Event { change: Change::Leave, ..event }),
                [false, _] => Some(event),
            }
        };
        let judge = |pairs: &Vec<Event>| pairs.iter().filter_map(judge).collect();
        self.overlaps.par_iter().flatten().map(judge).collect()
    }
}
