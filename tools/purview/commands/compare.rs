//! `purview compare`: scores every policy on one trace.

use std::path::PathBuf;

use anyhow::Context;
use clap::Args;
use purview_atlas::Atlas;
use purview_replay::{Comparison, Playback, Score, Trace};
use purview_space::PolicyKind;
use serde_json::Value;

use crate::charts::Page;
use crate::files::{check_output, display_path};
use crate::interest::InterestArgs;
use crate::report::{Report, progress_bar, rounded, table};
use crate::trace::TraceArgs;
use crate::up::UpArgs;
use crate::world::WorldArgs;

#[derive(Debug, Args)]
pub(crate) struct Compare {
    #[command(flatten)]
    world: WorldArgs,
    #[command(flatten)]
    trace: TraceArgs,
    #[command(flatten)]
    up: UpArgs,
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
    /// The JSON key.
    pub(super) key: &'static str,
    /// The chart's title.
    pub(super) title: &'static str,
    pub(super) value: fn(&Score) -> Value,
}

pub(super) const UPDATES: Figure =
    Figure { key: "updates", title: "Update messages", value: |score| score.totals.updates.into() };
pub(super) const ENTERS: Figure = Figure {
    key: "enters",
    title: "Enter messages, or channels joined with one for each publisher",
    value: |score| score.totals.enters.into(),
};
pub(super) const TILE_JOINS: Figure = Figure {
    key: "tile_joins",
    title: "Channels joined, with one for each tile",
    value: |score| score.tile_joins.into(),
};
pub(super) const MISSED: Figure = Figure {
    key: "missed",
    title: "Pairs in sight but not held, over all ticks",
    value: |score| score.missed.into(),
};
pub(super) const RATIO: Figure = Figure {
    key: "ratio",
    title: "Pairs held for each pair in sight",
    value: |score| score.ratio.into(),
};
const ENEMY_RATIO: Figure = Figure {
    key: "enemy_ratio",
    title: "Enemies held for each enemy in sight",
    value: |score| score.enemy_ratio.into(),
};
pub(super) const TIME: Figure = Figure {
    key: "tick_ms_median",
    title: "Median tick, in milliseconds",
    value: |score| score.totals.tick_times.percentile_ms(50.0).into(),
};
const SUBSCRIPTIONS: Figure = Figure {
    key: "subscriptions",
    title: "Pairs held at a tick, on average",
    value: |score| (score.totals.held as f64 / score.totals.ticks as f64).into(),
};

/// The columns of the results. There is one for enemies if any saw each other.
fn figures(scores: &[Score]) -> Vec<Figure> {
    let mut figures = vec![MISSED, RATIO];
    if scores.iter().any(|score| score.enemy_ratio.is_some()) {
        figures.push(ENEMY_RATIO);
    }
    figures.extend([UPDATES, ENTERS, SUBSCRIPTIONS, TILE_JOINS, TIME]);
    figures
}

impl Figure {
    pub(super) fn number(&self, score: &Score) -> f64 {
        (self.value)(score).as_f64().unwrap_or_default()
    }
}

impl Compare {
    pub(crate) fn run(self) -> anyhow::Result<Report> {
        if let Some(html) = &self.html {
            check_output(html, &[&self.world.path, &self.trace.path])?;
        }
        let mut trace = self.trace.open(self.up)?;
        let atlas = self.world.load(&self.interest, self.up)?;
        self.trace.check(&trace, &atlas, &self.interest);
        if self.items {
            trace = match atlas.up() {
                Some(_) => trace.with_items_3d(atlas.item_positions()),
                None => trace.with_items(atlas.items().iter().map(|item| item.at)),
            };
        }
        let settings = self.interest.describe(&self.interest.resolve(&atlas));
        let scores =
            score_policies(&atlas, &trace, &self.interest, self.trace.playback(&self.interest))
                .with_context(|| display_path(&self.trace.path))?;

        let figures = figures(&scores);
        if let Some(path) = &self.html {
            let title =
                format!("{} on {}", display_path(&self.trace.path), display_path(&self.world.path));
            let mut page = Page::new(&title);
            page.section("Policies compared", &settings);
            for figure in &figures {
                page.bar_chart(
                    figure.title,
                    scores.iter().map(|score| (score.policy.name(), figure.number(score))),
                );
            }
            page.save(path)?;
        }
        let header = ["policy"].into_iter().chain(figures.iter().map(|figure| figure.key));
        let rows = scores.iter().map(|score| {
            let values = figures.iter().map(|figure| rounded(figure.number(score)));
            [score.policy.to_string()].into_iter().chain(values).collect()
        });
        let text =
            table([header.map(|key| key.replace('_', " ")).collect()].into_iter().chain(rows));
        Ok(Report::default().with("policies", to_json(&scores)).with_text(text))
    }
}

/// Plays the trace through every policy that works on the atlas.
pub(super) fn score_policies(
    atlas: &Atlas,
    trace: &Trace,
    flags: &InterestArgs,
    playback: Playback,
) -> anyhow::Result<Vec<Score>> {
    let policies = PolicyKind::usable_on(Some(atlas));
    let interests = Vec::from_iter(policies.iter().map(|&kind| flags.for_policy(atlas, kind)));
    let mut comparison = Comparison::new(atlas, &interests, trace, playback)?;
    let bar = progress_bar("comparing", comparison.length());
    while comparison.tick().is_some() {
        bar.inc(1);
    }
    Ok(comparison.scores())
}

pub(super) fn to_json(scores: &[Score]) -> Value {
    let entries = scores.iter().map(|score| {
        let mut entry = Report::default().with("policy", score.policy.name());
        for figure in figures(scores) {
            entry = entry.with(figure.key, (figure.value)(score));
        }
        entry.into_json()
    });
    entries.collect()
}
