//! What the players count while they are measured.

use std::sync::Arc;

use purview_replay::Timings;

use super::history::SentBatch;
use crate::city::{City, RADIUS};

/// Counts over the frames of one player, or of many.
#[derive(Default)]
pub(super) struct Stats {
    pub(super) frames: u64,
    pub(super) bytes: u64,
    pub(super) updates: u64,
    /// Entities held, summed over the frames.
    pub(super) held: u64,
    pub(super) latencies: Timings,
    pub(super) violations: u64,
    pub(super) first_violation: Option<String>,
    pub(super) snapshots: Vec<Snapshot>,
}

/// What a player held at one tick. Checking it is slow, so that waits until the measurement is
/// over.
pub(super) struct Snapshot {
    pub(super) player: u64,
    pub(super) batch: Arc<SentBatch>,
    pub(super) held: Vec<u64>,
}

/// Frames near the crowd are counted apart, because the budget may defer their updates.
#[derive(Default)]
pub(super) struct StatsByArea {
    pub(super) in_crowd: Stats,
    pub(super) elsewhere: Stats,
}

impl Stats {
    pub(super) fn merge(&mut self, other: Self) {
        self.frames += other.frames;
        self.bytes += other.bytes;
        self.updates += other.updates;
        self.held += other.held;
        self.latencies.merge(&other.latencies);
        self.violations += other.violations;
        self.first_violation = self.first_violation.take().or(other.first_violation);
        self.snapshots.extend(other.snapshots);
    }

    pub(super) fn add_violation(&mut self, describe: impl FnOnce() -> String) {
        self.violations += 1;
        self.first_violation.get_or_insert_with(describe);
    }

    /// Adds a violation for each entity that was in sight and is missing from a snapshot.
    pub(super) fn check_snapshots(&mut self, city: &City) {
        for Snapshot { player, batch, held } in std::mem::take(&mut self.snapshots) {
            let eye = batch.positions[player as usize];
            for (entity, &at) in (0..).zip(&batch.positions) {
                let is_near = at.distance_squared(eye) < RADIUS.powi(2);
                if is_near && !held.contains(&entity) && city.sees(eye, at) {
                    self.add_violation(|| {
                        format!("player {player} could see {entity}, and did not hold it")
                    });
                }
            }
        }
    }
}

impl StatsByArea {
    pub(super) fn merge(&mut self, other: Self) {
        self.in_crowd.merge(other.in_crowd);
        self.elsewhere.merge(other.elsewhere);
    }
}
