//! Remembers the last few states of each entity, so that a client can draw it between ticks.

use std::collections::VecDeque;

use foldhash::HashMap;

use crate::pose::{Pose, in_world};
use crate::{Event, Frame, Held, Perception, Point, Replica, Rotation};

/// How many states an entity keeps: enough for a client that draws a few ticks behind the server.
const HISTORY_LENGTH: usize = 5;

/// Gives each held entity's position, rotation and perception at any recent, fractional tick.
///
/// It never slides or swings across a teleport. A relative child is interpolated in its parent's
/// coordinates, so it stays in its place on a ship that turns.
///
/// ```
/// use purview_protocol::{Channel, Interpolator, Precision, Replica, Replicator};
///
/// let mut channels = [Channel::new(7, 0, [0, 0, 0])];
/// let (mut server, mut replica) = (Replicator::new(1000), Replica::new(Precision::at_most(1.0)));
/// let mut interpolator = Interpolator::default();
/// server.enter(0, u64::MAX, false);
/// for tick in [1, 2] {
///     let frame = replica.apply(&server.frame(tick, &channels, []).unwrap())?;
///     interpolator.record(&frame, &replica);
///     channels[0].publish([4, 0, 0], false);
/// }
/// assert_eq!(interpolator.position_at(7, 1.25), Some([1.0, 0.0, 0.0]));
/// # Ok::<(), purview_protocol::ProtocolError>(())
/// ```
#[derive(Debug, Clone, Default)]
pub struct Interpolator {
    tracks: HashMap<u64, Track>,
}

#[derive(Debug, Clone)]
struct Track {
    parent: Option<u64>,
    /// Newest first, and never empty.
    states: VecDeque<State>,
}

/// An entity as the frame for one tick left it.
#[derive(Debug, Clone, Copy)]
struct State {
    tick: u64,
    pose: Pose,
    perception: Perception,
    position_jumped: bool,
    rotation_jumped: bool,
}

impl Interpolator {
    /// Takes in a frame that has just been applied to this replica. Give it every frame, in order.
    pub fn record(&mut self, frame: &Frame, replica: &Replica) {
        for event in &frame.events {
            let (entity, position_jumped, rotation_jumped) = match *event {
                Event::Leave { entity, .. } => {
                    self.tracks.remove(&entity);
                    continue;
                }
                Event::Enter { entity, .. } | Event::Perception(entity, _) => {
                    (entity, false, false)
                }
                Event::Update { entity, jumped, .. } => (entity, jumped, false),
                Event::Turn { entity, jumped, .. } => (entity, false, jumped),
                Event::Relative { entity, .. } => (entity, true, false),
                _ => continue,
            };
            if let Some(held) = replica.get(entity) {
                let state = self.state_for(frame.tick, held);
                state.position_jumped |= position_jumped;
                state.rotation_jumped |= rotation_jumped;
            }
        }
    }

    /// Brings an entity's state for a tick up to date, and adds that state if it is new.
    fn state_for(&mut self, tick: u64, held: &Held) -> &mut State {
        let new_track = || Track { parent: held.parent, states: VecDeque::new() };
        let states = &mut self.tracks.entry(held.entity).or_insert_with(new_track).states;
        let (pose, perception) = (held.pose(), held.perception);
        match states.front_mut() {
            Some(state) if state.tick == tick => {
                (state.pose, state.perception) = (pose, perception)
            }
            _ => {
                states.truncate(HISTORY_LENGTH - 1);
                let (position_jumped, rotation_jumped) = (false, false);
                states.push_front(State {
                    tick,
                    pose,
                    perception,
                    position_jumped,
                    rotation_jumped,
                });
            }
        }
        &mut states[0]
    }

    /// Where to draw an entity, if it is held. A relative child's position is in the world, and any
    /// other child's is as the game gave it.
    pub fn position_at(&self, entity: u64, tick: f64) -> Option<Point> {
        let own = self.tracks.get(&entity)?.state_at(tick).pose;
        Some(if own.is_plain_child { own.at } else { in_world(self.ancestry(entity, tick)).0 })
    }

    /// An entity's rotation in the world, if it is held and it or an ancestor has one.
    pub fn rotation_at(&self, entity: u64, tick: f64) -> Option<Rotation> {
        in_world(self.ancestry(entity, tick)).1
    }

    /// The perception that goes with an entity's position at a tick, if it is held.
    pub fn perception_at(&self, entity: u64, tick: f64) -> Option<Perception> {
        Some(self.tracks.get(&entity)?.state_at(tick).perception)
    }

    fn ancestry(&self, entity: u64, tick: f64) -> impl Iterator<Item = Pose> {
        let parent = |track: &&Track| self.tracks.get(&track.parent?);
        let tracks = std::iter::successors(self.tracks.get(&entity), parent);
        // A caller who leaves out frames may be left with stale parents, which could form a circle.
        tracks.take(self.tracks.len()).map(move |track| track.state_at(tick).pose)
    }
}

impl Track {
    fn state_at(&self, tick: f64) -> State {
        let reached = self.states.iter().position(|state| state.tick as f64 <= tick);
        let index = reached.unwrap_or(self.states.len() - 1);
        let mut state = self.states[index];
        let Some(next) = index.checked_sub(1).map(|newer| self.states[newer]) else { return state };
        // A change that arrives for a tick ran from the tick before, however long the entity was still.
        let share = tick - next.tick as f64 + 1.0;
        if share > 0.0 {
            let (from, to) = (state.pose, next.pose);
            if !next.position_jumped {
                let along = |axis: usize| from.at[axis] + (to.at[axis] - from.at[axis]) * share;
                state.pose.at = std::array::from_fn(along);
            }
            if let (Some(from), Some(to), false) =
                (from.rotation, to.rotation, next.rotation_jumped)
            {
                state.pose.rotation = Some(from.towards(to, share));
            }
        }
        state
    }
}
