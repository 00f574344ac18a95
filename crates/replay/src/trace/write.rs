//! Writes a trace as CSV.

use std::io::{self, Write};

use super::{Axes, Trace};
use crate::spreadsheet::escape_formula;

impl Trace {
    /// Writes CSV, in order of time. It has a `z` column if the trace has three coordinates.
    pub fn write_csv(&self, out: impl Write) -> io::Result<()> {
        let axes = if matches!(self.axes, Axes::All { .. }) { 3 } else { 2 };
        let has_roles = self.tracks.iter().any(|track| !track.subscribes || !track.publishes);
        let mut rows = Vec::new();
        for track in &self.tracks {
            rows.extend(track.rows.iter().map(|row| (row.time, Some(&row.at), track)));
            rows.extend(track.absences.iter().map(|&time| (time, None, track)));
        }
        rows.sort_by(|a, b| a.0.total_cmp(&b.0));

        let mut writer = csv::Writer::from_writer(out);
        let roles: &[&str] = if has_roles { &["subscribes", "publishes"] } else { &[] };
        writer.write_record([&["time", "entity"], &["x", "y", "z"][..axes], roles].concat())?;
        for (time, at, track) in rows {
            writer.write_field(time.to_string())?;
            writer.write_field(&*escape_formula(&track.name))?;
            for axis in 0..axes {
                writer.write_field(at.map(|at| at[axis].to_string()).unwrap_or_default())?;
            }
            let flags = [track.subscribes, track.publishes].map(|is| if is { "1" } else { "0" });
            writer.write_record(&flags[..roles.len()])?;
        }
        writer.flush()
    }
}
