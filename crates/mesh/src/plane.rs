//! Small tools that know no mesh.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use glam::DVec2;

/// Positive if `point` lies left of the line from `from` to `to`, negative if right.
#[inline]
pub fn side(from: DVec2, to: DVec2, point: DVec2) -> f64 {
    (to - from).perp_dot(point - from)
}

/// [`side`], with a sign that rounding cannot flip.
#[inline]
pub(crate) fn exact_side(from: DVec2, to: DVec2, point: DVec2) -> f64 {
    let [from, to, point] = [from, to, point].map(|DVec2 { x, y }| robust::Coord { x, y });
    robust::orient2d(from, to, point)
}

#[inline]
pub(crate) fn nearest_on_segment(point: DVec2, [from, to]: [DVec2; 2]) -> DVec2 {
    let along = to - from;
    let share = (point - from).dot(along) / along.length_squared().max(f64::MIN_POSITIVE);
    from + along * share.clamp(0.0, 1.0)
}

/// How far `point` is from the nearest point of `segment`.
#[inline]
pub fn distance_to_segment(point: DVec2, segment: [DVec2; 2]) -> f64 {
    point.distance(nearest_on_segment(point, segment))
}

/// A queue that yields its cheapest item first. Costs are never negative.
#[derive(Debug)]
pub struct Frontier<T>(BinaryHeap<Reverse<(u64, T)>>);

impl<T: Ord> Default for Frontier<T> {
    fn default() -> Self {
        Self(BinaryHeap::new())
    }
}

impl<T: Ord> Frontier<T> {
    /// Adds an item.
    pub fn push(&mut self, cost: f64, item: T) {
        // Floats with a clear sign bit order as their bits do.
        self.0.push(Reverse((cost.abs().to_bits(), item)));
    }

    /// Removes the cheapest item.
    pub fn pop(&mut self) -> Option<(f64, T)> {
        self.0.pop().map(|Reverse((cost, item))| (f64::from_bits(cost), item))
    }
}
