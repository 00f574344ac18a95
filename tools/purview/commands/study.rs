//! The experiments of chapter 6 of Boulanger's thesis.

use std::path::PathBuf;

use clap::Args;
use purview_atlas::Atlas;
use purview_bake::Options;
use purview_map::{Importer, Map, Point};
use purview_replay::{Model, Playback, Recipe, Score, Trace};
use purview_space::PolicyKind;
use serde_json::{Value, json};

use super::compare::{ENTERS, Figure, MISSED, RATIO, TILE_JOINS, TIME, UPDATES, score, to_json};
use super::replay::TraceArgs;
use crate::charts::Page;
use crate::interest::InterestArgs;
use crate::report::{Report, rounded, table};
use crate::source;
use crate::world::{bake, check_output, name};

/// As shares of the default area and of the radius. With a radius of 5 they are the thesis's own.
const AREAS: [f64; 5] = [0.25, 0.5, 1.0, 2.0, 4.0];
const RADII: [f64; 4] = [0.4, 0.6, 0.8, 1.0];
const ITEM_COUNTS: [usize; 4] = [186, 1000, 2000, 3000];

#[derive(Debug, Args)]
pub(crate) struct Study {
    /// The map, in any format. It is baked with several sizes of tile
    map: PathBuf,
    #[command(flatten)]
    trace: TraceArgs,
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

struct Laboratory {
    map: Map,
    atlas: Atlas,
    flags: InterestArgs,
    playback: Playback,
}

impl Study {
    pub(crate) fn run(self) -> anyhow::Result<Report> {
        self.html.iter().try_for_each(|html| check_output(html, &[&self.map, &self.trace.path]))?;
        let (map, trace) =
            (source::open(&Importer::default(), &self.map)?, Trace::open(&self.trace.path)?);
        let atlas = bake(
            &map,
            &self.interest.radius.into_iter().fold(Options::default(), Options::radius),
        )?;
        let interest = self.interest.resolve(&atlas);
        // The entities are no slower for seeing less far.
        let flags = self.interest.or_max_speed(interest.max_speed);
        let laboratory = Laboratory { map, atlas, flags, playback: self.trace.playback(&flags) };
        let experiments = laboratory.run(&trace, interest.max_speed)?;

        if let Some(path) = &self.html {
            let mut page = Page::new(&format!("{} on {}", name(&self.trace.path), name(&self.map)));
            page.section("Settings", &flags.describe(&interest));
            experiments.iter().for_each(|experiment| experiment.draw(&mut page));
            page.save(path)?;
        }
        let text = experiments.iter().map(Experiment::tables).collect();
        let experiments: Value = experiments.iter().map(Experiment::to_json).collect();
        Ok(Report::default().with("experiments", experiments).shown_as(text))
    }
}

impl Laboratory {
    fn run(&self, trace: &Trace, speed: f64) -> anyhow::Result<Vec<Experiment>> {
        let (radius, items) = (self.atlas.radius(), self.items()?);
        let furnish =
            |trace: &Trace, count: usize| trace.clone().with_items(items[..count].to_vec());
        let usual = furnish(trace, ITEM_COUNTS[0]);

        let by_area = AREAS.into_iter().map(|share| {
            let area = share * (radius / 5.0).powi(2);
            let atlas = bake(&self.map, &Options::default().radius(radius).max_area(area))?;
            Ok((area, score(&atlas, &usual, &self.flags, self.playback)?))
        });
        let by_items = ITEM_COUNTS.into_iter().map(|count| {
            Ok((
                count as f64,
                score(&self.atlas, &furnish(trace, count), &self.flags, self.playback)?,
            ))
        });
        let mut experiments = vec![
            Experiment::new("Tile size", "largest tile area", &[UPDATES, ENTERS, TIME], by_area)?,
            self.by_radius("Radius, with the given trace", &usual)?,
            Experiment::new("Items and channels", "items", &[ENTERS, TILE_JOINS, TIME], by_items)?,
        ];
        let walks = [
            ("Radius, with generated walks that start outside", Model::Outside),
            ("Radius, with generated walks that start inside", Model::Inside),
        ];
        for (title, model) in walks {
            let mut recipe = Recipe::new(model, speed);
            (recipe.entities, recipe.seconds) = (trace.entities(), trace.seconds());
            recipe.rate = self.playback.tick_rate;
            let walks = furnish(&Trace::generate(&self.atlas, &recipe)?, ITEM_COUNTS[0]);
            experiments.push(self.by_radius(title, &walks)?);
        }
        Ok(experiments)
    }

    fn by_radius(&self, title: &'static str, trace: &Trace) -> anyhow::Result<Experiment> {
        let runs = RADII.into_iter().map(|share| {
            let radius = share * self.atlas.radius();
            Ok((radius, score(&self.atlas, trace, &self.flags.with_radius(radius), self.playback)?))
        });
        Experiment::new(title, "radius", &[UPDATES, ENTERS, RATIO, MISSED], runs)
    }

    /// The map's own, and then more at random.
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
        let points = |place: usize| {
            self.runs.iter().map(move |(x, scores)| [*x, figure.number(&scores[place])])
        };
        PolicyKind::ALL
            .iter()
            .enumerate()
            .map(|(place, kind)| (kind.name(), points(place).collect()))
            .collect()
    }

    fn draw(&self, page: &mut Page) {
        page.section(self.title, "");
        self.figures
            .iter()
            .for_each(|figure| page.lines(figure.title, self.setting, &self.series(figure)));
    }

    fn tables(&self) -> String {
        let tables = self.figures.iter().map(|figure| {
            let row = |name: &str, values: Vec<f64>| {
                [name.into()].into_iter().chain(values.into_iter().map(rounded)).collect()
            };
            let header = row(self.setting, self.runs.iter().map(|run| run.0).collect());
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
