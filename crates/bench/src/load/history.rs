//! What the authority has sent, for the players to check their frames against.

use std::collections::{BTreeMap, VecDeque};
use std::ops::RangeInclusive;
use std::sync::Arc;
use std::time::Instant;

use glam::Vec2;

/// Where one batch put every walker.
pub(super) struct SentBatch {
    pub(super) positions: Vec<Vec2>,
    /// Each walker's heading, if the run has headings.
    pub(super) headings: Vec<f32>,
    /// Each walker that the batch despawned, with where it was by then.
    pub(super) despawned: Vec<(u64, Vec2)>,
    pub(super) sent: Instant,
    /// False for a batch of the warm-up.
    pub(super) is_measured: bool,
}

/// The authority's recent batches.
#[derive(Default)]
pub(super) struct History {
    /// The batches of the last 100 ticks, by the tick at which the server applied them.
    applied: BTreeMap<u64, Arc<SentBatch>>,
    /// The batches that the server has not yet reported on, oldest first.
    pub(super) pending: VecDeque<SentBatch>,
}

impl History {
    /// Records the tick at which the oldest pending batch was applied. If two share a tick, the
    /// later gives the positions, and the earlier gives the time that latency is measured from.
    pub(super) fn mark_applied(&mut self, tick: u64) {
        let Some(mut batch) = self.pending.pop_front() else { return };
        if let Some(earlier) = self.applied.get(&tick) {
            batch.sent = earlier.sent;
            batch.despawned.extend(&earlier.despawned);
        }
        self.applied.insert(tick, batch.into());
        self.applied.retain(|&old, _| old + 100 > tick);
    }

    /// The latest batch as of a tick, or `None` while a pending batch may yet turn out to be that.
    pub(super) fn at(&self, tick: u64) -> Option<Arc<SentBatch>> {
        let is_final = self.pending.is_empty() || self.after(tick).is_some();
        let latest = self.applied.range(..=tick).next_back();
        latest.filter(|_| is_final).map(|(_, batch)| batch.clone())
    }

    /// The walkers that were despawned at these ticks, each with its last position.
    pub(super) fn despawned(&self, ticks: RangeInclusive<u64>) -> Vec<(u64, Vec2)> {
        self.applied.range(ticks).flat_map(|(_, batch)| batch.despawned.iter().copied()).collect()
    }

    /// The first batch that took effect after a tick.
    pub(super) fn after(&self, tick: u64) -> Option<&SentBatch> {
        self.applied.range(tick + 1..).next().map(|(_, batch)| &**batch)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_tick_is_unknown_until_all_its_batches_are_reported() {
        let batch = |at| SentBatch {
            positions: vec![at],
            headings: Vec::new(),
            despawned: Vec::new(),
            sent: Instant::now(),
            is_measured: true,
        };
        let pending = [Vec2::X, Vec2::Y, Vec2::ONE, Vec2::ZERO].map(batch).into();
        let mut history = History { pending, ..History::default() };
        for tick in [5, 5, 6] {
            assert!(history.at(5).is_none());
            history.mark_applied(tick);
        }
        assert_eq!(history.at(5).unwrap().positions, [Vec2::Y]);
        assert!(history.at(6).is_none());
        history.mark_applied(6);
        assert_eq!(history.at(7).unwrap().positions, [Vec2::ZERO]);
    }
}
