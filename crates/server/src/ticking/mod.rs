//! The tick loop. It has a thread of its own, and never waits for a socket.

mod alone;
mod clustered;
mod pace;
mod sockets;

use std::sync::Arc;
use std::time::{Duration, Instant};

use purview_protocol::{Hello, Request};
use purview_space::realm::Realm;
use tokio::sync::{OwnedSemaphorePermit, mpsc};

pub(crate) use alone::run as run_alone;
pub(crate) use clustered::run as run_clustered;

use crate::line::Line;
use crate::metrics::{Metrics, Phases};
use crate::{Config, Delivery};
use pace::Pace;
use sockets::Sockets;

/// Once this share of the time between ticks has gone, players in a crowd wait for the next.
const SENDING_SHARE: f64 = 0.7;

/// Overruns are logged at most this often.
const WARNING_PERIOD: Duration = Duration::from_secs(5);

/// No more commands than this are taken without looking at the clock.
const COMMANDS_AT_ONCE: usize = 1 << 16;

/// From a connection.
pub(crate) enum Command {
    Join(Hello, Arc<Line>),
    Resume(Vec<u8>, Arc<Line>),
    /// The authority's has a permit, which its connection may be waiting for to be dropped.
    Request(Request, Option<OwnedSemaphorePermit>),
    RoundTrip(Duration),
    Part,
}

pub(crate) type Inbox = mpsc::Receiver<(u64, Command)>;
pub(crate) type Watcher = Box<dyn FnMut(Duration, &Realm) + Send>;

/// What the loop needs whether or not it is in a cluster.
pub(crate) struct Ticker {
    sockets: Sockets,
    pace: Pace,
    metrics: Arc<Metrics>,
    pub(crate) watcher: Option<Watcher>,
    /// The game's time, which is a whole number of periods.
    time: Duration,
    /// The time spent on requests since the last tick.
    applying: Duration,
    warned: Option<Instant>,
}

impl Ticker {
    pub(crate) fn new(config: &Config, metrics: Arc<Metrics>) -> Self {
        let (watcher, time, applying, warned) = Default::default();
        Self {
            sockets: Sockets::new(),
            pace: Pace::new(config),
            metrics,
            watcher,
            time,
            applying,
            warned,
        }
    }

    /// Times the sending of a tick that began at `started`, and counts the whole of it.
    fn send(
        &mut self,
        started: Instant,
        deliver: impl FnOnce(&Sockets) -> Delivery,
    ) -> (Delivery, Duration) {
        let (apply, interest) = (std::mem::take(&mut self.applying), started.elapsed());
        self.sockets.deadline =
            started + self.pace.period.mul_f64(SENDING_SHARE).saturating_sub(apply);
        let delivery = deliver(&self.sockets);
        let phases = Phases { apply, interest, send: started.elapsed() - interest };
        self.metrics.count_tick(phases, delivery);
        if phases.total() > self.pace.period {
            self.metrics.overruns.inc();
            if self.warned.is_none_or(|when| when.elapsed() > WARNING_PERIOD) {
                self.warned = Some(started);
                let so_far = self.metrics.overruns.get();
                tracing::warn!(?apply, ?interest, send = ?phases.send, so_far, "a tick overran");
            }
        }
        (delivery, phases.total())
    }

    fn show(&mut self, step: Duration, realm: &Realm) {
        self.time += step;
        self.metrics.entities.set(realm.entity_count() as i64);
        self.watcher.iter_mut().for_each(|watcher| watcher(self.time, realm));
    }
}
