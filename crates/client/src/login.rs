//! How a client identifies itself to the server.

use std::fmt;

use purview_protocol::{Hello, Role};

/// The identity that a client connects with. A player id or a token converts into one.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Login {
    /// No identity, for a server with no secret. The server assigns a player id.
    Guest,
    /// A chosen player id, for a server with no secret.
    Player(u64),
    /// A signed token, which names the role and the player.
    Token(String),
}

impl Login {
    pub(crate) fn hello(self, role: Role) -> Hello {
        let mut hello = Hello::new(role, None);
        match self {
            Self::Guest => {}
            Self::Player(player) => hello.player = Some(player),
            Self::Token(token) => hello.token = Some(token),
        }
        hello
    }
}

impl From<u64> for Login {
    fn from(player: u64) -> Self {
        Self::Player(player)
    }
}

impl From<String> for Login {
    fn from(token: String) -> Self {
        Self::Token(token)
    }
}

// Written by hand to keep the token out of logs.
impl fmt::Debug for Login {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Guest => out.write_str("Guest"),
            Self::Player(player) => write!(out, "Player({player})"),
            Self::Token(_) => out.write_str("Token(..)"),
        }
    }
}
