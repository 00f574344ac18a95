//! The connections, as the tick writes to them.

use std::sync::Arc;
use std::time::Instant;

use foldhash::HashMap;
use tokio_websockets::Message;

use crate::line::Line;
use crate::{Letter, Outlet};

pub(super) struct Sockets {
    pub(super) lines: HashMap<u64, Arc<Line>>,
    pub(super) deadline: Instant,
}

impl Sockets {
    pub(super) fn new() -> Self {
        Self { lines: HashMap::default(), deadline: Instant::now() }
    }

    pub(super) fn post(&self, mail: impl Iterator<Item = (u64, Letter)>) {
        let mut mail = mail.peekable();
        while let Some((connection, letter)) = mail.next() {
            let more = mail.peek().is_some_and(|next| next.0 == connection);
            match (self.lines.get(&connection), letter) {
                (Some(line), Letter::Message(bytes)) => line.send(Message::binary(bytes), more),
                (Some(line), Letter::Goodbye(goodbye)) => line.dismiss(goodbye),
                (None, _) => {}
            }
        }
    }
}

impl Outlet for Sockets {
    fn has_room(&self, connection: u64) -> bool {
        self.lines.get(&connection).is_some_and(|line| line.has_room())
    }

    fn send(&self, connection: u64, frame: Vec<u8>) {
        self.lines[&connection].send(Message::binary(frame), false);
    }

    fn is_out_of_time(&self) -> bool {
        Instant::now() > self.deadline
    }
}
