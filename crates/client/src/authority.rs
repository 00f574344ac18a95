//! The client for the game's own server, which tells Purview what is in the world.

use purview_protocol::{Notice, Op, ProtocolError, Report, Request, Role, Welcome};

use crate::connection::Connection;
use crate::{ClientError, Login};

/// The connection of the game's own server.
///
/// If the connection is lost, waiting for the next report reconnects. Each new connection starts
/// with [`Report::Connected`], which is the signal to send the whole world.
#[derive(Debug)]
pub struct Authority {
    connection: Connection,
    /// The number of the last batch.
    batches: u64,
}

impl Authority {
    /// Connects to `ws://HOST:PORT` or `wss://HOST:PORT`.
    pub async fn connect(url: &str, login: impl Into<Login>) -> Result<Self, ClientError> {
        Ok(Self {
            connection: Connection::open(url, login.into().hello(Role::Authority)).await?,
            batches: 0,
        })
    }

    /// Sets the token to reconnect with. Call this before the old one expires.
    pub fn set_token(&mut self, token: String) {
        self.connection.hello.token = Some(token);
    }

    /// The server's settings and this connection's ids, as of the last time it connected.
    pub fn welcome(&self) -> Welcome {
        self.connection.welcome
    }

    /// Sends a batch, and returns the number that its report will carry, or `None` if there is no
    /// connection to send it on.
    pub async fn send(&mut self, ops: impl Into<Vec<Op>>) -> Option<u64> {
        self.batches += 1;
        self.connection
            .send(&Request::Batch(self.batches, ops.into()))
            .await
            .then_some(self.batches)
    }

    /// Waits for a report. Cancelling the wait loses nothing.
    pub async fn next_report(&mut self) -> Result<Report, ClientError> {
        loop {
            match self.connection.receive().await? {
                None | Some((Notice::Report(Report::Other), _)) => {}
                Some((Notice::Report(report), _)) => return Ok(report),
                Some(_) => {
                    return Err(self
                        .connection
                        .close(ProtocolError::Broken("the authority is sent only reports")));
                }
            }
        }
    }
}
