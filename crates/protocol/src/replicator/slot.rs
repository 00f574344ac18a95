//! One entity that one player holds: what the player may be told of it, and has been told.

use std::num::NonZeroU32;

use super::moves::MoveRun;
use super::view::View;
use crate::quantised_rotation::{QuantisedRotation, ROTATION_BYTES};
use crate::wire::Writer;
use crate::{Channel, Perception, Quantised, record};

/// The most that a record of perception takes.
const PERCEPTION_BYTES: usize = 5;

#[derive(Debug, Default)]
pub(super) struct Slot {
    /// The index of the channel.
    pub(super) channel: u32,
    pub(super) is_used: bool,
    /// The entity's enter has been written.
    pub(super) has_entered: bool,
    /// The player held the entity on connecting.
    pub(super) is_initial: bool,
    pub(super) owns: bool,
    sent_owns: bool,
    /// What the player may see has changed since it was last told.
    pub(super) has_new_access: bool,
    view: View,
    /// The attributes that the player may see.
    pub(super) allowed: u64,
    /// The attributes that the player has values for.
    known: u64,
    /// The channel's version, position, rotation and count of teleports, as they were last sent.
    version: u64,
    at: Quantised,
    rotation: QuantisedRotation,
    jumps: u16,
    /// The slot of its parent plus 1, and the number of its children, as the player has them.
    parent: Option<NonZeroU32>,
    pub(super) children: u32,
    /// Grows at each tick at which a change to the entity has to wait.
    pub(super) priority: f32,
}

impl Slot {
    pub(super) fn new(channel: u32, is_initial: bool, has_records: bool) -> Self {
        let view = View { has_records, ..View::default() };
        Self { channel, is_initial, is_used: true, view, ..Self::default() }
    }

    pub(super) fn parent(&self) -> Option<u32> {
        self.parent.map(|it| it.get() - 1)
    }

    pub(super) fn set_parent(&mut self, parent: Option<u32>) {
        self.parent = parent.and_then(|it| NonZeroU32::new(it + 1));
    }

    #[inline]
    pub(super) fn perceive(&mut self, perception: Perception, coarseness: u8) {
        let is_plain = [perception, self.view.sent_perception] == [Perception::Seen; 2];
        self.view = View { is_plain, perception, coarseness: coarseness.min(62), ..self.view };
    }

    #[inline]
    pub(super) fn is_quiet(&self) -> bool {
        self.view.perception == Perception::Quiet
    }

    pub(super) fn was_sent_as_quiet(&self) -> bool {
        self.view.sent_perception == Perception::Quiet
    }

    /// A position, as coarse as the player is sent this entity's.
    pub(super) fn position_of(&self, channel: &Channel) -> Quantised {
        self.view.position(channel)
    }

    /// The attributes to send, and those to take back.
    fn attribute_changes(&self, channel: &Channel) -> [u64; 2] {
        let (mut to_send, mut visible) = (0, 0);
        for attribute in channel.attributes() {
            let bit = (1 << attribute.number) & self.allowed;
            visible |= bit;
            to_send |= if attribute.version > self.version { bit } else { bit & !self.known };
        }
        [to_send, self.known & !visible]
    }

    #[inline]
    fn has_new_attributes(&mut self, channel: &Channel) -> bool {
        if self.version == channel.version && !self.has_new_access {
            return false;
        }
        let has_changed = self.attribute_changes(channel) != [0; 2] || self.owns != self.sent_owns;
        if !has_changed {
            (self.version, self.has_new_access) = (channel.version, false);
        }
        has_changed
    }

    #[inline(always)]
    fn delta(&self, channel: &Channel) -> Quantised {
        let at = self.view.position(channel);
        let along = |axis: usize| at[axis].wrapping_sub(self.at[axis]);
        [along(0), along(1), along(2)]
    }

    /// The rotation to send, unless the player has it. This is one test for an entity that has none.
    #[inline(always)]
    fn new_rotation(&self, channel: &Channel) -> Option<QuantisedRotation> {
        if channel.rotation_bits | self.rotation.bits == 0 {
            return None;
        }
        Some(self.view.rotation(channel, channel.parent.is_some()))
            .filter(|&it| it != self.rotation)
    }

    /// At most how many bytes it would take to bring the player up to date, or 0 if it is.
    #[inline]
    pub(super) fn cost(&mut self, channel: &Channel) -> usize {
        let length = |value: i64| (value.unsigned_abs() | 1).ilog2() as usize / 7 + 2;
        let mut cost = 0;
        if !self.view.is_plain {
            let is_news = self.view.perception != self.view.sent_perception;
            cost += if is_news { PERCEPTION_BYTES } else { 0 };
            if self.is_quiet() {
                return if self.has_entered { cost } else { 0 };
            }
        }
        let [x, y, z] = self.delta(channel);
        if !self.has_entered {
            cost += 22 + channel.name().len() + channel.at.map(length).iter().sum::<usize>();
        } else if x | y | z != 0 || (channel.jumps != self.jumps && self.view.is_plain) {
            let is_small = (x.unsigned_abs() | y.unsigned_abs() | z.unsigned_abs()) < 64;
            cost += 3 + if is_small { 3 } else { length(x) + length(y) + length(z) };
        }
        if let Some(rotation) = self.new_rotation(channel) {
            let is_smooth = self.has_entered && self.view.is_plain && channel.jumps == self.jumps;
            cost += match rotation.turn_from(self.rotation).filter(|_| is_smooth) {
                // A move has paid for the record's start, but not for its layout.
                Some(turn) if x | y | z != 0 => 1 + 2 * turn.width(),
                Some(turn) => 4 + 2 * turn.width(),
                None => ROTATION_BYTES,
            };
        }
        if self.has_new_attributes(channel) {
            let [to_send, to_clear] = self.attribute_changes(channel);
            let values = channel.attributes().iter().filter(|it| to_send >> it.number & 1 == 1);
            cost += 4
                + to_clear.count_ones() as usize
                + values.map(|it| it.value.len() + 4).sum::<usize>();
        }
        cost
    }

    pub(super) fn write_enter(&mut self, number: usize, channel: &Channel, out: &mut Writer) {
        let at = self.view.position(channel);
        out.record(record::ENTER, number).number(channel.entity).number(channel.class.into());
        out.number(self.parent.map_or(0, |it| it.get().into()))
            .bytes(channel.name().as_bytes())
            .signed(&at);
        self.write_attributes(channel, out);
        (self.has_entered, self.at, self.jumps) = (true, at, channel.jumps);
        self.view.write(number, out);
        if let Some(rotation) = self.new_rotation(channel) {
            self.write_rotation(number, rotation, out);
        }
    }

    fn write_rotation(&mut self, number: usize, rotation: QuantisedRotation, out: &mut Writer) {
        rotation.write(out.record(record::ROTATION, number));
        self.rotation = rotation;
    }

    #[inline]
    pub(super) fn write_changes(
        &mut self,
        number: usize,
        channel: &Channel,
        run: &mut MoveRun,
        out: &mut Writer,
    ) {
        let [x, y, z] = self.delta(channel);
        let mut is_jump = self.jumps != channel.jumps;
        let is_smooth = self.view.is_plain && !is_jump;
        if !self.view.is_plain {
            self.view.write(number, out);
            run.close();
            if self.is_quiet() {
                return;
            }
            // The way to or from a rounded or an old position is not the way that the entity went.
            is_jump = x | y | z != 0;
        }
        let rotation = self.new_rotation(channel);
        if let Some(rotation) = rotation.filter(|_| is_smooth)
            && let Some(turn) = rotation.turn_from(self.rotation)
        {
            run.turns.write(number, [x, y, z], turn, out);
            self.rotation = rotation;
        } else {
            if is_jump {
                out.record(record::JUMP, number).signed(&[x, y, z]);
            } else if x | y | z != 0 {
                run.write(number, [x, y, z], out);
            }
            if let Some(rotation) = rotation {
                self.write_rotation(number, rotation, out);
                run.close();
            }
        }
        (self.at, self.jumps) = (self.view.position(channel), channel.jumps);
        if self.has_new_attributes(channel) {
            self.write_attributes(channel, out.record(record::ATTRIBUTES, number));
            run.close();
        }
    }

    fn write_attributes(&mut self, channel: &Channel, out: &mut Writer) {
        let [to_send, to_clear] = self.attribute_changes(channel);
        out.number(u64::from((to_send | to_clear).count_ones()) * 2 + u64::from(self.owns));
        for attribute in channel.attributes().iter().filter(|it| to_send >> it.number & 1 == 1) {
            out.number(u64::from(attribute.number) * 2 + 1).bytes(&attribute.value);
        }
        let cleared = (0..u64::from(u64::BITS - to_clear.leading_zeros()))
            .filter(|it| to_clear >> it & 1 == 1);
        for number in cleared {
            out.number(number * 2);
        }
        self.known = (self.known | to_send) & !to_clear;
        (self.version, self.has_new_access, self.sent_owns) = (channel.version, false, self.owns);
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_slot_stays_small_since_each_frame_reads_every_one() {
        assert!(size_of::<super::Slot>() <= 88);
    }
}
