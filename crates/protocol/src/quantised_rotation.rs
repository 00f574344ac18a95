//! Rotations as whole numbers, which is how frames send them.

use std::f64::consts::TAU;

use crate::wire::Writer;
use crate::{ProtocolError, Rotation, growable};

/// A whole turn has this many headings. One byte then holds a turn of up to 11°.
const HEADINGS: u16 = 2048;

/// An orientation is sent as its modified Rodrigues parameters, in this many parts of 1. Unlike
/// three of a quaternion's numbers, those are about equally precise for every rotation.
const ORIENTATION_SCALE: f64 = 8192.0;

/// The forms of a rotation, as frames number them.
const NONE: u16 = 0;
const ABOUT_Z: u16 = 1;
const ABOUT_Y: u16 = 2;
const ORIENTATION: u16 = 3;

/// The most that a record of a rotation takes.
pub(crate) const ROTATION_BYTES: usize = 15;

/// An entity's rotation, and whether its position is relative to its parent.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct QuantisedRotation {
    /// `8 × heading + 2 × form + is_relative`, which is 0 for an entity that uses none of this.
    pub(crate) bits: u16,
    /// Zeros, unless the form is an orientation.
    pub(crate) orientation: [i16; 3],
}

/// The difference between two rotations of one form.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Turn {
    pub(crate) is_orientation: bool,
    /// A heading uses only the first.
    pub(crate) changes: [i64; 3],
}

impl Turn {
    pub(crate) fn none(is_orientation: bool) -> Self {
        Self { is_orientation, changes: [0; 3] }
    }

    #[inline]
    pub(crate) fn is_none(self) -> bool {
        self.changes == [0; 3]
    }

    /// How many of the changes are sent.
    #[inline]
    pub(crate) fn width(self) -> usize {
        if self.is_orientation { 3 } else { 1 }
    }
}

impl QuantisedRotation {
    pub(crate) fn new(rotation: Option<Rotation>, is_relative: bool) -> Self {
        let heading = |angle: f64| (angle / TAU * f64::from(HEADINGS)).round() as i64;
        let (form, values) = match rotation {
            None => (NONE, [0; 3]),
            Some(Rotation::AboutZ(angle)) => (ABOUT_Z, [heading(angle), 0, 0]),
            Some(Rotation::AboutY(angle)) => (ABOUT_Y, [heading(angle), 0, 0]),
            Some(Rotation::Quaternion(quaternion @ [x, y, z, w])) => {
                let length = quaternion.iter().map(|it| it * it).sum::<f64>().sqrt();
                let scale =
                    ORIENTATION_SCALE / (length + w.abs()) * if w < 0.0 { -1.0 } else { 1.0 };
                (ORIENTATION, [x, y, z].map(|it| (it * scale).round() as i64))
            }
        };
        Self::from_parts(form, values, is_relative)
    }

    /// Values that are out of range wrap around.
    fn from_parts(form: u16, values: [i64; 3], is_relative: bool) -> Self {
        let bits = 2 * form + u16::from(is_relative);
        match form {
            NONE => Self { bits, orientation: [0; 3] },
            ORIENTATION => Self { bits, orientation: values.map(|it| it as i16) },
            _ => Self { bits: bits + values[0] as u16 % HEADINGS * 8, orientation: [0; 3] },
        }
    }

    #[inline]
    fn form(self) -> u16 {
        self.bits / 2 % 4
    }

    #[inline]
    fn values(self) -> [i64; 3] {
        if self.is_orientation() {
            self.orientation.map(i64::from)
        } else {
            [(self.bits / 8).into(), 0, 0]
        }
    }

    #[inline]
    pub(crate) fn is_orientation(self) -> bool {
        self.form() == ORIENTATION
    }

    #[inline]
    pub(crate) fn is_relative(self) -> bool {
        self.bits & 1 == 1
    }

    #[inline]
    pub(crate) fn with_relative(self, is_relative: bool) -> Self {
        Self { bits: self.bits & !1 | u16::from(is_relative), ..self }
    }

    pub(crate) fn restore(self) -> Option<Rotation> {
        let angle = || f64::from(self.bits / 8) * TAU / f64::from(HEADINGS);
        Some(match self.form() {
            NONE => return None,
            ABOUT_Z => Rotation::AboutZ(angle()),
            ABOUT_Y => Rotation::AboutY(angle()),
            _ => {
                let [x, y, z] = self.orientation.map(|it| f64::from(it) / ORIENTATION_SCALE);
                let scale = 2.0 / (1.0 + x * x + y * y + z * z);
                Rotation::Quaternion([x * scale, y * scale, z * scale, scale - 1.0])
            }
        })
    }

    /// The turn that leads here from `old`, unless the two differ in more than a turn can change.
    #[inline]
    pub(crate) fn turn_from(self, old: Self) -> Option<Turn> {
        if self.bits % 8 != old.bits % 8 {
            return None;
        }
        let (new, old, is_orientation) = (self.values(), old.values(), self.is_orientation());
        let mut changes = [new[0] - old[0], new[1] - old[1], new[2] - old[2]];
        if !is_orientation {
            let half = i64::from(HEADINGS / 2);
            changes[0] = (changes[0] + half).rem_euclid(2 * half) - half;
        }
        Some(Turn { is_orientation, changes })
    }

    pub(crate) fn turned(self, turn: Turn) -> Result<Self, ProtocolError> {
        if self.form() == NONE || self.is_orientation() != turn.is_orientation {
            return Err(ProtocolError::Broken("a turn does not suit the entity's rotation"));
        }
        let old = self.values();
        let values = std::array::from_fn(|index| old[index].wrapping_add(turn.changes[index]));
        Ok(Self::from_parts(self.form(), values, self.is_relative()))
    }

    /// The form and three values, as a memory has them.
    pub(crate) fn to_memory(self) -> (u16, [i64; 3]) {
        (self.form(), self.values())
    }

    pub(crate) fn from_memory((form, values): (u16, [i64; 3])) -> Self {
        Self::from_parts(if form <= ORIENTATION { form } else { NONE }, values, false)
    }

    /// Writes the length and the fields of a record of a rotation.
    pub(crate) fn write(self, out: &mut Writer) {
        let width = [0, 1, 1, 3][usize::from(self.form())];
        let length_at = out.0.len();
        out.number(0).number((self.bits % 8).into()).signed(&self.values()[..width]);
        out.0[length_at] = (out.0.len() - length_at - 1) as u8;
    }

    /// Reads those fields. A form from a later release counts as no rotation.
    pub(crate) fn read(fields: &[u8]) -> Result<Self, ProtocolError> {
        let head: u64 = growable::read(None, fields)?.unwrap_or_default();
        let form = u16::try_from(head / 2).ok().filter(|&it| it <= ORIENTATION).unwrap_or(NONE);
        let values = match form {
            NONE => None,
            ORIENTATION => growable::read::<(u64, [i64; 3])>(None, fields)?.map(|it| it.1),
            _ => growable::read::<(u64, i64)>(None, fields)?.map(|it| [it.1, 0, 0]),
        };
        Ok(Self::from_parts(form, values.unwrap_or_default(), head % 2 == 1))
    }
}
