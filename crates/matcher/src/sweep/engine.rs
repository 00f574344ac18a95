//! The stages of one tick of the sweep.

use super::complex;
use super::kernel::Pass;
use super::layout::Layouts;
use super::snapshot::Snapshot;
use super::split_index::SplitIndex;
use super::work_units;
use crate::event::Event;
use crate::side::Side;
use crate::simd::SimdLevel;
use crate::step::Step;

/// What the sweep keeps from one tick to the next.
#[derive(Debug, Default)]
pub(crate) struct Sweep<const N: usize> {
    subscriptions: SplitIndex<N>,
    updates: SplitIndex<N>,
    /// Takes the place of both indexes while regions move too far for swept boxes to pay.
    snapshot: Option<Snapshot<N>>,
}

impl<const N: usize> Sweep<N> {
    /// Fills one list of `events` for each work unit.
    pub(crate) fn run(&mut self, step: Step<'_, N>, simd: SimdLevel, events: &mut Vec<Vec<Event>>) {
        if step.changed_count() == 0 {
            events.clear();
            return;
        }
        let layouts = Layouts::swept(step);
        match (&mut self.snapshot, Snapshot::layouts_if_faster(step, &layouts)) {
            (Some(snapshot), Some(unswept)) => {
                snapshot.take(step, unswept, simd);
                self.subscriptions = SplitIndex::default();
                self.updates = SplitIndex::default();
                *events = snapshot.events(step);
                return;
            }
            // The first snapshot has none before it to compare with, so this step is swept as well.
            (None, Some(unswept)) => {
                self.snapshot.insert(Snapshot::default()).take(step, unswept, simd)
            }
            (_, None) => self.snapshot = None,
        }
        step.join(
            || self.subscriptions.refresh(step.subscriptions, layouts),
            || self.updates.refresh(step.updates, layouts.swapped()),
        );

        // Two sleeping regions cannot have an event, so no pass compares them.
        let pass = |query_side, queries, targets| Pass { queries, targets, query_side, step };
        let passes = [
            pass(Side::Subscription, &self.subscriptions.awake, &self.updates.awake),
            pass(Side::Subscription, &self.subscriptions.awake, &self.updates.asleep),
            pass(Side::Update, &self.updates.awake, &self.subscriptions.asleep),
        ];
        work_units::run(&passes, simd, events);
        if step.has_complex_regions() {
            events.push(complex::run(step, [&self.subscriptions, &self.updates], layouts));
        }
    }
}
