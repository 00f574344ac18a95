//! A frame sink for tests.

use std::sync::Mutex;

use purview_hub::{FrameSink, Outgoing};

/// Keeps the frames that it is sent, in order.
#[derive(Default)]
pub struct RecordingSink {
    /// The connections that can take no frame.
    pub stalled: Vec<u64>,
    /// Makes the tick seem late.
    pub is_out_of_time: bool,
    frames: Mutex<Vec<(u64, Outgoing)>>,
}

impl RecordingSink {
    /// The frames, each with its connection, in the same form as a hub's other output.
    pub fn into_outgoing(self) -> Vec<(u64, Outgoing)> {
        self.frames.into_inner().unwrap()
    }
}

impl FrameSink for RecordingSink {
    fn has_room(&self, connection: u64) -> bool {
        !self.stalled.contains(&connection)
    }

    fn send(&self, connection: u64, frame: Vec<u8>) {
        self.frames.lock().unwrap().push((connection, Outgoing::Message(frame)));
    }

    fn is_out_of_time(&self) -> bool {
        self.is_out_of_time
    }
}
