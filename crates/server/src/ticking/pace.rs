//! When the next tick is, and how long a step it makes.

use std::time::{Duration, Instant};

use crate::{Clock, Config};

pub(super) struct Pace {
    pub(super) period: Duration,
    clock: Clock,
    last_tick: Instant,
    pub(super) due: Instant,
    /// Those that have come since the last tick, if they are the clock.
    batches: u32,
}

impl Pace {
    pub(super) fn new(config: &Config) -> Self {
        let now = Instant::now();
        Self { period: config.period(), clock: config.clock, last_tick: now, due: now, batches: 0 }
    }

    /// For a node that has not been keeping the time.
    pub(super) fn restart(&mut self) {
        (self.last_tick, self.due, self.batches) =
            (Instant::now(), Instant::now() + self.period, 0);
    }

    pub(super) fn note_batch(&mut self) {
        if self.clock == Clock::Authority {
            (self.due, self.batches) = (self.last_tick + self.period / 4, self.batches + 1);
        }
    }

    /// Gives the step, if a tick is due.
    pub(super) fn start_tick(&mut self) -> Option<Duration> {
        let now = Some(Instant::now()).filter(|&now| now >= self.due)?;
        let batches = std::mem::take(&mut self.batches);
        // Ticks that were missed make one long step. Catching up would make the next late too.
        let periods = match self.clock {
            Clock::Server => (now - self.last_tick).div_duration_f64(self.period).round() as u32,
            Clock::Authority => batches,
        };
        self.last_tick = now;
        self.due = match batches {
            0 => (self.due + self.period).max(now + self.period / 2),
            _ => now + 2 * self.period,
        };
        Some(self.period * periods.max(1))
    }
}
