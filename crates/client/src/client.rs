//! The client for a player.

use std::time::Instant;

use purview_protocol::{
    Frame, Notice, Point, ProtocolError, Replica, Request, Role, Rotation, Stance, Welcome,
};

use crate::clock::TickClock;
use crate::connection::Connection;
use crate::{ClientError, Login};

/// A player's connection, and the entities that it holds.
///
/// If the connection is lost, every held entity leaves, and waiting for the next frame reconnects.
/// Each method that sends returns whether there was a connection to send on.
#[derive(Debug)]
pub struct Client {
    connection: Connection,
    replica: Replica,
    next_frame: FrameKind,
    clock: Option<TickClock>,
}

/// How a frame is to be applied to the replica.
#[derive(Debug, Clone, Copy)]
enum FrameKind {
    /// The first frame of a connection, which starts a new replica.
    First,
    /// An ordinary frame, which has the changes since the last.
    Delta,
    /// The first frame after a handover to another node, which lists everything that is held.
    Baseline,
}

impl Client {
    /// Connects to `ws://HOST:PORT` or `wss://HOST:PORT`.
    pub async fn connect(url: &str, login: impl Into<Login>) -> Result<Self, ClientError> {
        let connection = Connection::open(url, login.into().hello(Role::Player)).await?;
        Ok(Self {
            replica: Replica::new(connection.welcome.precision),
            connection,
            next_frame: FrameKind::First,
            clock: None,
        })
    }

    /// Makes a lost connection an error.
    #[must_use]
    pub fn without_reconnecting(mut self) -> Self {
        self.connection.reconnects = false;
        self
    }

    /// Sets the token to reconnect with. Call this before the old one expires.
    pub fn set_token(&mut self, token: String) {
        self.connection.hello.token = Some(token);
    }

    /// Whether the connection is open. A loss is noticed only while waiting for a frame.
    pub fn is_connected(&self) -> bool {
        self.connection.is_open()
    }

    /// The server's settings and this connection's ids, as of the last time it connected.
    pub fn welcome(&self) -> Welcome {
        self.connection.welcome
    }

    /// The entities that the player holds, as of the last frame.
    pub fn replica(&self) -> &Replica {
        &self.replica
    }

    /// The tick to give an [`Interpolator`](crate::Interpolator) for smooth drawing. It runs a little
    /// behind the server's, as judged by when [`Client::next_frame`] has returned.
    pub fn tick_to_draw(&self, now: Instant) -> f64 {
        self.clock.map_or(0.0, |clock| clock.tick_to_draw(now))
    }

    /// The size of all messages received so far, with their WebSocket framing.
    pub fn bytes_received(&self) -> u64 {
        self.connection.bytes_received
    }

    /// Sends bytes to the authority.
    pub async fn input(&mut self, payload: impl Into<Vec<u8>>) -> bool {
        self.connection.send(&Request::Input(payload.into())).await
    }

    /// Sends bytes to the owner of an entity that the player holds.
    pub async fn update(&mut self, entity: u64, payload: impl Into<Vec<u8>>) -> bool {
        self.connection.send(&Request::Update(entity, payload.into())).await
    }

    /// Moves the avatar in a straight line, or spawns one, if the server allows that.
    pub async fn move_to(&mut self, at: Point) -> bool {
        self.connection.send(&Request::Move(at)).await
    }

    /// Teleports the avatar, if the server allows that.
    pub async fn teleport(&mut self, at: Point) -> bool {
        self.connection.send(&Request::Teleport(at)).await
    }

    /// Turns the avatar, or takes its rotation away, if the server lets the player move it.
    pub async fn turn(&mut self, rotation: Option<Rotation>) -> bool {
        self.connection.send(&Request::Turn(rotation)).await
    }

    /// Crouches or leans the avatar on a level, as far as the server allows. The client asks again
    /// whenever it reconnects, so this need not be repeated.
    pub async fn set_stance(&mut self, stance: Stance) -> bool {
        self.connection.stance = Some(stance);
        self.connection.send(&Request::SetStance(stance)).await
    }

    /// Removes the avatar that this client spawned, if the server allows that.
    pub async fn despawn(&mut self) -> bool {
        self.connection.send(&Request::Despawn).await
    }

    /// Waits for a frame and applies it. Cancelling the wait loses nothing.
    pub async fn next_frame(&mut self) -> Result<Frame, ClientError> {
        loop {
            let Some((notice, bytes)) = self.connection.receive().await? else {
                self.next_frame = FrameKind::First;
                return Ok(self.replica.clear());
            };
            let outcome = match (notice, std::mem::replace(&mut self.next_frame, FrameKind::Delta))
            {
                (Notice::Switch, _) => {
                    self.next_frame = FrameKind::Baseline;
                    continue;
                }
                (Notice::Frame, FrameKind::First) => {
                    self.replica = Replica::new(self.connection.welcome.precision);
                    self.replica.apply(&bytes)
                }
                (Notice::Frame, FrameKind::Delta) => self.replica.apply(&bytes),
                (Notice::Frame, FrameKind::Baseline) => match self.replica.rebase(&bytes) {
                    Ok(frame) if frame.events.is_empty() => continue,
                    outcome => outcome,
                },
                _ => Err(ProtocolError::Broken("a player is sent only frames")),
            };
            if let Ok(Frame { tick, .. }) = outcome {
                let tick_rate = self.connection.welcome.tick_rate;
                self.clock = Some(TickClock::observe(self.clock, tick, Instant::now(), tick_rate));
            }
            return outcome.map_err(|error| self.connection.close(error));
        }
    }
}
