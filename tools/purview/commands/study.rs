//! `purview study`: repeats the experiments of chapter 6 of Boulanger's thesis.

use std::path::PathBuf;

use clap::Args;
use purview_atlas::Atlas;
use purview_bake::Options;
use purview_map::{Importer, Map, Point};
use purview_replay::{Model, Playback, Score, Trace, TraceSettings};
use purview_space::PolicyKind;
use serde_json::{Value, json};

use super::compare::{
    ENTERS, Figure, MISSED, RATIO, TILE_JOINS, TIME, UPDATES, score_policies, to_json,
};
use crate::charts::Page;
use crate::files::{check_output, display_path};
use crate::import::read_map;
use crate::interest::InterestArgs;
use crate::report::{Report, rounded, table};
use crate::trace::TraceArgs;
use crate::up::UpArgs;
use crate::world::{bake, bake_options};

/// Multiples of the default tile area, and of the radius. With a radius of 5 they give the values
/// in the thesis.
const AREA_FACTORS: [f64; 5] = [0.25, 0.5, 1.0, 2.0, 4.0];
const RADIUS_FACTORS: [f64; 4] = [0.4, 0.6, 0.8, 1.0];
const ITEM_COUNTS: [usize; 4] = [186, 1000, 2000, 3000];

#[derive(Debug, Args)]
pub(crate) struct Study {
    /// The map, in any format. It is baked with several sizes of tile
    map: PathBuf,
    #[command(flatten)]
    trace: TraceArgs,
    #[command(flatten)]
    up: UpArgs,
    /// Write a page of charts
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,
    #[command(flatten)]
    interest: InterestArgs,
}

/// Every policy's score at each value of one setting.
struct Experiment {
    title: &'static str,
    setting: &'static str,
    figures: &'static [Figure],
    runs: Vec<(f64, Vec<Score>)>,
}

/// What all the experiments start from.
struct Setup {
    map: Map,
    atlas: Atlas,
    flags: InterestArgs,
    playback: Playback,
}

impl Study {
    pub(crate) fn run(self) -> anyhow::Result<Report> {
        if let Some(html) = &self.html {
            check_output(html, &[&self.map, &self.trace.path])?;
        }
        let map = read_map(&Importer::default(), &self.map)?;
        let trace = self.trace.open(self.up)?;
        let atlas = bake(&map, &bake_options(self.interest.radius))?;
        let interest = self.interest.resolve(&atlas);
        self.trace.check(&trace, &atlas, &self.interest);
        // The default top speed depends on the radius, so it is fixed before the radius is varied.
        let flags = self.interest.or_max_speed(interest.max_speed);
        let setup = Setup { map, atlas, flags, playback: self.trace.playback(&flags) };
        let experiments = setup.run(&trace, interest.max_speed)?;

        if let Some(path) = &self.html {
            let mut page = Page::new(&format!(
                "{} on {}",
                display_path(&self.trace.path),
                display_path(&self.map)
            ));
            page.section("Settings", &flags.describe(&interest));
            for experiment in &experiments {
                experiment.draw(&mut page);
            }
            page.save(path)?;
        }
        let text = experiments.iter().map(Experiment::tables).collect();
        let experiments: Value = experiments.iter().map(Experiment::to_json).collect();
        Ok(Report::default().with("experiments", experiments).with_text(text))
    }
}

impl Setup {
    fn run(&self, trace: &Trace, speed: f64) -> anyhow::Result<Vec<Experiment>> {
        let radius = self.atlas.radius();
        let items = self.items()?;
        let with_items =
            |trace: &Trace, count: usize| trace.clone().with_items(items[..count].to_vec());
        let base_trace = with_items(trace, ITEM_COUNTS[0]);

        let by_area = AREA_FACTORS.into_iter().map(|factor| {
            let area = factor * (radius / 5.0).powi(2);
            let atlas = bake(&self.map, &Options::default().radius(radius).max_area(area))?;
            Ok((area, score_policies(&atlas, &base_trace, &self.flags, self.playback)?))
        });
        let by_items = ITEM_COUNTS.into_iter().map(|count| {
            Ok((
                count as f64,
                score_policies(&self.atlas, &with_items(trace, count), &self.flags, self.playback)?,
            ))
        });
        let mut experiments = vec![
            Experiment::new("Tile size", "largest tile area", &[UPDATES, ENTERS, TIME], by_area)?,
            self.by_radius("Radius, with the given trace", &base_trace)?,
            Experiment::new("Items and channels", "items", &[ENTERS, TILE_JOINS, TIME], by_items)?,
        ];
        let walks = [
            ("Radius, with generated walks that start outside", Model::Outside),
            ("Radius, with generated walks that start inside", Model::Inside),
        ];
        for (title, model) in walks {
            let mut settings = TraceSettings::new(model, speed);
            settings.entities = trace.entities();
            settings.seconds = trace.seconds();
            settings.rate = self.playback.tick_rate;
            let walks = with_items(&Trace::generate(&self.atlas, &settings)?, ITEM_COUNTS[0]);
            experiments.push(self.by_radius(title, &walks)?);
        }
        Ok(experiments)
    }

    fn by_radius(&self, title: &'static str, trace: &Trace) -> anyhow::Result<Experiment> {
        let runs = RADIUS_FACTORS.into_iter().map(|factor| {
            let radius = factor * self.atlas.radius();
            Ok((
                radius,
                score_policies(&self.atlas, trace, &self.flags.with_radius(radius), self.playback)?,
            ))
        });
        Experiment::new(title, "radius", &[UPDATES, ENTERS, RATIO, MISSED], runs)
    }

    /// The positions of the map's own items, followed by random ones.
    fn items(&self) -> anyhow::Result<Vec<Point>> {
        let scattered = purview_replay::scatter(&self.atlas, ITEM_COUNTS[3], 0)?;
        Ok(self.map.items.iter().map(|item| item.at).chain(scattered).collect())
    }
}

impl Experiment {
    fn new(
        title: &'static str,
        setting: &'static str,
        figures: &'static [Figure],
        runs: impl Iterator<Item = anyhow::Result<(f64, Vec<Score>)>>,
    ) -> anyhow::Result<Self> {
        Ok(Self { title, setting, figures, runs: runs.collect::<anyhow::Result<_>>()? })
    }

    /// For each policy, the figure at each value of the setting.
    fn series(&self, figure: &Figure) -> Vec<(&'static str, Vec<[f64; 2]>)> {
        let points = |index: usize| {
            self.runs.iter().map(move |(x, scores)| [*x, figure.number(&scores[index])])
        };
        PolicyKind::ALL
            .iter()
            .enumerate()
            .map(|(index, kind)| (kind.name(), points(index).collect()))
            .collect()
    }

    fn draw(&self, page: &mut Page) {
        page.section(self.title, "");
        for figure in self.figures {
            page.line_chart(figure.title, self.setting, &self.series(figure));
        }
    }

    fn tables(&self) -> String {
        let tables = self.figures.iter().map(|figure| {
            let row = |name: &str, values: Vec<f64>| {
                [name.into()].into_iter().chain(values.into_iter().map(rounded)).collect()
            };
            let header = row(self.setting, self.runs.iter().map(|&(value, _)| value).collect());
            let rows = self.series(figure).into_iter();
            let rows = rows
                .map(|(policy, points)| row(policy, points.iter().map(|point| point[1]).collect()));
            format!(
                "{}. {}\n{}\n",
                self.title,
                figure.title,
                table([header].into_iter().chain(rows))
            )
        });
        tables.collect()
    }

    fn to_json(&self) -> Value {
        let runs = self
            .runs
            .iter()
            .map(|(value, scores)| json!({"value": value, "policies": to_json(scores)}));
        json!({"title": self.title, "setting": self.setting, "runs": runs.collect::<Value>()})
    }
}
