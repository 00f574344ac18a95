//! The input of every algorithm.

use crate::event::Event;
use crate::region::Status;
use crate::regions::Regions;
use crate::side::{Pair, Side};
use crate::time::Time;

/// With fewer changed regions than this, waking other threads costs more than it saves.
const MIN_CHANGES_FOR_THREADS: usize = 1024;

/// The regions of both sides during the step from one tick to the next, and how to compare them.
#[derive(Clone, Copy)]
pub(crate) struct Step<'a, const N: usize> {
    pub(crate) subscriptions: &'a Regions<N>,
    pub(crate) updates: &'a Regions<N>,
    pub(crate) time: Time,
    /// The share of a step at which the bisection of a curved path stops.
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
        self.subscriptions.status(subscription) != Status::Still
            || self.updates.status(update) != Status::Still
    }

    pub(crate) fn has_complex_regions(&self) -> bool {
        self.subscriptions.has_complex() || self.updates.has_complex()
    }

    /// The exact test: a pair's event, worked out from its two regions alone.
    #[inline]
    pub(crate) fn test_pair(&self, [subscription, update]: Pair) -> Option<Event> {
        let (one, other) = (self.subscriptions.region(subscription), self.updates.region(update));
        let change = one.change_with(&other, self.time, self.threshold)?;
        Some(Event { subscription, update, change })
    }

    pub(crate) fn is_worth_threads(&self) -> bool {
        self.changed_count() >= MIN_CHANGES_FOR_THREADS && rayon::current_num_threads() > 1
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
}
