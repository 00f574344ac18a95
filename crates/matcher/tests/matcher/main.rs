//! Holds every algorithm equal to trying every pair.

mod curves;
mod oracle;
mod scenes;
mod work_units;
mod worlds;

use purview_matcher::Algorithm;

const ALGORITHMS: [Algorithm; 5] = [
    Algorithm::Sweep,
    Algorithm::Liu,
    Algorithm::TableFree,
    Algorithm::OverlapCounts,
    Algorithm::BruteForce,
];

fn seeds(count: u64) -> std::ops::Range<u64> {
    0..count * std::env::var("PURVIEW_SOAK").map_or(1, |times| times.parse().unwrap())
}
