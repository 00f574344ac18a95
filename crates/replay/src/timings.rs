use std::time::Duration;

/// Measured times, and their percentiles.
#[derive(Debug, Clone, Default)]
pub struct Timings(Vec<f32>);

impl Timings {
    /// Adds one.
    pub fn record(&mut self, time: Duration) {
        self.0.push(time.as_secs_f32() * 1000.0);
    }

    /// Adds all of another's.
    pub fn merge(&mut self, other: &Self) {
        self.0.extend(&other.0);
    }

    /// The milliseconds that this percentage of them are within, or 0 if there are none.
    pub fn percentile_ms(&self, percent: f64) -> f64 {
        let (mut times, Some(last)) = (self.0.clone(), self.0.len().checked_sub(1)) else {
            return 0.0;
        };
        let rank = ((times.len() as f64 * percent / 100.0).ceil() as usize).saturating_sub(1);
        let time = *times.select_nth_unstable_by(rank.min(last), f32::total_cmp).1;
        (f64::from(time) * 1e6).round() / 1e6
    }
}
