//! The client's end of replication: decodes frames into a copy of the entities that are held.

mod decode;
mod held;

use std::collections::BTreeMap;

use foldhash::HashMap;

use crate::pose::{Pose, in_world};
use crate::quantised_rotation::QuantisedRotation;
use crate::{Event, Frame, LeaveReason, Perception, Point, Precision, ProtocolError, Rotation};
pub use held::Held;

/// A player's copy of the entities that it holds.
#[derive(Debug, Clone)]
pub struct Replica {
    precision: Precision,
    tick: u64,
    /// Frames name an entity by its slot: its index here.
    slots: Vec<Option<Held>>,
    slots_by_id: HashMap<u64, usize>,
    departed: Vec<Held>,
    remembered: BTreeMap<u64, Held>,
}

impl Replica {
    /// An empty replica for a server with this precision.
    pub fn new(precision: Precision) -> Self {
        Self {
            precision,
            tick: 0,
            slots: Vec::new(),
            slots_by_id: HashMap::default(),
            departed: Vec::new(),
            remembered: BTreeMap::new(),
        }
    }

    /// The entity with this id, if it is held.
    pub fn get(&self, entity: u64) -> Option<&Held> {
        self.slots[*self.slots_by_id.get(&entity)?].as_ref()
    }

    /// Every entity that is held.
    pub fn iter(&self) -> impl Iterator<Item = &Held> {
        self.slots.iter().flatten()
    }

    /// Where a held entity is in the world. A [relative](Held::is_relative) child is at its offset
    /// from its parent, turned as the parent is in the world. Any other child is where its parent is.
    pub fn world_position(&self, entity: u64) -> Option<Point> {
        self.get(entity).map(|_| in_world(self.ancestry(entity)).0)
    }

    /// A held entity's rotation, composed with those of its ancestors, if any of them has one.
    /// Headings about one axis give a heading.
    pub fn world_rotation(&self, entity: u64) -> Option<Rotation> {
        in_world(self.ancestry(entity)).1
    }

    fn ancestry(&self, entity: u64) -> impl Iterator<Item = Pose> {
        std::iter::successors(self.get(entity), |it| self.get(it.parent?)).map(Held::pose)
    }

    /// The entities that left in the last frame, as they last were, in the order of their leaves.
    /// A frame is applied whole, so this is where to read one that its other events name.
    pub fn departed(&self) -> &[Held] {
        &self.departed
    }

    /// The entity with this id as the player last saw it, if it is out of sight and its class is
    /// [remembered](crate::Op::SetRemembered).
    pub fn remembered(&self, entity: u64) -> Option<&Held> {
        self.remembered.get(&entity)
    }

    /// Every entity that is remembered, in order of id.
    pub fn memories(&self) -> impl Iterator<Item = &Held> {
        self.remembered.values()
    }

    /// Forgets everything, as when the connection is lost. Children leave before their parents.
    pub fn clear(&mut self) -> Frame {
        let depth =
            |held: &Held| std::iter::successors(Some(held), |it| self.get(it.parent?)).count();
        let mut all: Vec<(usize, u64)> =
            self.iter().map(|held| (depth(held), held.entity)).collect();
        all.sort_unstable();
        let departed = all.iter().rev().filter_map(|&(_, entity)| self.get(entity).cloned());
        let cleared = Self { departed: departed.collect(), ..Self::new(self.precision) };
        let old = std::mem::replace(self, cleared);
        let mut events = self.leaves(LeaveReason::Disconnected);
        events.extend(self.memory_changes_since(&old));
        Frame { tick: old.tick, events }
    }

    fn memory_changes_since(&self, old: &Self) -> impl Iterator<Item = Event> {
        let forgotten = old.remembered.keys().filter(|id| !self.remembered.contains_key(id));
        let new = self.memories().filter(|&it| old.remembered(it.entity) != Some(it));
        forgotten.map(|&id| Event::Forget(id)).chain(new.map(|it| Event::Remember(it.entity)))
    }

    fn leaves(&self, reason: LeaveReason) -> Vec<Event> {
        self.departed.iter().map(|held| Event::Leave { entity: held.entity, reason }).collect()
    }

    /// Takes the first frame from a new server, and gives only how that differs from what was held.
    pub fn rebase(&mut self, bytes: &[u8]) -> Result<Frame, ProtocolError> {
        let mut new = Self::new(self.precision);
        let (enters, old) = (new.apply(bytes)?.events, self.clone());
        let stays = |entity: u64| {
            let mut ancestry = std::iter::successors(old.get(entity), |it| old.get(it.parent?));
            ancestry.all(|was| {
                new.get(was.entity)
                    .is_some_and(|is| (is.class, is.parent) == (was.class, was.parent))
            })
        };
        self.clear();
        self.departed.retain(|held| !stays(held.entity));
        let mut events = self.leaves(LeaveReason::OutOfView);
        events.extend(new.memory_changes_since(&old));
        for enter in enters {
            let Event::Enter { entity, at } = enter else { continue };
            let Some((was, is)) = old.get(entity).zip(new.get(entity)).filter(|_| stays(entity))
            else {
                events.push(enter);
                let perception = new.get(entity).map_or(Perception::Seen, |is| is.perception);
                if perception != Perception::Seen {
                    events.push(Event::Perception(entity, perception));
                }
                if let Some(is) = new.get(entity) {
                    is.report_rotation(QuantisedRotation::default(), true, &mut events);
                }
                continue;
            };
            if was.perception != is.perception {
                events.push(Event::Perception(entity, is.perception));
            }
            let jumped = [was, is].iter().any(|held| held.perception != Perception::Seen);
            if was.at != at {
                events.push(Event::Update { entity, at, jumped });
            }
            let is_turn = is.rotation.turn_from(was.rotation).is_some();
            is.report_rotation(was.rotation, jumped || !is_turn, &mut events);
            let differing = (0..64).filter(|&number| was.attribute(number) != is.attribute(number));
            let changed = differing.fold(0, |bits, number| bits | 1 << number);
            if changed != 0 || was.is_owned != is.is_owned {
                events.push(Event::Attributes { entity, changed });
            }
        }
        *self = Self { departed: std::mem::take(&mut self.departed), ..new };
        Ok(Frame { tick: self.tick, events })
    }
}
