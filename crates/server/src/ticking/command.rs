//! What connections send to the tick loop.

use std::sync::Arc;
use std::time::Duration;

use purview_protocol::{Hello, Request};
use tokio::sync::{OwnedSemaphorePermit, mpsc};

use crate::socket::Socket;

/// The loop takes at most this many commands before it checks whether a tick is due.
pub(super) const MAX_COMMANDS_AT_ONCE: usize = 1 << 16;

/// News from one connection.
pub(crate) enum Command {
    Connect(Hello, Arc<Socket>),
    /// The second connection of a handover, with its ticket.
    Resume(Vec<u8>, Arc<Socket>),
    /// Only the authority's requests have a permit. Dropping it lets that connection read more.
    Request(Request, Option<OwnedSemaphorePermit>),
    RoundTrip(Duration),
    Disconnect,
}

/// The commands, each with its connection's number.
pub(super) type Inbox = mpsc::Receiver<(u64, Command)>;
