//! What all the tests share.

use std::ops::Range;

use purview_matcher::{Algorithm, Matcher, Regions};

pub(crate) const ALGORITHMS: [Algorithm; 5] = [
    Algorithm::Sweep,
    Algorithm::Liu,
    Algorithm::TableFree,
    Algorithm::OverlapCounts,
    Algorithm::BruteForce,
];

/// `count` seeds, times `PURVIEW_SOAK` if that is set.
pub(crate) fn seeds(count: u64) -> Range<u64> {
    0..count * std::env::var("PURVIEW_SOAK").map_or(1, |times| times.parse().unwrap())
}

/// The subscription regions for side 0, and the update regions for side 1.
pub(crate) fn regions_of<const N: usize>(matcher: &mut Matcher<N>, side: usize) -> &mut Regions<N> {
    if side == 0 { matcher.subscriptions() } else { matcher.updates() }
}
