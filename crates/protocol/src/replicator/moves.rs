//! Writes moves. Those of consecutive slots share a record, which saves a header for each.

use super::turns::TurnRun;
use crate::wire::Writer;
use crate::{Quantised, record};

/// This many moves in a row may join a record that gives each a needless zero byte. That costs no
/// more than a new header would.
const MAX_PADDED_MOVES: u8 = 2;

/// The open record of moves.
#[derive(Default)]
pub(super) struct MoveRun {
    /// The player can read moves along x and z, as on a floor where y is up.
    has_xz: bool,
    /// The slot whose move can join the record.
    next_slot: Option<usize>,
    kind: u64,
    /// The offset of the record's count of moves, which must stay within one byte.
    count_at: usize,
    /// How many of the latest moves would have been shorter in another kind of record.
    padded_moves: u8,
    /// The open record of turns, which has the moves of the entities that turn.
    pub(super) turns: TurnRun,
}

impl MoveRun {
    /// Starts with no record open.
    pub(super) fn new(has_xz: bool) -> Self {
        Self { has_xz, ..Self::default() }
    }

    /// Must be called when any other record is written.
    pub(super) fn close(&mut self) {
        (self.next_slot, self.turns.next_slot) = (None, None);
    }

    #[inline]
    pub(super) fn write(&mut self, slot: usize, [x, y, z]: Quantised, out: &mut Writer) {
        if self.turns.next_slot == Some(slot) && self.turns.join_move(slot, [x, y, z], out) {
            return;
        }
        let shortest = match (y, z) {
            (_, 0) => record::MOVES,
            (0, _) if self.has_xz => record::MOVES_XZ,
            _ => record::MOVES_3D,
        };
        let is_padded = self.kind == record::MOVES_3D && shortest != record::MOVES_3D;
        self.padded_moves = if is_padded { self.padded_moves + 1 } else { 0 };
        let [_, has_y, has_z] = record::axes(self.kind);
        let joins = self.next_slot == Some(slot)
            && (has_y || y == 0)
            && (has_z || z == 0)
            && self.padded_moves <= MAX_PADDED_MOVES
            && out.0[self.count_at] < 0x7F;
        if !joins {
            (self.kind, self.padded_moves) = (shortest, 0);
            self.count_at = out.record(shortest, slot).0.len();
            out.number(0);
        }
        out.0[self.count_at] += 1;
        self.next_slot = Some(slot + 1);

        let [_, has_y, has_z] = record::axes(self.kind);
        out.signed(&[x]);
        if has_y {
            out.signed(&[y]);
        }
        if has_z {
            out.signed(&[z]);
        }
    }
}
