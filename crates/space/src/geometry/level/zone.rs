//! The places that one proof of hiding goes on covering, as the two entities move.

use glam::{Vec3, Vec3A};
use purview_level::Volume;

/// An upright cylinder around where an eye or a body is likely to go next. A proof about the zone
/// holds for as long as the entity stays inside, and its margins do not grow.
///
/// It is flat rather than round, since a zone that reached through the floor could not be hidden.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Zone {
    base: Vec3,
    radius: f32,
    height: f32,
    margins: [f32; 3],
}

/// Room for rounding, in local units, so that an entity at rest stays in its zone.
const ROUNDING: f32 = 1.0 / 1024.0;

impl Zone {
    /// The zone around a volume's path, and the `travel` that is expected to follow it, with
    /// `room` to spare all round.
    #[inline]
    pub(super) fn ahead(volume: &Volume, travel: Vec3A, room: f32) -> Self {
        let [start, end] = [volume.path[0], volume.path[1] + travel];
        let room = room + ROUNDING;
        let across = (end - start).truncate().length() / 2.0 + room;
        Self {
            base: start.midpoint(end).with_z(start.z.min(end.z) - room).into(),
            radius: volume.radius + across,
            height: volume.height + (end.z - start.z).abs() + 2.0 * room,
            margins: [volume.margin_across, volume.margin_vertical, volume.margin],
        }
    }

    /// How far a volume can move in any direction and stay inside, or `None` if it is not inside.
    #[inline]
    pub(super) fn room_for(&self, volume: &Volume) -> Option<f32> {
        let [start, end] = volume.path.map(|at| {
            let offset = at - Vec3A::from(self.base);
            let across = self.radius - volume.radius - offset.truncate().length();
            Vec3A::new(across, offset.z, self.height - volume.height - offset.z)
        });
        let is_inside = (start.cmpgt(Vec3A::ZERO) & end.cmpgt(Vec3A::ZERO)).all()
            && volume.margin_across <= self.margins[0]
            && volume.margin_vertical <= self.margins[1]
            && volume.margin <= self.margins[2];
        is_inside.then(|| end.min_element())
    }

    #[inline]
    pub(super) fn volume(&self, anchor: Option<Vec3A>) -> Volume {
        let (Self { radius, height, .. }, [margin_across, margin_vertical, margin]) =
            (*self, self.margins);
        Volume {
            path: [self.base.into(); 2],
            radius,
            height,
            margin,
            margin_across,
            margin_vertical,
            anchor,
        }
    }
}
