//! One player of the load benchmark, which decodes and checks every frame that it receives.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use glam::Vec2;
use purview_client::{Client, ClientError, Event, Frame, Rotation};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;
use tokio::sync::{Semaphore, watch};

use super::headings::turn_between;
use super::history::{History, SentBatch};
use super::stats::{Snapshot, Stats, StatsByArea};
use crate::city::RADIUS;

/// A player takes a snapshot of what it holds once in this many ticks.
const SNAPSHOT_PERIOD: u64 = 64;

/// Snapshots stop at this tick, so that a long run does not fill the memory.
const SNAPSHOT_TICK_LIMIT: u64 = 1000;

/// Headings are rounded by no more than this many radians.
const HEADING_TOLERANCE: f32 = 0.09_f32.to_radians();

/// What all the players' tasks share.
pub(super) struct Shared {
    pub(super) url: String,
    pub(super) history: watch::Receiver<History>,
    /// Limits how many players connect at once.
    pub(super) connect_permits: Semaphore,
    /// The centre of the crowd, if there is one.
    pub(super) crowd: Option<Vec2>,
    /// Infinite when there is no churn.
    pub(super) mean_frames_per_connection: f64,
    pub(super) is_finished: AtomicBool,
}

/// Plays as one player until the run is finished, reconnecting as often as the churn asks.
pub(super) async fn run_player(id: u64, shared: Arc<Shared>) -> Result<StatsByArea, ClientError> {
    let mut random = Pcg64Mcg::seed_from_u64(id);
    let mut stats = StatsByArea::default();
    while !shared.is_finished.load(Ordering::Relaxed) {
        let frames = shared.mean_frames_per_connection * random.random_range(0.01..2.0);
        let outcome = connect_and_play(id, &shared, frames.ceil() as u64, &mut stats).await;
        // The server is killed at the end of the run, so an error after that is expected.
        if !shared.is_finished.load(Ordering::Relaxed) {
            outcome?;
        }
    }
    Ok(stats)
}

async fn connect_and_play(
    id: u64,
    shared: &Shared,
    frames: u64,
    stats: &mut StatsByArea,
) -> Result<(), ClientError> {
    let permit = shared.connect_permits.acquire().await;
    let client = Client::connect(&shared.url, id).await?.without_reconnecting();
    drop(permit);
    let mut player = Player { id, client, crowd: shared.crowd, held: 0, last_tick: None, stats };
    player.play(shared.history.clone(), frames).await
}

/// A player's state during one connection.
struct Player<'a> {
    id: u64,
    client: Client,
    crowd: Option<Vec2>,
    /// How many entities the player holds now.
    held: u64,
    last_tick: Option<u64>,
    stats: &'a mut StatsByArea,
}

impl Player<'_> {
    /// Receives this many frames, or stops early when the authority does.
    async fn play(
        &mut self,
        mut history: watch::Receiver<History>,
        frames: u64,
    ) -> Result<(), ClientError> {
        for _ in 0..frames {
            let bytes_before = self.client.bytes_received();
            let frame = match self.client.next_frame().await {
                Err(ClientError::Protocol(error)) => {
                    self.stats.elsewhere.add_violation(|| error.to_string());
                    break;
                }
                outcome => outcome?,
            };
            let decoded = Instant::now();
            let Ok(history) = history.wait_for(|history| history.at(frame.tick).is_some()).await
            else {
                break;
            };
            let Some(batch) = history.at(frame.tick) else { break };
            let despawned =
                history.despawned(self.last_tick.map_or(0, |tick| tick + 1)..=frame.tick);
            // If ticks were skipped, latency runs from the oldest batch that this frame covers.
            let oldest = self.last_tick.replace(frame.tick).and_then(|tick| history.after(tick));
            let latency = decoded.saturating_duration_since(oldest.unwrap_or(&batch).sent);
            drop(history);
            let bytes = self.client.bytes_received() - bytes_before;
            self.check(&frame, &batch, &despawned, bytes, latency);
        }
        Ok(())
    }

    /// Checks the positions in a frame against the batch that it follows from, or the last
    /// positions of the walkers despawned since the frame before. It then counts the frame.
    fn check(
        &mut self,
        frame: &Frame,
        batch: &Arc<SentBatch>,
        despawned: &[(u64, Vec2)],
        bytes: u64,
        latency: Duration,
    ) {
        let is_near_crowd = self
            .crowd
            .is_some_and(|crowd| batch.positions[self.id as usize].distance(crowd) < 1.5 * RADIUS);
        let stats =
            if is_near_crowd { &mut self.stats.in_crowd } else { &mut self.stats.elsewhere };
        // Positions are rounded to the nearest unit of the wire's precision.
        let tolerance = self.client.welcome().precision.unit() as f32 * 0.51;
        let was_sent = |entity: u64, at: Vec2| {
            let last_positions = despawned.iter().filter(|it| it.0 == entity).map(|it| &it.1);
            let mut sent = batch.positions.get(entity as usize).into_iter().chain(last_positions);
            sent.any(|sent| sent.abs_diff_eq(at, tolerance))
        };
        let mut updates = 0;
        for event in &frame.events {
            match event {
                Event::Enter { .. } => self.held += 1,
                Event::Leave { .. } => self.held -= 1,
                Event::Update { .. } => updates += 1,
                _ => {}
            }
            if let Event::Enter { entity, at } | Event::Update { entity, at, .. } = *event
                && !was_sent(entity, Vec2::new(at[0] as f32, at[1] as f32))
            {
                stats.add_violation(|| {
                    format!("at tick {}, this was not so: {event:?}", frame.tick)
                });
            }
        }
        if !batch.headings.is_empty() {
            updates = check_turns(frame, batch, despawned, stats);
        }
        if !batch.is_measured {
            return;
        }
        stats.frames += 1;
        stats.bytes += bytes;
        stats.updates += updates;
        stats.held += self.held;
        stats.latencies.record(latency);

        // The players take their snapshots in four groups, so that no tick has them all.
        let offset = self.id % 4 * (SNAPSHOT_PERIOD / 4);
        let is_due = (frame.tick + offset).is_multiple_of(SNAPSHOT_PERIOD);
        if is_due && !is_near_crowd && frame.tick < SNAPSHOT_TICK_LIMIT {
            let held = self.client.replica().iter().map(|held| held.entity).collect();
            stats.snapshots.push(Snapshot { player: self.id, batch: batch.clone(), held });
        }
    }
}

/// Checks the headings in a frame, and returns how many of its updates both move and turn an entity.
fn check_turns(
    frame: &Frame,
    batch: &SentBatch,
    despawned: &[(u64, Vec2)],
    stats: &mut Stats,
) -> u64 {
    let mut updates = 0;
    for (previous, event) in std::iter::once(&Event::Ready).chain(&frame.events).zip(&frame.events)
    {
        let Event::Turn { entity, rotation, .. } = *event else { continue };
        updates +=
            u64::from(matches!(*previous, Event::Update { entity: moved, .. } if moved == entity));
        let is_right = match (rotation, batch.headings.get(entity as usize)) {
            (Some(Rotation::AboutZ(angle)), Some(&sent)) => {
                turn_between(sent, angle as f32).abs() <= HEADING_TOLERANCE
            }
            _ => false,
        };
        // A walker that was despawned had its last heading from an earlier batch.
        if !is_right && despawned.iter().all(|it| it.0 != entity) {
            stats.add_violation(|| format!("at tick {}, this was not so: {event:?}", frame.tick));
        }
    }
    updates
}
