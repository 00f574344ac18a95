//! When a realm's latest ticks were, so that a space which wakes can catch up with them.

use std::collections::VecDeque;
use std::time::Duration;

use crate::world::{LONGEST_WINDOW, linger_span};

/// One of a realm's ticks.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Moment {
    number: u64,
    /// The sum of the steps so far. No sum of durations overflows this.
    nanoseconds: u128,
}

#[derive(Debug, Default)]
pub(super) struct TickLog {
    /// Oldest first.
    ticks: VecDeque<Moment>,
}

impl Moment {
    fn since(self, earlier: Self) -> Duration {
        let nanoseconds = self.nanoseconds - earlier.nanoseconds;
        Duration::from_nanos_u128(nanoseconds.min(Duration::MAX.as_nanos()))
    }
}

impl TickLog {
    /// The latest tick.
    pub(super) fn now(&self) -> Moment {
        self.ticks.back().copied().unwrap_or_default()
    }

    /// Adds a tick. It keeps those within a linger of this many seconds, and one more.
    pub(super) fn push(&mut self, step: Duration, linger: f64) {
        let (last, span) = (self.now(), linger_span(linger));
        let now =
            Moment { number: last.number + 1, nanoseconds: last.nanoseconds + step.as_nanos() };
        self.ticks.push_back(now);
        while self.ticks.len() > LONGEST_WINDOW + 1
            || self.ticks.get(1).is_some_and(|&second| now.since(second) >= span)
        {
            self.ticks.pop_front();
        }
    }

    /// The ticks after a moment, in runs, each with its count of ticks and its length. Every tick
    /// within the linger is a run of its own.
    pub(super) fn runs_after(
        &self,
        mut last: Moment,
        linger: f64,
    ) -> impl Iterator<Item = (u64, Duration)> {
        let (now, span) = (self.now(), linger_span(linger));
        let first_young = self.ticks.partition_point(|&tick| now.since(tick) >= span);
        let first_missed = self.ticks.partition_point(|tick| tick.number <= last.number);
        self.ticks.range(first_young.saturating_sub(1).max(first_missed)..).map(move |&tick| {
            let run = (tick.number - last.number, tick.since(last));
            last = tick;
            run
        })
    }
}
