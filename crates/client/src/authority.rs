use purview_protocol::{Notice, Op, ProtocolError, Report, Request, Role, Welcome};

use crate::link::Link;
use crate::{ClientError, Login};

/// The connection of the game's own server.
///
/// If it is lost, waiting for the next report dials again. Each new connection starts with
/// [`Report::Connected`], which is the cue to send the whole world.
#[derive(Debug)]
pub struct Authority {
    link: Link,
    batches: u64,
}

impl Authority {
    /// Connects to `ws://HOST:PORT` or `wss://HOST:PORT`.
    pub async fn connect(url: &str, login: impl Into<Login>) -> Result<Self, ClientError> {
        Ok(Self { link: Link::open(url, login.into().hello(Role::Authority)).await?, batches: 0 })
    }

    /// Gives it a new token to reconnect with, before the old one expires.
    pub fn set_token(&mut self, token: String) {
        self.link.hello.token = Some(token);
    }

    /// What the server said of itself.
    pub fn welcome(&self) -> Welcome {
        self.link.welcome
    }

    /// Sends a batch, and gives the number that its report will carry, or `None` if there is no
    /// connection to send it on.
    pub async fn send(&mut self, ops: impl Into<Vec<Op>>) -> Option<u64> {
        self.batches += 1;
        self.link.send(&Request::Batch(self.batches, ops.into())).await.then_some(self.batches)
    }

    /// Waits for a report. Cancelling the wait loses nothing.
    pub async fn next_report(&mut self) -> Result<Report, ClientError> {
        loop {
            match self.link.receive().await? {
                None => {}
                Some((Notice::Report(Report::Other), _)) => {}
                Some((Notice::Report(report), _)) => return Ok(report),
                Some(_) => {
                    return Err(self
                        .link
                        .close(ProtocolError::Broken("the authority is sent only reports")));
                }
            }
        }
    }
}
