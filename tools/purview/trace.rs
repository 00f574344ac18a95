//! The TRACE argument, and the flags that say how to read and play it.

use std::path::PathBuf;

use anyhow::Context;
use clap::Args;
use purview_atlas::Atlas;
use purview_replay::{Column, Playback, TimeUnit, Trace, TraceReader};
use purview_space::PolicyKind;

use crate::files::display_path;
use crate::interest::InterestArgs;
use crate::parse::positive;
use crate::report::note;
use crate::up::UpArgs;
use crate::warnings::warn;

#[derive(Debug, Args)]
pub(crate) struct TraceArgs {
    /// CSV with the columns time, entity, x and y, and z for a level. It may be gzipped
    #[arg(id = "trace", value_name = "TRACE")]
    pub(crate) path: PathBuf,
    /// Which column holds time, entity, x, y or z, such as entity=steamid. May be repeated
    #[arg(long = "column", value_name = "NAME=HEADER", value_parser = parse_column)]
    columns: Vec<(Column, String)>,
    /// What the time column counts: s, ms, us, ns, or ticks at a rate such as 64hz [default: what
    /// the file shows, or else s]
    #[arg(long, value_name = "UNIT")]
    time_unit: Option<TimeUnit>,
    /// An entity is absent between rows that are more seconds apart than this
    #[arg(long, value_name = "S", default_value_t = Playback::MAX_GAP, value_parser = positive)]
    pub(crate) max_gap: f64,
}

fn parse_column(text: &str) -> anyhow::Result<(Column, String)> {
    let (column, header) = text
        .split_once('=')
        .context("it should be a column and its header in the file, such as entity=steamid")?;
    Ok((column.trim().parse()?, header.into()))
}

impl TraceArgs {
    /// Reads the trace, and prints the reader's choices and warnings.
    pub(crate) fn open(&self, up: UpArgs) -> anyhow::Result<Trace> {
        let mut reader = TraceReader::default();
        reader.columns = self.columns.clone();
        reader.time_unit = self.time_unit;
        reader.up = up.axis;
        let imported = reader.open(&self.path)?;
        for line in &imported.notes {
            note(format_args!("{}: {line}", display_path(&self.path)));
        }
        self.warn(&imported.warnings);
        Ok(imported.trace)
    }

    pub(crate) fn playback(&self, interest: &InterestArgs) -> Playback {
        Playback::at(interest.tick_rate()).max_gap(self.max_gap)
    }

    /// Warns if the trace does not suit the map or the flags.
    pub(crate) fn check(&self, trace: &Trace, atlas: &Atlas, interest: &InterestArgs) {
        let settings = interest.for_policy(atlas, PolicyKind::default());
        self.warn(&trace.warnings(atlas, settings, self.playback(interest)));
    }

    /// Gives warnings about the trace, each with the file's name.
    pub(crate) fn warn(&self, warnings: &[String]) {
        for warning in warnings {
            warn(format!("{}: {warning}", display_path(&self.path)));
        }
    }
}
