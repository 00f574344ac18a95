use std::time::Duration;

use futures_util::{SinkExt, StreamExt};
use purview_protocol::{Frame, Notice, Point, ProtocolError, Replica, Request, VERSION, Welcome};
use tokio::net::TcpStream;
use tokio::time::timeout;
use tokio_websockets::{ClientBuilder, Message, Payload, WebSocketStream};

use crate::ClientError;

/// The time allowed from dialling to the welcome, which comes with the server's next tick.
const CONNECT_TIME: Duration = Duration::from_secs(15);

type Socket = WebSocketStream<TcpStream>;

/// A connection to a server, and the entities that it holds.
#[derive(Debug)]
pub struct Client {
    socket: Socket,
    welcome: Welcome,
    replica: Replica,
    bytes_received: u64,
}

impl Client {
    /// Connects to `ws://HOST:PORT`. The client holds nothing until it first moves.
    pub async fn connect(url: &str) -> Result<Self, ClientError> {
        timeout(CONNECT_TIME, Self::greet(url)).await.map_err(|_| ClientError::TimedOut)?
    }

    async fn greet(url: &str) -> Result<Self, ClientError> {
        let bad_url = || ClientError::BadUrl(url.into());
        let builder = ClientBuilder::new().uri(url).map_err(|_| bad_url())?;
        let address = url.strip_prefix("ws://").and_then(|rest| rest.split(['/', '?']).next());
        let address = address.filter(|address| address.contains(':')).ok_or_else(bad_url)?;
        let stream = TcpStream::connect(address).await.map_err(ClientError::socket)?;
        stream.set_nodelay(true).map_err(ClientError::socket)?;
        let (mut socket, _) = builder.connect_on(stream).await.map_err(ClientError::socket)?;

        send(&mut socket, Request::Hello { version: VERSION }).await?;
        let bytes = receive(&mut socket).await?;
        match Notice::decode(&bytes)? {
            Some(Notice::Welcome(welcome)) => {
                let (replica, bytes_received) =
                    (Replica::new(welcome.precision), framed_length(&bytes));
                Ok(Self { socket, welcome, replica, bytes_received })
            }
            notice => Err(unexpected(notice)),
        }
    }

    /// What the server said of itself.
    pub fn welcome(&self) -> Welcome {
        self.welcome
    }

    /// The entities that it holds, as of the last frame.
    pub fn replica(&self) -> &Replica {
        &self.replica
    }

    /// The size of all messages so far, with their WebSocket framing.
    pub fn bytes_received(&self) -> u64 {
        self.bytes_received
    }

    /// Moves the avatar in a straight line, or spawns it if there is none.
    pub async fn move_to(&mut self, at: Point) -> Result<(), ClientError> {
        send(&mut self.socket, Request::Move(at)).await
    }

    /// Moves the avatar without its passing anywhere between.
    pub async fn teleport(&mut self, at: Point) -> Result<(), ClientError> {
        send(&mut self.socket, Request::Teleport(at)).await
    }

    /// Removes the avatar.
    pub async fn despawn(&mut self) -> Result<(), ClientError> {
        send(&mut self.socket, Request::Despawn).await
    }

    /// Waits for a frame and applies it. Cancelling the wait loses nothing.
    pub async fn next_frame(&mut self) -> Result<Frame, ClientError> {
        let bytes = receive(&mut self.socket).await?;
        self.bytes_received += framed_length(&bytes);
        match Notice::decode(&bytes)? {
            None => Ok(self.replica.apply(&bytes)?),
            notice => Err(unexpected(notice)),
        }
    }
}

async fn send(socket: &mut Socket, request: Request) -> Result<(), ClientError> {
    socket.send(Message::binary(request.encode())).await.map_err(ClientError::socket)
}

async fn receive(socket: &mut Socket) -> Result<Payload, ClientError> {
    loop {
        let message =
            socket.next().await.ok_or(ClientError::Closed)?.map_err(ClientError::socket)?;
        if message.is_binary() {
            return Ok(message.into_payload());
        }
    }
}

fn unexpected(notice: Option<Notice>) -> ClientError {
    match notice {
        Some(Notice::Goodbye(goodbye)) => ClientError::Goodbye(goodbye),
        _ => ProtocolError::Broken("a welcome comes first, and only then").into(),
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
