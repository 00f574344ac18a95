//! The client's end of replication: decodes frames into a copy of the entities that are held.

use std::collections::BTreeMap;

use foldhash::HashMap;

use crate::record::{self, KINDS};
use crate::wire::Reader;
use crate::{
    Event, Frame, LeaveReason, Perception, Point, Precision, ProtocolError, Quantised, growable,
};

/// No server gives one player this many entities, so a larger slot is a fault and not a reason to
/// allocate.
const SLOT_LIMIT: u64 = 1 << 20;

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

/// One entity in a [`Replica`].
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Held {
    /// Its id.
    pub entity: u64,
    /// Its class.
    pub class: u32,
    /// Its parent's id.
    pub parent: Option<u64>,
    /// Its name on the map, if it is an item.
    pub name: String,
    /// Whether this player is its owner.
    pub is_owned: bool,
    /// Where it is.
    pub at: Point,
    /// How well the player perceives it. Version 1 of the protocol always says seen.
    pub perception: Perception,
    quantised: Quantised,
    attributes: Vec<(u8, Box<[u8]>)>,
    /// How many of its children are held.
    children: u32,
}

impl Held {
    /// An attribute's value, if it is set and the player may see it.
    pub fn attribute(&self, number: u8) -> Option<&[u8]> {
        self.attributes.iter().find(|it| it.0 == number).map(|it| &*it.1)
    }

    fn read_attributes(&mut self, input: &mut Reader<'_>) -> Result<u64, ProtocolError> {
        let (head, mut changed) = (input.number()?, 0);
        self.is_owned = head & 1 == 1;
        for _ in 0..head / 2 {
            let entry = u8::try_from(input.number()?).ok().filter(|&entry| entry < 128);
            let entry = entry.ok_or(ProtocolError::Bad("attribute"))?;
            self.attributes.retain(|it| it.0 != entry / 2);
            if entry & 1 == 1 {
                self.attributes.push((entry / 2, input.value::<&[u8]>()?.into()));
            }
            changed |= 1 << (entry / 2);
        }
        Ok(changed)
    }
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
                continue;
            };
            if was.perception != is.perception {
                events.push(Event::Perception(entity, is.perception));
            }
            if was.at != at {
                let jumped = [was, is].iter().any(|held| held.perception != Perception::Seen);
                events.push(Event::Update { entity, at, jumped });
            }
            let differing = (0..64).filter(|&number| was.attribute(number) != is.attribute(number));
            let changed = differing.fold(0, |bits, number| bits | 1 << number);
            if changed != 0 || was.is_owned != is.is_owned {
                events.push(Event::Attributes { entity, changed });
            }
        }
        *self = Self { departed: std::mem::take(&mut self.departed), ..new };
        Ok(Frame { tick: self.tick, events })
    }

    /// Applies a frame, and checks that it keeps the rules. After an error, use a new replica.
    pub fn apply(&mut self, bytes: &[u8]) -> Result<Frame, ProtocolError> {
        let mut input = Reader(bytes);
        if input.number()? != 0 {
            return Err(ProtocolError::Bad("kind"));
        }
        let tick = self.tick.checked_add(input.number()?).filter(|&tick| tick > self.tick);
        self.tick = tick.ok_or(ProtocolError::Broken("two frames for one tick"))?;
        self.departed.clear();
        if bytes.len() > self.slots.len() {
            // A frame this long reads most slots. Prefetching them lets the cache misses overlap.
            std::hint::black_box(
                self.iter().fold(0, |all, it| all ^ it.entity ^ it.quantised[0] as u64),
            );
        }
        let mut events = Vec::with_capacity(bytes.len() / 2);
        while !input.0.is_empty() {
            let head = input.number()?;
            let slot = Some(head / KINDS)
                .filter(|&slot| slot < SLOT_LIMIT)
                .ok_or(ProtocolError::Bad("slot"))? as usize;
            let event = match head % KINDS {
                kind @ (record::MOVES | record::MOVES_3D | record::MOVES_XZ) => {
                    self.read_moves(slot, kind, &mut input, &mut events)?;
                    continue;
                }
                record::JUMP => {
                    let (entity, at) = self.read_delta(slot, record::JUMP, &mut input)?;
                    Event::Update { entity, at, jumped: true }
                }
                record::ENTER => self.enter(slot, &mut input)?,
                record::ATTRIBUTES => {
                    let held = self.held(slot)?;
                    Event::Attributes {
                        entity: held.entity,
                        changed: held.read_attributes(&mut input)?,
                    }
                }
                record::OUT_OF_VIEW => self.leave(slot, LeaveReason::OutOfView)?,
                record::DESTROYED => self.leave(slot, LeaveReason::Destroyed)?,
                record::MESSAGE => Event::Message(input.value()?, input.value::<&[u8]>()?.into()),
                record::READY => Event::Ready,
                record::MOVE_REFUSED => Event::MoveRefused,
                kind => match self.read_growable(slot, kind, input.value()?)? {
                    Some(event) => event,
                    None => continue,
                },
            };
            events.push(event);
        }
        Ok(Frame { tick: self.tick, events })
    }

    /// Applies a record that has a length, unless it is of a kind from a later release.
    fn read_growable(
        &mut self,
        slot: usize,
        kind: u64,
        fields: &[u8],
    ) -> Result<Option<Event>, ProtocolError> {
        if kind == record::EXTENDED {
            return self.read_memory(fields);
        }
        if kind != record::PERCEPTION {
            return Ok(None);
        }
        let held = self.held(slot)?;
        held.perception = growable::read(None, fields)?.unwrap_or(held.perception);
        Ok(Some(Event::Perception(held.entity, held.perception)))
    }

    fn read_memory(&mut self, fields: &[u8]) -> Result<Option<Event>, ProtocolError> {
        let mut input = Reader(fields);
        Ok(match input.number()? {
            record::REMEMBER => {
                let (entity, class, name, quantised, attributes) =
                    growable::read(None, input.0)?.unwrap_or_default();
                let at = self.precision.restore(quantised);
                let held =
                    Held { entity, class, name, at, quantised, attributes, ..Held::default() };
                if held.attributes.iter().any(|it| it.0 >= 64) {
                    return Err(ProtocolError::Bad("attribute"));
                }
                self.remembered.insert(entity, held);
                Some(Event::Remember(entity))
            }
            record::FORGET => {
                let memory = self.remembered.remove(&input.number()?);
                let memory = memory.ok_or(ProtocolError::Broken(
                    "an entity was forgotten that was not remembered",
                ))?;
                Some(Event::Forget(memory.entity))
            }
            _ => None,
        })
    }

    #[inline]
    fn held(&mut self, slot: usize) -> Result<&mut Held, ProtocolError> {
        let held = self.slots.get_mut(slot).and_then(Option::as_mut);
        held.ok_or(ProtocolError::Broken("news of an entity that has not entered"))
    }

    fn read_moves(
        &mut self,
        first: usize,
        kind: u64,
        input: &mut Reader<'_>,
        events: &mut Vec<Event>,
    ) -> Result<(), ProtocolError> {
        for slot in (first..).take(input.number()? as usize) {
            let (entity, at) = self.read_delta(slot, kind, input)?;
            events.push(Event::Update { entity, at, jumped: false });
        }
        Ok(())
    }

    #[inline(always)]
    fn read_delta(
        &mut self,
        slot: usize,
        kind: u64,
        input: &mut Reader<'_>,
    ) -> Result<(u64, Point), ProtocolError> {
        let (precision, held) = (self.precision, self.held(slot)?);
        let [x, y, z] = held.quantised;
        let [_, has_y, has_z] = record::axes(kind);
        let x = x.wrapping_add(input.signed()?);
        let y = if has_y { y.wrapping_add(input.signed()?) } else { y };
        let z = if has_z { z.wrapping_add(input.signed()?) } else { z };
        let at = precision.restore([x, y, z]);
        (held.quantised, held.at) = ([x, y, z], at);
        Ok((held.entity, at))
    }

    fn enter(&mut self, slot: usize, input: &mut Reader<'_>) -> Result<Event, ProtocolError> {
        let (entity, class, parent, name, quantised): (u64, u32, usize, String, Quantised) =
            input.value()?;
        let parent = match parent.checked_sub(1) {
            Some(slot) => {
                let parent = self.held(slot)?;
                parent.children += 1;
                Some(parent.entity)
            }
            None => None,
        };
        self.slots.resize(self.slots.len().max(slot + 1), None);
        if self.slots[slot].is_some() || self.slots_by_id.contains_key(&entity) {
            return Err(ProtocolError::Broken("a second enter without a leave"));
        }
        self.slots_by_id.insert(entity, slot);
        let at = self.precision.restore(quantised);
        let held = Held { entity, class, parent, name, at, quantised, ..Held::default() };
        self.slots[slot].insert(held).read_attributes(input)?;
        Ok(Event::Enter { entity, at })
    }

    fn leave(&mut self, slot: usize, reason: LeaveReason) -> Result<Event, ProtocolError> {
        let &mut Held { entity, parent, children, .. } = self.held(slot)?;
        if children > 0 {
            return Err(ProtocolError::Broken("a parent left before its child"));
        }
        if let Some(&parent) = parent.and_then(|parent| self.slots_by_id.get(&parent)) {
            self.held(parent)?.children -= 1;
        }
        self.departed.extend(self.slots[slot].take());
        self.slots_by_id.remove(&entity);
        Ok(Event::Leave { entity, reason })
    }
}
