//! Every message but the frame. The order of variants and of fields is the wire format.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::{Answer, FIRST_VERSION, Op, Point, Precision, Rotation, Stance, VERSION};

/// A message from a client to the server.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Request {
    /// The first message.
    Hello(Hello),
    /// From a player: moves its avatar, or spawns one.
    Move(Point),
    /// From a player: the same, but without passing anywhere in between.
    Teleport(Point),
    /// From a player: removes the avatar that it spawned.
    Despawn,
    /// From a player: bytes for the authority.
    Input(Vec<u8>),
    /// From a player: bytes for the owner of an entity that it holds.
    Update(u64, Vec<u8>),
    /// From the authority: ops to apply together, with a number that the answer will carry.
    Batch(u64, Vec<Op>),
    /// Asks for a [`Notice::Pong`], for a client that cannot see the server's own pings.
    Ping,
    /// From an observer: one of the viewer's commands, as JSON.
    View(String),
    /// In place of a hello: the ticket of a [`Notice::Prepare`].
    Resume(Vec<u8>),
    /// From a player: crouches or leans its avatar, within the server's bounds, for as long as the
    /// connection lasts.
    SetStance(Stance),
    /// From a player: turns its avatar, if it has one, or takes the avatar's rotation away.
    Turn(Option<Rotation>),
    /// A kind from a later release, which the server ignores.
    #[serde(other)]
    Other,
}

/// Who is connecting.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Hello {
    /// The newest version that the client speaks.
    pub version: u64,
    /// What it connects as.
    pub role: Role,
    /// A player's id. With none, the server gives it one.
    pub player: Option<u64>,
    /// The signed token that a server with a secret requires. It names the player.
    pub token: Option<String>,
}

/// What a client connects as.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Role {
    /// A client that is sent what it can see.
    Player,
    /// The game's own server.
    Authority,
    /// A client that is sent everything, such as the viewer.
    Observer,
}

impl Role {
    /// The role's name in tokens.
    pub fn name(self) -> &'static str {
        match self {
            Self::Player => "player",
            Self::Authority => "authority",
            Self::Observer => "observer",
        }
    }
}

/// A message from the server to a client.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Notice {
    /// The message is a frame, for a [`Replica`](crate::Replica) to read.
    Frame,
    /// The first message.
    Welcome(Welcome),
    /// The last message.
    Goodbye(Goodbye),
    /// A report for the authority.
    Report(Report),
    /// The answer to a [`Request::Ping`].
    Pong,
    /// For an observer: a page of the viewer's feed, as JSON.
    View(String),
    /// In place of a welcome: say hello at this URL instead.
    Redirect(String),
    /// The URLs to try if the connection is lost.
    Peers(Vec<String>),
    /// Open a second connection to this URL with this ticket, and keep it ready.
    Prepare(String, Vec<u8>),
    /// Close this connection and go on with the prepared one. Its first frame is for
    /// [`Replica::rebase`](crate::Replica::rebase).
    Switch,
    /// A kind from a later release, which should be ignored.
    #[serde(other)]
    Other,
}

/// What a client needs to know of the server.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Welcome {
    /// The player's id.
    pub player: u64,
    /// The id that an avatar which the player spawns for itself will have.
    pub avatar: u64,
    /// Ticks a second.
    pub tick_rate: f64,
    /// The top speed of an entity that has none of its own.
    pub max_speed: f64,
    /// The unit of the positions in frames.
    pub precision: Precision,
    /// The version that the connection uses: the newest that both ends speak. Version 1 sends
    /// neither this field nor those after it.
    #[serde(skip)]
    pub version: u64,
    /// Whether space 0 is on a 3D level.
    #[serde(skip)]
    pub is_on_level: bool,
    /// How fast an entity on that level rises or falls, if that is not simply its top speed.
    #[serde(skip)]
    pub max_vertical_speed: Option<f64>,
}

/// What the authority is told.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Report {
    /// The connection is new, so send the whole world after [`Op::Resync`]. Each player who is
    /// connected then joins.
    Connected,
    /// This player has connected.
    Joined(u64),
    /// This player has gone.
    Left(u64),
    /// This player sent these bytes.
    Input(u64, Vec<u8>),
    /// A player sent bytes for an entity that no other connected player owns.
    Update {
        /// Who sent them.
        player: u64,
        /// The entity that they are for.
        entity: u64,
        /// The bytes.
        payload: Vec<u8>,
    },
    /// A player moved this avatar here.
    Moved(u64, Point),
    /// The batch with this number takes effect at this tick.
    Applied(u64, u64),
    /// A batch was refused, and none of it took effect.
    Refused {
        /// Its number.
        batch: u64,
        /// The index of the first bad op, from 0.
        op: u64,
        /// What was wrong with it.
        reason: String,
    },
    /// This avatar now has this stance, because of what its player has asked for.
    StanceChanged(u64, Stance),
    /// The server does not know the ops at these indexes of this batch, and applied it without them.
    Skipped(u64, Vec<u64>),
    /// The answer to the [question](Op::Ask) with this number.
    Answer(u64, Answer),
    /// An entity whose sight is [tracked](Op::Track) began or ceased to see another.
    SightChanged {
        /// The tracked entity.
        eye: u64,
        /// The other one.
        entity: u64,
        /// Whether it sees that now.
        sees: bool,
    },
    /// A connected player began or ceased to hold an entity whose holders are [tracked](Op::Track).
    HolderChanged {
        /// The tracked entity.
        entity: u64,
        /// The player.
        player: u64,
        /// Whether it holds that now.
        holds: bool,
    },
    /// A player turned this avatar to this rotation.
    Turned(u64, Option<Rotation>),
    /// A kind from a later release, which should be ignored.
    #[serde(other)]
    Other,
}

/// Why the server ended a connection.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Goodbye {
    /// The reason, for a program to act on.
    pub reason: DisconnectReason,
    /// The reason, for a developer to read.
    pub detail: String,
}

/// Why a connection was ended, as a [`Goodbye`] gives it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum DisconnectReason {
    /// The server is stopping.
    ShuttingDown,
    /// The server does not speak the client's version.
    WrongVersion,
    /// The client sent what the server could not accept.
    BadMessage,
    /// The client asked for what its role or the config does not allow.
    Forbidden,
    /// The authority disconnected the player.
    Kicked,
    /// Another connection has come for the same player, or for the authority.
    Replaced,
    /// The client read too slowly for its messages to be kept.
    TooSlow,
    /// The token is missing, bad, expired or for another role.
    Unauthorised,
    /// The client sent too much, or too often.
    OverLimit,
    /// The client said nothing for too long.
    TimedOut,
    /// The server is at its limit of connections.
    Full,
    /// A reason from a later release.
    #[serde(other)]
    Other,
}

impl Hello {
    /// The version that a server of this release uses with the client.
    pub fn agreed_version(&self) -> u64 {
        self.version.min(VERSION)
    }

    /// A hello of the newest version.
    pub fn new(role: Role, player: Option<u64>) -> Self {
        Self { version: VERSION, role, player, token: None }
    }
}

impl Welcome {
    /// A welcome of version 1, with these fields.
    pub fn new(
        player: u64,
        avatar: u64,
        tick_rate: f64,
        max_speed: f64,
        precision: Precision,
    ) -> Self {
        Self {
            player,
            avatar,
            tick_rate,
            max_speed,
            precision,
            version: FIRST_VERSION,
            is_on_level: false,
            max_vertical_speed: None,
        }
    }
}

impl Goodbye {
    /// A goodbye with these fields.
    pub fn new(reason: DisconnectReason, detail: impl fmt::Display) -> Self {
        Self { reason, detail: detail.to_string() }
    }
}

impl fmt::Display for Goodbye {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}", self.detail.escape_debug())
    }
}
