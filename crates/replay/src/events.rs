//! The event log that `purview replay --events` writes.

use std::io::{self, Write};

use purview_space::Change;

use crate::Replay;
use crate::spreadsheet::escape_formula;

/// Writes a replay's enters and leaves as CSV.
#[derive(Debug)]
pub struct EventLog<W: Write>(csv::Writer<W>);

impl<W: Write> EventLog<W> {
    /// Writes the header.
    pub fn new(out: W) -> io::Result<Self> {
        let mut writer = csv::Writer::from_writer(out);
        writer.write_record(["tick", "subscriber", "publisher", "event"])?;
        Ok(Self(writer))
    }

    /// Writes the changes of the tick that has just been played.
    pub fn record(&mut self, tick: u64, replay: &Replay<'_>) -> io::Result<()> {
        let tick = tick.to_string();
        for change in replay.space().changes() {
            let [subscriber, publisher] = [change.subscriber(), change.publisher()]
                .map(|id| escape_formula(replay.name(id).unwrap_or_default()));
            let event = if matches!(change, Change::Enter { .. }) { "enter" } else { "leave" };
            self.0.write_record([&tick, &*subscriber, &publisher, event])?;
        }
        Ok(())
    }

    /// Flushes the rows that are still buffered.
    pub fn finish(mut self) -> io::Result<()> {
        self.0.flush()
    }
}
