//! What the authority has sent, for the players to check their frames against.

use std::collections::{BTreeMap, VecDeque};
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

#[derive(Default)]
pub(super) struct Truth {
    /// By the server's tick, for the last few seconds.
    applied: BTreeMap<u64, Arc<Step>>,
    pub(super) unanswered: VecDeque<Step>,
}

impl Truth {
    /// Notes when the oldest unanswered batch takes effect. Of two on one tick, the last gives the
    /// places and the first waited.
    pub(super) fn answer(&mut self, tick: u64) {
        let Some(mut step) = self.unanswered.pop_front() else { return };
        step.sent = self.applied.get(&tick).map_or(step.sent, |earlier| earlier.sent);
        self.applied.insert(tick, step.into());
        self.applied.retain(|&old, _| old + 100 > tick);
    }

    /// The world at a tick that has passed. Nothing, while an unanswered batch may belong to it.
    pub(super) fn at(&self, tick: u64) -> Option<Arc<Step>> {
        let is_settled = self.unanswered.is_empty() || self.after(tick).is_some();
        let latest = self.applied.range(..=tick).next_back();
        latest.filter(|_| is_settled).map(|(_, step)| step.clone())
    }

    /// The first batch that took effect after a tick.
    pub(super) fn after(&self, tick: u64) -> Option<&Step> {
        self.applied.range(tick + 1..).next().map(|(_, step)| &**step)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_tick_is_unknown_until_all_its_batches_are_answered() {
        let step = |at| Step { places: vec![at], sent: Instant::now(), counts: true };
        let unanswered = [Vec2::X, Vec2::Y, Vec2::ONE, Vec2::ZERO].map(step).into();
        let mut truth = Truth { unanswered, ..Truth::default() };
        for tick in [5, 5, 6] {
            assert!(truth.at(5).is_none());
            truth.answer(tick);
        }
        assert_eq!(truth.at(5).unwrap().places, [Vec2::Y]);
        assert!(truth.at(6).is_none());
        truth.answer(6);
        assert_eq!(truth.at(7).unwrap().places, [Vec2::ZERO]);
    }
}
