//! What each edge stops, and which edges a query may cross.

use serde::{Deserialize, Serialize};

/// What crosses an edge. Each value is a bit of [`EdgeFlags`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Traversal {
    /// A line of sight.
    Sight = 1,
    /// An entity on foot.
    Walking = 2,
}

/// What an edge stops, and the door that it is part of, if any.
///
/// The low bits are one for each [`Traversal`]. The rest hold the door's index plus one, or zero.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct EdgeFlags(u32);

const TRAVERSAL_BITS: u32 = 2;

impl EdgeFlags {
    /// The flags of an edge that is no door.
    pub fn fixed(stops_sight: bool, stops_walking: bool) -> Self {
        Self(
            (u32::from(stops_sight) * Traversal::Sight as u32)
                | (u32::from(stops_walking) * Traversal::Walking as u32),
        )
    }

    /// Makes the edge part of a door, so that it stops things only while the door is closed.
    pub fn with_door(self, door: usize) -> Self {
        Self(self.0 | ((door as u32 + 1) << TRAVERSAL_BITS))
    }

    /// Packs the flags into a byte, or gives `u8::MAX` if the door's index is too large for that.
    pub(crate) fn to_byte(self) -> u8 {
        u8::try_from(self.0).unwrap_or(u8::MAX)
    }

    /// Unpacks [`EdgeFlags::to_byte`], or returns `None` if the flags did not fit.
    #[inline]
    pub(crate) fn from_byte(byte: u8) -> Option<Self> {
        (byte != u8::MAX).then_some(Self(byte.into()))
    }

    /// The index of the edge's door.
    #[inline]
    pub fn door(self) -> Option<usize> {
        (self.0 as usize >> TRAVERSAL_BITS).checked_sub(1)
    }

    /// Whether the edge stops this traversal, with its door closed if it has one.
    #[inline]
    pub fn stops(self, traversal: Traversal) -> bool {
        self.0 & traversal as u32 != 0
    }
}

/// A query's filter on edges: whether it is for sight or for walking, and which doors are open.
#[derive(Debug, Clone, Copy)]
pub struct Passage<'a> {
    traversal: Traversal,
    open_doors: &'a [bool],
    /// The state of doors past the end of `open_doors`.
    other_doors_open: bool,
}

impl<'a> Passage<'a> {
    /// Sight, with every door open.
    pub const SIGHT_THROUGH_DOORS: Self =
        Self { traversal: Traversal::Sight, open_doors: &[], other_doors_open: true };

    /// Walking, with every door open.
    pub const WALKING_THROUGH_DOORS: Self =
        Self { traversal: Traversal::Walking, open_doors: &[], other_doors_open: true };

    /// Sight. Doors past the end of `open_doors` are closed.
    #[inline]
    pub fn sight(open_doors: &'a [bool]) -> Self {
        Self { traversal: Traversal::Sight, open_doors, other_doors_open: false }
    }

    /// Walking. Doors past the end of `open_doors` are closed.
    #[inline]
    pub fn walking(open_doors: &'a [bool]) -> Self {
        Self { traversal: Traversal::Walking, open_doors, other_doors_open: false }
    }

    /// Whether an edge with these flags stops the query.
    #[inline]
    pub fn is_stopped_by(self, flags: EdgeFlags) -> bool {
        let is_open = |door: usize| *self.open_doors.get(door).unwrap_or(&self.other_doors_open);
        flags.stops(self.traversal) && !flags.door().is_some_and(is_open)
    }
}
