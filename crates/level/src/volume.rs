//! All the places where an eye or a body can be.

use glam::{Vec2, Vec3A};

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
    /// How far it can be from its path.
    pub margin: f32,
    /// How much of that can be across the ground.
    pub margin_across: f32,
    /// How much of it can be up or down.
    pub margin_vertical: f32,
    /// If walls confine it, the radius and half the height of its *anchor*: a cylinder around its
    /// last middle, in which the entity's own middle is. Only what can be got to from there counts,
    /// without leaving the volume or passing through what stops walking.
    pub anchor: Option<Vec2>,
}

impl Volume {
    /// Where the middle of the cylinder is at the start and at the end.
    #[inline]
    pub fn middles(&self) -> [Vec3A; 2] {
        self.path.map(|base| base + Vec3A::Z * self.height / 2.0)
    }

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
        let other_leg =
            |hypotenuse: f32, leg: f32| (hypotenuse.powi(2) - leg.powi(2)).max(0.0).sqrt();
        // The volume is widest in the box where the box comes nearest to the cylinder.
        let nearest = Vec3A::ZERO.clamp(low, high);
        let off_axis = nearest.truncate().length();
        let off_vertically = (low.z - self.height).max(-high.z).max(0.0);
        let across = self.radius + self.margin_across.min(other_leg(self.margin, off_vertically));
        let vertical = other_leg(self.margin, (off_axis - self.radius).max(0.0));
        let extent =
            Vec3A::new(other_leg(across, nearest.y), other_leg(across, nearest.x), vertical);
        let corners = [-extent, extent + Vec3A::Z * self.height];
        (off_axis <= across).then(|| corners.map(|corner| corner.clamp(low, high)))
    }
}
