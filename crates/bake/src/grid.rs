//! The integer grid on which geometry is cleaned. Its step is a power of two, so whole numbers and
//! simple fractions land on it exactly and come back unchanged.

use glam::{DVec2, I64Vec2};
use purview_map::{Map, Point};

use crate::BakeError;

/// The map's longer side spans at most this many steps.
const STEPS: f64 = (1 << 24) as f64;

/// A step is at least this share of the largest coordinate, so that an `f64` can still divide it.
const FINEST_SHARE: f64 = 1.0 / (1_u64 << 40) as f64;

/// Cleaning moves no wall by more than this many steps.
pub(crate) const TOLERANCE_STEPS: f64 = 8.0;

pub(crate) struct Grid {
    origin: DVec2,
    step: f64,
    /// Half the longer side of the boundary, in steps.
    half_extent: f64,
}

impl Grid {
    pub(crate) fn over(map: &Map) -> Result<Self, BakeError> {
        let [low, high] = map.bounds().map(DVec2::from);
        if (high - low).min_element() < 1e-30 {
            return Err(BakeError::NothingOpen);
        }
        let (extent, largest) =
            ((high - low).max_element(), low.abs().max(high.abs()).max_element());
        let step = (extent / STEPS).max(largest * FINEST_SHARE).log2().ceil().exp2();
        let origin = (low.midpoint(high) / step).round() * step;
        Ok(Self { origin, step, half_extent: (extent / step / 2.0).ceil() + 4.0 * TOLERANCE_STEPS })
    }

    /// Half the side of the square that is tiled, which leaves a wide solid margin round the map.
    pub(crate) fn frame(&self) -> f64 {
        self.half_extent * 3.0
    }

    pub(crate) fn cell_area(&self) -> f64 {
        self.step * self.step
    }

    pub(crate) fn steps(&self, length: f64) -> f64 {
        length / self.step
    }

    pub(crate) fn tolerance(&self) -> f64 {
        self.step * TOLERANCE_STEPS
    }

    pub(crate) fn to_map(&self, point: DVec2) -> DVec2 {
        self.origin + point * self.step
    }

    /// Puts a path on the grid. What strays far off the map is pressed flat against a fence in the
    /// solid margin, which changes nothing inside the fence.
    pub(crate) fn path(&self, points: impl IntoIterator<Item = Point>) -> Vec<I64Vec2> {
        let fence = DVec2::splat((self.half_extent * 1.5).ceil());
        let (mut path, mut previous) = (Vec::new(), None);
        for point in points {
            let to = (DVec2::from(point) - self.origin) / self.step;
            let from = previous.replace(to).unwrap_or(to);
            let shares = [-fence, fence].map(|corner| ((corner - from) / (to - from)).to_array());
            let mut cuts: Vec<f64> =
                shares.into_iter().flatten().filter(|&share| 0.0 < share && share < 1.0).collect();
            cuts.sort_unstable_by(f64::total_cmp);
            let stops = cuts.into_iter().map(|share| from.lerp(to, share)).chain([to]);
            path.extend(stops.map(|stop| stop.clamp(-fence, fence).round().as_i64vec2()));
        }
        path.dedup();
        path
    }
}
