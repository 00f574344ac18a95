use crate::sweep::Sweep;
use crate::{Event, RegionId, Regions, SimdLevel};

/// When regions are compared.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Time {
    /// At ticks alone, so a fast region can pass through another unnoticed.
    Discrete,
    /// At every instant, which also reports [`Change::Graze`](crate::Change::Graze).
    Continuous,
}

/// Matches update regions with subscription regions in `N` dimensions.
#[derive(Debug)]
pub struct Matcher<const N: usize> {
    subscriptions: Regions<N>,
    updates: Regions<N>,
    sweep: Sweep<N>,
}

impl<const N: usize> Matcher<N> {
    /// A matcher with no regions.
    pub fn new(time: Time) -> Self {
        const { assert!(N > 0, "a routing space needs a dimension") };
        let (subscriptions, updates) = Default::default();
        Self { subscriptions, updates, sweep: Sweep::new(time) }
    }

    /// Uses narrower vector instructions than the processor's best.
    #[must_use]
    pub fn with_simd(mut self, level: SimdLevel) -> Self {
        self.sweep.simd = level;
        self
    }

    /// The regions that say what subscribers are interested in.
    #[inline]
    pub fn subscriptions(&mut self) -> &mut Regions<N> {
        &mut self.subscriptions
    }

    /// The regions that say where publishers are.
    #[inline]
    pub fn updates(&mut self) -> &mut Regions<N> {
        &mut self.updates
    }

    /// Whether two regions overlap as they stand now. It takes constant time.
    #[inline]
    pub fn overlaps(&self, subscription: RegionId, update: RegionId) -> bool {
        let pair = self.subscriptions.get(subscription).zip(self.updates.get(update));
        pair.is_some_and(|(subscription, update)| subscription.overlaps(&update))
    }

    /// Ends the step, and gives what changed during it, each pair at most once.
    ///
    /// It runs on the current rayon pool. The order is the same for any number of threads.
    pub fn tick(&mut self) -> impl Iterator<Item = Event> + '_ {
        self.sweep.run(&self.subscriptions, &self.updates);
        self.subscriptions.finish_step();
        self.updates.finish_step();
        self.sweep.events()
    }
}
