//! The kinds of record in a frame. Each starts with the number `16 × slot + kind`.

pub(crate) const MOVES: u64 = 0;
pub(crate) const MOVES_3D: u64 = 1;
pub(crate) const JUMP: u64 = 2;
pub(crate) const ENTER: u64 = 3;
pub(crate) const ATTRIBUTES: u64 = 4;
pub(crate) const OUT_OF_VIEW: u64 = 5;
pub(crate) const DESTROYED: u64 = 6;
pub(crate) const MESSAGE: u64 = 7;
pub(crate) const READY: u64 = 8;
pub(crate) const MOVE_REFUSED: u64 = 9;
pub(crate) const MOVES_XZ: u64 = 10;
/// Each kind from this one up has a length, so that a client can skip it or any fields added to it.
pub(crate) const PERCEPTION: u64 = 11;
pub(crate) const TURNS: u64 = 12;
pub(crate) const ROTATION: u64 = 13;

/// In the layout of a record of turns, the bit for orientations. Those below it are for x, y and z.
pub(crate) const TURNS_ORIENTATIONS: u64 = 8;

/// This kind keeps room for more: its bytes start with one of the numbers below, and its slot is 0.
pub(crate) const EXTENDED: u64 = 15;
pub(crate) const REMEMBER: u64 = 0;
pub(crate) const FORGET: u64 = 1;

/// How many kinds there is room for.
pub(crate) const KINDS: u64 = 16;

/// Whether a kind of record that moves entities has the change along x, y and z.
#[inline(always)]
pub(crate) fn axes(kind: u64) -> [bool; 3] {
    [true, kind != MOVES_XZ, kind != MOVES]
}
