//! Places the walkers, and records their steps as a trace.

use glam::DVec2;
use purview_atlas::Atlas;
use purview_map::Point;
use rand::SeedableRng;
use rand_pcg::Pcg64Mcg as Random;

use super::settings::{Model, TraceSettings};
use super::walkable::WalkableArea;
use super::walker::Walker;
use crate::error::{check_count, check_positive};
use crate::trace::{Axes, Row, Track};
use crate::{ReplayError, Trace};

const ROW_LIMIT: u64 = 50_000_000;

impl Trace {
    /// Generates a trace on a map.
    pub fn generate(atlas: &Atlas, settings: &TraceSettings) -> Result<Self, ReplayError> {
        let rate = check_positive("rate", settings.rate)?;
        let stride = check_positive("speed", settings.speed)? / rate;
        let samples =
            (check_positive("length in seconds", settings.seconds)? * rate + 1e-9).floor() + 1.0;
        check_count(
            "rows",
            check_positive("number of entities", settings.entities as f64)? * samples,
            ROW_LIMIT,
        )?;

        let random = &mut Random::seed_from_u64(settings.seed);
        let area = WalkableArea::new(atlas, stride)?;
        let goals: Vec<DVec2> = match settings.model {
            Model::Routes => area.points_of_interest(random),
            Model::Crowd => vec![area.crowd_goal(random)],
            _ => Vec::new(),
        };
        let starts = area.starts(settings.model, settings.entities, &goals, random);
        let tracks = starts.into_iter().enumerate().map(|(index, start)| {
            let mut walker = Walker::new(&area, settings, &goals, start);
            let rows = (0..samples as u64).map(|sample| Row {
                time: sample as f64 / rate,
                at: walker.advance(random).extend(0.0).into(),
            });
            Track { rows: rows.collect(), ..Track::player(index.to_string()) }
        });
        Ok(Self { tracks: tracks.collect(), axes: Axes::Ground })
    }
}

/// Positions spread evenly over the walkable tiles. The same seed always gives the same ones.
pub fn scatter(atlas: &Atlas, count: usize, seed: u64) -> Result<Vec<Point>, ReplayError> {
    let area = WalkableArea::new(atlas, 1.0)?;
    let random = &mut Random::seed_from_u64(seed);
    Ok(area
        .starts(Model::Random, count, &[], random)
        .into_iter()
        .map(|spot| spot.at.into())
        .collect())
}
