//! The task of one client, from its hello to its goodbye.

use std::convert::Infallible;
use std::future::poll_fn;
use std::net::SocketAddr;
use std::sync::Arc;
use std::time::Duration;

use purview_protocol::{DisconnectReason, FIRST_VERSION, Notice, ProtocolError, Request, Role};
use tokio::net::TcpStream;
use tokio::sync::Semaphore;
use tokio::time::{Instant, MissedTickBehavior, interval, timeout, timeout_at};
use tokio_websockets::Message;

use crate::http;
use crate::shared::Shared;
use crate::socket::{Disconnect, Socket};
use crate::ticking::Command;
use crate::transport::Transport;

/// The time allowed for a goodbye, or an HTTP error, to be sent.
const CLOSE_TIMEOUT: Duration = Duration::from_secs(1);

/// Pings measure the round trip and find dead connections. Clients rely on one at least this often.
const MAX_PING_PERIOD: Duration = Duration::from_secs(5);

/// This many seconds' worth of messages may come at once, as they do after the network stalls.
const BURST_SECONDS: f64 = 10.0;

/// Against the message rate, every this many bytes count as one more message.
const BYTES_PER_MESSAGE: usize = 256;

/// Multiples of this spread the connections' pings evenly over the ping period.
const GOLDEN_RATIO: f64 = 1.618_034;

struct Connection<'a> {
    id: u64,
    socket: Arc<Socket>,
    shared: &'a Shared,
    /// When the oldest unanswered ping was sent.
    ping_sent_at: Option<Instant>,
    /// The time by which the client's messages so far would have come at the permitted rate.
    rate_used_until: Instant,
    /// The authority has no message rate. Instead it takes a permit from here for each byte that has
    /// yet to be applied, and waits when they run out.
    batch_permits: Option<Arc<Semaphore>>,
    /// The client speaks the version of the protocol to which no request can be added.
    is_first_version: bool,
}

/// Serves one TCP connection until it ends, whether it is an HTTP request or a WebSocket.
pub(crate) async fn serve(stream: TcpStream, peer: SocketAddr, id: u64, shared: &Shared) {
    let limits = shared.config.limits;
    let mut stopping = shared.stopping.subscribe();
    let deadline = Instant::now() + Duration::from_secs(limits.handshake_seconds.into());
    // The handshake is boxed, so that its buffers are not kept for the life of the connection.
    let upgrade = Box::pin(async {
        let transport = Transport::accept(stream, shared.config.tls.as_ref()).await.ok()?;
        http::serve(transport, peer, deadline, shared).await
    });
    let transport = tokio::select! {
        Ok(Some(transport)) = timeout_at(deadline + CLOSE_TIMEOUT, upgrade) => transport,
        _ = stopping.wait_for(|&is_stopping| is_stopping) => return,
    };

    let mut connection = Connection {
        id,
        socket: Arc::new(Socket::new(transport, limits.message_bytes)),
        shared,
        ping_sent_at: None,
        rate_used_until: Instant::now(),
        batch_permits: None,
        is_first_version: false,
    };
    let disconnect = tokio::select! {
        Err(disconnect) = connection.run(deadline) => disconnect,
        _ = stopping.wait_for(|&is_stopping| is_stopping) => {
            Disconnect::goodbye(DisconnectReason::ShuttingDown, "the server is stopping")
        }
    };
    match &disconnect {
        Disconnect::Goodbye(goodbye) => {
            let (reason, detail) = (goodbye.reason, &goodbye.detail);
            shared.metrics.record_disconnect(Some(reason));
            tracing::debug!(connection = id, %peer, ?reason, ?detail, "said goodbye");
        }
        Disconnect::Closed => shared.metrics.record_disconnect(None),
    }
    _ = connection.send_command(Command::Disconnect).await;
    _ = timeout(CLOSE_TIMEOUT, Box::pin(connection.socket.close(disconnect))).await;
}

impl Connection<'_> {
    /// Reads messages and sends pings until the connection has to end.
    async fn run(&mut self, hello_deadline: Instant) -> Result<Infallible, Disconnect> {
        let Ok(first_command) = timeout_at(hello_deadline, self.read_hello()).await else {
            return Err(Disconnect::goodbye(DisconnectReason::TimedOut, "no hello came in time"));
        };
        self.send_command(first_command?).await?;

        let max_silence = Duration::from_secs(self.shared.config.limits.silence_seconds.into());
        let mut pings = interval(MAX_PING_PERIOD.min(max_silence / 4));
        // Silence is counted in pings, so that no client is blamed for a pause of the server's own.
        pings.set_missed_tick_behavior(MissedTickBehavior::Delay);
        // Clients who connect together are given different phases, so that their pings are spread out.
        pings.reset_after(pings.period().mul_f64((self.id as f64 * GOLDEN_RATIO).fract()));
        self.ping();
        let mut silent_for = Duration::ZERO;
        let mut stalled_for = Duration::ZERO;
        loop {
            tokio::select! {
                message = poll_fn(|cx| self.socket.poll_message(cx)) => {
                    silent_for = Duration::ZERO;
                    self.receive(message?).await?;
                }
                _ = pings.tick() => {
                    let is_reading = self.ping();
                    if is_reading {
                        stalled_for = Duration::ZERO;
                    } else {
                        stalled_for += pings.period();
                    }
                    if stalled_for >= max_silence {
                        let detail = "it has stopped reading";
                        return Err(Disconnect::goodbye(DisconnectReason::TooSlow, detail));
                    }
                    if silent_for >= max_silence {
                        let detail = "it has answered no ping";
                        return Err(Disconnect::goodbye(DisconnectReason::TimedOut, detail));
                    }
                    silent_for += pings.period();
                }
            }
        }
    }

    /// Reads the first message and checks its token. Returns the command that lets the client in.
    async fn read_hello(&mut self) -> Result<Command, Disconnect> {
        let message = poll_fn(|cx| self.socket.poll_message(cx)).await?;
        let mut hello = match decode(&message)? {
            Some(Request::Hello(hello)) => hello,
            Some(Request::Resume(ticket)) => {
                return Ok(Command::Resume(ticket, self.socket.clone()));
            }
            _ => {
                return Err(Disconnect::goodbye(
                    DisconnectReason::BadMessage,
                    "no hello came first",
                ));
            }
        };
        self.is_first_version = hello.version == FIRST_VERSION;
        let config = &self.shared.config;
        if let Some(secret) = &config.secret
            && let Err(problem) = secret.authenticate(&mut hello)
        {
            return Err(Disconnect::goodbye(DisconnectReason::Unauthorised, problem));
        }
        if hello.role == Role::Authority {
            self.batch_permits = Some(Arc::new(Semaphore::new(config.limits.batch_bytes)));
            self.socket.set_max_message_bytes(config.limits.batch_bytes);
        }
        Ok(Command::Connect(hello, self.socket.clone()))
    }

    async fn receive(&mut self, message: Message) -> Result<(), Disconnect> {
        let length = message.as_payload().len();
        let permit = match &self.batch_permits {
            Some(permits) => permits.clone().acquire_many_owned(length as u32).await.ok(),
            None => {
                self.check_rate(1 + length / BYTES_PER_MESSAGE)?;
                None
            }
        };
        if message.is_pong()
            && let Some(sent_at) = self.ping_sent_at.take()
        {
            return self.send_command(Command::RoundTrip(sent_at.elapsed())).await;
        }
        match decode(&message)? {
            Some(Request::Ping) => self.socket.send(Message::binary(Notice::Pong.encode())),
            Some(Request::Other) if self.is_first_version => {
                let error = ProtocolError::Bad("kind or flag");
                return Err(Disconnect::goodbye(DisconnectReason::BadMessage, error));
            }
            Some(request) => self.send_command(Command::Request(request, permit)).await?,
            None => {}
        }
        Ok(())
    }

    /// Counts some messages against the client's rate, and fails if it has sent too many.
    fn check_rate(&mut self, messages: usize) -> Result<(), Disconnect> {
        let config = &self.shared.config;
        let rate = f64::from(config.limits.message_rate) + config.tick_rate;
        let now = Instant::now();
        self.rate_used_until =
            self.rate_used_until.max(now) + Duration::from_secs_f64(messages as f64 / rate);
        if (self.rate_used_until - now).as_secs_f64() > BURST_SECONDS {
            let detail = format!("it sent over {rate} messages a second");
            return Err(Disconnect::goodbye(DisconnectReason::OverLimit, detail));
        }
        Ok(())
    }

    /// Sends a ping, and returns whether the client has caught up with its reading since the last one.
    fn ping(&mut self) -> bool {
        self.ping_sent_at.get_or_insert_with(Instant::now);
        self.socket.ping()
    }

    async fn send_command(&self, command: Command) -> Result<(), Disconnect> {
        self.shared.commands.send((self.id, command)).await.map_err(|_| Disconnect::Closed)
    }
}

/// Returns `None` for a WebSocket ping, pong or close, which carry no request.
fn decode(message: &Message) -> Result<Option<Request>, Disconnect> {
    if message.is_text() {
        return Err(Disconnect::goodbye(
            DisconnectReason::BadMessage,
            "messages are binary, not text",
        ));
    }
    if !message.is_binary() {
        return Ok(None);
    }
    match Request::decode(message.as_payload()) {
        Ok(request) => Ok(Some(request)),
        Err(error @ ProtocolError::Version(_)) => {
            Err(Disconnect::goodbye(DisconnectReason::WrongVersion, error))
        }
        Err(error) => Err(Disconnect::goodbye(DisconnectReason::BadMessage, error)),
    }
}
