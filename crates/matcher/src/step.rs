use crate::regions::Status;
use crate::side::{Pair, Side};
use crate::{Event, Regions, Time};

/// What an algorithm is given.
#[derive(Clone, Copy)]
pub(crate) struct Step<'a, const N: usize> {
    pub(crate) subscriptions: &'a Regions<N>,
    pub(crate) updates: &'a Regions<N>,
    pub(crate) time: Time,
    pub(crate) threshold: f64,
}

impl<'a, const N: usize> Step<'a, N> {
    #[inline]
    pub(crate) fn regions(&self, side: Side) -> &'a Regions<N> {
        match side {
            Side::Subscription => self.subscriptions,
            Side::Update => self.updates,
        }
    }

    /// How many regions changed during the step.
    pub(crate) fn changed_count(&self) -> usize {
        self.subscriptions.changed.len() + self.updates.changed.len()
    }

    /// Whether either region of a pair changed during the step.
    #[inline]
    pub(crate) fn has_changed(&self, [subscription, update]: Pair) -> bool {
        self.subscriptions.statuses[subscription as usize] != Status::Still
            || self.updates.statuses[update as usize] != Status::Still
    }

    pub(crate) fn has_complex_regions(&self) -> bool {
        !(self.subscriptions.specials.is_empty() && self.updates.specials.is_empty())
    }

    /// Runs two jobs, in parallel if the step is large enough.
    pub(crate) fn join(&self, one: impl FnOnce() + Send, other: impl FnOnce() + Send) {
        if self.is_worth_threads() {
            rayon::join(one, other);
        } else {
            one();
            other();
        }
    }

    pub(crate) fn is_worth_threads(&self) -> bool {
        // With fewer regions, waking other threads costs more than it saves.
        const FEWEST: usize = 1024;
        self.changed_count() >= FEWEST && rayon::current_num_threads() > 1
    }

    /// What became of one pair, worked out from its regions alone.
    #[inline]
    pub(crate) fn judge(&self, [subscription, update]: Pair) -> Option<Event> {
        let (one, other) = (self.subscriptions.region(subscription), self.updates.region(update));
        Some(Event {
            subscription,
            update,
            change: one.change_toward(&other, self.time, self.threshold)?,
        })
    }
}
