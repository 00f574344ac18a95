use std::borrow::Cow;
use std::io::{self, Write};

use super::Trace;

/// Keeps a spreadsheet from running a name as a formula.
pub(crate) fn as_text(name: &str) -> Cow<'_, str> {
    let is_formula =
        name.starts_with(['=', '+', '-', '@', '\t', '\r']) && name.parse::<f64>().is_err();
    if is_formula { format!("'{name}").into() } else { name.into() }
}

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
                [track.subscribes, track.publishes].map(|yes| if yes { "1" } else { "0" });
            writer.write_record(
                &[&time, &*as_text(&track.name), &x, &y, subscribes, publishes][..columns],
            )?;
        }
        writer.flush()
    }
}
