//! What a client knows of one entity.

use crate::pose::Pose;
use crate::quantised_rotation::QuantisedRotation;
use crate::wire::Reader;
use crate::{Event, Perception, Point, ProtocolError, Quantised, Rotation};

/// One entity in a [`Replica`](crate::Replica).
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
    /// Where it is. For a [relative](Held::is_relative) child, that is its offset from its parent.
    pub at: Point,
    /// How well the player perceives it. Version 1 of the protocol always says seen.
    pub perception: Perception,
    pub(super) quantised: Quantised,
    pub(super) rotation: QuantisedRotation,
    pub(super) attributes: Vec<(u8, Box<[u8]>)>,
    /// How many of its children are held.
    pub(super) children: u32,
}

impl Held {
    /// An attribute's value, if it is set and the player may see it.
    pub fn attribute(&self, number: u8) -> Option<&[u8]> {
        self.attributes.iter().find(|it| it.0 == number).map(|it| &*it.1)
    }

    /// Its rotation, if it has one and is seen. A child's is relative to its parent's.
    pub fn rotation(&self) -> Option<Rotation> {
        self.rotation.restore()
    }

    /// Whether it is a child whose position is an offset in its parent's coordinates.
    pub fn is_relative(&self) -> bool {
        self.rotation.is_relative()
    }

    pub(crate) fn pose(&self) -> Pose {
        let is_plain_child = self.parent.is_some() && !self.is_relative();
        Pose { at: self.at, rotation: self.rotation(), is_plain_child }
    }

    /// Adds the events that say how its rotation differs from an earlier one.
    pub(super) fn report_rotation(
        &self,
        old: QuantisedRotation,
        jumped: bool,
        events: &mut Vec<Event>,
    ) {
        let (entity, is_relative) = (self.entity, self.is_relative());
        if is_relative != old.is_relative() {
            events.push(Event::Relative { entity, is_relative });
        }
        if self.rotation != old.with_relative(is_relative) {
            events.push(Event::Turn { entity, rotation: self.rotation(), jumped });
        }
    }

    pub(super) fn read_attributes(&mut self, input: &mut Reader<'_>) -> Result<u64, ProtocolError> {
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
