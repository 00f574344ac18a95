//! Collects durations, for reports of median and tail times.

use std::time::Duration;

/// A set of measured durations, from which percentiles can be read.
#[derive(Debug, Clone, Default)]
pub struct Timings(Vec<f32>);

impl Timings {
    /// Adds one measurement.
    pub fn record(&mut self, time: Duration) {
        self.0.push(time.as_secs_f32() * 1000.0);
    }

    /// Adds all the measurements of `other`.
    pub fn merge(&mut self, other: &Self) {
        self.0.extend(&other.0);
    }

    /// The nearest-rank percentile in milliseconds, or 0 if nothing was measured.
    pub fn percentile_ms(&self, percent: f64) -> f64 {
        let Some(last) = self.0.len().checked_sub(1) else { return 0.0 };
        let mut times = self.0.clone();
        let rank = ((times.len() as f64 * percent / 100.0).ceil() as usize).saturating_sub(1);
        let time = *times.select_nth_unstable_by(rank.min(last), f32::total_cmp).1;
        // Rounding to nanoseconds drops the stray digits that widening an `f32` adds.
        (f64::from(time) * 1e6).round() / 1e6
    }
}
