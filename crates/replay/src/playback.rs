//! Samples a trace at each tick, and turns the samples into spawns, moves and despawns.

use std::time::Duration;

use glam::DVec3;
use purview_map::Point3;
use purview_space::{Atlas, Interest};

use crate::error::{check_count, check_positive};
use crate::trace::{Projection, Row, Track};
use crate::{ReplayError, Trace};

const TICK_LIMIT: u64 = 100_000_000;

/// A row within this fraction of a tick counts as on the tick, because times in files are rounded.
const TICK_TOLERANCE: f64 = 1e-3;

/// A move may exceed the top speed by this factor, which is rounding, and be no teleport.
pub(crate) const SPEED_TOLERANCE: f64 = 1.0 + 1e-9;

/// How a trace is sampled into ticks.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Playback {
    /// Ticks per second.
    pub tick_rate: f64,
    /// An entity is absent between rows that are more seconds apart than this.
    pub max_gap: f64,
}

impl Playback {
    /// The default of [`Playback::max_gap`].
    pub const MAX_GAP: f64 = 1.5;

    /// Playback at this many ticks per second.
    pub fn at(tick_rate: f64) -> Self {
        Self { tick_rate, max_gap: Self::MAX_GAP }
    }

    /// Sets [`Playback::max_gap`].
    #[must_use]
    pub fn max_gap(self, max_gap: f64) -> Self {
        Self { max_gap, ..self }
    }
}

/// The speed above which a move is a teleport. On a level, an entity may fall while it runs.
pub(crate) fn top_speed(atlas: &Atlas, interest: &Interest) -> f64 {
    combined_speed(interest.max_speed, atlas.up().and(interest.max_vertical_speed))
}

pub(crate) fn combined_speed(max_speed: f64, max_vertical_speed: Option<f64>) -> f64 {
    max_vertical_speed.map_or(max_speed, |vertical| max_speed.hypot(vertical))
}

/// What an entity does at a tick.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Action {
    Spawn(Point3),
    Move(Point3),
    Teleport(Point3),
    Despawn,
}

/// Maps a trace's times to tick numbers, and its rows to positions.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Timeline {
    /// The time of tick 0.
    start: f64,
    playback: Playback,
    projection: Projection,
    /// A longer move in one step exceeds the top speed, and so is a teleport.
    longest_step: f64,
    pub(crate) step: Duration,
    pub(crate) ticks: u64,
}

impl Timeline {
    pub(crate) fn new(
        trace: &Trace,
        playback: Playback,
        projection: Projection,
        max_speed: f64,
    ) -> Result<Self, ReplayError> {
        let rate = check_positive("tick rate", playback.tick_rate)?;
        check_positive("maximum gap", playback.max_gap)?;
        Ok(Self {
            start: trace.start(),
            playback,
            projection,
            longest_step: max_speed / rate * SPEED_TOLERANCE,
            step: Duration::try_from_secs_f64(rate.recip()).unwrap_or(Duration::MAX),
            ticks: check_count(
                "ticks",
                (trace.seconds() * rate + TICK_TOLERANCE).floor() + 1.0,
                TICK_LIMIT,
            )?,
        })
    }

    fn tick_of(&self, time: f64) -> f64 {
        (time - self.start) * self.playback.tick_rate
    }

    /// The team in an entity's latest row at a tick, unless that is blank.
    pub(crate) fn team<'a>(&self, track: &'a Track, tick: u64) -> Option<&'a str> {
        let has_come =
            |(time, _): &(f64, String)| self.tick_of(*time) <= tick as f64 + TICK_TOLERANCE;
        let (_, team) = track.teams[..track.teams.partition_point(has_come)].last()?;
        (!team.is_empty()).then_some(team)
    }
}

/// How far playback has got through one entity's track.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct TrackCursor {
    next_row: usize,
    /// The position at the last tick, or `None` if the entity was absent.
    position: Option<DVec3>,
}

impl TrackCursor {
    pub(crate) fn position(&self) -> Option<DVec3> {
        self.position
    }

    /// Moves on to a later tick, and says what the entity does there, if anything.
    pub(crate) fn advance(
        &mut self,
        track: &Track,
        timeline: &Timeline,
        tick: u64,
    ) -> Option<Action> {
        let now = if track.is_item {
            Some(timeline.projection.apply(&track.rows[0]))
        } else {
            self.sample(track, timeline, tick as f64)
        };
        match (std::mem::replace(&mut self.position, now), now) {
            (was, now) if was == now => None,
            (_, None) => Some(Action::Despawn),
            (None, Some(at)) => Some(Action::Spawn(at.into())),
            (Some(was), Some(at)) if was.distance(at) > timeline.longest_step => {
                Some(Action::Teleport(at.into()))
            }
            (_, Some(at)) => Some(Action::Move(at.into())),
        }
    }

    /// Interpolates between the rows on either side of a tick. `None` means that the entity is
    /// absent.
    fn sample(&mut self, track: &Track, timeline: &Timeline, tick: f64) -> Option<DVec3> {
        let rows = &track.rows;
        let is_past = |row: &&Row| timeline.tick_of(row.time) < tick - TICK_TOLERANCE;
        self.next_row += rows[self.next_row..].iter().take_while(is_past).count();
        let next = rows.get(self.next_row)?;
        if timeline.tick_of(next.time) <= tick + TICK_TOLERANCE {
            return Some(timeline.projection.apply(next));
        }
        let previous = &rows[self.next_row.checked_sub(1)?];
        let [from, to] = [previous, next].map(|row| timeline.tick_of(row.time));
        let is_gap = to - from
            > timeline.playback.max_gap * timeline.playback.tick_rate + TICK_TOLERANCE
            || track.is_absent_between(previous.time, next.time);
        let [start, end] = [previous, next].map(|row| timeline.projection.apply(row));
        (!is_gap).then(|| start + (end - start) * ((tick - from) / (to - from)))
    }
}
