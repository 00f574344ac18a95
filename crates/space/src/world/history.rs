//! The ticks within the linger.
//!
//! A pair that is held will be held for the linger whatever happens, so nobody looks at it until
//! then. If it is hidden by that time, this record shows when it was last owed.

use std::collections::VecDeque;
use std::time::Duration;

use super::Doors;
use super::odometer::Odometer;
use super::pose::Pose;

/// No linger lasts more ticks than this, since links count them in 16 bits.
const LONGEST_WINDOW: usize = 65_000;

/// A pose, from the tick at which it was taken until the next is.
#[derive(Debug, Clone, Copy, Default)]
#[repr(C, align(64))]
pub(crate) struct Record {
    pub(crate) pose: Pose,
    pub(crate) since: u64,
    /// The number of the record that this one replaced. It wraps round.
    pub(crate) previous: u32,
    pub(crate) odometer: Odometer,
    /// Its radius shrank, so what it saw before no longer lingers.
    pub(crate) narrowed: bool,
}

impl Record {
    /// Reads from both its cache lines, to have them at hand.
    #[inline]
    pub(crate) fn fetch(&self) {
        std::hint::black_box(self.pose.spot.at.x.to_bits() ^ self.since);
    }
}

#[derive(Debug)]
struct Moment {
    time: Duration,
    doors: Doors,
    /// The number of the first record replaced after it.
    first_record: u64,
}

#[derive(Debug, Default)]
pub(crate) struct History {
    linger: Duration,
    /// The last is the present.
    moments: VecDeque<Moment>,
    replaced: VecDeque<Record>,
    forgotten: u64,
    window: u16,
}

impl History {
    pub(crate) fn new(linger: f64) -> Self {
        // A step such as 1/30 s is rounded, and a whole number of them should still fit.
        Self { linger: Duration::from_secs_f64(linger * (1.0 + 1e-6)), ..Self::default() }
    }

    /// Keeps a record that is being replaced, and gives its number.
    #[inline]
    pub(crate) fn keep(&mut self, record: &Record) -> u32 {
        if !self.linger.is_zero() {
            self.replaced.push_back(*record);
        }
        (self.forgotten + self.replaced.len() as u64).wrapping_sub(1) as u32
    }

    /// Adds the present, and forgets what is older than the linger.
    pub(crate) fn advance(&mut self, step: Duration, doors: &Doors) {
        let time =
            self.moments.back().map_or(Duration::ZERO, |last| last.time.saturating_add(step));
        let first_record = self.forgotten + self.replaced.len() as u64;
        self.moments.push_back(Moment { time, doors: doors.clone(), first_record });
        while self.moments.len() > LONGEST_WINDOW
            || (self.moments.len() > 1 && time - self.moments[0].time >= self.linger)
        {
            self.moments.pop_front();
        }
        let kept = self.moments[0].first_record;
        self.replaced.drain(..(kept - self.forgotten) as usize);
        self.forgotten = kept;

        let to_come = self.linger.saturating_sub(time).div_duration_f64(step).min(1e6);
        let window = self.moments.len() - 1 + if step.is_zero() { 0 } else { to_come as usize };
        self.window = window.min(LONGEST_WINDOW) as u16;
    }

    /// How many ticks before the present are within the linger, counting any before time began.
    #[inline]
    pub(crate) fn window(&self) -> u16 {
        self.window
    }

    /// The doors at each tick before the present, latest first.
    pub(crate) fn earlier_doors(&self) -> impl Iterator<Item = &Doors> {
        self.moments.iter().rev().skip(1).map(|moment| &moment.doors)
    }

    /// Steps back from the record for `tick + 1` to the record for `tick`.
    #[inline]
    pub(crate) fn back_to<'a>(&'a self, tick: u64, record: &'a Record) -> &'a Record {
        if record.since <= tick {
            record
        } else {
            &self.replaced[record.previous.wrapping_sub(self.forgotten as u32) as usize]
        }
    }
}
