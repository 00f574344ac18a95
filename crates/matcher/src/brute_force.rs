//! Tests every pair in which either region has changed.

use rayon::prelude::*;

use crate::regions::Status;
use crate::step::Step;
use crate::{Event, RegionId};

pub(crate) fn run<const N: usize>(step: Step<'_, N>) -> Vec<Event> {
    let everyone: Vec<RegionId> = step.updates.ids().collect();
    let events = step.subscriptions.ids().into_par_iter().flat_map_iter(|subscription| {
        let is_still = step.subscriptions.statuses[subscription as usize] == Status::Still;
        let updates = if is_still { &step.updates.changed } else { &everyone };
        updates.iter().filter_map(move |&update| step.judge([subscription, update]))
    });
    events.collect()
}
