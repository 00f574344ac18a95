use std::time::Instant;

use purview_space::{Atlas, Change, Entity, EntityId, Interest, Point, Space, SpaceError};

use crate::playhead::{Cue, Playhead, Timeline};
use crate::trace::Track;
use crate::{Playback, ReplayError, Timings, Trace};

/// A trace being played through a space, in process and as fast as it is ticked.
#[derive(Debug)]
pub struct Replay<'a> {
    trace: &'a Trace,
    timeline: Timeline,
    space: Space,
    /// By track.
    actors: Vec<(Playhead, Option<EntityId>)>,
    /// By entity index.
    publishers: Vec<Publisher>,
    cues: Vec<(usize, Cue)>,
    held: u64,
    totals: Totals,
}

#[derive(Debug, Clone, Copy, Default)]
struct Publisher {
    track: usize,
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
    /// The time that the space took to take each tick's positions and give its changes.
    pub tick_times: Timings,
}

impl<'a> Replay<'a> {
    /// A replay that has yet to play tick 0. The map's items take no part.
    pub fn new(
        atlas: Atlas,
        interest: Interest,
        trace: &'a Trace,
        playback: Playback,
    ) -> Result<Self, ReplayError> {
        let space = Space::new(atlas, interest)?;
        let timeline = Timeline::new(trace, playback, interest.max_speed)?;
        let actors = vec![Default::default(); trace.tracks.len()];
        let (publishers, cues, held, totals) = Default::default();
        Ok(Self { trace, timeline, space, actors, publishers, cues, held, totals })
    }

    /// How many ticks there are to play in all.
    pub fn length(&self) -> u64 {
        self.timeline.ticks
    }

    /// Plays the next tick and gives its number, or `None` at the end of the trace.
    pub fn tick(&mut self) -> Option<u64> {
        let tick = Some(self.totals.ticks).filter(|&tick| tick < self.timeline.ticks)?;
        self.cues.clear();
        for (index, (track, (playhead, _))) in
            self.trace.tracks.iter().zip(&mut self.actors).enumerate()
        {
            self.cues.extend(playhead.advance(track, &self.timeline, tick).map(|cue| (index, cue)));
        }
        let started = Instant::now();
        self.follow_cues().expect("a trace's positions are checked when it is read");
        self.space.tick(self.timeline.step);
        self.totals.tick_times.record(started.elapsed());
        self.count();
        Some(tick)
    }

    fn follow_cues(&mut self) -> Result<(), SpaceError> {
        for &(track, cue) in &self.cues {
            let actor = &mut self.actors[track].1;
            match (cue, *actor) {
                (Cue::Spawn(at), _) => {
                    let Some(entity) = entity_for(&self.trace.tracks[track], at) else { continue };
                    let index = actor.insert(self.space.spawn(entity)?).index();
                    self.publishers
                        .resize(self.publishers.len().max(index + 1), Publisher::default());
                    self.publishers[index].track = track;
                }
                (_, None) => {}
                (Cue::Move(at), Some(id)) => self.space.move_to(id, at)?,
                (Cue::Teleport(at), Some(id)) => self.space.teleport(id, at)?,
                (Cue::Despawn, Some(id)) => self.space.despawn(id)?,
            }
        }
        Ok(())
    }

    /// An update goes only to those who held the publisher before the tick and still do.
    fn count(&mut self) {
        let is_enter = |change: &&Change| matches!(change, Change::Enter { .. });
        for leave in self.space.changes().iter().filter(|change| !is_enter(change)) {
            self.publishers[leave.publisher().index()].subscribers -= 1;
            (self.totals.leaves, self.held) = (self.totals.leaves + 1, self.held - 1);
        }
        let moved = self.cues.iter().filter_map(|&(track, _)| self.actors[track].1);
        self.totals.updates += moved.map(|id| self.publishers[id.index()].subscribers).sum::<u64>();
        for enter in self.space.changes().iter().filter(is_enter) {
            self.publishers[enter.publisher().index()].subscribers += 1;
            (self.totals.enters, self.held) = (self.totals.enters + 1, self.held + 1);
        }
        self.totals.held += self.held;
        self.totals.ticks += 1;
    }

    /// The space, as of the last tick.
    pub fn space(&self) -> &Space {
        &self.space
    }

    /// Where each of the trace's entities is, if it is present.
    pub fn positions(&self) -> impl Iterator<Item = Option<Point>> {
        self.actors.iter().map(|(playhead, _)| playhead.at().map(Point::from))
    }

    /// The place of an entity's track in the trace.
    pub(crate) fn track(&self, entity: EntityId) -> usize {
        self.publishers[entity.index()].track
    }

    /// What each track that did anything did at the last tick.
    pub(crate) fn cues(&self) -> &[(usize, Cue)] {
        &self.cues
    }

    /// The trace's id for an entity in the changes of the last tick.
    pub fn name(&self, entity: EntityId) -> Option<&'a str> {
        Some(&self.trace.tracks[self.publishers.get(entity.index())?.track].name)
    }

    /// What it has done so far.
    pub fn totals(&self) -> &Totals {
        &self.totals
    }
}

fn entity_for(track: &Track, at: Point) -> Option<Entity> {
    match (track.subscribes, track.publishes) {
        (true, true) => Some(Entity::player(at)),
        (true, false) => Some(Entity::camera(at)),
        (false, true) if track.is_item => Some(Entity::item(at)),
        (false, true) => Some(Entity::actor(at)),
        (false, false) => None,
    }
}
