//! Generated traces.

mod ground;
mod walker;

use std::fmt;

use glam::DVec2;
use purview_atlas::Atlas;
use purview_map::Point;
use rand::SeedableRng;
use rand_pcg::Pcg64Mcg as Random;

use crate::error::{check_count, check_positive};
use crate::trace::{Row, Track};
use crate::{ReplayError, Trace};
use ground::Ground;
use walker::Walker;

const ROW_LIMIT: u64 = 50_000_000;

/// How generated entities behave. None crosses a wall, and all pass through doors.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Model {
    /// Each walks from one point of interest to another, and pauses at each.
    #[default]
    Routes,
    /// A random walk from anywhere.
    Random,
    /// A random walk that starts in the open.
    Outside,
    /// A random walk in which six of every seven start in enclosed places, half of all in one.
    Inside,
    /// All walk to one spot, and mill about there.
    Crowd,
    /// Each runs straight until it meets a wall, and never slows.
    Fast,
}

/// What to generate. The same recipe and atlas always give the same trace.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Recipe {
    /// How they behave.
    pub model: Model,
    /// How many there are.
    pub entities: usize,
    /// How long it lasts.
    pub seconds: f64,
    /// Rows a second, for each entity.
    pub rate: f64,
    /// Their top speed.
    pub speed: f64,
    /// Picks one of the traces that fit.
    pub seed: u64,
}

impl Recipe {
    /// 28 entities for a minute, at ten rows a second.
    pub fn new(model: Model, speed: f64) -> Self {
        Self { model, entities: 28, seconds: 60.0, rate: 10.0, speed, seed: 0 }
    }
}

impl Model {
    /// Every one, the default first.
    pub const ALL: &[Self] =
        &[Self::Routes, Self::Random, Self::Outside, Self::Inside, Self::Crowd, Self::Fast];

    /// Its name in commands.
    pub fn name(self) -> &'static str {
        match self {
            Self::Routes => "routes",
            Self::Random => "random",
            Self::Outside => "outside",
            Self::Inside => "inside",
            Self::Crowd => "crowd",
            Self::Fast => "fast",
        }
    }
}

impl fmt::Display for Model {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(self.name())
    }
}

impl Trace {
    /// Generates a trace on a map.
    pub fn generate(atlas: &Atlas, recipe: &Recipe) -> Result<Self, ReplayError> {
        let rate = check_positive("rate", recipe.rate)?;
        let stride = check_positive("speed", recipe.speed)? / rate;
        let samples =
            (check_positive("length in seconds", recipe.seconds)? * rate + 1e-9).floor() + 1.0;
        check_count(
            "rows",
            check_positive("number of entities", recipe.entities as f64)? * samples,
            ROW_LIMIT,
        )?;

        let random = &mut Random::seed_from_u64(recipe.seed);
        let ground = Ground::new(atlas, stride)?;
        let goals: Vec<DVec2> = match recipe.model {
            Model::Routes => ground.points_of_interest(random),
            Model::Crowd => vec![ground.meeting_place(random)],
            _ => Vec::new(),
        };
        let starts = ground.starts(recipe.model, recipe.entities, &goals, random);
        let tracks = starts.into_iter().enumerate().map(|(index, start)| {
            let mut walker = Walker::new(&ground, recipe, &goals, start);
            let rows = (0..samples as u64)
                .map(|sample| Row { time: sample as f64 / rate, at: walker.next(random).into() });
            Track { rows: rows.collect(), ..Track::player(index.to_string()) }
        });
        Ok(Self { tracks: tracks.collect() })
    }
}

/// Positions spread evenly over the walkable ground. The same seed always gives the same ones.
pub fn scatter(atlas: &Atlas, count: usize, seed: u64) -> Result<Vec<Point>, ReplayError> {
    let (ground, random) = (Ground::new(atlas, 1.0)?, &mut Random::seed_from_u64(seed));
    Ok(ground
        .starts(Model::Random, count, &[], random)
        .into_iter()
        .map(|spot| spot.at.into())
        .collect())
}
