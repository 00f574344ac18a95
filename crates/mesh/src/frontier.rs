//! The priority queue of the best-first searches.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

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
