//! Lets things that are not in a soup take part in a proof.

use glam::Vec3A;

/// An upright box, in local coordinates.
#[derive(Debug, Clone, Copy)]
pub struct OrientedBox {
    /// Its middle.
    pub centre: Vec3A,
    /// The direction of its first axis, along the ground. Its last axis points up.
    pub forward: Vec3A,
    /// Half of its size along each axis.
    pub extent: Vec3A,
}

/// Something else that may block a piece of a proof. Each `time` is the piece's share of the
/// volumes' paths, from 0 to 1.
pub trait Occluder {
    /// Whether it blocks every line from the eye's box to the body's.
    fn blocks(&self, ends: [OrientedBox; 2], time: [f32; 2]) -> bool;

    /// How far along a line it may block that, from 0 to 1.
    fn hit(&self, line: [Vec3A; 2], time: [f32; 2]) -> Option<f32>;
}

/// Stands for no occluder.
impl Occluder for () {
    #[inline]
    fn blocks(&self, _: [OrientedBox; 2], _: [f32; 2]) -> bool {
        false
    }

    #[inline]
    fn hit(&self, _: [Vec3A; 2], _: [f32; 2]) -> Option<f32> {
        None
    }
}
