//! The two ways in which bytes leave a hub: frames go to a sink, and all else is queued.

use purview_protocol::Goodbye;
use serde::{Deserialize, Serialize};

/// Something other than a frame that is to be sent on a connection.
// This is exhaustive on purpose: a transport that skipped a new variant would break its clients.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub enum Outgoing {
    /// Send these bytes.
    Message(Vec<u8>),
    /// Send this goodbye, and close the connection. The hub has already forgotten it.
    Goodbye(Goodbye),
}

/// Takes the frames of a tick. It is called from several threads at once.
pub trait FrameSink: Sync {
    /// Whether a connection can take a frame. One that cannot gets the newest state when it can.
    fn has_room(&self, connection: u64) -> bool;

    /// Sends a frame. It must not be dropped, since later frames build on it.
    fn send(&self, connection: u64, frame: Vec<u8>);

    /// Whether the tick is so late that the remaining players in crowds should wait for the next.
    fn is_out_of_time(&self) -> bool {
        false
    }
}
