use std::path::PathBuf;

use anyhow::Context;
use clap::Args;
use purview_atlas::Atlas;
use purview_replay::{Comparison, Playback, Score, Trace};
use purview_space::PolicyKind;
use serde_json::Value;

use super::replay::TraceArgs;
use crate::charts::Page;
use crate::interest::InterestArgs;
use crate::report::{Report, progress_bar, rounded, table};
use crate::world::{WorldArgs, check_output, name};

#[derive(Debug, Args)]
pub(crate) struct Compare {
    #[command(flatten)]
    world: WorldArgs,
    #[command(flatten)]
    trace: TraceArgs,
    /// Publish the map's items too
    #[arg(long)]
    items: bool,
    /// Write a page of charts
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,
    #[command(flatten)]
    interest: InterestArgs,
}

/// One column of the results.
pub(super) struct Figure {
    pub(super) key: &'static str,
    pub(super) title: &'static str,
    pub(super) of: fn(&Score) -> Value,
}

pub(super) const UPDATES: Figure =
    Figure { key: "updates", title: "Update messages", of: |score| score.totals.updates.into() };
pub(super) const ENTERS: Figure = Figure {
    key: "enters",
    title: "Enter messages, or channels joined with one for each publisher",
    of: |score| score.totals.enters.into(),
};
pub(super) const TILE_JOINS: Figure = Figure {
    key: "tile_joins",
    title: "Channels joined, with one for each tile",
    of: |score| score.tile_joins.into(),
};
pub(super) const MISSED: Figure = Figure {
    key: "missed",
    title: "Pairs in sight but not held, over all ticks",
    of: |score| score.missed.into(),
};
pub(super) const RATIO: Figure = Figure {
    key: "ratio",
    title: "Pairs held for each pair in sight",
    of: |score| score.ratio.into(),
};
pub(super) const TIME: Figure = Figure {
    key: "tick_ms_median",
    title: "Median tick, in milliseconds",
    of: |score| score.totals.tick_times.percentile_ms(50.0).into(),
};
const SUBSCRIPTIONS: Figure = Figure {
    key: "subscriptions",
    title: "Pairs held at a tick, on average",
    of: |score| (score.totals.held as f64 / score.totals.ticks as f64).into(),
};

const FIGURES: [Figure; 7] = [MISSED, RATIO, UPDATES, ENTERS, SUBSCRIPTIONS, TILE_JOINS, TIME];

impl Figure {
    pub(super) fn number(&self, score: &Score) -> f64 {
        (self.of)(score).as_f64().unwrap_or_default()
    }
}

impl Compare {
    pub(crate) fn run(self) -> anyhow::Result<Report> {
        let inputs = [&*self.world.path, &self.trace.path];
        self.html.iter().try_for_each(|html| check_output(html, &inputs))?;
        let trace = Trace::open(&self.trace.path)?;
        let atlas = self.world.load(self.interest.radius)?;
        let trace =
            trace.with_items(atlas.items().iter().filter(|_| self.items).map(|item| item.at));
        let settings = self.interest.describe(&self.interest.resolve(&atlas));
        let scores = score(&atlas, &trace, &self.interest, self.trace.playback(&self.interest))
            .with_context(|| name(&self.trace.path))?;

        if let Some(path) = &self.html {
            let title = format!("{} on {}", name(&self.trace.path), name(&self.world.path));
            let mut page = Page::new(&title);
            page.section("Policies compared", &settings);
            for figure in &FIGURES {
                page.bars(
                    figure.title,
                    scores.iter().map(|it| (it.policy.name(), figure.number(it))),
                );
            }
            page.save(path)?;
        }
        let header = ["policy"].into_iter().chain(FIGURES.map(|figure| figure.key));
        let rows = scores.iter().map(|score| {
            let figures = FIGURES.iter().map(|figure| rounded(figure.number(score)));
            [score.policy.to_string()].into_iter().chain(figures).collect()
        });
        let text =
            table([header.map(|key| key.replace('_', " ")).collect()].into_iter().chain(rows));
        Ok(Report::default().with("policies", to_json(&scores)).shown_as(text))
    }
}

/// Plays the trace through every policy.
pub(super) fn score(
    atlas: &Atlas,
    trace: &Trace,
    flags: &InterestArgs,
    playback: Playback,
) -> anyhow::Result<Vec<Score>> {
    let interests =
        Vec::from_iter(PolicyKind::ALL.iter().map(|&kind| flags.for_policy(atlas, kind)));
    let mut comparison = Comparison::new(atlas, &interests, trace, playback)?;
    let bar = progress_bar("comparing", comparison.length());
    while comparison.tick().is_some() {
        bar.inc(1);
    }
    Ok(comparison.scores())
}

pub(super) fn to_json(scores: &[Score]) -> Value {
    let entries = scores.iter().map(|score| {
        let entry = Report::default().with("policy", score.policy.name());
        FIGURES
            .iter()
            .fold(entry, |entry, figure| entry.with(figure.key, (figure.of)(score)))
            .into_json()
    });
    entries.collect()
}
