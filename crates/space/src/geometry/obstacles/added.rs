//! The obstacles that the game has added, and how each has moved since the last tick.

use std::collections::BTreeMap;
use std::sync::{Arc, OnceLock};

use foldhash::HashMap;
use glam::DQuat;

use super::clock::Clock;
use super::layer::Layer;
use super::placed::{Label, Motion, Placed};
use super::shape::{Axes, Shape, Transform};
use crate::{EntityId, Obstacle, Position, SpaceError};

/// The most obstacles that a game may add to one space.
pub(crate) const MAX_OBSTACLES: usize = 10_000;

/// The entity that an obstacle follows, as it will be at the next tick.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Leader {
    pub(crate) pose: LeaderPose,
    pub(crate) max_speed: f64,
    /// The number that its pose has as its carrier.
    pub(crate) carrier: u32,
}

/// Where the entity that an obstacle follows is, and how it is turned.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct LeaderPose {
    pub(crate) at: Position,
    pub(crate) rotation: DQuat,
}

impl LeaderPose {
    pub(crate) fn unturned(at: Position) -> Self {
        Self { at, rotation: DQuat::IDENTITY }
    }

    /// The position and rotation in the world of an obstacle that has these relative to the entity.
    pub(crate) fn place(self, offset: Position, rotation: [f64; 4]) -> (Position, [f64; 4]) {
        let at = self.at.to_vector() + self.rotation * offset.to_vector();
        (at.to_array().into(), (self.rotation * DQuat::from_array(rotation)).to_array())
    }
}

#[derive(Debug)]
pub(crate) struct AddedObstacles {
    axes: Axes,
    pub(super) clock: Clock,
    by_name: BTreeMap<Arc<str>, Entry>,
    /// Those removed since the last tick. One that is added again has only moved.
    removed: HashMap<Arc<str>, Entry>,
    /// Those that have not moved since they got their shape, and those that have.
    layers: [OnceLock<Option<Arc<Layer>>>; 2],
    /// Some entry may have to change at the next tick, even if it is not edited.
    is_active: bool,
}

#[derive(Debug)]
struct Entry {
    obstacle: Obstacle,
    shape: Shape,
    ends_at: f64,
    anchor: Anchor,
    /// Where it was at the last tick, if anywhere.
    last: Option<Transform>,
    has_moved: bool,
    /// `None` while it is nowhere.
    placed: Option<Arc<Placed>>,
}

/// What an obstacle's position is measured from.
#[derive(Debug, Clone, Copy, PartialEq)]
enum Anchor {
    Origin,
    Leader(Leader),
    /// It follows an entity that is not in the space, and stops nothing.
    Absent,
}

impl AddedObstacles {
    pub(super) fn new(axes: Axes, clock: Clock) -> Self {
        Self {
            axes,
            clock,
            by_name: BTreeMap::new(),
            removed: HashMap::default(),
            layers: Default::default(),
            is_active: false,
        }
    }

    pub(crate) fn contains(&self, name: &str) -> bool {
        self.by_name.contains_key(name)
    }

    /// An obstacle, with what is left of its lifetime.
    pub(crate) fn get(&self, name: &str) -> Option<Obstacle> {
        let Entry { obstacle, ends_at, .. } = self.by_name.get(name)?;
        let lifetime = obstacle.lifetime.map(|_| ends_at - self.clock.time);
        Some(Obstacle { lifetime, ..obstacle.clone() })
    }

    pub(crate) fn names(&self) -> impl ExactSizeIterator<Item = &str> {
        self.by_name.keys().map(|name| &**name)
    }

    /// Each obstacle that follows an entity of this space.
    pub(crate) fn followers(&self) -> Vec<(Arc<str>, EntityId)> {
        let active = self.by_name.iter().take_while(|_| self.is_active);
        active.filter_map(|(name, entry)| Some((name.clone(), entry.obstacle.follows?))).collect()
    }

    /// Adds or replaces an obstacle that has been checked. If it `has_leader`, it is nowhere until
    /// [`Self::lead`] says where that is.
    pub(crate) fn set(&mut self, name: &str, obstacle: Obstacle, has_leader: bool) {
        self.remove(name);
        let old = self.removed.remove(name).filter(|old| old.obstacle.shape == obstacle.shape);
        let anchor = match old.as_ref().map(|old| old.anchor) {
            _ if !has_leader => Anchor::Origin,
            Some(Anchor::Leader(leader)) => Anchor::Leader(leader),
            _ => Anchor::Absent,
        };
        let entry = Entry {
            ends_at: self.clock.time + obstacle.lifetime.unwrap_or(f64::INFINITY),
            anchor,
            last: old.as_ref().and_then(|old| old.last),
            has_moved: old.as_ref().is_some_and(|old| old.has_moved),
            shape: old.map_or_else(|| Shape::new(&obstacle.shape, self.axes), |old| old.shape),
            placed: None,
            obstacle,
        };
        self.by_name.insert(name.into(), entry);
        _ = self.edit(name, |_| {});
    }

    /// Returns whether there was such an obstacle.
    pub(crate) fn remove(&mut self, name: &str) -> bool {
        let Some((name, entry)) = self.by_name.remove_entry(name) else { return false };
        self.layers[usize::from(entry.has_moved)].take();
        self.removed.insert(name, entry);
        true
    }

    /// Changes where an obstacle is, or how it is turned.
    pub(crate) fn edit(
        &mut self,
        name: &str,
        edit: impl FnOnce(&mut Obstacle),
    ) -> Result<(), SpaceError> {
        let name = self.by_name.get_key_value(name).ok_or_else(|| unknown(name))?.0.clone();
        let entry = self.by_name.get_mut(&name).ok_or_else(|| unknown(&name))?;
        edit(&mut entry.obstacle);
        entry.place(name, self.axes, self.clock.tick + 1, &mut self.layers);
        self.is_active = true;
        Ok(())
    }

    /// Says where the entity that an obstacle follows is, or that it is not in the space.
    pub(crate) fn lead(&mut self, name: &str, leader: Option<Leader>) {
        let anchor = leader.map_or(Anchor::Absent, Anchor::Leader);
        if let Some(entry) = self.by_name.get_mut(name).filter(|entry| entry.anchor != anchor) {
            entry.anchor = anchor;
            _ = self.edit(name, |_| {});
        }
    }

    /// Ends a step: removes what has ended, and brings to rest what was not moved again.
    pub(super) fn begin_tick(&mut self, step: f64) {
        self.clock =
            Clock { tick: self.clock.tick + 1, time: self.clock.time + step, step, ..self.clock };
        self.removed.clear();
        if !std::mem::take(&mut self.is_active) {
            return;
        }
        self.by_name.retain(|name, entry| {
            if self.clock.reaches(entry.ends_at, 0.0) {
                self.layers[usize::from(entry.has_moved)].take();
                return false;
            }
            if entry.is_moving() && entry.last == entry.transform() {
                entry.place(name.clone(), self.axes, self.clock.tick, &mut self.layers);
            }
            entry.last = entry.transform();
            self.is_active |=
                entry.is_moving() || entry.ends_at.is_finite() || entry.obstacle.follows.is_some();
            true
        });
    }

    /// Whether time alone may change what any of them hides.
    pub(super) fn has_lifetimes(&self) -> bool {
        self.is_active && self.by_name.values().any(|entry| entry.ends_at.is_finite())
    }

    pub(super) fn layers(&self) -> [&Option<Arc<Layer>>; 2] {
        [false, true].map(|has_moved| {
            let entries = self.by_name.values().filter(|entry| entry.has_moved == has_moved);
            let placed = entries.filter_map(|entry| entry.placed.clone());
            self.layers[usize::from(has_moved)].get_or_init(|| Layer::new(placed))
        })
    }
}

impl Entry {
    fn is_moving(&self) -> bool {
        self.placed.as_ref().is_some_and(|placed| placed.motion.step_length() > 0.0)
    }

    fn transform(&self) -> Option<Transform> {
        let Obstacle { at, rotation, .. } = self.obstacle;
        let (at, rotation) = match self.anchor {
            Anchor::Origin => (at, rotation),
            Anchor::Leader(leader) => leader.pose.place(at, rotation),
            Anchor::Absent => return None,
        };
        Some(Transform::new(at.to_vector(), rotation))
    }

    /// Works out how the obstacle is from this tick on, and drops the layers that are then stale.
    fn place(
        &mut self,
        name: Arc<str>,
        axes: Axes,
        tick: u64,
        layers: &mut [OnceLock<Option<Arc<Layer>>>; 2],
    ) {
        let leader = if let Anchor::Leader(leader) = self.anchor { Some(leader) } else { None };
        self.placed = self.transform().map(|now| {
            let last = self.last.unwrap_or(now);
            let motion = Motion {
                travel: axes.upright(now.at - last.at),
                turn_length: self.shape.bounding_radius() * now.angle_to(last),
                max_speed: self.obstacle.max_speed.max(leader.map_or(0.0, |it| it.max_speed)),
            };
            let parts = Vec::from_iter(self.shape.place(now, axes, self.obstacle.stops));
            Arc::new(Placed {
                motion,
                ends_at: self.ends_at,
                carrier: leader.map(|leader| leader.carrier),
                ..Placed::at_rest(Label::Added(name), parts, tick)
            })
        });
        layers[usize::from(self.has_moved)].take();
        self.has_moved |= self.is_moving();
        layers[usize::from(self.has_moved)].take();
    }
}

fn unknown(name: &str) -> SpaceError {
    SpaceError::UnknownObstacle(name.into())
}
