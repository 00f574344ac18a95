use std::borrow::Cow;

use glam::DVec3;
use purview_atlas::TileId;
use purview_mesh::Spot;

use crate::Position;

/// One entity at one tick, as a policy sees it.
#[derive(Debug, Clone, Copy, Default)]
pub struct Pose {
    pub(crate) spot: Spot,
    /// The nearest spot outside walls, which is `spot` itself unless the entity has sunk into one.
    pub(crate) foot: Spot,
    /// Zero on a map.
    pub(crate) height: f64,
    pub(crate) from: DVec3,
    pub(crate) radius: f64,
    pub(crate) body: f64,
    /// How far it can go within the look-ahead.
    pub(crate) lead: f64,
    /// The share of the look-ahead that it uses as a subscriber.
    pub(crate) foresight: f32,
    /// It was spawned or teleported, so it was nowhere during the step.
    pub(crate) jumped: bool,
}

impl Pose {
    /// Where it is. On a map, its height is given as 0.
    #[inline]
    pub fn position(&self) -> Position {
        self.at().to_array().into()
    }

    /// Where it was at the tick before, unless it has just been spawned or teleported.
    #[inline]
    pub fn previous_position(&self) -> Option<Position> {
        (!self.jumped).then_some(self.from.to_array().into())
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

    #[inline]
    pub(crate) fn at(&self) -> DVec3 {
        self.spot.at.extend(self.height)
    }

    /// As a subscriber with this foresight sees it.
    #[inline]
    pub(crate) fn foreseen(&self, foresight: f32) -> Cow<'_, Self> {
        if foresight == 1.0 {
            Cow::Borrowed(self)
        } else {
            Cow::Owned(Self { lead: self.lead * f64::from(foresight), ..*self })
        }
    }

    /// Two who are alike in this see each other alike.
    #[inline]
    pub(crate) fn gaze(&self) -> (f64, f32) {
        (self.radius, self.foresight)
    }

    /// All of it but where it is.
    #[inline]
    pub(crate) fn build(&self) -> ((f64, f32), f64, f64) {
        (self.gaze(), self.body, self.lead)
    }

    /// How far it went during the last step.
    #[inline]
    pub(crate) fn step(&self) -> f64 {
        self.from.distance(self.at())
    }

    /// How much of that its lead does not cover.
    #[inline]
    pub(crate) fn overshoot(&self) -> f64 {
        (self.step() - self.lead).max(0.0)
    }

    /// Whether it got here during the last step.
    #[inline]
    pub(crate) fn moved(&self) -> bool {
        self.jumped || self.from != self.at()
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
