//! Writes turns, each with its entity's move. Those of consecutive slots share a record.

use crate::quantised_rotation::Turn;
use crate::wire::Writer;
use crate::{Quantised, record};

/// Entities in a row may join a record that gives them this many needless zero bytes in all. That
/// costs no more than a new header would.
const MAX_PADDING: u32 = 3;

/// The open record of turns.
#[derive(Default)]
pub(super) struct TurnRun {
    /// The slot whose turn can join the record.
    pub(super) next_slot: Option<usize>,
    /// A bit for each axis along which the record has moves.
    axes: u8,
    is_orientation: bool,
    /// The offset of the record's length, which must stay within one byte.
    length_at: usize,
    /// The needless bytes of the latest entities.
    padding: u32,
}

impl TurnRun {
    #[inline]
    pub(super) fn write(&mut self, slot: usize, delta: Quantised, turn: Turn, out: &mut Writer) {
        if self.join(slot, delta, turn, out) {
            return;
        }
        let (axes, is_orientation) = (shortest_axes(delta), turn.is_orientation);
        let length_at = out.record(record::TURNS, slot).0.len();
        let orientation_bit = if is_orientation { record::TURNS_ORIENTATIONS } else { 0 };
        out.number(0).number(u64::from(axes) | orientation_bit);
        *self = Self { next_slot: None, axes, is_orientation, length_at, padding: 0 };
        self.append(slot, delta, turn, out);
    }

    /// Adds the move of an entity that has not turned, and returns whether that was worth doing.
    pub(super) fn join_move(&mut self, slot: usize, delta: Quantised, out: &mut Writer) -> bool {
        self.join(slot, delta, Turn::none(self.is_orientation), out)
    }

    #[inline]
    fn join(&mut self, slot: usize, delta: Quantised, turn: Turn, out: &mut Writer) -> bool {
        let suits = self.next_slot == Some(slot)
            && turn.is_orientation == self.is_orientation
            && (0..3).all(|axis| delta[axis] == 0 || self.axes >> axis & 1 == 1);
        if !suits {
            return false;
        }
        let spare_axes = self.axes.count_ones().saturating_sub(shortest_axes(delta).count_ones());
        let padding = spare_axes + if turn.is_none() { turn.width() as u32 } else { 0 };
        self.padding = if padding == 0 { 0 } else { self.padding + padding };
        self.padding <= MAX_PADDING && self.append(slot, delta, turn, out)
    }

    /// Writes nothing and returns `false` if the record would get too long. Its first entity always fits.
    #[inline]
    fn append(&mut self, slot: usize, delta: Quantised, turn: Turn, out: &mut Writer) -> bool {
        let start = out.0.len();
        for axis in (0..3).filter(|axis| self.axes >> axis & 1 == 1) {
            out.signed(&[delta[axis]]);
        }
        let length = out.signed(&turn.changes[..turn.width()]).0.len() - self.length_at - 1;
        if length > 0x7F {
            out.0.truncate(start);
            return false;
        }
        out.0[self.length_at] = length as u8;
        self.next_slot = Some(slot + 1);
        true
    }
}

/// The axes of a new record. It has both of the ground's, since the next entity will need them.
#[inline]
fn shortest_axes(delta: Quantised) -> u8 {
    match delta {
        [0, 0, 0] => 0,
        [_, _, 0] => 0b011,
        [_, 0, _] => 0b101,
        _ => 0b111,
    }
}
