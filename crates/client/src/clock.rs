//! Estimates the server's current tick, so that entities can be drawn smoothly between frames.

use std::time::Instant;

/// Drawing runs this many ticks behind the server, so that the next frame has usually arrived.
const INTERPOLATION_DELAY: f64 = 1.5;

/// The share of the clock's error that each frame corrects.
const CORRECTION_GAIN: f64 = 0.1;

/// An error of more ticks than this means a stall or a restart, and is corrected at once.
const SNAP_THRESHOLD: f64 = 3.0;

/// Follows the server's ticks through frames that arrive unevenly.
#[derive(Debug, Clone, Copy)]
pub(crate) struct TickClock {
    /// The server's tick as estimated for `time`.
    tick: f64,
    time: Instant,
    tick_rate: f64,
}

impl TickClock {
    /// The clock after the frame for `tick` has arrived at `now`. `old` is the clock before, if any.
    pub(crate) fn observe(old: Option<Self>, tick: u64, now: Instant, tick_rate: f64) -> Self {
        let error = old.map_or(0.0, |old| old.tick_at(now) - tick as f64);
        let kept = if error.abs() > SNAP_THRESHOLD { 0.0 } else { error * (1.0 - CORRECTION_GAIN) };
        Self { tick: tick as f64 + kept, time: now, tick_rate }
    }

    fn tick_at(self, now: Instant) -> f64 {
        let seconds = now.saturating_duration_since(self.time).as_secs_f64()
            - self.time.saturating_duration_since(now).as_secs_f64();
        self.tick + seconds * self.tick_rate
    }

    pub(crate) fn tick_to_draw(self, now: Instant) -> f64 {
        self.tick_at(now) - INTERPOLATION_DELAY
    }
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;

    #[test]
    fn jitter_is_smoothed_and_a_restart_is_followed_at_once() {
        let start = Instant::now();
        let at = |millis: u64| start + Duration::from_millis(millis);
        let mut clock = None;
        // The second frame is half a tick late, and the third is from a server that has restarted.
        for (tick, millis, expected) in [(50, 0, 48.5), (51, 150, 49.95), (1, 200, -0.5)] {
            let new = TickClock::observe(clock, tick, at(millis), 10.0);
            clock = Some(new);
            assert!((new.tick_to_draw(at(millis)) - expected).abs() < 1e-9);
            assert!((new.tick_to_draw(at(millis + 30)) - expected - 0.3).abs() < 1e-9);
        }
    }
}
