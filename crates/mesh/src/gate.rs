use serde::{Deserialize, Serialize};

/// A way of crossing the map.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Sense {
    /// Looking.
    Sight = 1,
    /// Going on foot.
    Walking = 2,
}

/// What an edge stops, and the door that it is part of, if any.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Gate(u32);

const SENSE_BITS: u32 = 2;

impl Gate {
    /// An edge that always stops these senses.
    pub fn fixed(stops_sight: bool, stops_walking: bool) -> Self {
        Self(
            (u32::from(stops_sight) * Sense::Sight as u32)
                | (u32::from(stops_walking) * Sense::Walking as u32),
        )
    }

    /// An edge that stops what `self` does, but only while the door is shut.
    pub fn of_door(self, door: usize) -> Self {
        Self(self.0 | ((door as u32 + 1) << SENSE_BITS))
    }

    pub(crate) fn to_byte(self) -> u8 {
        u8::try_from(self.0).unwrap_or(u8::MAX)
    }

    /// The gate, unless it was too large for a byte.
    #[inline]
    pub(crate) fn from_byte(byte: u8) -> Option<Self> {
        (byte != u8::MAX).then_some(Self(byte.into()))
    }

    /// The index of its door.
    #[inline]
    pub fn door(self) -> Option<usize> {
        (self.0 as usize >> SENSE_BITS).checked_sub(1)
    }

    /// Whether it stops this sense, with its door shut if it has one.
    #[inline]
    pub fn stops(self, sense: Sense) -> bool {
        self.0 & sense as u32 != 0
    }
}

/// Which edges a query may cross: a sense, and the doors that stand open.
#[derive(Debug, Clone, Copy)]
pub struct Passage<'a> {
    sense: Sense,
    open_doors: &'a [bool],
    other_doors_open: bool,
}

impl<'a> Passage<'a> {
    /// Sight, with every door open.
    pub const SIGHT_THROUGH_DOORS: Self =
        Self { sense: Sense::Sight, open_doors: &[], other_doors_open: true };

    /// Walking, with every door open.
    pub const WALKING_THROUGH_DOORS: Self =
        Self { sense: Sense::Walking, open_doors: &[], other_doors_open: true };

    /// Sight. Doors past the end of `open_doors` are shut.
    #[inline]
    pub fn sight(open_doors: &'a [bool]) -> Self {
        Self { sense: Sense::Sight, open_doors, other_doors_open: false }
    }

    /// Walking. Doors past the end of `open_doors` are shut.
    #[inline]
    pub fn walking(open_doors: &'a [bool]) -> Self {
        Self { sense: Sense::Walking, open_doors, other_doors_open: false }
    }

    /// Whether the gate is closed to this query.
    #[inline]
    pub fn is_stopped_by(self, gate: Gate) -> bool {
        let is_open = |door: usize| *self.open_doors.get(door).unwrap_or(&self.other_doors_open);
        gate.stops(self.sense) && !gate.door().is_some_and(is_open)
    }
}
