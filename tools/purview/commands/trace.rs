use std::path::PathBuf;

use anyhow::Context;
use clap::Args;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use purview_map::write_whole;
use purview_replay::{Model, Recipe, Trace};

use crate::parse::positive;
use crate::report::Report;
use crate::world::{WorldArgs, check_output, name};

#[derive(Debug, Args)]
#[command(allow_negative_numbers = true)]
pub(crate) struct Generate {
    #[command(flatten)]
    world: WorldArgs,
    /// Where to write the trace
    #[arg(short, long, value_name = "CSV")]
    output: PathBuf,
    /// How the entities behave
    #[arg(long, value_name = "M", default_value_t, value_parser = models())]
    model: Model,
    /// How many there are
    #[arg(long, value_name = "N", default_value_t = 28)]
    entities: usize,
    /// How long the trace lasts
    #[arg(long, value_name = "S", default_value_t = 60.0, value_parser = positive)]
    seconds: f64,
    /// Rows a second, for each entity
    #[arg(long, value_name = "HZ", default_value_t = 10.0, value_parser = positive)]
    rate: f64,
    /// Their speed, in units a second [default: a fifth of the atlas's radius]
    #[arg(long, value_name = "V", value_parser = positive)]
    speed: Option<f64>,
    /// Picks one of the traces that fit
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
}

pub(super) fn models() -> impl TypedValueParser<Value = Model> {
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
        let place = values.iter().position(|value| value.matches(&name, false));
        Model::ALL[place.unwrap_or_default()]
    })
}

impl Generate {
    pub(crate) fn run(self) -> anyhow::Result<Report> {
        check_output(&self.output, &[&self.world.path])?;
        let atlas = self.world.load(None)?;
        let mut recipe = Recipe::new(self.model, self.speed.unwrap_or(atlas.radius() / 5.0));
        (recipe.entities, recipe.seconds) = (self.entities, self.seconds);
        (recipe.rate, recipe.seed) = (self.rate, self.seed);
        let trace = Trace::generate(&atlas, &recipe)?;
        write_whole(&self.output, |file| trace.write_csv(file))
            .with_context(|| name(&self.output))?;
        let report =
            Report::default().with("entities", trace.entities()).with("rows", trace.rows());
        Ok(report.with("seconds", trace.seconds()).with("speed", recipe.speed))
    }
}
