//! The sweep's fallback for discrete time, when most regions move so far in a step that their swept
//! boxes would be huge. It finds the pairs that overlap at each tick, and compares the lists.

use rayon::prelude::*;

use super::index::Index;
use super::kernel::Pass;
use super::layout::Layouts;
use super::work_units;
use crate::event::{Change, Event};
use crate::region::Status;
use crate::regions::Regions;
use crate::side::Side;
use crate::simd::SimdLevel;
use crate::step::Step;
use crate::time::Time;

/// Swept boxes stop paying once they make a search this many times as large.
const MAX_SEARCH_GROWTH: f32 = 3.0;

/// A search that finds no more regions than this is cheap, however large it is.
const CHEAP_SEARCH_RESULTS: f32 = 8.0;

/// The pairs that overlapped at the last two ticks. Each is stored as an `Enter`, in one list for
/// each work unit.
#[derive(Debug, Default)]
pub(super) struct Snapshot<const N: usize> {
    subscriptions: Index<N>,
    updates: Index<N>,
    overlaps_before: Vec<Vec<Event>>,
    overlaps_now: Vec<Vec<Event>>,
}

impl<const N: usize> Snapshot<N> {
    /// The layouts to take a snapshot with, if one can handle this step and would beat a sweep.
    pub(super) fn layouts_if_faster(step: Step<'_, N>, swept: &Layouts<N>) -> Option<Layouts<N>> {
        let id_count = step.subscriptions.ids().len() + step.updates.ids().len();
        if step.time == Time::Continuous
            || step.changed_count() < id_count / 2
            || step.has_complex_regions()
        {
            return None;
        }
        let unswept = Layouts::unswept(step);
        let growth_along = |axis| (swept.search_size(axis) / unswept.search_size(axis)).max(1.0);
        let growth: f32 = (0..N).map(growth_along).product();
        let update_spread = swept.swapped().own.spread;
        let share_along = |axis| (swept.search_size(axis) / update_spread[axis]).min(1.0);
        let results = step.updates.len() as f32 * (0..N).map(share_along).product::<f32>();
        (growth > MAX_SEARCH_GROWTH && results > CHEAP_SEARCH_RESULTS).then_some(unswept)
    }

    /// Finds the pairs that overlap now.
    pub(super) fn take(&mut self, step: Step<'_, N>, layouts: Layouts<N>, simd: SimdLevel) {
        let sort = |index: &mut Index<N>, regions: &Regions<N>, layouts: Layouts<N>| {
            let ids: Vec<_> = regions.ids().collect();
            index.sort(&regions.motions, &ids, |_| Status::Still, layouts);
        };
        step.join(
            || sort(&mut self.subscriptions, step.subscriptions, layouts),
            || sort(&mut self.updates, step.updates, layouts.swapped()),
        );
        std::mem::swap(&mut self.overlaps_before, &mut self.overlaps_now);
        let pass = Pass {
            queries: &self.subscriptions,
            targets: &self.updates,
            query_side: Side::Subscription,
            step,
        };
        work_units::run(&[pass], simd, &mut self.overlaps_now);
    }

    /// The changes between the last two snapshots.
    pub(super) fn events(&self, step: Step<'_, N>) -> Vec<Vec<Event>> {
        // A pair that is in both snapshots has no event, so none is reported twice.
        let event_of = |&enter: &Event| {
            let update = step.updates.region(enter.update);
            match step.subscriptions.region(enter.subscription).first_extents_overlap(&update) {
                [true, true] => None,
                [true, false] => Some(Event { change: Change::Leave, ..enter }),
                [false, _] => Some(enter),
            }
        };
        let lists = self.overlaps_before.par_iter().chain(&self.overlaps_now);
        lists.map(|overlaps| overlaps.iter().filter_map(event_of).collect()).collect()
    }
}
