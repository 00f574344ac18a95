//! How one player perceives one entity, and so how much it is sent of its position and rotation.

use crate::quantised_rotation::QuantisedRotation;
use crate::wire::Writer;
use crate::{Channel, Perception, Quantised, record};

#[derive(Debug, Clone, Copy, Default)]
pub(super) struct View {
    /// The entity is seen, and the player last had it so. No other field need then be read.
    pub(super) is_plain: bool,
    pub(super) perception: Perception,
    pub(super) sent_perception: Perception,
    /// Positions are multiples of 2 to this power.
    pub(super) coarseness: u8,
    /// The player reads records of perception and rotation.
    pub(super) has_records: bool,
}

impl View {
    #[inline(always)]
    pub(super) fn position(self, channel: &Channel) -> Quantised {
        if self.is_plain {
            return channel.at;
        }
        let unit = 1_i64 << self.coarseness;
        channel.at.map(|value| value.wrapping_add(unit / 2) & -unit)
    }

    /// An entity that is not seen is sent with no rotation, and one with no parent as not relative.
    #[inline]
    pub(super) fn rotation(self, channel: &Channel, has_parent: bool) -> QuantisedRotation {
        if !self.has_records {
            return QuantisedRotation::default();
        }
        let whole = channel.rotation();
        let shown = if self.perception == Perception::Seen { whole } else { Default::default() };
        shown.with_relative(whole.is_relative() && has_parent)
    }

    /// Tells the player of any change.
    pub(super) fn write(&mut self, number: usize, out: &mut Writer) {
        if self.has_records && self.perception != self.sent_perception {
            out.record(record::PERCEPTION, number).number(1).value(&self.perception);
        }
        self.sent_perception = self.perception;
        self.is_plain = self.perception == Perception::Seen;
    }
}
