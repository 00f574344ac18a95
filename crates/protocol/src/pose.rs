//! Works out where a child is in the world, from its own pose and those of its ancestors.

use crate::{Point, Rotation};

/// An entity's position and rotation, as they were sent.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Pose {
    pub(crate) at: Point,
    pub(crate) rotation: Option<Rotation>,
    /// The entity is a child that is not relative, so its position says nothing of where it is.
    pub(crate) is_plain_child: bool,
}

/// The position and the rotation in the world of the first of these, each of which is a child of the next.
pub(crate) fn in_world(ancestry: impl Iterator<Item = Pose>) -> (Point, Option<Rotation>) {
    let (mut at, mut rotation) = ([0.0; 3], None);
    for pose in ancestry {
        if let Some(outer) = pose.rotation {
            at = outer.apply(at);
            rotation = Some(rotation.map_or(outer, |inner| outer.compose(inner)));
        }
        if !pose.is_plain_child {
            at = std::array::from_fn(|axis| at[axis] + pose.at[axis]);
        }
    }
    (at, rotation)
}
