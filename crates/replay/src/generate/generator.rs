//! Places the walkers, and records their steps as a trace.

use purview_atlas::Atlas;
use purview_map::{Point, Point3, Up};
use rand::SeedableRng;
use rand_pcg::Pcg64Mcg as Random;

use super::flat::FlatArea;
use super::level::LevelArea;
use super::places::{goals, starts};
use super::settings::{Model, TraceSettings};
use super::walkable::WalkableArea;
use super::walker::Walker;
use crate::error::{check_count, check_positive};
use crate::trace::{Axes, Row, Track};
use crate::{ReplayError, Trace};

const ROW_LIMIT: u64 = 50_000_000;

impl Trace {
    /// Generates a trace on a map, or on the floors of a level.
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

        let samples = samples as u64;
        Ok(match atlas.level() {
            None => {
                let tracks = walk(&FlatArea::new(atlas, stride)?, settings.up, settings, samples);
                let axes =
                    if settings.up == Up::Y { Axes::All { up: Some(Up::Y) } } else { Axes::Ground };
                Self { tracks, axes }
            }
            Some(level) => {
                let area = LevelArea::new(level, atlas.radius(), stride)?;
                let tracks = walk(&area, level.up(), settings, samples);
                Self { tracks, axes: Axes::All { up: Some(level.up()) } }
            }
        })
    }
}

/// Each walker's track, with `samples` rows.
fn walk(area: &impl WalkableArea, up: Up, settings: &TraceSettings, samples: u64) -> Vec<Track> {
    let random = &mut Random::seed_from_u64(settings.seed);
    let goals = goals(area, settings.model, random);
    let starts = starts(area, settings.model, settings.entities, &goals, random);
    let tracks = starts.into_iter().enumerate().map(|(index, start)| {
        let mut walker = Walker::new(area, settings, &goals, start);
        let rows = (0..samples).map(|sample| Row {
            time: sample as f64 / settings.rate,
            at: up.upright(walker.advance(random).into()),
        });
        Track { rows: rows.collect(), ..Track::player(index.to_string()) }
    });
    tracks.collect()
}

/// Positions spread evenly over the walkable tiles. The same seed always gives the same ones. On a
/// level they are as seen from above, so use [`scatter_3d`] there.
pub fn scatter(atlas: &Atlas, count: usize, seed: u64) -> Result<Vec<Point>, ReplayError> {
    let axes = atlas.up().unwrap_or(Up::Z).ground_axes();
    Ok(scatter_3d(atlas, count, seed)?.into_iter().map(|at| axes.map(|axis| at[axis])).collect())
}

/// As [`scatter`], with positions as a space takes them. On a flat map z is 0.
pub fn scatter_3d(atlas: &Atlas, count: usize, seed: u64) -> Result<Vec<Point3>, ReplayError> {
    Ok(match atlas.level() {
        None => spread(&FlatArea::new(atlas, 1.0)?, Up::Z, count, seed),
        Some(level) => {
            spread(&LevelArea::new(level, atlas.radius(), 1.0)?, level.up(), count, seed)
        }
    })
}

fn spread(area: &impl WalkableArea, up: Up, count: usize, seed: u64) -> Vec<Point3> {
    let spots = starts(area, Model::Random, count, &[], &mut Random::seed_from_u64(seed));
    spots.into_iter().map(|spot| up.upright(area.position(spot).into())).collect()
}
