//! Plays a trace through a space, in process.

use std::time::Instant;

use purview_map::{Point3, Up};
use purview_space::{Atlas, Change, Entity, EntityId, Interest, Point, Space, SpaceError};

use crate::playback::{Action, Timeline, TrackCursor, top_speed};
use crate::trace::Track;
use crate::{Playback, ReplayError, Timings, Trace};

/// A trace being played through a space, in process and as fast as it is ticked.
#[derive(Debug)]
pub struct Replay<'a> {
    trace: &'a Trace,
    timeline: Timeline,
    space: Space,
    /// Indexed by track.
    tracks: Vec<TrackState>,
    /// Indexed by entity.
    publishers: Vec<Publisher>,
    /// The last tick's actions, each with the index of its track.
    actions: Vec<(usize, Action)>,
    /// How many pairs are held now.
    held: u64,
    totals: Totals,
}

#[derive(Debug, Clone, Copy, Default)]
struct TrackState {
    cursor: TrackCursor,
    /// The entity that was last spawned for this track.
    entity: Option<EntityId>,
}

#[derive(Debug, Clone, Copy, Default)]
struct Publisher {
    track: usize,
    /// How many subscribers hold this publisher.
    subscribers: u64,
}

/// What a replay has done so far.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Totals {
    /// Ticks played.
    pub ticks: u64,
    /// Pairs that entered.
    pub enters: u64,
    /// Pairs that left.
    pub leaves: u64,
    /// Moved publishers sent to subscribers that already held them.
    pub updates: u64,
    /// Pairs held, summed over the ticks.
    pub held: u64,
    /// For each tick, how long the space took to apply the positions and compute the changes.
    pub tick_times: Timings,
}

impl<'a> Replay<'a> {
    /// A replay that has yet to play tick 0. The map's items are not spawned.
    pub fn new(
        atlas: Atlas,
        interest: Interest,
        trace: &'a Trace,
        playback: Playback,
    ) -> Result<Self, ReplayError> {
        let projection = trace.projection(atlas.is_level())?;
        let max_speed = top_speed(&atlas, &interest);
        let space = Space::new(atlas, interest)?;
        let timeline = Timeline::new(trace, playback, projection, max_speed)?;
        Ok(Self {
            trace,
            timeline,
            space,
            tracks: vec![TrackState::default(); trace.tracks.len()],
            publishers: Vec::new(),
            actions: Vec::new(),
            held: 0,
            totals: Totals::default(),
        })
    }

    /// How many ticks there are to play in all.
    pub fn length(&self) -> u64 {
        self.timeline.ticks
    }

    /// Plays the next tick and returns its number, or `None` at the end of the trace.
    pub fn tick(&mut self) -> Option<u64> {
        let tick = self.totals.ticks;
        if tick >= self.timeline.ticks {
            return None;
        }
        self.actions.clear();
        for (index, (track, state)) in self.trace.tracks.iter().zip(&mut self.tracks).enumerate() {
            if let Some(action) = state.cursor.advance(track, &self.timeline, tick) {
                self.actions.push((index, action));
            }
        }
        let started = Instant::now();
        self.apply_actions().expect("a trace's positions are checked when it is read");
        self.space.tick(self.timeline.step);
        self.totals.tick_times.record(started.elapsed());
        self.update_totals();
        Some(tick)
    }

    fn apply_actions(&mut self) -> Result<(), SpaceError> {
        for &(track, action) in &self.actions {
            let state = &mut self.tracks[track];
            match (action, state.entity) {
                (Action::Spawn(at), _) => {
                    let Some(entity) = entity_for(&self.trace.tracks[track], at) else { continue };
                    let id = self.space.spawn(entity)?;
                    state.entity = Some(id);
                    let index = id.index();
                    if index >= self.publishers.len() {
                        self.publishers.resize(index + 1, Publisher::default());
                    }
                    self.publishers[index].track = track;
                }
                (_, None) => {}
                (Action::Move(at), Some(id)) => self.space.move_to(id, at)?,
                (Action::Teleport(at), Some(id)) => self.space.teleport(id, at)?,
                (Action::Despawn, Some(id)) => self.space.despawn(id)?,
            }
        }
        Ok(())
    }

    /// An update goes only to subscribers that held the publisher before the tick and still do, so
    /// updates are counted after the leaves and before the enters.
    fn update_totals(&mut self) {
        let is_enter = |change: &&Change| matches!(change, Change::Enter { .. });
        for leave in self.space.changes().iter().filter(|change| !is_enter(change)) {
            self.publishers[leave.publisher().index()].subscribers -= 1;
            self.totals.leaves += 1;
            self.held -= 1;
        }
        let moved = self.actions.iter().filter_map(|&(track, _)| self.tracks[track].entity);
        self.totals.updates += moved.map(|id| self.publishers[id.index()].subscribers).sum::<u64>();
        for enter in self.space.changes().iter().filter(is_enter) {
            self.publishers[enter.publisher().index()].subscribers += 1;
            self.totals.enters += 1;
            self.held += 1;
        }
        self.totals.held += self.held;
        self.totals.ticks += 1;
    }

    /// The space, as of the last tick.
    pub fn space(&self) -> &Space {
        &self.space
    }

    /// The space, for opening doors and moving obstacles between ticks.
    #[doc(hidden)]
    pub fn space_mut(&mut self) -> &mut Space {
        &mut self.space
    }

    /// Where each of the trace's entities is, if it is present. A level is seen from above.
    pub fn positions(&self) -> impl Iterator<Item = Option<Point>> {
        let axes = self.space.atlas().and_then(Atlas::up).unwrap_or(Up::Z).ground_axes();
        self.positions_3d().map(move |at| at.map(|at| axes.map(|axis| at[axis])))
    }

    /// As [`Replay::positions`], in a level's own coordinates. On a flat map z is 0.
    pub fn positions_3d(&self) -> impl Iterator<Item = Option<Point3>> {
        self.tracks.iter().map(|state| state.cursor.position().map(Point3::from))
    }

    /// The index of an entity's track in the trace.
    pub(crate) fn track(&self, entity: EntityId) -> usize {
        self.publishers[entity.index()].track
    }

    /// The last tick's actions, each with the index of its track.
    pub(crate) fn actions(&self) -> &[(usize, Action)] {
        &self.actions
    }

    /// Each track's team at a tick, if it has one.
    pub(crate) fn teams(&self, tick: u64) -> Vec<Option<&'a str>> {
        self.trace.tracks.iter().map(|track| self.timeline.team(track, tick)).collect()
    }

    /// The trace's name for an entity in the changes of the last tick.
    pub fn name(&self, entity: EntityId) -> Option<&'a str> {
        Some(&self.trace.tracks[self.publishers.get(entity.index())?.track].name)
    }

    /// The totals over the ticks played so far.
    pub fn totals(&self) -> &Totals {
        &self.totals
    }
}

/// Returns `None` for a track that neither subscribes nor publishes.
fn entity_for(track: &Track, at: Point3) -> Option<Entity> {
    match (track.subscribes, track.publishes) {
        (true, true) => Some(Entity::player(at)),
        (true, false) => Some(Entity::camera(at)),
        (false, true) if track.is_item => Some(Entity::item(at)),
        (false, true) => Some(Entity::actor(at)),
        (false, false) => None,
    }
}
