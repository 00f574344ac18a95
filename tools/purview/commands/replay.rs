//! `purview replay`: plays a trace through a space, in process.

use std::io;
use std::path::PathBuf;

use anyhow::Context;
use clap::Args;
use purview_map::write_atomically;
use purview_replay::{EventLog, Replay};

use crate::files::{check_output, display_path};
use crate::interest::InterestArgs;
use crate::report::{Report, progress_bar};
use crate::trace::TraceArgs;
use crate::up::UpArgs;
use crate::world::WorldArgs;

#[derive(Debug, Args)]
pub(crate) struct Play {
    #[command(flatten)]
    world: WorldArgs,
    #[command(flatten)]
    trace: TraceArgs,
    #[command(flatten)]
    up: UpArgs,
    /// Write every enter and leave to this file
    #[arg(long, value_name = "CSV")]
    events: Option<PathBuf>,
    #[command(flatten)]
    interest: InterestArgs,
}

impl Play {
    pub(crate) fn run(self) -> anyhow::Result<Report> {
        if let Some(events) = &self.events {
            check_output(events, &[&self.world.path, &self.trace.path])?;
        }
        let trace = self.trace.open(self.up)?;
        let atlas = self.world.load(&self.interest, self.up)?;
        let interest = self.interest.resolve(&atlas);
        self.trace.check(&trace, &atlas, &self.interest);
        let playback = self.trace.playback(&self.interest);
        let mut replay = Replay::new(atlas, interest, &trace, playback)
            .with_context(|| display_path(&self.trace.path))?;
        match &self.events {
            None => play(&mut replay, |_, _| Ok(()))?,
            Some(path) => write_atomically(path, |file| {
                let mut log = EventLog::new(file)?;
                play(&mut replay, |tick, replay| log.record(tick, replay))?;
                log.finish()
            })
            .with_context(|| display_path(path))?,
        }
        let totals = replay.totals();
        Ok(Report::default()
            .with("ticks", totals.ticks)
            .with("enters", totals.enters)
            .with("leaves", totals.leaves)
            .with("updates", totals.updates)
            .with("held_mean", totals.held as f64 / totals.ticks as f64)
            .with("tick_ms_median", totals.tick_times.percentile_ms(50.0))
            .with("tick_ms_p99", totals.tick_times.percentile_ms(99.0)))
    }
}

fn play(
    replay: &mut Replay<'_>,
    mut after_tick: impl FnMut(u64, &Replay<'_>) -> io::Result<()>,
) -> io::Result<()> {
    let bar = progress_bar("replaying", replay.length());
    while let Some(tick) = replay.tick() {
        after_tick(tick, replay)?;
        bar.inc(1);
    }
    Ok(())
}
