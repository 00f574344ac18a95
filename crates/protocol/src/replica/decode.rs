//! Applies the records of a frame to a replica.

use super::{Held, Replica};
use crate::quantised_rotation::{QuantisedRotation, Turn};
use crate::record::{self, KINDS};
use crate::wire::Reader;
use crate::{Event, Frame, LeaveReason, Point, ProtocolError, Quantised, growable};

/// No server gives one player this many entities, so a larger slot is a fault and not a reason to
/// allocate.
const SLOT_LIMIT: u64 = 1 << 20;

impl Replica {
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
                record::TURNS => {
                    self.read_turns(slot, Reader(input.value()?), &mut events)?;
                    continue;
                }
                record::ROTATION => {
                    let (new, held) = (QuantisedRotation::read(input.value()?)?, self.held(slot)?);
                    let old = std::mem::replace(&mut held.rotation, new);
                    held.report_rotation(old, true, &mut events);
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
        let kind = if fields.is_empty() { 0 } else { input.number()? };
        Ok(match kind {
            record::REMEMBER => {
                let (entity, class, name, quantised, attributes, rotation) =
                    growable::read(None, input.0)?.unwrap_or_default();
                let at = self.precision.restore(quantised);
                let rotation = QuantisedRotation::from_memory(rotation);
                let held = Held {
                    entity,
                    class,
                    name,
                    at,
                    quantised,
                    rotation,
                    attributes,
                    ..Held::default()
                };
                if held.attributes.iter().any(|it| it.0 >= 64) {
                    return Err(ProtocolError::Bad("attribute"));
                }
                self.remembered.insert(entity, held);
                Some(Event::Remember(entity))
            }
            record::FORGET => {
                let memory = self.remembered.remove(&growable::read(None, input.0)?.unwrap_or(0));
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

    /// Applies the fields of a record of turns, unless its layout is from a later release.
    fn read_turns(
        &mut self,
        mut slot: usize,
        mut fields: Reader<'_>,
        events: &mut Vec<Event>,
    ) -> Result<(), ProtocolError> {
        let layout = if fields.0.is_empty() { 0 } else { fields.number()? };
        while !fields.0.is_empty() && layout < 2 * record::TURNS_ORIENTATIONS {
            let (precision, held) = (self.precision, self.held(slot)?);
            let (entity, old) = (held.entity, held.quantised);
            for axis in (0..3).filter(|axis| layout >> axis & 1 == 1) {
                held.quantised[axis] = old[axis].wrapping_add(fields.signed()?);
            }
            if held.quantised != old {
                held.at = precision.restore(held.quantised);
                events.push(Event::Update { entity, at: held.at, jumped: false });
            }
            let mut turn = Turn::none(layout & record::TURNS_ORIENTATIONS != 0);
            for index in 0..turn.width() {
                turn.changes[index] = fields.signed()?;
            }
            if !turn.is_none() {
                held.rotation = held.rotation.turned(turn)?;
                events.push(Event::Turn { entity, rotation: held.rotation(), jumped: false });
            }
            slot += 1;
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
