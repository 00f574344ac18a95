//! The places that one proof of hiding goes on covering, as the two entities move.

use glam::{Vec2, Vec3, Vec3A};
use purview_level::Volume;

/// An upright cylinder around where the middle of an eye or a body is likely to go next. A proof
/// about the zone holds for as long as that middle stays inside, and the volume does not grow.
///
/// It is flat rather than round, since a zone that reached through the floor could not be hidden.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Zone {
    middle: Vec3,
    /// The cylinder's radius, and half of its height.
    extent: Vec2,
    /// The volume's [`sizes`] when the zone was made.
    sizes: [f32; 5],
    is_confined: bool,
}

/// Room for rounding, in local units, so that an entity at rest stays in its zone.
const ROUNDING: f32 = 1.0 / 1024.0;

impl Zone {
    /// The zone around a volume's path, and the `travel` that is expected to follow it, with
    /// `room` to spare all round.
    #[inline]
    pub(super) fn ahead(volume: &Volume, travel: Vec3A, room: f32) -> Self {
        let [start, end] = volume.middles();
        Self {
            middle: start.midpoint(end + travel).into(),
            extent: across_and_vertical(end + travel - start) / 2.0 + room + ROUNDING,
            sizes: sizes(volume),
            is_confined: volume.anchor.is_some(),
        }
    }

    /// How far a volume can move in any direction and stay inside, or `None` if it is not inside.
    #[inline]
    pub(super) fn room_for(&self, volume: &Volume) -> Option<f32> {
        let [start, end] = volume.middles().map(|at| {
            (self.extent - across_and_vertical(at - Vec3A::from(self.middle))).min_element()
        });
        let is_covered = start.min(end) > 0.0
            && sizes(volume).iter().zip(&self.sizes).all(|(now, then)| now <= then)
            && (volume.anchor.is_some() || !self.is_confined);
        is_covered.then_some(end)
    }

    /// All that the volume covers from anywhere in the zone.
    #[inline]
    pub(super) fn volume(&self) -> Volume {
        let [radius, height, margin, margin_across, margin_vertical] = self.sizes;
        let (radius, height) = (radius + self.extent.x, height + 2.0 * self.extent.y);
        Volume {
            path: [Vec3A::from(self.middle) - Vec3A::Z * height / 2.0; 2],
            radius,
            height,
            margin,
            margin_across,
            margin_vertical,
            anchor: self.is_confined.then_some(self.extent),
        }
    }
}

#[inline]
fn sizes(volume: &Volume) -> [f32; 5] {
    [volume.radius, volume.height, volume.margin, volume.margin_across, volume.margin_vertical]
}

#[inline]
fn across_and_vertical(vector: Vec3A) -> Vec2 {
    Vec2::new(vector.truncate().length(), vector.z.abs())
}
