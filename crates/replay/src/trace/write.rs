//! Writes a trace as CSV.

use std::io::{self, Write};

use super::Trace;
use crate::spreadsheet::escape_formula;

impl Trace {
    /// Writes CSV, in order of time.
    pub fn write_csv(&self, out: impl Write) -> io::Result<()> {
        let has_roles = self.tracks.iter().any(|track| !track.subscribes || !track.publishes);
        let columns = if has_roles { 6 } else { 4 };
        let mut rows: Vec<_> = self
            .tracks
            .iter()
            .flat_map(|track| track.rows.iter().map(move |row| (row, track)))
            .collect();
        rows.sort_by(|a, b| a.0.time.total_cmp(&b.0.time));

        let mut writer = csv::Writer::from_writer(out);
        writer.write_record(&["time", "entity", "x", "y", "subscribes", "publishes"][..columns])?;
        for (row, track) in rows {
            let [time, x, y] = [row.time, row.at[0], row.at[1]].map(|number| number.to_string());
            let [subscribes, publishes] =
                [track.subscribes, track.publishes].map(|flag| if flag { "1" } else { "0" });
            writer.write_record(
                &[&time, &*escape_formula(&track.name), &x, &y, subscribes, publishes][..columns],
            )?;
        }
        writer.flush()
    }
}
