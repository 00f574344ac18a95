//! What the authority has sent, for the players to check their frames against.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::time::Instant;

use glam::Vec2;

/// One batch.
pub(super) struct Step {
    pub(super) places: Vec<Vec2>,
    pub(super) sent: Instant,
    /// It is past the warm-up.
    pub(super) counts: bool,
}

/// By the server's tick, for the last few seconds.
#[derive(Default)]
pub(super) struct Truth(BTreeMap<u64, Arc<Step>>);

impl Truth {
    /// Of two batches that took effect on one tick, the last gives the places and the first waited.
    pub(super) fn record(&mut self, tick: u64, mut step: Step) {
        step.sent = self.0.get(&tick).map_or(step.sent, |earlier| earlier.sent);
        self.0.insert(tick, step.into());
        self.0.retain(|&old, _| old + 100 > tick);
    }

    /// Nothing, unless the report of a batch for this tick or a later one has come.
    pub(super) fn at(&self, tick: u64) -> Option<Arc<Step>> {
        self.0.range(tick..).next()?;
        self.0.range(..=tick).next_back().map(|(_, step)| step.clone())
    }

    /// The first batch that took effect after a tick.
    pub(super) fn after(&self, tick: u64) -> Option<&Step> {
        self.0.range(tick + 1..).next().map(|(_, step)| &**step)
    }
}
