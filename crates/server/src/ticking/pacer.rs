//! Decides when the next tick is, and how long its step is.

use std::time::{Duration, Instant};

use crate::config::{Clock, Config};

/// The tick loop's schedule.
pub(super) struct Pacer {
    pub(super) period: Duration,
    /// When the next tick should start.
    pub(super) due: Instant,
    clock: Clock,
    last_tick: Instant,
    /// With [`Clock::Authority`], the number of batches since the last tick.
    batches: u32,
}

impl Pacer {
    pub(super) fn new(config: &Config) -> Self {
        let now = Instant::now();
        Self { period: config.period(), due: now, clock: config.clock, last_tick: now, batches: 0 }
    }

    /// Starts the schedule from now. A node that becomes the lead has not been keeping the time.
    pub(super) fn restart(&mut self) {
        self.last_tick = Instant::now();
        self.due = self.last_tick + self.period;
        self.batches = 0;
    }

    /// If batches are the clock, makes a tick due, though no sooner than a quarter period after the last.
    pub(super) fn on_batch(&mut self) {
        if self.clock == Clock::Authority {
            self.due = self.last_tick + self.period / 4;
            self.batches += 1;
        }
    }

    /// If a tick is due, schedules the one after it and returns its step.
    pub(super) fn start_tick(&mut self) -> Option<Duration> {
        let now = Instant::now();
        if now < self.due {
            return None;
        }
        let batches = std::mem::take(&mut self.batches);
        // Missed ticks are merged into one long step. Catching up on them would make the next late too.
        let periods = match self.clock {
            Clock::Server => (now - self.last_tick).div_duration_f64(self.period).round() as u32,
            Clock::Authority => batches,
        };
        self.last_tick = now;
        self.due = if batches == 0 {
            (self.due + self.period).max(now + self.period / 2)
        } else {
            // The next batch will bring this forward, unless it is a whole tick late.
            now + 2 * self.period
        };
        Some(self.period * periods.max(1))
    }
}
