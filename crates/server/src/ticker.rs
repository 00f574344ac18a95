//! The tick loop. It has a thread of its own, and never waits for a socket.

use std::sync::Arc;
use std::time::{Duration, Instant};

use foldhash::HashMap;
use purview_protocol::{Hello, Request};
use purview_space::realm::Realm;
use tokio::runtime::Handle;
use tokio::sync::{OwnedSemaphorePermit, mpsc};
use tokio::time::timeout_at;
use tokio_websockets::Message;

use crate::line::Line;
use crate::metrics::{Metrics, Phases};
use crate::{Clock, Hub, Letter, Outlet};

/// Once this share of the time between ticks has gone, players in a crowd wait for the next.
const SENDING_SHARE: f64 = 0.7;

/// Overruns are logged at most this often.
const WARNING_PERIOD: Duration = Duration::from_secs(5);

/// From a connection.
pub(crate) enum Command {
    Join(Hello, Arc<Line>),
    /// The connection may be waiting for the permit to be dropped.
    Request(Request, Option<OwnedSemaphorePermit>),
    RoundTrip(Duration),
    Part,
}

pub(crate) type Watcher = Box<dyn FnMut(Duration, &Realm) + Send>;

pub(crate) struct Ticker {
    hub: Hub,
    lines: HashMap<u64, Arc<Line>>,
    metrics: Arc<Metrics>,
    pub(crate) watcher: Option<Watcher>,
    period: Duration,
    clock: Clock,
    last_tick: Instant,
    due: Instant,
    /// A batch has come, and the next tick is for it.
    is_prompted: bool,
    /// The game's time, which is a whole number of periods.
    time: Duration,
    applying: Duration,
    warned: Option<Instant>,
}

struct Sockets<'a> {
    lines: &'a HashMap<u64, Arc<Line>>,
    deadline: Instant,
}

impl Outlet for Sockets<'_> {
    fn has_room(&self, connection: u64) -> bool {
        self.lines.get(&connection).is_some_and(|line| line.has_room())
    }

    fn send(&self, connection: u64, frame: Vec<u8>) {
        self.lines[&connection].send(Message::binary(frame), false);
    }

    fn is_out_of_time(&self) -> bool {
        Instant::now() > self.deadline
    }
}

impl Ticker {
    pub(crate) fn new(hub: Hub, metrics: Arc<Metrics>) -> Self {
        let (period, clock, now) = (hub.config().period(), hub.config().clock, Instant::now());
        let (lines, watcher, is_prompted, time, applying, warned) = Default::default();
        Self {
            hub,
            lines,
            metrics,
            watcher,
            period,
            clock,
            last_tick: now,
            due: now,
            is_prompted,
            time,
            applying,
            warned,
        }
    }

    /// Ticks until every sender of commands has gone.
    pub(crate) fn run(mut self, mut inbox: mpsc::Receiver<(u64, Command)>) {
        let (runtime, mut commands) = (Handle::current(), Vec::new());
        loop {
            // Commands are taken at least once between ticks, however late those are.
            let wait = async {
                timeout_at(self.due.into(), inbox.recv_many(&mut commands, 1 << 16)).await
            };
            if runtime.block_on(wait) == Ok(0) {
                return;
            }
            let started = Instant::now();
            commands.drain(..).for_each(|(connection, command)| self.obey(connection, command));
            self.post();
            self.applying += started.elapsed();
            if Instant::now() >= self.due {
                self.tick();
                self.post();
            }
        }
    }

    fn obey(&mut self, connection: u64, command: Command) {
        match command {
            Command::Join(hello, line) => {
                self.lines.insert(connection, line);
                self.hub.connect(connection, &hello);
            }
            Command::Request(request, permit) => {
                let is_from_authority = permit.is_some();
                if self.clock == Clock::Authority && is_from_authority {
                    (self.due, self.is_prompted) = (self.last_tick + self.period / 4, true);
                }
                self.hub.request(connection, request);
            }
            Command::RoundTrip(time) => self.hub.round_trip(connection, time),
            Command::Part => {
                self.lines.remove(&connection);
                self.hub.disconnect(connection);
            }
        }
    }

    fn tick(&mut self) {
        let (started, apply) = (Instant::now(), std::mem::take(&mut self.applying));
        // Ticks that were missed make one long step. Catching up would make the next late too.
        let periods = (started - self.last_tick).div_duration_f64(self.period).round().max(1.0);
        let step = self.period * periods as u32;
        self.hub.tick(step);
        let interest = started.elapsed();
        let deadline = started + self.period.mul_f64(SENDING_SHARE).saturating_sub(apply);
        let delivery = self.hub.deliver(&Sockets { lines: &self.lines, deadline });
        let phases = Phases { apply, interest, send: started.elapsed() - interest };
        self.metrics.count_tick(phases, delivery, self.hub.realm().entity_count());
        self.hub.note_tick_time(phases.total());
        if phases.total() > self.period {
            self.metrics.overruns.inc();
            if self.warned.is_none_or(|when| when.elapsed() > WARNING_PERIOD) {
                self.warned = Some(started);
                let so_far = self.metrics.overruns.get();
                tracing::warn!(?apply, ?interest, send = ?phases.send, so_far, "a tick overran");
            }
        }
        (self.last_tick, self.time) = (started, self.time + step);
        if let Some(watcher) = &mut self.watcher {
            watcher(self.time, self.hub.realm());
        }
        self.due = if std::mem::take(&mut self.is_prompted) {
            started + 2 * self.period
        } else {
            (self.due + self.period).max(started + self.period / 2)
        };
    }

    fn post(&mut self) {
        let mut mail = self.hub.mail().peekable();
        while let Some((connection, letter)) = mail.next() {
            let more = mail.peek().is_some_and(|next| next.0 == connection);
            match (self.lines.get(&connection), letter) {
                (Some(line), Letter::Message(bytes)) => line.send(Message::binary(bytes), more),
                (Some(line), Letter::Goodbye(goodbye)) => line.dismiss(goodbye),
                (None, _) => {}
            }
        }
    }
}
