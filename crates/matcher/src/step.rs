use crate::{Event, RegionId, Regions, Time};

/// A subscription region and an update region.
pub(crate) type Pair = [RegionId; 2];

/// What an algorithm is given.
#[derive(Clone, Copy)]
pub(crate) struct Step<'a, const N: usize> {
    pub(crate) subscriptions: &'a Regions<N>,
    pub(crate) updates: &'a Regions<N>,
    pub(crate) time: Time,
    pub(crate) threshold: f64,
}

impl<const N: usize> Step<'_, N> {
    pub(crate) fn is_worth_threads(&self) -> bool {
        // With fewer regions, waking other threads costs more than it saves.
        const FEWEST: usize = 1024;
        let changed = self.subscriptions.changed.len() + self.updates.changed.len();
        changed >= FEWEST && rayon::current_num_threads() > 1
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
