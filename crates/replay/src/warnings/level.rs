//! Looks for signs that a trace's positions are not feet on a level's floors.

use glam::DVec3;
use purview_level::{BakedLevel, Filter};
use purview_map::Up;

use super::text::{rounded, span};
use crate::trace::percentile;

/// About this many rows are tested, spread evenly through the trace.
const SAMPLES: usize = 256;

/// Feet stand on a floor that is within this share of the body's height, above or below.
const STANDING_SHARE: f64 = 0.25;

/// The orders in which three axes can be taken.
const AXIS_ORDERS: [[usize; 3]; 6] =
    [[0, 1, 2], [0, 2, 1], [1, 0, 2], [2, 1, 0], [1, 2, 0], [2, 0, 1]];

/// Says why most of these positions do not stand on the level, if a cause shows. Entities that fly
/// above it get no warning.
pub(super) fn level_warning(
    level: &BakedLevel,
    body_height: Option<f64>,
    positions: &[DVec3],
) -> Option<String> {
    let stride = positions.len().div_ceil(SAMPLES).max(1);
    let floors = Floors {
        level,
        body_height: body_height.unwrap_or(level.parts().body_height),
        samples: positions.iter().copied().step_by(stride).collect(),
    };
    if floors.samples.is_empty() || floors.standing_share(level.up(), |at| at) >= 0.5 {
        return None;
    }
    (floors.raised_warning())
        .or_else(|| floors.up_axis_warning())
        .or_else(|| floors.axes_warning())
        .or_else(|| floors.off_level_warning(positions))
}

/// Measures how high some positions are above a level's floors.
struct Floors<'a> {
    level: &'a BakedLevel,
    body_height: f64,
    samples: Vec<DVec3>,
}

impl Floors<'_> {
    fn margin(&self) -> f64 {
        STANDING_SHARE * self.body_height
    }

    /// How far a position is above the floor under it, if that is within `depth`.
    fn clearance(&self, at: DVec3, up: Up, depth: f64) -> Option<f64> {
        let upward = DVec3::from(up.upright([0.0, 0.0, 1.0]));
        let ends = [self.margin(), -depth].map(|it| self.level.to_local((at + upward * it).into()));
        let hit = self.level.walking().first_hit(ends, Filter::default())?;
        Some(f64::from(hit.fraction) * (self.margin() + depth) - self.margin())
    }

    /// The share of the samples that stand on a floor, once converted.
    fn standing_share(&self, up: Up, convert: impl Fn(DVec3) -> DVec3) -> f64 {
        let stands = |at: &&DVec3| self.clearance(convert(**at), up, self.margin()).is_some();
        self.samples.iter().filter(stands).count() as f64 / self.samples.len() as f64
    }

    /// Warns if most samples are at about one height above the floor, which a body could span.
    fn raised_warning(&self) -> Option<String> {
        let depth = 1.5 * self.body_height;
        let clearance = |&at: &DVec3| self.clearance(at, self.level.up(), depth);
        let mut heights = Vec::from_iter(self.samples.iter().filter_map(clearance));
        let typical = percentile(&mut heights, 50)?;
        let alike = heights.iter().filter(|&height| (height - typical).abs() < typical / 4.0);
        (2 * alike.count() > self.samples.len()).then(|| {
            format!(
                "most rows are about {0} above the floor, so they look like eyes or the middles of \
                 bodies. A position on a level is the feet: subtract {0} from each height",
                rounded(typical)
            )
        })
    }

    fn up_axis_warning(&self) -> Option<String> {
        let (other, name) = if self.level.up() == Up::Y { (Up::Z, "z") } else { (Up::Y, "y") };
        (self.standing_share(other, |at| at) > 0.5).then(|| {
            format!(
                "the level's up axis looks wrong: most rows would stand on a floor if {name} pointed \
                 up. Pass --up {name} where the level is baked"
            )
        })
    }

    /// Warns if the samples fit with their axes swapped or negated, as exporters do to a level.
    fn axes_warning(&self) -> Option<String> {
        let mut best = (0.5, None);
        for (order, negated) in AXIS_ORDERS.iter().flat_map(|it| (0..8).map(move |n| (it, n))) {
            let signs = [0, 1, 2].map(|axis| if negated >> axis & 1 == 1 { -1.0 } else { 1.0 });
            let convert = |at: DVec3| DVec3::from(order.map(|axis| at[axis])) * DVec3::from(signs);
            let share = self.standing_share(self.level.up(), convert);
            if share > best.0 {
                best = (share, Some((order, signs)));
            }
        }
        let (order, signs) = best.1?;
        let axes = [0, 1, 2].map(|axis| {
            format!("{}{}", if signs[axis] < 0.0 { "-" } else { "" }, ["x", "y", "z"][order[axis]])
        });
        Some(format!(
            "the trace and the level seem to have different axes: most rows would stand on a floor \
             if the level's (x, y, z) were the trace's ({}). Swap axes with --column, or convert \
             the trace",
            axes.join(", ")
        ))
    }

    fn off_level_warning(&self, positions: &[DVec3]) -> Option<String> {
        let vertices = self.level.parts().vertices.iter();
        let level = bounds(vertices.map(|&at| self.level.to_own(at.into()).into()));
        let depth = 2.0 * level[0].distance(level[1]);
        let is_off = |at: &&DVec3| self.clearance(**at, self.level.up(), depth).is_none();
        (2 * self.samples.iter().filter(is_off).count() > self.samples.len()).then(|| {
            let [trace, level] =
                [bounds(positions.iter().copied()), level].map(|it| span(it.map(Into::into)));
            format!(
                "most rows lie off the level, with no floor under them: the trace spans {trace}, \
                 and the level {level}. Check that they share their units and origin"
            )
        })
    }
}

fn bounds(points: impl Iterator<Item = DVec3>) -> [DVec3; 2] {
    let empty = [DVec3::INFINITY, DVec3::NEG_INFINITY];
    points.fold(empty, |[low, high], at| [low.min(at), high.max(at)])
}
