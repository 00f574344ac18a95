//! The poses and obstacles of every tick within the linger.
//!
//! A relevant pair stays held for the linger whatever happens, so it is not judged until that ends.
//! If it is hidden by then, the history shows when it was last relevant.

use std::collections::VecDeque;
use std::time::Duration;

use super::odometer::Odometer;
use super::ranges::Ranges;
use crate::geometry::Obstacles;
use crate::pose::Pose;
use crate::prefetch::{prefetch, prefetch_all, prefetch_bytes};

/// No linger lasts more ticks than this, since the pair cache counts them in 16 bits.
pub(crate) const LONGEST_WINDOW: usize = 65_000;

/// The age at which a tick is no longer within a linger of this many seconds.
pub(crate) fn linger_span(linger: f64) -> Duration {
    // A step such as 1/30 s is rounded, and a whole number of them should still fit.
    Duration::from_secs_f64(linger * (1.0 + 1e-6))
}

/// An entity's pose from one tick until the entity next changes. All but its level settings and its
/// ranges fits in two cache lines.
#[derive(Debug, Clone, Copy, Default)]
#[repr(C, align(64))]
pub(crate) struct PoseRecord {
    /// The first tick at which the entity had this pose.
    pub(crate) since: u64,
    /// The history's number for the record that this one replaced. It wraps around.
    pub(crate) previous: u32,
    pub(crate) odometer: Odometer,
    /// `ranges` is not the default. Without this, every pair would read a third cache line.
    pub(super) has_ranges: bool,
    pub(crate) pose: Pose,
    pub(super) ranges: Ranges,
}

impl PoseRecord {
    #[inline]
    pub(crate) fn ranges(&self) -> Ranges {
        if self.has_ranges { self.ranges } else { Ranges::default() }
    }

    /// Whether the records differ in nothing but position.
    #[inline]
    pub(crate) fn has_same_settings(&self, other: &Self) -> bool {
        self.pose.has_same_settings(&other.pose) && self.ranges() == other.ranges()
    }

    /// Starts loading the record's first two cache lines.
    #[inline]
    pub(crate) fn prefetch(&self) {
        prefetch(&self.since);
        prefetch(&self.pose.radius);
    }
}

#[derive(Debug)]
struct TickRecord {
    time: Duration,
    obstacles: Obstacles,
    /// The number of the first pose record that was replaced after this tick.
    first_replaced: u64,
}

#[derive(Debug, Default)]
pub(crate) struct History {
    linger: Duration,
    /// Oldest first. The last is the current tick.
    ticks: VecDeque<TickRecord>,
    /// Pose records, numbered in the order in which they were replaced.
    replaced: VecDeque<PoseRecord>,
    /// How many records have been dropped from the front of `replaced`.
    dropped: u64,
    window: u16,
}

impl History {
    pub(crate) fn new(linger: f64) -> Self {
        Self { linger: linger_span(linger), ..Self::default() }
    }

    /// Keeps a record that is being replaced, and returns its number.
    #[inline]
    pub(crate) fn keep(&mut self, record: &PoseRecord) -> u32 {
        if !self.linger.is_zero() {
            self.replaced.push_back(*record);
        }
        (self.dropped + self.replaced.len() as u64).wrapping_sub(1) as u32
    }

    /// Adds the current tick, and drops what is older than the linger.
    pub(crate) fn advance(&mut self, step: Duration, obstacles: &Obstacles) {
        let time = self.ticks.back().map_or(Duration::ZERO, |last| last.time.saturating_add(step));
        let first_replaced = self.dropped + self.replaced.len() as u64;
        self.ticks.push_back(TickRecord { time, obstacles: obstacles.clone(), first_replaced });
        while self.ticks.len() > LONGEST_WINDOW
            || (self.ticks.len() > 1 && time - self.ticks[0].time >= self.linger)
        {
            self.ticks.pop_front();
        }
        let first_needed = self.ticks[0].first_replaced;
        self.replaced.drain(..(first_needed - self.dropped) as usize);
        self.dropped = first_needed;

        let before_start = self.linger.saturating_sub(time).div_duration_f64(step).min(1e6);
        let before_start = if step.is_zero() { 0 } else { before_start as usize };
        self.window = (self.ticks.len() - 1 + before_start).min(LONGEST_WINDOW) as u16;
    }

    /// How many ticks before the current one are within the linger. In a new space this counts
    /// ticks before the first, as if there had been some.
    #[inline]
    pub(crate) fn window(&self) -> u16 {
        self.window
    }

    /// The obstacles at each tick before the current one, latest first.
    pub(crate) fn earlier_obstacles(&self) -> impl Iterator<Item = &Obstacles> {
        self.ticks.iter().rev().skip(1).map(|tick| &tick.obstacles)
    }

    /// Starts loading the ticks, and the places in which this many records will most likely be kept.
    #[inline]
    pub(crate) fn prefetch(&self, record_count: usize) {
        for tick in self.ticks.iter().take(2).chain(self.ticks.back()) {
            prefetch_all(tick);
        }
        if let Some(last) = self.replaced.back() {
            let size = size_of::<PoseRecord>();
            prefetch_bytes(std::ptr::from_ref(last).addr() + size, record_count * size);
        }
    }

    /// Starts loading the record that this one replaced, if that is still kept.
    #[inline]
    pub(crate) fn prefetch_previous(&self, record: &PoseRecord) {
        let index = record.previous.wrapping_sub(self.dropped as u32) as usize;
        if let Some(previous) = self.replaced.get(index) {
            previous.prefetch();
        }
    }

    /// Steps back from an entity's record for `tick + 1` to its record for `tick`.
    #[inline]
    pub(crate) fn back_to<'a>(&'a self, tick: u64, record: &'a PoseRecord) -> &'a PoseRecord {
        if record.since <= tick {
            record
        } else {
            &self.replaced[record.previous.wrapping_sub(self.dropped as u32) as usize]
        }
    }
}
