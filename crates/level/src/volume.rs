//! All the places where an eye or a body can be.

use glam::Vec3A;

/// An upright cylinder that moves in a straight line, give or take a margin. A point, such as an
/// eye, is a cylinder of no size. Positions and lengths are local.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Volume {
    /// Where the middle of the cylinder's base is at the start and at the end.
    pub path: [Vec3A; 2],
    /// The cylinder's radius.
    pub radius: f32,
    /// The cylinder's height.
    pub height: f32,
    /// How far it can be from its path, across the ground.
    pub margin_across: f32,
    /// How far it can be above or below its path.
    pub margin_vertical: f32,
}

impl Volume {
    /// The box around the volume at any one instant, as offsets from its path.
    #[inline]
    pub(crate) fn offsets(&self) -> [Vec3A; 2] {
        let across = self.radius + self.margin_across;
        let extent = Vec3A::new(across, across, self.margin_vertical);
        [-extent, extent + Vec3A::Z * self.height]
    }

    /// Shrinks a box of offsets to the part of the volume that it holds, if it holds any.
    #[inline]
    pub(crate) fn trim(&self, [low, high]: [Vec3A; 2]) -> Option<[Vec3A; 2]> {
        let across = self.radius + self.margin_across;
        let half_chord = |off_axis: f32| (across.powi(2) - off_axis.powi(2)).max(0.0).sqrt();
        // The volume is widest in the box where the box comes nearest to its axis.
        let nearest = Vec3A::ZERO.clamp(low, high);
        let extent = Vec3A::new(half_chord(nearest.y), half_chord(nearest.x), f32::INFINITY);
        (nearest.truncate().length() <= across)
            .then(|| [-extent, extent].map(|corner| corner.clamp(low, high)))
    }
}
