//! Which axis points up, for positions that have three coordinates.

use std::fmt;
use std::str::FromStr;

use crate::InputError;

/// The axis that points up. The other two span the ground.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Up {
    /// As in Unity, Godot and glTF. The ground is x and z.
    Y,
    /// As in Unreal, Source and Blender. The ground is x and y.
    Z,
}

impl Up {
    /// The indices of the two axes that span the ground, where x is 0.
    pub fn ground_axes(self) -> [usize; 2] {
        match self {
            Self::Y => [0, 2],
            Self::Z => [0, 1],
        }
    }

    /// The same position with the height last. Doing this twice gives the position back.
    #[inline]
    pub fn upright(self, [x, y, z]: [f64; 3]) -> [f64; 3] {
        match self {
            Self::Y => [x, z, y],
            Self::Z => [x, y, z],
        }
    }
}

impl fmt::Display for Up {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::Y => "y",
            Self::Z => "z",
        })
    }
}

impl FromStr for Up {
    type Err = InputError;

    fn from_str(text: &str) -> Result<Self, InputError> {
        match text {
            "y" | "Y" => Ok(Self::Y),
            "z" | "Z" => Ok(Self::Z),
            _ => Err(InputError::new(format!("the axis that points up is y or z, not {text:?}"))),
        }
    }
}
