use foldhash::HashMap;

use crate::message::FRAME;
use crate::wire::Reader;
use crate::{LeaveReason, Point, Precision, ProtocolError, Quantised};

/// No server gives one client this many entities, so a larger slot is a fault and not a reason to
/// allocate.
const SLOT_LIMIT: u64 = 1 << 22;

/// A client's copy of the entities that it holds.
#[derive(Debug, Clone)]
pub struct Replica {
    precision: Precision,
    tick: u64,
    slots: Vec<Option<Held>>,
    numbers: HashMap<u64, usize>,
}

/// One entity in a [`Replica`].
#[derive(Debug, Clone, PartialEq)]
pub struct Held {
    /// Its id.
    pub entity: u64,
    /// Its name on the map, if it is an item.
    pub name: String,
    /// Where it is.
    pub at: Point,
    quantised: Quantised,
}

/// What one frame changed.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Frame {
    /// The server's tick. Ticks at which nothing changed for this client have no frame.
    pub tick: u64,
    /// Leaves, then enters, then updates.
    pub events: Vec<Event>,
}

/// One change to a [`Replica`].
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum Event {
    /// The replica now has the entity's whole state.
    Enter {
        /// Its id.
        entity: u64,
        /// Where it is.
        at: Point,
    },
    /// The entity moved.
    Update {
        /// Its id.
        entity: u64,
        /// Where it is.
        at: Point,
        /// It teleported, so do not draw it anywhere between.
        jumped: bool,
    },
    /// The replica no longer has the entity.
    Leave {
        /// Its id.
        entity: u64,
        /// Why.
        reason: LeaveReason,
    },
}

impl Replica {
    /// An empty replica for a server with this precision.
    pub fn new(precision: Precision) -> Self {
        Self { precision, tick: 0, slots: Vec::new(), numbers: HashMap::default() }
    }

    /// The entity with this id, if it is held.
    pub fn get(&self, entity: u64) -> Option<&Held> {
        self.slots[*self.numbers.get(&entity)?].as_ref()
    }

    /// Every entity that is held.
    pub fn iter(&self) -> impl Iterator<Item = &Held> {
        self.slots.iter().flatten()
    }

    /// Applies a frame, and checks that it keeps the rules. After an error, start afresh.
    pub fn apply(&mut self, bytes: &[u8]) -> Result<Frame, ProtocolError> {
        let mut input = Reader(bytes);
        if input.number()? != FRAME {
            return Err(ProtocolError::Bad("kind"));
        }
        let tick = self.tick.checked_add(input.number()?).filter(|&tick| tick > self.tick);
        self.tick = tick.ok_or(ProtocolError::Broken("two frames for one tick"))?;
        let mut events = Vec::with_capacity(bytes.len() / 3);
        for read_entry in [Self::leave, Self::enter, Self::update] {
            let mut next_slot = 0_u64;
            for _ in 0..input.number()? {
                let head = input.number()?;
                let slot = next_slot + (head >> 1);
                if slot >= SLOT_LIMIT {
                    return Err(ProtocolError::Bad("slot"));
                }
                events.push(read_entry(self, slot as usize, head & 1 == 1, &mut input)?);
                next_slot = slot + 1;
            }
        }
        input.finish(Frame { tick: self.tick, events })
    }

    fn leave(
        &mut self,
        slot: usize,
        destroyed: bool,
        _: &mut Reader<'_>,
    ) -> Result<Event, ProtocolError> {
        let held = self.slots.get_mut(slot).and_then(Option::take);
        let Held { entity, .. } = held.ok_or(ProtocolError::Broken("a leave without an enter"))?;
        self.numbers.remove(&entity);
        let reason = if destroyed { LeaveReason::Destroyed } else { LeaveReason::OutOfView };
        Ok(Event::Leave { entity, reason })
    }

    fn enter(
        &mut self,
        slot: usize,
        _: bool,
        input: &mut Reader<'_>,
    ) -> Result<Event, ProtocolError> {
        let (entity, name, quantised) = (input.number()?, input.text()?.into(), input.quantised()?);
        self.slots.resize(self.slots.len().max(slot + 1), None);
        if self.slots[slot].is_some() || self.numbers.insert(entity, slot).is_some() {
            return Err(ProtocolError::Broken("a second enter without a leave"));
        }
        let at = self.precision.restore(quantised);
        self.slots[slot] = Some(Held { entity, name, at, quantised });
        Ok(Event::Enter { entity, at })
    }

    fn update(
        &mut self,
        slot: usize,
        jumped: bool,
        input: &mut Reader<'_>,
    ) -> Result<Event, ProtocolError> {
        let held = self.slots.get_mut(slot).and_then(Option::as_mut);
        let held = held.ok_or(ProtocolError::Broken("an update without an enter"))?;
        let delta = input.quantised()?;
        held.quantised = [0, 1].map(|axis| held.quantised[axis].wrapping_add(delta[axis]));
        held.at = self.precision.restore(held.quantised);
        Ok(Event::Update { entity: held.entity, at: held.at, jumped })
    }
}
