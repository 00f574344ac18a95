//! Moves every walker in one batch at each tick.

use std::time::{Duration, Instant};

use anyhow::bail;
use purview_client::{Authority, Op, PlayerSettings, Report, Traits};
use tokio::sync::watch;
use tokio::time::{MissedTickBehavior, interval};

use super::truth::{Step, Truth};
use crate::commands::bench::city::City;
use crate::commands::bench::walkers::{Walkers, point};

pub(super) struct Mover<'a> {
    pub(super) authority: Authority,
    pub(super) city: &'a City,
    pub(super) walkers: Walkers,
    pub(super) players: usize,
    /// The share of the other walkers that die and are born again in a second.
    pub(super) churn: f64,
    pub(super) truth: watch::Sender<Truth>,
    pub(super) deaths: f64,
}

impl Mover<'_> {
    fn spawn(&self, walker: usize) -> Op {
        Op::spawn(walker as u64, point(self.walkers.places[walker]), Traits::default())
    }

    /// Sends the whole world, and waits until it is there.
    pub(super) async fn begin(&mut self) -> anyhow::Result<()> {
        let enrol = |id: u64| {
            Op::SetPlayer(id, PlayerSettings { eyes: vec![id], ..Default::default() }.into())
        };
        let spawns = (0..self.walkers.places.len()).map(|walker| self.spawn(walker));
        self.send(spawns.chain((0..self.players as u64).map(enrol)).collect(), false).await;
        while !self.truth.borrow().unanswered.is_empty() {
            let report = self.authority.next_report().await?;
            self.hear(report)?;
        }
        Ok(())
    }

    /// Goes on until it is dropped. Batches count from when `counts` says so.
    pub(super) async fn run(
        &mut self,
        counts: impl Fn() -> bool,
    ) -> anyhow::Result<std::convert::Infallible> {
        let period = self.authority.welcome().tick_rate.recip();
        let mut ticks = interval(Duration::from_secs_f64(period));
        ticks.set_missed_tick_behavior(MissedTickBehavior::Skip);
        loop {
            tokio::select! {
                report = self.authority.next_report() => self.hear(report?)?,
                _ = ticks.tick() => {
                    let ops = self.step(period);
                    self.send(ops, counts()).await;
                }
            }
        }
    }

    fn step(&mut self, seconds: f64) -> Vec<Op> {
        self.walkers.step(self.city, seconds as f32);
        let mut ops = Vec::from_iter(
            (0..).zip(&self.walkers.places).map(|(id, &at)| Op::Move(id, point(at))),
        );
        let (others, before) = (self.walkers.places.len() - self.players, self.deaths as usize);
        self.deaths += self.churn * others as f64 * seconds;
        for walker in (before..self.deaths as usize).map(|death| self.players + death % others) {
            self.walkers.scatter(walker, self.city);
            ops.extend([Op::Despawn(walker as u64), self.spawn(walker)]);
        }
        ops
    }

    async fn send(&mut self, ops: Vec<Op>, counts: bool) {
        let step = Step { places: self.walkers.places.clone(), sent: Instant::now(), counts };
        self.truth.send_modify(|truth| truth.unanswered.push_back(step));
        self.authority.send(ops).await;
    }

    fn hear(&mut self, report: Report) -> anyhow::Result<()> {
        match report {
            Report::Applied(_, tick) => self.truth.send_modify(|truth| truth.answer(tick)),
            Report::Refused { reason, .. } => bail!("a batch was refused: {reason}"),
            _ => {}
        }
        Ok(())
    }
}
