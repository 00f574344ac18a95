//! The parts of the tick loop that are the same with and without a cluster.

use std::sync::Arc;
use std::time::{Duration, Instant};

use purview_hub::Delivery;
use purview_space::realm::Realm;

use super::pacer::Pacer;
use super::sockets::Sockets;
use crate::config::Config;
use crate::metrics::{Metrics, Phases};

/// Once this share of the time between ticks has gone, players in a crowd wait for the next tick.
const SEND_DEADLINE_SHARE: f64 = 0.7;

/// Overruns are logged at most this often.
const WARNING_PERIOD: Duration = Duration::from_secs(5);

type Watcher = Box<dyn FnMut(Duration, &Realm) + Send>;

/// The tick loop's sockets, timing and metrics.
pub(crate) struct Ticker {
    pub(crate) watcher: Option<Watcher>,
    pub(super) sockets: Sockets,
    pub(super) pacer: Pacer,
    pub(super) metrics: Arc<Metrics>,
    /// The time spent on requests since the last tick.
    pub(super) apply_time: Duration,
    /// The sum of the steps so far, which is a whole number of periods.
    game_time: Duration,
    last_warning: Option<Instant>,
}

impl Ticker {
    pub(crate) fn new(config: &Config, metrics: Arc<Metrics>) -> Self {
        Self {
            watcher: None,
            sockets: Sockets::new(),
            pacer: Pacer::new(config),
            metrics,
            apply_time: Duration::ZERO,
            game_time: Duration::ZERO,
            last_warning: None,
        }
    }

    /// Sends the frames of a tick that began at `started`, by calling `deliver`, and records the
    /// tick's metrics. Returns what was sent, and the time that the whole tick took.
    pub(super) fn send_frames(
        &mut self,
        started: Instant,
        deliver: impl FnOnce(&Sockets) -> Delivery,
    ) -> (Delivery, Duration) {
        let apply = std::mem::take(&mut self.apply_time);
        let interest = started.elapsed();
        self.sockets.deadline =
            started + self.pacer.period.mul_f64(SEND_DEADLINE_SHARE).saturating_sub(apply);
        let delivery = deliver(&self.sockets);
        let phases = Phases { apply, interest, send: started.elapsed() - interest };

        self.metrics.record_tick(phases, delivery);
        if phases.total() > self.pacer.period {
            self.metrics.overruns.inc();
            if self.last_warning.is_none_or(|at| at.elapsed() > WARNING_PERIOD) {
                self.last_warning = Some(started);
                let so_far = self.metrics.overruns.get();
                tracing::warn!(?apply, ?interest, send = ?phases.send, so_far, "a tick overran");
            }
        }
        (delivery, phases.total())
    }

    /// Shows the world to the metrics and the watcher.
    pub(super) fn finish_tick(&mut self, step: Duration, realm: &Realm) {
        self.game_time += step;
        self.metrics.entities.set(realm.entity_count() as i64);
        if let Some(watcher) = &mut self.watcher {
            watcher(self.game_time, realm);
        }
    }
}
