//! Convex sets of straight lines, which beams and the sight table carry from edge to edge.

use glam::DVec2;
use smallvec::SmallVec;

use crate::{convex_hull, side};

/// A convex set of the lines `y = slope × x + offset`, kept as a polygon of `(slope, offset)`.
///
/// "Passes above this point" is a half-plane of that polygon. So the lines that pass through a
/// row of edges are found exactly, by clipping, where rays could only sample them.
#[derive(Debug, Clone, Default)]
pub struct LineSet(SmallVec<[DVec2; 8]>);

impl LineSet {
    /// The lines between these, given as `(slope, offset)` in order around the polygon.
    #[inline]
    pub fn between(corners: [DVec2; 4]) -> Self {
        Self(SmallVec::from_slice(&corners))
    }

    /// The lines that meet two discs, at the origin and this far along the x axis. It is `None` if
    /// they nearly touch, since the slopes then have no bound.
    #[inline]
    pub(crate) fn between_discs(length: f64, [near, far]: [f64; 2]) -> Option<Self> {
        // The four common tangents of the two discs bound the set.
        let tangent = |sine: f64| DVec2::new(sine, near) / (1.0 - sine * sine).sqrt();
        (length > (near + far) * 1.05).then(|| {
            let (outer, inner) = (tangent((far - near) / length), tangent(-(far + near) / length));
            Self::between([outer, inner, -outer, -inner])
        })
    }

    /// Whether no lines are left, or only a set with no area.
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

    /// Keeps the lines whose margin is positive, by Sutherland-Hodgman clipping.
    #[inline]
    fn clip(&self, margin_of: impl Fn(DVec2) -> f64) -> Self {
        let mut kept = SmallVec::new();
        let Some(&last) = self.0.last() else { return Self(kept) };
        let (mut previous, mut previous_margin) = (last, margin_of(last));
        for &line in &self.0 {
            let margin = margin_of(line);
            if (previous_margin > 0.0) != (margin > 0.0) {
                let fraction = previous_margin / (previous_margin - margin);
                kept.push(previous + (line - previous) * fraction);
            }
            if margin > 0.0 {
                kept.push(line);
            }
            (previous, previous_margin) = (line, margin);
        }
        Self(kept)
    }

    /// The area of the polygon: a measure of how many lines there are.
    pub fn area(&self) -> f64 {
        let fan = self.0.windows(2).map(|pair| side(self.0[0], pair[0], pair[1]));
        fan.sum::<f64>().abs() / 2.0
    }

    /// The smallest convex set that holds both sets.
    pub fn hull(&self, other: &Self) -> Self {
        let mut points: SmallVec<[DVec2; 16]> = self.0.iter().chain(&other.0).copied().collect();
        Self(convex_hull(&mut points))
    }
}
