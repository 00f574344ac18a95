//! Samples a trace at ticks.

use std::time::Duration;

use glam::DVec2;
use purview_map::Point;

use crate::error::{check_count, check_positive};
use crate::trace::{Row, Track};
use crate::{ReplayError, Trace};

const TICK_LIMIT: u64 = 100_000_000;

/// A row this near a tick, in ticks, is on it. Times in files are rounded.
const ON_TICK: f64 = 1e-3;

/// How a trace is cut into ticks.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Playback {
    /// Ticks a second.
    pub tick_rate: f64,
    /// An entity is absent between rows that are more seconds apart than this.
    pub max_gap: f64,
}

impl Playback {
    /// The default of [`Playback::max_gap`].
    pub const MAX_GAP: f64 = 1.5;

    /// Playback at this many ticks a second.
    pub fn at(tick_rate: f64) -> Self {
        Self { tick_rate, max_gap: Self::MAX_GAP }
    }

    /// Sets [`Playback::max_gap`].
    #[must_use]
    pub fn max_gap(self, max_gap: f64) -> Self {
        Self { max_gap, ..self }
    }
}

/// What an entity does at a tick.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Cue {
    Spawn(Point),
    Move(Point),
    Teleport(Point),
    Despawn,
}

/// The ticks of one playing of a trace.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Timeline {
    start: f64,
    playback: Playback,
    longest_step: f64,
    pub(crate) step: Duration,
    pub(crate) ticks: u64,
}

impl Timeline {
    pub(crate) fn new(
        trace: &Trace,
        playback: Playback,
        max_speed: f64,
    ) -> Result<Self, ReplayError> {
        let rate = check_positive("tick rate", playback.tick_rate)?;
        check_positive("maximum gap", playback.max_gap)?;
        Ok(Self {
            start: trace.start(),
            playback,
            longest_step: max_speed / rate * (1.0 + 1e-9),
            step: Duration::try_from_secs_f64(rate.recip()).unwrap_or(Duration::MAX),
            ticks: check_count(
                "ticks",
                (trace.seconds() * rate + ON_TICK).floor() + 1.0,
                TICK_LIMIT,
            )?,
        })
    }

    fn tick_of(&self, row: &Row) -> f64 {
        (row.time - self.start) * self.playback.tick_rate
    }
}

/// One entity's place in its track.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Playhead {
    next_row: usize,
    at: Option<DVec2>,
}

impl Playhead {
    pub(crate) fn at(&self) -> Option<DVec2> {
        self.at
    }

    /// Moves on to a later tick, and says what the entity does there, if anything.
    pub(crate) fn advance(&mut self, track: &Track, timeline: &Timeline, tick: u64) -> Option<Cue> {
        let now = match track.is_item {
            true => Some(track.rows[0].at.into()),
            false => self.position(&track.rows, timeline, tick as f64),
        };
        match (std::mem::replace(&mut self.at, now), now) {
            (was, now) if was == now => None,
            (_, None) => Some(Cue::Despawn),
            (None, Some(at)) => Some(Cue::Spawn(at.into())),
            (Some(was), Some(at)) if was.distance(at) > timeline.longest_step => {
                Some(Cue::Teleport(at.into()))
            }
            (_, Some(at)) => Some(Cue::Move(at.into())),
        }
    }

    fn position(&mut self, rows: &[Row], timeline: &Timeline, tick: f64) -> Option<DVec2> {
        let is_past = |row: &&Row| timeline.tick_of(row) < tick - ON_TICK;
        self.next_row += rows[self.next_row..].iter().take_while(is_past).count();
        let next = rows.get(self.next_row)?;
        if timeline.tick_of(next) <= tick + ON_TICK {
            return Some(next.at.into());
        }
        let last = &rows[self.next_row.checked_sub(1)?];
        let [from, to] = [last, next].map(|row| timeline.tick_of(row));
        let is_gap = to - from > timeline.playback.max_gap * timeline.playback.tick_rate + ON_TICK;
        let (start, end) = (DVec2::from(last.at), DVec2::from(next.at));
        (!is_gap).then(|| start + (end - start) * ((tick - from) / (to - from)))
    }
}
