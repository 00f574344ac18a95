//! One client's socket.

use std::time::Duration;

use futures_util::{SinkExt, StreamExt};
use purview_protocol::{Farewell, Goodbye, Notice, Request, VERSION};
use tokio::net::TcpStream;
use tokio::sync::{mpsc, oneshot, watch};
use tokio::time::timeout;
use tokio_websockets::{Limits, Message, ServerBuilder, WebSocketStream};

use crate::hub::{Command, Line};

/// The time allowed for the WebSocket handshake, and again for the hello.
const GREETING_TIME: Duration = Duration::from_secs(5);

/// The time allowed for a goodbye to be sent.
const PARTING_TIME: Duration = Duration::from_secs(1);

/// Far more than any request needs.
const REQUEST_BYTES: usize = 1024;

/// Frames that may wait for the socket. More would only be stale by the time they were sent.
const WAITING_FRAMES: usize = 2;

type Socket = WebSocketStream<TcpStream>;

/// How a conversation ends: with a goodbye, or with none because the client has gone.
type Ending = Option<Goodbye>;

pub(crate) async fn serve(
    stream: TcpStream,
    id: u64,
    commands: mpsc::Sender<Command>,
    mut stopping: watch::Receiver<()>,
) {
    _ = stream.set_nodelay(true);
    let builder =
        ServerBuilder::new().limits(Limits::default().max_payload_len(Some(REQUEST_BYTES)));
    let greeting = tokio::select! {
        greeting = timeout(GREETING_TIME, builder.accept(stream)) => greeting,
        _ = stopping.changed() => return,
    };
    let Ok(Ok((_, mut socket))) = greeting else { return };
    let ending = tokio::select! {
        Err(ending) = converse(&mut socket, id, &commands) => ending,
        _ = stopping.changed() => Some(Goodbye::new(Farewell::ShuttingDown, "the server is stopping")),
    };
    _ = commands.send(Command::Part(id)).await;
    let part = async {
        if let Some(goodbye) = ending {
            tracing::debug!(client = id, reason = ?goodbye.reason, "{goodbye}");
            socket.send(Message::binary(Notice::Goodbye(goodbye).encode())).await?;
        }
        socket.close().await
    };
    _ = timeout(PARTING_TIME, part).await;
}

async fn converse(
    socket: &mut Socket,
    id: u64,
    commands: &mpsc::Sender<Command>,
) -> Result<std::convert::Infallible, Ending> {
    let first = timeout(GREETING_TIME, next_request(socket)).await;
    match first.map_err(|_| refusal("no hello came in time"))?? {
        Request::Hello { version: VERSION } => {}
        Request::Hello { version } => {
            let detail = format!("the client speaks protocol {version}, and this server {VERSION}");
            return Err(Some(Goodbye::new(Farewell::WrongVersion, detail)));
        }
        _ => return Err(refusal("no hello came first")),
    }
    let ((messages, mut outbox), (goodbye, mut dismissal)) =
        (mpsc::channel(WAITING_FRAMES), oneshot::channel());
    commands.send(Command::Join(id, Line { messages, goodbye })).await.map_err(|_| None)?;
    loop {
        tokio::select! {
            request = next_request(socket) => {
                commands.send(Command::Request(id, request?)).await.map_err(|_| None)?;
            }
            Some(message) = outbox.recv() => socket.send(Message::binary(message)).await.map_err(|_| None)?,
            goodbye = &mut dismissal => return Err(goodbye.ok()),
        }
    }
}

async fn next_request(socket: &mut Socket) -> Result<Request, Ending> {
    loop {
        let message = socket.next().await.ok_or(None)?.map_err(refusal)?;
        if message.is_binary() {
            return Request::decode(message.as_payload()).map_err(refusal);
        } else if message.is_text() {
            return Err(refusal("messages are binary, not text"));
        }
    }
}

fn refusal(detail: impl std::fmt::Display) -> Ending {
    Some(Goodbye::new(Farewell::BadMessage, detail))
}
