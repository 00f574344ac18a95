//! The integer grid on which geometry is cleaned. Its unit is a power of two, so whole numbers and
//! simple fractions land on it exactly and come back unchanged.

use glam::{DVec2, I64Vec2};
use purview_map::{Map, Point};

use crate::BakeError;

/// The map's longer side spans at most this many units.
const MAX_UNITS: f64 = (1 << 24) as f64;

/// A unit is at least this fraction of the largest coordinate, so that an `f64` can subdivide it.
const MIN_UNIT_FRACTION: f64 = 1.0 / (1_u64 << 40) as f64;

/// Cleaning moves no wall by more than this many units.
pub(crate) const TOLERANCE_UNITS: f64 = 8.0;

/// The mapping between the map's coordinates and the grid's.
pub(crate) struct Grid {
    /// The position on the map of the grid's `(0, 0)`.
    origin: DVec2,
    /// The spacing of the grid, in the map's coordinates.
    unit: f64,
    /// Half the longer side of the boundary, in grid units.
    half_extent: f64,
}

impl Grid {
    pub(crate) fn over(map: &Map) -> Result<Self, BakeError> {
        let [low, high] = map.bounds().map(DVec2::from);
        if (high - low).min_element() < 1e-30 {
            return Err(BakeError::NothingOpen);
        }
        let extent = (high - low).max_element();
        let largest = low.abs().max(high.abs()).max_element();
        let unit = (extent / MAX_UNITS).max(largest * MIN_UNIT_FRACTION).log2().ceil().exp2();
        let origin = (low.midpoint(high) / unit).round() * unit;
        Ok(Self { origin, unit, half_extent: (extent / unit / 2.0).ceil() + 4.0 * TOLERANCE_UNITS })
    }

    /// Half the side of the square that is tiled, which leaves a wide solid margin around the map.
    pub(crate) fn frame(&self) -> f64 {
        self.half_extent * 3.0
    }

    pub(crate) fn cell_area(&self) -> f64 {
        self.unit * self.unit
    }

    /// Converts a length on the map to grid units.
    pub(crate) fn to_units(&self, length: f64) -> f64 {
        length / self.unit
    }

    /// How far cleaning may move a wall, in the map's coordinates.
    pub(crate) fn tolerance(&self) -> f64 {
        self.unit * TOLERANCE_UNITS
    }

    pub(crate) fn to_map(&self, point: DVec2) -> DVec2 {
        self.origin + point * self.unit
    }

    /// Snaps a path to the grid. Parts far off the map are clamped to a square in the solid margin.
    /// Each segment is first cut where it crosses the lines of that square's sides, so that
    /// clamping changes nothing inside the square.
    pub(crate) fn path(&self, points: impl IntoIterator<Item = Point>) -> Vec<I64Vec2> {
        let limit = DVec2::splat((self.half_extent * 1.5).ceil());
        let mut path = Vec::new();
        let mut previous = None;
        for point in points {
            let to = (DVec2::from(point) - self.origin) / self.unit;
            let from = previous.replace(to).unwrap_or(to);
            let fractions =
                [-limit, limit].map(|corner| ((corner - from) / (to - from)).to_array());
            let mut cuts: Vec<f64> = fractions
                .into_iter()
                .flatten()
                .filter(|&fraction| 0.0 < fraction && fraction < 1.0)
                .collect();
            cuts.sort_unstable_by(f64::total_cmp);
            for point in cuts.into_iter().map(|fraction| from.lerp(to, fraction)).chain([to]) {
                path.push(point.clamp(-limit, limit).round().as_i64vec2());
            }
        }
        path.dedup();
        path
    }
}
