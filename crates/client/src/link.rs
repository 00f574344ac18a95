//! One socket, and dialling it again when it is lost.

use std::fmt;
use std::hash::{BuildHasher, RandomState};
use std::time::Duration;

use futures_util::future::BoxFuture;
use futures_util::{SinkExt, StreamExt};
use purview_protocol::{Farewell, Hello, Notice, ProtocolError, Request, Welcome};
use tokio::net::TcpStream;
use tokio::time::{sleep, timeout};
use tokio_websockets::{ClientBuilder, Message, Payload, WebSocketStream};

use crate::ClientError;

/// The time allowed from dialling to the welcome.
const CONNECT_TIME: Duration = Duration::from_secs(15);

/// The wait before dialling again doubles from the first of these to the second.
const PAUSES: [Duration; 2] = [Duration::from_millis(50), Duration::from_secs(2)];

type Socket = WebSocketStream<TcpStream>;

pub(crate) struct Link {
    url: String,
    hello: Hello,
    state: State,
    pub(crate) welcome: Welcome,
    pub(crate) reconnects: bool,
    pub(crate) bytes_received: u64,
}

enum State {
    Open(Box<Socket>),
    /// Kept here, so that cancelling a wait does not start it afresh.
    Dialling(BoxFuture<'static, Result<(Socket, Welcome), ClientError>>),
    Closed,
}

impl Link {
    pub(crate) async fn open(url: &str, mut hello: Hello) -> Result<Self, ClientError> {
        let (socket, welcome) = dial(url, &hello).await?;
        hello.player = Some(welcome.player);
        let (state, bytes_received) =
            (State::Open(socket.into()), framed_length(&Notice::Welcome(welcome).encode()));
        Ok(Self { url: url.into(), hello, state, welcome, reconnects: true, bytes_received })
    }

    pub(crate) fn is_open(&self) -> bool {
        matches!(self.state, State::Open(_))
    }

    /// A fault is left for [`Link::receive`] to find, which may have a goodbye to explain it.
    pub(crate) async fn send(&mut self, request: &Request) -> bool {
        let State::Open(socket) = &mut self.state else { return false };
        socket.send(Message::binary(request.encode())).await.is_ok()
    }

    /// The next message, or `None` if the connection has just been lost and is being dialled again.
    pub(crate) async fn receive(&mut self) -> Result<Option<(Notice, Payload)>, ClientError> {
        let outcome = loop {
            match &mut self.state {
                State::Closed => return Err(ClientError::Closed),
                State::Open(socket) => break receive(socket).await,
                State::Dialling(dialling) => match dialling.await {
                    Ok((socket, welcome)) => {
                        (self.state, self.welcome) = (State::Open(socket.into()), welcome)
                    }
                    Err(error) => break Err(error),
                },
            }
        };
        match outcome {
            Ok(message) => {
                self.bytes_received += framed_length(&message.1);
                Ok(Some(message))
            }
            Err(error) if self.reconnects && may_pass(&error) => {
                self.state =
                    State::Dialling(Box::pin(redial(self.url.clone(), self.hello.clone())));
                Ok(None)
            }
            Err(error) => Err(self.close(error)),
        }
    }

    pub(crate) fn close(&mut self, error: impl Into<ClientError>) -> ClientError {
        self.state = State::Closed;
        error.into()
    }
}

fn may_pass(error: &ClientError) -> bool {
    match error {
        ClientError::Goodbye(goodbye) => {
            matches!(goodbye.reason, Farewell::ShuttingDown | Farewell::TooSlow)
        }
        other => {
            matches!(other, ClientError::Socket(_) | ClientError::TimedOut | ClientError::Closed)
        }
    }
}

async fn redial(url: String, hello: Hello) -> Result<(Socket, Welcome), ClientError> {
    let mut pause = PAUSES[0];
    loop {
        // Those who were cut off together should not all come back together.
        let share = (RandomState::new().hash_one(()) % 1000) as u32;
        sleep(pause / 2 + pause * share / 2000).await;
        match dial(&url, &hello).await {
            Err(error) if may_pass(&error) => pause = (pause * 2).min(PAUSES[1]),
            outcome => return outcome,
        }
    }
}

async fn dial(url: &str, hello: &Hello) -> Result<(Socket, Welcome), ClientError> {
    let greet = async {
        let bad_url = || ClientError::BadUrl(url.into());
        let builder = ClientBuilder::new().uri(url).map_err(|_| bad_url())?;
        let address = url.strip_prefix("ws://").and_then(|rest| rest.split(['/', '?']).next());
        let address = address.filter(|address| address.contains(':')).ok_or_else(bad_url)?;
        let stream = TcpStream::connect(address).await.map_err(ClientError::socket)?;
        stream.set_nodelay(true).map_err(ClientError::socket)?;
        let (mut socket, _) = builder.connect_on(stream).await.map_err(ClientError::socket)?;
        socket
            .send(Message::binary(Request::Hello(hello.clone()).encode()))
            .await
            .map_err(ClientError::socket)?;
        match receive(&mut socket).await?.0 {
            Notice::Welcome(welcome) => Ok((socket, welcome)),
            _ => Err(ProtocolError::Broken("a welcome comes first").into()),
        }
    };
    timeout(CONNECT_TIME, greet).await.map_err(|_| ClientError::TimedOut)?
}

async fn receive(socket: &mut Socket) -> Result<(Notice, Payload), ClientError> {
    loop {
        let message =
            socket.next().await.ok_or(ClientError::Closed)?.map_err(ClientError::socket)?;
        if message.is_binary() {
            return match Notice::decode(message.as_payload())? {
                Notice::Goodbye(goodbye) => Err(ClientError::Goodbye(goodbye)),
                notice => Ok((notice, message.into_payload())),
            };
        }
    }
}

fn framed_length(payload: &[u8]) -> u64 {
    let header = match payload.len() {
        ..126 => 2,
        126..65536 => 4,
        _ => 10,
    };
    payload.len() as u64 + header
}

impl fmt::Debug for Link {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Link({:?}, open: {})", self.url, self.is_open())
    }
}
