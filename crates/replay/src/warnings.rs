//! Looks for signs that a trace does not suit the settings or the map that it is played with.

use glam::DVec2;
use purview_atlas::Atlas;

use crate::playback::SPEED_TOLERANCE;
use crate::trace::{Row, percentile};
use crate::{Playback, Trace};

/// A gap may pass the maximum by this many seconds, because times in files are rounded.
const GAP_TOLERANCE: f64 = 1e-5;

/// A trace in which entities mostly stand still may have this many teleports and no other moves.
const FEW_TELEPORTS: usize = 20;

impl Trace {
    /// What would make a replay with these settings meaningless: most rows being further apart
    /// than the maximum gap, most moves being faster than `max_speed`, or most rows lying off the
    /// map. Each warning names the flag of the `purview` command that would mend it.
    pub fn warnings(&self, atlas: &Atlas, playback: Playback, max_speed: f64) -> Vec<String> {
        let warnings = [
            self.gap_warning(playback.max_gap),
            self.speed_warning(playback.max_gap, max_speed, "--max-speed"),
            self.map_warning(atlas),
        ];
        warnings.into_iter().flatten().collect()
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
    pub(crate) fn speed_warning(&self, max_gap: f64, max_speed: f64, flag: &str) -> Option<String> {
        let steps = self.row_pairs().filter(|[a, b]| b.time - a.time <= max_gap + GAP_TOLERANCE);
        let speed = |[a, b]: &[Row; 2]| DVec2::from(a.at).distance(b.at.into()) / (b.time - a.time);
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

    fn map_warning(&self, atlas: &Atlas) -> Option<String> {
        let mesh = atlas.mesh();
        let tracks = self.tracks.iter().filter(|track| !track.is_item);
        let positions = tracks.flat_map(|track| &track.rows).map(|row| DVec2::from(row.at));
        let all = positions.clone().count();
        let off = positions.clone().filter(|&at| mesh.is_solid(mesh.locate(at).tile)).count();
        if 2 * off <= all {
            return None;
        }
        let extent = [positions.clone().reduce(DVec2::min)?, positions.reduce(DVec2::max)?];
        let [trace, map] = [extent, atlas.bounds().map(DVec2::from)].map(|corners| {
            let [low, high] = corners.map(|at| format!("({}, {})", rounded(at.x), rounded(at.y)));
            format!("{low} to {high}")
        });
        let rows = if off == all { format!("all {all}") } else { format!("{off} of {all}") };
        Some(format!(
            "{rows} rows lie off the map or inside walls: the trace spans {trace}, and the map \
             {map}. Check that they share their units and origin, and choose the axes with --up or \
             --column"
        ))
    }
}

/// Rounds to four significant digits, for a message.
fn rounded(value: f64) -> f64 {
    format!("{value:.3e}").parse().unwrap_or(value)
}
