use purview_protocol::{Frame, Notice, Point, ProtocolError, Replica, Request, Role, Welcome};

use crate::link::Link;
use crate::{ClientError, Login};

/// A player's connection, and the entities that it holds.
///
/// If the connection is lost, all of them leave, and waiting for the next frame dials again. Each
/// method that sends says whether there was a connection to send on.
#[derive(Debug)]
pub struct Client {
    link: Link,
    replica: Replica,
    /// What the next frame follows.
    next: Next,
}

#[derive(Debug, Clone, Copy)]
enum Next {
    Welcome,
    Frame,
    Switch,
}

impl Client {
    /// Connects to `ws://HOST:PORT` or `wss://HOST:PORT`.
    pub async fn connect(url: &str, login: impl Into<Login>) -> Result<Self, ClientError> {
        let link = Link::open(url, login.into().hello(Role::Player)).await?;
        Ok(Self { replica: Replica::new(link.welcome.precision), link, next: Next::Welcome })
    }

    /// Makes a lost connection an error.
    #[must_use]
    pub fn without_reconnecting(mut self) -> Self {
        self.link.reconnects = false;
        self
    }

    /// Gives it a new token to reconnect with, before the old one expires.
    pub fn set_token(&mut self, token: String) {
        self.link.hello.token = Some(token);
    }

    /// Whether it is connected, as far as it knows.
    pub fn is_connected(&self) -> bool {
        self.link.is_open()
    }

    /// What the server said of itself.
    pub fn welcome(&self) -> Welcome {
        self.link.welcome
    }

    /// The entities that it holds, as of the last frame.
    pub fn replica(&self) -> &Replica {
        &self.replica
    }

    /// The size of all messages so far, with their WebSocket framing.
    pub fn bytes_received(&self) -> u64 {
        self.link.bytes_received
    }

    /// Sends bytes to the authority.
    pub async fn input(&mut self, payload: impl Into<Vec<u8>>) -> bool {
        self.link.send(&Request::Input(payload.into())).await
    }

    /// Sends bytes to the owner of an entity that it holds.
    pub async fn update(&mut self, entity: u64, payload: impl Into<Vec<u8>>) -> bool {
        self.link.send(&Request::Update(entity, payload.into())).await
    }

    /// Where the server allows: moves the avatar in a straight line, or spawns one.
    pub async fn move_to(&mut self, at: Point) -> bool {
        self.link.send(&Request::Move(at)).await
    }

    /// Where the server allows: moves the avatar without its passing anywhere between.
    pub async fn teleport(&mut self, at: Point) -> bool {
        self.link.send(&Request::Teleport(at)).await
    }

    /// Where the server allows: removes the avatar that it spawned.
    pub async fn despawn(&mut self) -> bool {
        self.link.send(&Request::Despawn).await
    }

    /// Waits for a frame and applies it. Cancelling the wait loses nothing.
    pub async fn next_frame(&mut self) -> Result<Frame, ClientError> {
        loop {
            let Some((notice, bytes)) = self.link.receive().await? else {
                self.next = Next::Welcome;
                return Ok(self.replica.clear());
            };
            let outcome = match (notice, std::mem::replace(&mut self.next, Next::Frame)) {
                (Notice::Switch, _) => {
                    self.next = Next::Switch;
                    continue;
                }
                (Notice::Frame, Next::Welcome) => {
                    self.replica = Replica::new(self.link.welcome.precision);
                    self.replica.apply(&bytes)
                }
                (Notice::Frame, Next::Frame) => self.replica.apply(&bytes),
                (Notice::Frame, Next::Switch) => match self.replica.rebase(&bytes) {
                    Ok(frame) if frame.events.is_empty() => continue,
                    outcome => outcome,
                },
                _ => Err(ProtocolError::Broken("a player is sent only frames")),
            };
            return outcome.map_err(|error| self.link.close(error));
        }
    }
}
