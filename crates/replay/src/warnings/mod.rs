//! Looks for signs that a trace does not suit the settings or the map that it is played with.

mod level;
mod text;

use glam::{DVec2, DVec3};
use purview_space::{Atlas, Interest};

use self::level::level_warning;
use self::text::{rounded, span};
use crate::playback::{SPEED_TOLERANCE, top_speed};
use crate::trace::{Axes, Projection, Row, percentile};
use crate::{Playback, Trace};

/// A gap may pass the maximum by this many seconds, because times in files are rounded.
const GAP_TOLERANCE: f64 = 1e-5;

/// A trace in which entities mostly stand still may have this many teleports and no other moves.
const FEW_TELEPORTS: usize = 20;

impl Trace {
    /// What would make a replay with these settings meaningless: most rows being further apart
    /// than the maximum gap, most moves being faster than the top speed, or most rows lying off the
    /// map or above a level's floors. Each warning names the flag of the `purview` command that
    /// would mend it.
    pub fn warnings(&self, atlas: &Atlas, interest: Interest, playback: Playback) -> Vec<String> {
        // Playing such a trace is an error.
        let Ok(projection) = self.projection(atlas.is_level()) else { return Vec::new() };
        let warnings = [
            self.height_warning(projection),
            self.gap_warning(playback.max_gap),
            self.speed_warning(
                projection,
                playback.max_gap,
                top_speed(atlas, &interest),
                "--max-speed",
            ),
            match atlas.level() {
                Some(level) => level_warning(
                    level,
                    interest.body_height,
                    &Vec::from_iter(self.positions(projection)),
                ),
                None => self.map_warning(atlas, projection),
            },
        ];
        warnings.into_iter().flatten().collect()
    }

    /// The position of each row, without the items.
    fn positions(&self, projection: Projection) -> impl Iterator<Item = DVec3> + Clone {
        let tracks = self.tracks.iter().filter(|track| !track.is_item);
        tracks.flat_map(|track| &track.rows).map(move |row| projection.apply(row))
    }

    /// Warns if a flat map takes x and y by default, and the rows spread much less along y than
    /// along z, as they do where y points up.
    pub(crate) fn height_warning(&self, projection: Projection) -> Option<String> {
        if matches!(projection, Projection::Level) || self.axes != (Axes::All { up: None }) {
            return None;
        }
        let spread = |axis: usize| {
            let mut values = Vec::from_iter(self.positions(Projection::Level).map(|at| at[axis]));
            // The extremes are left out, since a player may fall out of the world.
            Some(percentile(&mut values, 95)? - percentile(&mut values, 5)?)
        };
        let (y, z) = (spread(1)?, spread(2)?);
        (2.0 * y < z).then(|| {
            format!(
                "y looks like a height: it spans {y:.2} where z spans {z:.2}. Pass --up y to play x \
                 and z, or --up z if x and y are right"
            )
        })
    }

    /// Each row of an entity with the next.
    fn row_pairs(&self) -> impl Iterator<Item = &[Row; 2]> {
        self.tracks.iter().flat_map(|track| track.rows.array_windows())
    }

    /// The one of [`Trace::warnings`] that needs no map and no top speed, and so can be given
    /// before bots connect.
    pub fn gap_warning(&self, max_gap: f64) -> Option<String> {
        let mut gaps = Vec::from_iter(self.row_pairs().map(|[a, b]| b.time - a.time));
        let long = gaps.iter().filter(|&&gap| gap > max_gap + GAP_TOLERANCE).count();
        if 2 * long <= gaps.len() {
            return None;
        }
        Some(format!(
            "{long} of {} gaps between an entity's rows pass --max-gap {max_gap}, so entities are \
             mostly absent. A typical gap is {} s. If the times are not seconds, pass --time-unit \
             ms, or a rate such as --time-unit 64hz. If they are, pass --max-gap {}",
            gaps.len(),
            rounded(percentile(&mut gaps, 50)?),
            rounded(1.5 * percentile(&mut gaps, 75)?),
        ))
    }

    /// `flag` says where `max_speed` is set.
    pub(crate) fn speed_warning(
        &self,
        projection: Projection,
        max_gap: f64,
        max_speed: f64,
        flag: &str,
    ) -> Option<String> {
        let steps = self.row_pairs().filter(|[a, b]| b.time - a.time <= max_gap + GAP_TOLERANCE);
        let speed = |[a, b]: &[Row; 2]| {
            projection.apply(a).distance(projection.apply(b)) / (b.time - a.time)
        };
        let mut speeds = Vec::from_iter(steps.map(speed));
        let steps = speeds.len();
        speeds.retain(|&speed| speed > 0.0);
        let fast = speeds.iter().filter(|&&speed| speed > max_speed * SPEED_TOLERANCE).count();
        let compared = if fast > FEW_TELEPORTS { speeds.len() } else { steps };
        if 2 * fast <= compared {
            return None;
        }
        Some(format!(
            "{fast} of {} moves are faster than {flag} {max_speed}, so they are played as \
             teleports. A typical speed is {}. Raise it to {}, or pass --time-unit if the \
             times are not seconds",
            speeds.len(),
            rounded(percentile(&mut speeds, 50)?),
            rounded(1.25 * percentile(&mut speeds, 95)?),
        ))
    }

    fn map_warning(&self, atlas: &Atlas, projection: Projection) -> Option<String> {
        let mesh = atlas.mesh();
        let positions = self.positions(projection).map(DVec3::truncate);
        let all = positions.clone().count();
        let off = positions.clone().filter(|&at| mesh.is_solid(mesh.locate(at).tile)).count();
        if 2 * off <= all {
            return None;
        }
        let extent = [positions.clone().reduce(DVec2::min)?, positions.reduce(DVec2::max)?];
        let [trace, map] = [extent.map(Into::into), atlas.bounds()].map(span);
        let rows = if off == all { format!("all {all}") } else { format!("{off} of {all}") };
        Some(format!(
            "{rows} rows lie off the map or inside walls: the trace spans {trace}, and the map \
             {map}. Check that they share their units and origin, and choose the axes with --up or \
             --column"
        ))
    }
}
