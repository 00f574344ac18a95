//! One client, from its hello to its goodbye.

use std::convert::Infallible;
use std::future::poll_fn;
use std::net::SocketAddr;
use std::sync::Arc;
use std::time::Duration;

use purview_protocol::{Farewell, Goodbye, Notice, ProtocolError, Request, Role};
use tokio::net::TcpStream;
use tokio::sync::Semaphore;
use tokio::time::{Instant, MissedTickBehavior, interval, timeout, timeout_at};
use tokio_websockets::Message;

use crate::http;
use crate::line::{Ending, Line};
use crate::server::Shared;
use crate::ticking::Command;
use crate::transport::Transport;

/// The time allowed for a goodbye to be sent.
const PARTING_TIME: Duration = Duration::from_secs(1);

/// Pings measure the round trip, and find dead connections. Clients count on one this often.
const LONGEST_PING_PERIOD: Duration = Duration::from_secs(5);

/// How many seconds' worth of messages may come at once, as they do after the network stalls.
const BURST_SECONDS: f64 = 10.0;

/// Its multiples spread evenly.
const GOLDEN_RATIO: f64 = 1.618_034;

struct Connection<'a> {
    id: u64,
    line: Arc<Line>,
    shared: &'a Shared,
    /// When the ping that has not been answered was sent.
    pinged: Option<Instant>,
    /// The time up to which its share of messages has been used.
    spent_until: Instant,
}

pub(crate) async fn serve(stream: TcpStream, peer: SocketAddr, id: u64, shared: &Shared) {
    let (limits, mut stopping) = (shared.config.limits, shared.stopping.subscribe());
    let deadline = Instant::now() + Duration::from_secs(limits.handshake_seconds.into());
    // Boxed, so that its buffers are not kept for the life of the connection.
    let upgrade = Box::pin(async {
        let transport = Transport::accept(stream, shared.config.tls.as_ref()).await.ok()?;
        http::serve(transport, peer, deadline, shared).await
    });
    let transport = tokio::select! {
        Ok(Some(transport)) = timeout_at(deadline + PARTING_TIME, upgrade) => transport,
        _ = stopping.wait_for(|&is_stopping| is_stopping) => return,
    };
    let line = Arc::new(Line::new(transport, limits.message_bytes));
    let mut connection = Connection { id, line, shared, pinged: None, spent_until: Instant::now() };
    let ending = tokio::select! {
        Err(ending) = connection.converse(deadline) => ending,
        _ = stopping.wait_for(|&is_stopping| is_stopping) => Some(Goodbye::new(Farewell::ShuttingDown, "the server is stopping")),
    };
    shared.metrics.count_disconnect(ending.as_ref().map(|goodbye| goodbye.reason));
    if let Some(Goodbye { reason, detail, .. }) = &ending {
        tracing::debug!(connection = id, %peer, ?reason, ?detail, "said goodbye");
    }
    _ = connection.tell(Command::Part).await;
    _ = timeout(PARTING_TIME, Box::pin(connection.line.close(ending))).await;
}

impl Connection<'_> {
    async fn tell(&self, command: Command) -> Result<(), Ending> {
        self.shared.commands.send((self.id, command)).await.map_err(|_| None)
    }

    /// Gives the command that lets it in, and whether it is the authority.
    async fn greet(&mut self) -> Result<(Command, bool), Ending> {
        let message = poll_fn(|cx| self.line.poll_message(cx)).await?;
        let mut hello = match decode(&message)? {
            Some(Request::Hello(hello)) => hello,
            Some(Request::Resume(ticket)) => {
                return Ok((Command::Resume(ticket, self.line.clone()), false));
            }
            _ => return Err(goodbye(Farewell::BadMessage, "no hello came first")),
        };
        if let Some(secret) = &self.shared.config.secret {
            secret.admit(&mut hello).map_err(|why| goodbye(Farewell::Unauthorised, why))?;
        }
        let is_authority = hello.role == Role::Authority;
        Ok((Command::Join(hello, self.line.clone()), is_authority))
    }

    async fn converse(&mut self, deadline: Instant) -> Result<Infallible, Ending> {
        let greeting = timeout_at(deadline, self.greet()).await;
        let (entry, is_authority) =
            greeting.map_err(|_| goodbye(Farewell::TimedOut, "no hello came in time"))??;
        let limits = self.shared.config.limits;
        // The authority has no rate, but it waits while this many bytes have yet to be applied.
        let unapplied = is_authority.then(|| Arc::new(Semaphore::new(limits.batch_bytes)));
        if unapplied.is_some() {
            self.line.set_limit(limits.batch_bytes);
        }
        self.tell(entry).await?;

        let patience = Duration::from_secs(limits.silence_seconds.into());
        let mut pings = interval(LONGEST_PING_PERIOD.min(patience / 4));
        // Silence is counted in pings, so that a pause of the server's own is blamed on nobody.
        pings.set_missed_tick_behavior(MissedTickBehavior::Delay);
        // Those who connected together should not be pinged together ever after.
        pings.reset_after(pings.period().mul_f64((self.id as f64 * GOLDEN_RATIO).fract()));
        self.ping();
        let (mut silent, mut stuck) = (Duration::ZERO, Duration::ZERO);
        loop {
            tokio::select! {
                message = poll_fn(|cx| self.line.poll_message(cx)) => {
                    silent = Duration::ZERO;
                    self.hear(message?, unapplied.as_ref()).await?;
                }
                _ = pings.tick() => {
                    stuck = if self.ping() { Duration::ZERO } else { stuck + pings.period() };
                    if stuck >= patience {
                        return Err(goodbye(Farewell::TooSlow, "it has stopped reading"));
                    } else if silent >= patience {
                        return Err(goodbye(Farewell::TimedOut, "it has answered no ping"));
                    }
                    silent += pings.period();
                }
            }
        }
    }

    fn ping(&mut self) -> bool {
        self.pinged.get_or_insert_with(Instant::now);
        self.line.ping()
    }

    async fn hear(
        &mut self,
        message: Message,
        unapplied: Option<&Arc<Semaphore>>,
    ) -> Result<(), Ending> {
        let length = message.as_payload().len();
        let ticket = match unapplied {
            Some(bytes) => bytes.clone().acquire_many_owned(length as u32).await.ok(),
            None => self.spend(1 + length / 256).map(|()| None)?,
        };
        if let Some(sent) = self.pinged.take_if(|_| message.is_pong()) {
            return self.tell(Command::RoundTrip(sent.elapsed())).await;
        }
        match decode(&message)? {
            Some(Request::Ping) => {
                self.line.send(Message::binary(Notice::Pong.encode()), false);
                Ok(())
            }
            Some(request) => self.tell(Command::Request(request, ticket)).await,
            None => Ok(()),
        }
    }

    fn spend(&mut self, messages: usize) -> Result<(), Ending> {
        let (config, now) = (&self.shared.config, Instant::now());
        let rate = f64::from(config.limits.message_rate) + config.tick_rate;
        self.spent_until =
            self.spent_until.max(now) + Duration::from_secs_f64(messages as f64 / rate);
        if (self.spent_until - now).as_secs_f64() > BURST_SECONDS {
            return Err(goodbye(
                Farewell::OverLimit,
                format_args!("it sent over {rate} messages a second"),
            ));
        }
        Ok(())
    }
}

/// A ping, a pong or a close is no request.
fn decode(message: &Message) -> Result<Option<Request>, Ending> {
    if message.is_text() {
        return Err(goodbye(Farewell::BadMessage, "messages are binary, not text"));
    }
    let request = message.is_binary().then(|| Request::decode(message.as_payload()));
    request.transpose().map_err(|error| match error {
        ProtocolError::Version(_) => goodbye(Farewell::WrongVersion, error),
        _ => goodbye(Farewell::BadMessage, error),
    })
}

fn goodbye(reason: Farewell, detail: impl std::fmt::Display) -> Ending {
    Some(Goodbye::new(reason, detail))
}
