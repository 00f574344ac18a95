//! One client's socket.

use std::convert::Infallible;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use futures_util::{SinkExt, StreamExt};
use purview_protocol::{Farewell, Goodbye, Notice, ProtocolError, Request, Role};
use tokio::net::TcpStream;
use tokio::sync::{mpsc, oneshot, watch};
use tokio::time::{Instant, sleep_until, timeout};
use tokio_websockets::{Limits, Message, ServerBuilder, WebSocketStream};

use crate::ticker::{Command, Line};

/// The time allowed for the WebSocket handshake, and again for the hello.
const GREETING_TIME: Duration = Duration::from_secs(5);

/// The time allowed for a goodbye to be sent.
const PARTING_TIME: Duration = Duration::from_secs(1);

/// How often the round trip is measured.
const PING_PERIOD: Duration = Duration::from_secs(2);

const PLAYER_MESSAGE_BYTES: usize = 4 << 10;
const AUTHORITY_MESSAGE_BYTES: usize = 64 << 20;

/// How a conversation ends: with a goodbye, or with none because the client has gone.
type Ending = Option<Goodbye>;

struct Connection {
    id: u64,
    socket: WebSocketStream<TcpStream>,
    commands: mpsc::Sender<(u64, Command)>,
    outbox: mpsc::UnboundedReceiver<Vec<u8>>,
    queued: Arc<AtomicUsize>,
    /// When the ping that has not been answered was sent.
    pinged: Option<Instant>,
}

fn limits(bytes: usize) -> Limits {
    Limits::default().max_payload_len(Some(bytes))
}

pub(crate) async fn serve(
    stream: TcpStream,
    id: u64,
    commands: mpsc::Sender<(u64, Command)>,
    mut stopping: watch::Receiver<()>,
) {
    _ = stream.set_nodelay(true);
    let builder = ServerBuilder::new().limits(limits(PLAYER_MESSAGE_BYTES));
    let greeting = tokio::select! {
        greeting = timeout(GREETING_TIME, builder.accept(stream)) => greeting,
        _ = stopping.changed() => return,
    };
    let Ok(Ok((_, socket))) = greeting else { return };
    let ((messages, outbox), (goodbye, dismissal)) =
        (mpsc::unbounded_channel(), oneshot::channel());
    let line = Line { messages, queued: Arc::default(), goodbye };
    let mut connection =
        Connection { id, socket, commands, outbox, queued: line.queued.clone(), pinged: None };
    let ending = tokio::select! {
        Err(ending) = connection.converse(line) => ending,
        Ok(goodbye) = dismissal => Some(goodbye),
        _ = stopping.changed() => Some(Goodbye::new(Farewell::ShuttingDown, "the server is stopping")),
    };
    _ = connection.tell(Command::Part).await;
    _ = timeout(PARTING_TIME, connection.part(ending)).await;
}

impl Connection {
    async fn tell(&self, command: Command) -> Result<(), Ending> {
        self.commands.send((self.id, command)).await.map_err(|_| None)
    }

    async fn converse(&mut self, line: Line) -> Result<Infallible, Ending> {
        let first = timeout(GREETING_TIME, self.socket.next()).await;
        let first =
            first.map_err(|_| refusal("no hello came in time"))?.ok_or(None)?.map_err(refusal)?;
        let Some(Command::Request(Request::Hello(hello))) = self.read(&first)? else {
            return Err(refusal("no hello came first"));
        };
        if hello.role == Role::Authority {
            *self.socket.limits_mut() = limits(AUTHORITY_MESSAGE_BYTES);
        }
        self.tell(Command::Join(hello, line)).await?;
        let mut next_ping = std::pin::pin!(sleep_until(Instant::now()));
        loop {
            tokio::select! {
                message = self.socket.next() => {
                    if let Some(command) = self.read(&message.ok_or(None)?.map_err(refusal)?)? {
                        self.tell(command).await?;
                    }
                }
                Some(bytes) = self.outbox.recv() => {
                    let length = bytes.len();
                    self.socket.send(Message::binary(bytes)).await.map_err(|_| None)?;
                    self.queued.fetch_sub(length, Ordering::Relaxed);
                }
                () = &mut next_ping, if self.pinged.is_none() => {
                    next_ping.as_mut().reset(*self.pinged.insert(Instant::now()) + PING_PERIOD);
                    self.socket.send(Message::ping("")).await.map_err(|_| None)?;
                }
            }
        }
    }

    fn read(&mut self, message: &Message) -> Result<Option<Command>, Ending> {
        if message.is_text() {
            return Err(refusal("messages are binary, not text"));
        } else if !message.is_binary() {
            return Ok(self
                .pinged
                .take_if(|_| message.is_pong())
                .map(|sent| Command::RoundTrip(sent.elapsed())));
        }
        match Request::decode(message.as_payload()) {
            Ok(request) => Ok(Some(Command::Request(request))),
            Err(error @ ProtocolError::Version(_)) => {
                Err(Some(Goodbye::new(Farewell::WrongVersion, error)))
            }
            Err(error) => Err(refusal(error)),
        }
    }

    async fn part(&mut self, ending: Ending) -> Result<(), tokio_websockets::Error> {
        if let Some(goodbye) = ending {
            tracing::debug!(connection = self.id, reason = ?goodbye.reason, "{goodbye}");
            while let Ok(bytes) = self.outbox.try_recv() {
                self.socket.feed(Message::binary(bytes)).await?;
            }
            self.socket.send(Message::binary(Notice::Goodbye(goodbye).encode())).await?;
        }
        self.socket.close().await
    }
}

fn refusal(detail: impl std::fmt::Display) -> Ending {
    Some(Goodbye::new(Farewell::BadMessage, detail))
}
