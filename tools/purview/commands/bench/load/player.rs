//! One client, which decodes and checks all that it gets.

use std::sync::Arc;
use std::time::{Duration, Instant};

use glam::Vec2;
use purview_client::{Client, ClientError, Event, Frame};
use purview_replay::Timings;
use tokio::sync::watch;

use super::truth::{Step, Truth};
use crate::commands::bench::city::{City, RADIUS};

/// One frame in this many is kept, to be held against the geometry once the clock has stopped.
const AUDIT_PERIOD: u64 = 64;

/// Past this many ticks no more are kept, so that a long run stays small.
const AUDITED_TICKS: u64 = 1000;

#[derive(Default)]
pub(super) struct Tally {
    pub(super) frames: u64,
    pub(super) bytes: u64,
    pub(super) updates: u64,
    /// Summed over the frames.
    pub(super) held: u64,
    pub(super) latencies: Timings,
    pub(super) violations: u64,
    pub(super) first_violation: Option<String>,
    audits: Vec<(u64, Arc<Step>, Vec<u64>)>,
}

impl Tally {
    pub(super) fn merge(mut self, other: Self) -> Self {
        self.frames += other.frames;
        self.bytes += other.bytes;
        self.updates += other.updates;
        self.held += other.held;
        self.latencies.merge(&other.latencies);
        self.violations += other.violations;
        self.first_violation = self.first_violation.or(other.first_violation);
        self.audits.extend(other.audits);
        self
    }

    fn violate(&mut self, what: impl FnOnce() -> String) {
        self.violations += 1;
        self.first_violation.get_or_insert_with(what);
    }

    /// Checks that each kept replica had all that was in sight.
    pub(super) fn audit(&mut self, city: &City) {
        for (player, step, held) in std::mem::take(&mut self.audits) {
            let eye = step.places[player as usize];
            let near =
                (0..).zip(&step.places).filter(|(_, at)| at.distance_squared(eye) < RADIUS.powi(2));
            for (entity, _) in
                near.filter(|&(entity, &at)| !held.contains(&entity) && city.sees(eye, at))
            {
                self.violate(|| format!("player {player} could see {entity}, and did not hold it"));
            }
        }
    }
}

pub(super) struct Player {
    id: u64,
    client: Client,
    /// Near here, the budget may defer what it can see.
    crowd: Option<Vec2>,
    held: u64,
    last_tick: Option<u64>,
    pub(super) elsewhere: Tally,
    pub(super) in_crowd: Tally,
}

impl Player {
    pub(super) fn new(id: u64, client: Client, crowd: Option<Vec2>) -> Self {
        let (held, last_tick, elsewhere, in_crowd) = Default::default();
        Self { id, client, crowd, held, last_tick, elsewhere, in_crowd }
    }

    /// Plays for so many frames, or until the authority has finished.
    pub(super) async fn play(
        &mut self,
        mut truth: watch::Receiver<Truth>,
        frames: u64,
    ) -> Result<(), ClientError> {
        for _ in 0..frames {
            let before = self.client.bytes_received();
            let frame = match self.client.next_frame().await {
                Err(ClientError::Protocol(broken)) => {
                    self.elsewhere.violate(|| broken.to_string());
                    break;
                }
                outcome => outcome?,
            };
            let decoded = Instant::now();
            let Ok(truth) = truth.wait_for(|truth| truth.at(frame.tick).is_some()).await else {
                break;
            };
            let Some(step) = truth.at(frame.tick) else { break };
            // A frame that follows a gap answers for the oldest batch that it covers.
            let oldest = self.last_tick.replace(frame.tick).and_then(|tick| truth.after(tick));
            let latency = decoded.saturating_duration_since(oldest.map_or(step.sent, |it| it.sent));
            drop(truth);
            let bytes = self.client.bytes_received() - before;
            self.check(&frame, &step, bytes, latency);
        }
        Ok(())
    }

    fn check(&mut self, frame: &Frame, step: &Arc<Step>, bytes: u64, latency: Duration) {
        let is_near_crowd = self
            .crowd
            .is_some_and(|spot| step.places[self.id as usize].distance(spot) < 1.5 * RADIUS);
        let tally = if is_near_crowd { &mut self.in_crowd } else { &mut self.elsewhere };
        let (tolerance, mut updates) = (self.client.welcome().precision.unit() as f32 * 0.51, 0);
        for event in &frame.events {
            match event {
                Event::Enter { .. } => self.held += 1,
                Event::Leave { .. } => self.held -= 1,
                Event::Update { .. } => updates += 1,
                _ => {}
            }
            if let Event::Enter { entity, at } | Event::Update { entity, at, .. } = *event
                && !step.places.get(entity as usize).is_some_and(|truth| {
                    truth.abs_diff_eq(Vec2::new(at[0] as f32, at[1] as f32), tolerance)
                })
            {
                tally.violate(|| format!("at tick {}, this was not so: {event:?}", frame.tick));
            }
        }
        if step.counts {
            (tally.frames, tally.bytes) = (tally.frames + 1, tally.bytes + bytes);
            (tally.updates, tally.held) = (tally.updates + updates, tally.held + self.held);
            tally.latencies.record(latency);
            if !is_near_crowd
                && frame.tick < AUDITED_TICKS
                && (frame.tick + self.id % 4 * 16).is_multiple_of(AUDIT_PERIOD)
            {
                let held = self.client.replica().iter().map(|held| held.entity).collect();
                tally.audits.push((self.id, step.clone(), held));
            }
        }
    }
}
