//! Where an entity is at one tick, and the settings that decide what it sees.

use std::borrow::Cow;

use glam::{DVec2, DVec3};
use purview_atlas::TileId;
use purview_map::Up;
use purview_mesh::Spot;

use crate::Position;

/// A world that is not cut into tiles counts as one.
pub(crate) const ONLY_TILE: TileId = TileId(0);

/// A position, with the tiles that the geometry found for it. The height always comes last.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Location {
    pub(crate) spot: Spot,
    /// The nearest spot outside walls, which is `spot` itself unless that is inside a wall.
    pub(crate) nearest_open: Spot,
    /// The height, which is 0 on a flat map.
    pub(crate) height: f64,
}

impl Location {
    pub(crate) fn untiled(at: DVec3) -> Self {
        let spot = Spot { at: at.truncate(), tile: ONLY_TILE };
        Self { spot, nearest_open: spot, height: at.z }
    }

    #[inline]
    pub(crate) fn at(&self) -> DVec3 {
        self.spot.at.extend(self.height)
    }

    /// The nearest position outside walls.
    #[inline]
    pub(crate) fn open_at(&self) -> DVec3 {
        self.nearest_open.at.extend(self.height)
    }

    #[inline]
    pub(crate) fn is_inside_wall(&self) -> bool {
        self.nearest_open.tile != self.spot.tile
    }
}

/// The settings of an entity that matter only on a level, with the defaults filled in.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct LevelSettings {
    pub(crate) eye_height: f32,
    pub(crate) body_height: f32,
    pub(crate) eye_radius: f32,
    /// The shares of the look-ahead distance that it can go across the ground, and up or down.
    pub(crate) move_shares: [f32; 2],
}

/// What an entity's last step had to do with walls.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Step {
    #[default]
    Ordinary,
    FromInsideWall,
    /// Walls should have stopped the entity, but its straight step crosses one.
    ThroughWall,
}

/// One entity at one tick, as a policy sees it.
#[derive(Debug, Clone, Copy, Default)]
#[repr(C)]
pub struct Pose {
    pub(crate) location: Location,
    /// Where the last step started.
    pub(crate) from: DVec3,
    pub(crate) radius: f64,
    pub(crate) body: f64,
    /// How far the entity can move within the space's look-ahead.
    pub(crate) look_ahead_distance: f64,
    /// The share of the space's look-ahead that the entity uses as a subscriber.
    pub(crate) look_ahead_share: f32,
    /// The entity was spawned or teleported, so it was nowhere during the step.
    pub(crate) jumped: bool,
    pub(crate) step: Step,
    /// Walls stop the entity, and it is not inside one. Its body and its look-ahead then spread
    /// only to where it can get.
    pub(crate) is_confined: bool,
    /// On a level, the axis that points up in the game's positions.
    pub(crate) up: Option<Up>,
    /// This and the carrier come last, so that most queries leave their cache line alone.
    pub(crate) level: LevelSettings,
    /// An obstacle that follows this carrier hides nothing of the entity, and nothing from it.
    pub(crate) carrier: u32,
}

/// The settings of a subscriber. Under a symmetric policy, two with the same hold each other alike.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct ViewSettings {
    radius: f64,
    look_ahead_share: f32,
}

impl Pose {
    /// Where the entity is. On a flat map, its height is given as 0.
    #[inline]
    pub fn position(&self) -> Position {
        self.game_position(self.at())
    }

    #[inline]
    fn game_position(&self, at: DVec3) -> Position {
        self.up.unwrap_or(Up::Z).upright(at.into()).into()
    }

    /// Where the entity was at the tick before, unless it has just been spawned or teleported.
    #[inline]
    pub fn previous_position(&self) -> Option<Position> {
        (!self.jumped).then_some(self.game_position(self.from))
    }

    /// The tile that the entity stands on, or the nearest if it is inside a wall or off the map.
    #[inline]
    pub fn tile(&self) -> TileId {
        self.location.nearest_open.tile
    }

    /// How far the entity sees. As the subscriber of a pair, it has the publisher's range here, if
    /// there is one.
    #[inline]
    pub fn radius(&self) -> f64 {
        self.radius
    }

    /// The radius of the entity's body.
    #[inline]
    pub fn body(&self) -> f64 {
        self.body
    }

    #[inline]
    pub(crate) fn at(&self) -> DVec3 {
        self.location.at()
    }

    #[inline]
    pub(crate) fn xy(&self) -> DVec2 {
        self.location.spot.at
    }

    /// This pose as it counts for a subscriber that uses only a share of the look-ahead.
    #[inline]
    pub(crate) fn scale_look_ahead(&self, share: f32) -> Cow<'_, Self> {
        if share == 1.0 {
            Cow::Borrowed(self)
        } else {
            let look_ahead_distance = self.look_ahead_distance * f64::from(share);
            Cow::Owned(Self { look_ahead_distance, ..*self })
        }
    }

    #[inline]
    pub(crate) fn with_radius(&self, radius: f64) -> Self {
        Self { radius, ..*self }
    }

    #[inline]
    pub(crate) fn view_settings(&self) -> ViewSettings {
        ViewSettings { radius: self.radius, look_ahead_share: self.look_ahead_share }
    }

    /// Whether the poses differ in nothing but position.
    #[inline]
    pub(crate) fn has_same_settings(&self, other: &Self) -> bool {
        self.view_settings() == other.view_settings()
            && self.body == other.body
            && self.look_ahead_distance == other.look_ahead_distance
            && self.is_confined == other.is_confined
            && (self.up.is_none() || self.level == other.level)
    }

    /// How far the entity moved during the last step.
    #[inline]
    pub(crate) fn step_length(&self) -> f64 {
        self.from.distance(self.at())
    }

    /// Whether the last step started or ended inside a wall. All through such a step, the entity
    /// also looks from the nearest open ground.
    #[inline]
    pub(crate) fn has_step_in_wall(&self) -> bool {
        self.step == Step::FromInsideWall || self.is_inside_wall()
    }

    /// Whether walls confine the entity, and did so all through the last step.
    #[inline]
    pub(crate) fn has_confined_step(&self) -> bool {
        self.is_confined && self.step == Step::Ordinary
    }

    /// Whether no wall keeps the look-ahead from reaching back to the start of the last step.
    #[inline]
    pub(crate) fn can_retrace_step(&self) -> bool {
        !self.is_confined || self.step == Step::Ordinary
    }

    /// How much further from one end of the last step the entity may have looked from, during the
    /// step. In a wall, the nearest open ground can recede as fast as the entity moves.
    #[inline]
    pub(crate) fn viewpoint_travel(&self) -> f64 {
        self.step_length() * if self.has_step_in_wall() { 2.0 } else { 1.0 }
    }

    /// How much further the entity moved in the last step than it can within the look-ahead.
    #[inline]
    pub(crate) fn step_beyond_look_ahead(&self) -> f64 {
        (self.step_length() - self.look_ahead_distance).max(0.0)
    }

    /// How far the entity can move within the look-ahead on a level: across, and up or down.
    #[inline]
    pub(crate) fn look_ahead_margins(&self) -> DVec2 {
        DVec2::from(self.level.move_shares.map(f64::from)) * self.look_ahead_distance
    }

    /// Whether the entity moved, spawned or teleported during the last step.
    #[inline]
    pub(crate) fn moved(&self) -> bool {
        self.jumped || self.from != self.at()
    }

    /// The radius of the disc that covers the body wherever it can get to within the look-ahead.
    #[inline]
    pub(crate) fn swept_radius(&self) -> f64 {
        self.body + self.look_ahead_distance
    }

    /// How far inside a wall the entity is, or 0 if it is in the open.
    #[inline]
    pub(crate) fn wall_depth(&self) -> f64 {
        if self.is_inside_wall() { self.location.nearest_open.at.distance(self.xy()) } else { 0.0 }
    }

    #[inline]
    pub(crate) fn is_inside_wall(&self) -> bool {
        self.location.is_inside_wall()
    }
}
