//! The tick loop's table of sockets, which a hub's output is written to.

use std::sync::Arc;
use std::time::Instant;

use foldhash::HashMap;
use purview_hub::{FrameSink, Outgoing};
use tokio_websockets::Message;

use crate::socket::Socket;

/// The sockets of the clients that have said hello.
pub(super) struct Sockets {
    pub(super) by_connection: HashMap<u64, Arc<Socket>>,
    /// After this, the current tick is out of time for players in crowds.
    pub(super) deadline: Instant,
}

impl Sockets {
    pub(super) fn new() -> Self {
        Self { by_connection: HashMap::default(), deadline: Instant::now() }
    }

    pub(super) fn send_all(&self, outgoing: impl Iterator<Item = (u64, Outgoing)>) {
        let mut outgoing = outgoing.peekable();
        while let Some((connection, item)) = outgoing.next() {
            let Some(socket) = self.by_connection.get(&connection) else { continue };
            // A run of messages to one connection shares one write.
            let more_follows = outgoing.peek().is_some_and(|(next, _)| *next == connection);
            match item {
                Outgoing::Message(bytes) if more_follows => socket.queue(Message::binary(bytes)),
                Outgoing::Message(bytes) => socket.send(Message::binary(bytes)),
                Outgoing::Goodbye(goodbye) => socket.request_close(goodbye),
            }
        }
    }
}

impl FrameSink for Sockets {
    fn has_room(&self, connection: u64) -> bool {
        self.by_connection.get(&connection).is_some_and(|socket| socket.has_room())
    }

    fn send(&self, connection: u64, frame: Vec<u8>) {
        self.by_connection[&connection].send(Message::binary(frame));
    }

    fn is_out_of_time(&self) -> bool {
        Instant::now() > self.deadline
    }
}
