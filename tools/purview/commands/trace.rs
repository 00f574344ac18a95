//! `purview trace`: generates a trace on a map or a level.

use std::path::PathBuf;

use anyhow::Context;
use clap::Args;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use purview_map::write_atomically;
use purview_replay::{Model, Trace, TraceSettings};

use crate::files::{check_output, display_path};
use crate::interest::InterestArgs;
use crate::parse::positive;
use crate::report::Report;
use crate::up::UpArgs;
use crate::world::WorldArgs;

#[derive(Debug, Args)]
#[command(allow_negative_numbers = true)]
pub(crate) struct Generate {
    #[command(flatten)]
    world: WorldArgs,
    #[command(flatten)]
    up: UpArgs,
    /// Where to write the trace
    #[arg(short, long, value_name = "CSV")]
    output: PathBuf,
    /// How the entities move
    #[arg(long, value_name = "M", default_value_t, value_parser = model_parser())]
    model: Model,
    /// How many entities there are
    #[arg(long, value_name = "N", default_value_t = 28)]
    entities: usize,
    /// How long the trace lasts
    #[arg(long, value_name = "S", default_value_t = 60.0, value_parser = positive)]
    seconds: f64,
    /// Rows per second, for each entity
    #[arg(long, value_name = "HZ", default_value_t = 10.0, value_parser = positive)]
    rate: f64,
    /// Their speed, in units per second [default: a fifth of the atlas's radius]
    #[arg(long, value_name = "V", value_parser = positive)]
    speed: Option<f64>,
    /// The seed of the random numbers
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// For a level that is not yet baked: how tall a walker is [default: 1.8]
    #[arg(long, value_name = "H", value_parser = positive)]
    body_height: Option<f64>,
}

/// Parses a model's name, or one of its aliases.
pub(super) fn model_parser() -> impl TypedValueParser<Value = Model> {
    let values = Model::ALL.iter().map(|&model| {
        let value = PossibleValue::new(model.name());
        match model {
            Model::Routes => value.aliases(["route", "waypoints"]),
            Model::Random => value.aliases(["random-walk", "walk"]),
            _ => value,
        }
    });
    let values: Vec<PossibleValue> = values.collect();
    PossibleValuesParser::new(values.clone()).map(move |name| {
        let index = values.iter().position(|value| value.matches(&name, false));
        Model::ALL[index.unwrap_or_default()]
    })
}

impl Generate {
    pub(crate) fn run(self) -> anyhow::Result<Report> {
        check_output(&self.output, &[&self.world.path])?;
        let atlas = self.world.load(&InterestArgs::with_body_height(self.body_height), self.up)?;
        let mut settings =
            TraceSettings::new(self.model, self.speed.unwrap_or(atlas.radius() / 5.0));
        settings.entities = self.entities;
        settings.seconds = self.seconds;
        settings.rate = self.rate;
        settings.seed = self.seed;
        settings.up = self.up.axis.unwrap_or(settings.up);
        let trace = Trace::generate(&atlas, &settings)?;
        write_atomically(&self.output, |file| trace.write_csv(file))
            .with_context(|| display_path(&self.output))?;
        Ok(Report::default()
            .with("entities", trace.entities())
            .with("rows", trace.rows())
            .with("seconds", trace.seconds())
            .with("speed", settings.speed))
    }
}
