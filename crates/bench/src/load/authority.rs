//! The authority of the load benchmark, which moves every walker in one batch at each tick.

use std::convert::Infallible;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use glam::Vec2;
use purview_client::{Authority, EntitySettings, Op, PlayerSettings, Report, Rotation};
use tokio::sync::watch;
use tokio::time::{MissedTickBehavior, interval};

use super::headings::Headings;
use super::history::{History, SentBatch};
use super::settings::Settings;
use crate::BenchError;
use crate::city::City;
use crate::walkers::{Walkers, to_point};

/// Stands in for a game's server.
pub(super) struct Simulation<'a> {
    authority: Authority,
    city: &'a City,
    walkers: Walkers,
    headings: Option<Headings>,
    /// The first so many walkers are the players' avatars.
    players: usize,
    /// The fraction of the other walkers that respawn each second.
    churn: f64,
    /// The respawns that have come due so far. The fraction carries over to the next tick.
    respawns: f64,
    /// The walkers that the next batch despawns, each with its last position.
    despawned: Vec<(u64, Vec2)>,
    history: watch::Sender<History>,
}

impl<'a> Simulation<'a> {
    pub(super) fn new(
        authority: Authority,
        city: &'a City,
        walkers: Walkers,
        settings: &Settings,
    ) -> Self {
        Self {
            authority,
            city,
            headings: settings.headings.then(|| Headings::new(&walkers.headings)),
            walkers,
            players: settings.clients as usize,
            churn: settings.churn,
            respawns: 0.0,
            despawned: Vec::new(),
            history: watch::Sender::default(),
        }
    }

    /// A live view of the batches that have been sent.
    pub(super) fn history(&self) -> watch::Receiver<History> {
        self.history.subscribe()
    }

    /// Sends the whole world, and waits until the server has applied it.
    pub(super) async fn send_world(&mut self) -> Result<(), BenchError> {
        let set_player = |id: u64| {
            Op::SetPlayer(id, PlayerSettings { eyes: vec![id], ..Default::default() }.into())
        };
        let spawns = (0..self.walkers.positions.len()).flat_map(|walker| self.spawn(walker));
        self.send(spawns.chain((0..self.players as u64).map(set_player)).collect(), false).await;
        while !self.history.borrow().pending.is_empty() {
            let report = self.authority.next_report().await?;
            self.handle_report(report)?;
        }
        Ok(())
    }

    /// Sends a batch at each tick, until it fails or is dropped.
    pub(super) async fn run(
        &mut self,
        is_measuring: &AtomicBool,
    ) -> Result<Infallible, BenchError> {
        let period = self.authority.welcome().tick_rate.recip();
        let mut ticks = interval(Duration::from_secs_f64(period));
        ticks.set_missed_tick_behavior(MissedTickBehavior::Skip);
        loop {
            tokio::select! {
                report = self.authority.next_report() => self.handle_report(report?)?,
                _ = ticks.tick() => {
                    let ops = self.step(period);
                    self.send(ops, is_measuring.load(Ordering::Relaxed)).await;
                }
            }
        }
    }

    fn spawn(&self, walker: usize) -> impl Iterator<Item = Op> {
        let at = to_point(self.walkers.positions[walker]);
        std::iter::once(Op::spawn(walker as u64, at, EntitySettings::default()))
            .chain(self.turn(walker))
    }

    fn turn(&self, walker: usize) -> Option<Op> {
        let angle = self.headings.as_ref()?.angles[walker];
        Some(Op::Turn(walker as u64, Some(Rotation::AboutZ(angle.into()))))
    }

    fn step(&mut self, seconds: f64) -> Vec<Op> {
        self.walkers.step(self.city, seconds as f32);
        let mut ops: Vec<Op> = (0..)
            .zip(&self.walkers.positions)
            .map(|(id, &at)| Op::Move(id, to_point(at)))
            .collect();
        if let Some(headings) = &mut self.headings {
            headings.step(&self.walkers.headings, seconds as f32);
            ops.extend((0..self.walkers.positions.len()).filter_map(|walker| self.turn(walker)));
        }
        let others = self.walkers.positions.len() - self.players;
        let done = self.respawns as usize;
        self.respawns += self.churn * others as f64 * seconds;
        for respawn in done..self.respawns as usize {
            let walker = self.players + respawn % others;
            self.despawned.push((walker as u64, self.walkers.positions[walker]));
            self.walkers.respawn(walker, self.city);
            ops.push(Op::Despawn(walker as u64));
            ops.extend(self.spawn(walker));
        }
        ops
    }

    async fn send(&mut self, ops: Vec<Op>, is_measured: bool) {
        let positions = self.walkers.positions.clone();
        let despawned = std::mem::take(&mut self.despawned);
        let headings = self.headings.as_ref().map_or(Vec::new(), |it| it.angles.clone());
        let batch = SentBatch { positions, headings, despawned, sent: Instant::now(), is_measured };
        self.history.send_modify(|history| history.pending.push_back(batch));
        self.authority.send(ops).await;
    }

    fn handle_report(&mut self, report: Report) -> Result<(), BenchError> {
        match report {
            Report::Applied(_, tick) => {
                self.history.send_modify(|history| history.mark_applied(tick))
            }
            Report::Refused { reason, .. } => return Err(BenchError::BatchRefused(reason)),
            _ => {}
        }
        Ok(())
    }
}
