//! Tests every pair in which either region has changed.

use rayon::prelude::*;

use crate::event::Event;
use crate::region::Status;
use crate::region_id::RegionId;
use crate::step::Step;

pub(crate) fn run<const N: usize>(step: Step<'_, N>) -> Vec<Event> {
    let all_updates: Vec<RegionId> = step.updates.ids().collect();
    let events = step.subscriptions.ids().into_par_iter().flat_map_iter(|subscription| {
        let is_still = step.subscriptions.status(subscription) == Status::Still;
        let updates = if is_still { &step.updates.changed } else { &all_updates };
        updates.iter().filter_map(move |&update| step.test_pair([subscription, update]))
    });
    events.collect()
}
