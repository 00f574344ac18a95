//! Writes a trace as CSV.

use std::io::{self, Write};

use super::Trace;
use crate::spreadsheet::escape_formula;

impl Trace {
    /// Writes CSV, in order of time.
    pub fn write_csv(&self, out: impl Write) -> io::Result<()> {
        let has_roles = self.tracks.iter().any(|track| !track.subscribes || !track.publishes);
        let columns = if has_roles { 6 } else { 4 };
        let mut rows = Vec::new();
        for track in &self.tracks {
            rows.extend(track.rows.iter().map(|row| (row.time, Some(&row.at), track)));
            rows.extend(track.absences.iter().map(|&time| (time, None, track)));
        }
        rows.sort_by(|a, b| a.0.total_cmp(&b.0));

        let mut writer = csv::Writer::from_writer(out);
        writer.write_record(&["time", "entity", "x", "y", "subscribes", "publishes"][..columns])?;
        for (time, at, track) in rows {
            let time = time.to_string();
            let [x, y] = at.map(|at| at.map(|number| number.to_string())).unwrap_or_default();
            let [subscribes, publishes] =
                [track.subscribes, track.publishes].map(|flag| if flag { "1" } else { "0" });
            writer.write_record(
                &[&time, &*escape_formula(&track.name), &x, &y, subscribes, publishes][..columns],
            )?;
        }
        writer.flush()
    }
}
