//! The tick loop. It has a thread of its own, so that no socket can hold it up.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, Instant};

use foldhash::HashMap;
use purview_protocol::{Farewell, Goodbye, Hello, Request};
use tokio::runtime::Handle;
use tokio::sync::{mpsc, oneshot};
use tokio::time::timeout_at;

use crate::{Hub, Letter};

/// A connection with more than this waiting is closed. Only the authority's can grow so long.
const QUEUE_BYTES: usize = 64 << 20;

/// From a connection.
#[derive(Debug)]
pub(crate) enum Command {
    Join(Hello, Line),
    Request(Request),
    RoundTrip(Duration),
    Part,
}

/// The way back to one connection.
#[derive(Debug)]
pub(crate) struct Line {
    pub(crate) messages: mpsc::UnboundedSender<Vec<u8>>,
    /// The bytes that the socket has yet to take.
    pub(crate) queued: Arc<AtomicUsize>,
    pub(crate) goodbye: oneshot::Sender<Goodbye>,
}

struct Ticker {
    hub: Hub,
    lines: HashMap<u64, Line>,
}

/// Ticks until every sender of commands has gone.
pub(crate) fn run(hub: Hub, mut inbox: mpsc::Receiver<(u64, Command)>, period: Duration) {
    let (mut ticker, mut commands) = (Ticker { hub, lines: HashMap::default() }, Vec::new());
    let (runtime, mut due) = (Handle::current(), Instant::now());
    loop {
        // Commands are taken at least once between ticks, however late those are.
        let received = runtime.block_on(async {
            timeout_at(due.into(), inbox.recv_many(&mut commands, 1 << 14)).await
        });
        if received == Ok(0) {
            return;
        }
        commands.drain(..).for_each(|(connection, command)| ticker.obey(connection, command));
        let started = Instant::now();
        if started >= due {
            ticker.hub.tick(|connection| {
                ticker
                    .lines
                    .get(&connection)
                    .is_some_and(|it| it.queued.load(Ordering::Relaxed) == 0)
            });
            if started.elapsed() > period {
                tracing::warn!(took = ?started.elapsed(), ?period, "a tick overran");
            }
            // Ticks that were missed are dropped. Catching up would only make the next one late too.
            due = (due + period).max(Instant::now());
        }
        ticker.post();
    }
}

impl Ticker {
    fn obey(&mut self, connection: u64, command: Command) {
        match command {
            Command::Join(hello, line) => {
                self.lines.insert(connection, line);
                self.hub.connect(connection, &hello);
            }
            Command::Request(request) => self.hub.request(connection, request),
            Command::RoundTrip(time) => self.hub.round_trip(connection, time),
            Command::Part => {
                self.lines.remove(&connection);
                self.hub.disconnect(connection);
            }
        }
    }

    fn post(&mut self) {
        for (connection, letter) in self.hub.mail() {
            let Some(line) = self.lines.get(&connection) else { continue };
            let goodbye = match letter {
                Letter::Goodbye(goodbye) => goodbye,
                Letter::Message(bytes)
                    if line.queued.fetch_add(bytes.len(), Ordering::Relaxed) < QUEUE_BYTES =>
                {
                    _ = line.messages.send(bytes);
                    continue;
                }
                Letter::Message(_) => {
                    Goodbye::new(Farewell::TooSlow, "over 64 MiB of reports is waiting")
                }
            };
            _ = self.lines.remove(&connection).map(|line| line.goodbye.send(goodbye));
        }
    }
}
