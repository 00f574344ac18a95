//! The client for the game's own server, which tells Purview what is in the world.

use std::collections::VecDeque;

use purview_protocol::{FIRST_VERSION, Notice, Op, ProtocolError, Report, Request, Role, Welcome};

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
    /// The reports of batches that were not sent, because the server is too old for them.
    refusals: VecDeque<Report>,
}

impl Authority {
    /// Connects to `ws://HOST:PORT` or `wss://HOST:PORT`.
    pub async fn connect(url: &str, login: impl Into<Login>) -> Result<Self, ClientError> {
        Ok(Self {
            connection: Connection::open(url, login.into().hello(Role::Authority)).await?,
            batches: 0,
            refusals: VecDeque::new(),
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
    ///
    /// If the server speaks only version 1 of the protocol, a batch with a later op is not sent, and
    /// its report is [`Report::Refused`].
    pub async fn send(&mut self, ops: impl Into<Vec<Op>>) -> Option<u64> {
        self.batches += 1;
        let (batch, ops) = (self.batches, ops.into());
        if self.connection.is_open()
            && self.welcome().version == FIRST_VERSION
            && let Some(index) = ops.iter().position(|op| !op.is_in_first_version())
        {
            let reason = "the server speaks only version 1 of the protocol, which lacks this op";
            self.refusals.push_back(Report::Refused {
                batch,
                op: index as u64,
                reason: reason.into(),
            });
            return Some(batch);
        }
        self.connection.send(&Request::Batch(batch, ops)).await.then_some(batch)
    }

    /// Waits for a report. Cancelling the wait loses nothing.
    pub async fn next_report(&mut self) -> Result<Report, ClientError> {
        if let Some(refusal) = self.refusals.pop_front() {
            return Ok(refusal);
        }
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
