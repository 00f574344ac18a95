use std::fmt;

use purview_protocol::{Hello, Role};

/// Who a client says that it is. A player's id or a token converts into one.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Login {
    /// Nobody in particular, for a server with no secret. A player is given an id.
    Guest,
    /// This player, for a server with no secret.
    Player(u64),
    /// Whoever this token names.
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

impl fmt::Debug for Login {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Guest => out.write_str("Guest"),
            Self::Player(player) => write!(out, "Player({player})"),
            Self::Token(_) => out.write_str("Token(..)"),
        }
    }
}
