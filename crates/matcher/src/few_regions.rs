//! The default algorithm's way with a few regions, for which sorting costs more than it saves.

use crate::event::Event;
use crate::region::Status;
use crate::step::Step;

/// With no more pairs of ids than this, each pair is tested.
const MAX_PAIRS: usize = 256;

/// Ids stay in use, so once this is false for a matcher it is never true again.
pub(crate) fn suits<const N: usize>(step: Step<'_, N>) -> bool {
    let [subscriptions, updates] = [step.subscriptions, step.updates].map(|side| side.ids().len());
    subscriptions.saturating_mul(updates) <= MAX_PAIRS
}

/// Refills `events`. It allocates nothing unless there are some.
pub(crate) fn run<const N: usize>(step: Step<'_, N>, events: &mut Vec<Vec<Event>>) {
    for list in events.iter_mut() {
        list.clear();
    }
    if step.changed_count() == 0 || step.updates.ids().is_empty() {
        return;
    }
    let are_simple = !step.has_complex_regions();
    for subscription in step.subscriptions.ids() {
        let one = step.subscriptions.motion(subscription);
        let is_still = step.subscriptions.status(subscription) == Status::Still;
        for update in step.updates.ids() {
            if is_still && step.updates.status(update) == Status::Still {
                continue;
            }
            let other = step.updates.motion(update);
            let stays_in = one.before.overlaps(&other.before) & one.now.overlaps(&other.now);
            if are_simple && (stays_in || !one.swept().overlaps(&other.swept())) {
                continue;
            }
            if let Some(event) = step.test_pair([subscription, update]) {
                events.resize_with(1, Vec::new);
                events[0].push(event);
            }
        }
    }
}
