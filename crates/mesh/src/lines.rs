//! Sets of straight lines.

use glam::DVec2;
use smallvec::SmallVec;

/// A convex set of the lines `y = slope × x + offset`, kept as a polygon of `(slope, offset)`.
///
/// "Passes above this point" is a half-plane of that polygon. So the lines that thread a row of
/// portals are found exactly, by clipping, where rays could only sample them.
#[derive(Debug, Clone, Default)]
pub struct Lines(SmallVec<[DVec2; 8]>);

impl Lines {
    /// The lines between these, given as `(slope, offset)` in order round the polygon.
    #[inline]
    pub fn between(corners: [DVec2; 4]) -> Self {
        Self(SmallVec::from_slice(&corners))
    }

    /// Whether no lines are left, or only ones that graze.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.0.len() < 3
    }

    /// The lowest and the highest `y` of any line at this `x`.
    #[inline]
    pub(crate) fn span_at(&self, x: f64) -> [f64; 2] {
        let heights = self.0.iter().map(|line| line.x * x + line.y);
        heights.fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], y| {
            [if y < low { y } else { low }, if y > high { y } else { high }]
        })
    }

    /// The lines that pass above `point`, and so have it on their right.
    #[inline]
    pub fn above(&self, point: DVec2) -> Self {
        self.clip(|line| line.x * point.x + line.y - point.y)
    }

    /// The lines that pass below `point`, and so have it on their left.
    #[inline]
    pub fn below(&self, point: DVec2) -> Self {
        self.clip(|line| point.y - (line.x * point.x + line.y))
    }

    #[inline]
    fn clip(&self, clearance: impl Fn(DVec2) -> f64) -> Self {
        let mut kept = SmallVec::new();
        let Some(&last) = self.0.last() else { return Self(kept) };
        let (mut previous, mut was) = (last, clearance(last));
        for &line in &self.0 {
            let is = clearance(line);
            if (was > 0.0) != (is > 0.0) {
                kept.push(previous + (line - previous) * (was / (was - is)));
            }
            if is > 0.0 {
                kept.push(line);
            }
            (previous, was) = (line, is);
        }
        Self(kept)
    }

    /// The area of the polygon: a measure of how many lines there are.
    pub fn measure(&self) -> f64 {
        let fan = self.0.windows(2).map(|pair| crate::side(self.0[0], pair[0], pair[1]));
        fan.sum::<f64>().abs() / 2.0
    }

    /// The smallest convex set that holds both.
    pub fn hull(&self, other: &Self) -> Self {
        let mut points: SmallVec<[DVec2; 16]> = self.0.iter().chain(&other.0).copied().collect();
        Self(convex_hull(&mut points))
    }
}

/// The corners of the convex hull, anticlockwise. It reorders `points`.
pub fn convex_hull(points: &mut [DVec2]) -> SmallVec<[DVec2; 8]> {
    points.sort_unstable_by(|a, b| a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y)));
    let mut hull = SmallVec::<[DVec2; 8]>::new();
    for _lower_then_upper in 0..2 {
        let start = hull.len();
        for &point in points.iter() {
            while let [.., a, b] = hull[start..]
                && crate::side(a, b, point) <= 0.0
            {
                hull.pop();
            }
            hull.push(point);
        }
        hull.pop();
        points.reverse();
    }
    hull
}
