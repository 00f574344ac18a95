use glam::DVec2;
use purview_atlas::TileId;
use purview_mesh::Spot;

use crate::Point;

/// One entity at one tick, as a policy sees it.
#[derive(Debug, Clone, Copy, Default)]
pub struct Pose {
    pub(crate) spot: Spot,
    /// The nearest spot outside walls, which is `spot` itself unless the entity has sunk into one.
    pub(crate) foot: Spot,
    pub(crate) from: DVec2,
    pub(crate) radius: f64,
    pub(crate) body: f64,
    /// How far it can go within the look-ahead.
    pub(crate) lead: f64,
    /// It was spawned or teleported, so it was nowhere during the step.
    pub(crate) jumped: bool,
}

impl Pose {
    /// Where it is.
    #[inline]
    pub fn position(&self) -> Point {
        self.spot.at.into()
    }

    /// Where it was at the tick before, unless it has just been spawned or teleported.
    #[inline]
    pub fn previous_position(&self) -> Option<Point> {
        (!self.jumped).then_some(self.from.into())
    }

    /// The tile that it stands on, or the nearest if it is inside a wall or off the map.
    #[inline]
    pub fn tile(&self) -> TileId {
        self.foot.tile
    }

    /// How far it sees.
    #[inline]
    pub fn radius(&self) -> f64 {
        self.radius
    }

    /// The radius of its body.
    #[inline]
    pub fn body(&self) -> f64 {
        self.body
    }

    /// Whether it got here during the last step.
    #[inline]
    pub(crate) fn moved(&self) -> bool {
        self.jumped || self.from != self.spot.at
    }

    /// The radius of the disc that covers its body throughout the look-ahead.
    #[inline]
    pub(crate) fn blur(&self) -> f64 {
        self.body + self.lead
    }

    /// How far it has sunk into a wall.
    #[inline]
    pub(crate) fn depth(&self) -> f64 {
        if self.is_sunk() { self.foot.at.distance(self.spot.at) } else { 0.0 }
    }

    #[inline]
    pub(crate) fn is_sunk(&self) -> bool {
        self.foot.tile != self.spot.tile
    }
}
