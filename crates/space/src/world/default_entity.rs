//! What an entity is like in one space, unless it says otherwise.

use glam::DVec2;
use purview_atlas::Atlas;
use purview_map::Up;

use crate::pose::LevelSettings;
use crate::{Interest, Stance};

/// A person's eye height and radius, as shares of their height.
const EYE_SHARE: f64 = 8.0 / 9.0;
const RADIUS_SHARE: f64 = 2.0 / 9.0;

/// The [`Interest`]'s settings for an entity, with the defaults filled in.
#[doc(hidden)]
#[derive(Debug, Clone, Copy)]
pub struct DefaultEntity {
    pub body_radius: f64,
    pub eye_height: f64,
    pub body_height: f64,
    max_speed: f64,
    max_vertical_speed: Option<f64>,
    look_ahead: f64,
    /// The axis that points up, on a level.
    pub(super) up: Option<Up>,
}

impl DefaultEntity {
    pub(super) fn new(atlas: Option<&Atlas>, interest: &Interest) -> Self {
        let level = atlas.and_then(Atlas::level);
        let body_height = level.map_or(0.0, |level| interest.body_height_on(level));
        Self {
            body_radius: interest.body_radius.unwrap_or(body_height * RADIUS_SHARE),
            eye_height: interest.eye_height.unwrap_or(body_height * EYE_SHARE),
            body_height,
            max_speed: interest.max_speed,
            max_vertical_speed: interest.max_vertical_speed,
            look_ahead: interest.look_ahead,
            up: atlas.and_then(Atlas::up),
        }
    }

    /// The radius of an entity's body, given its own setting, in which 0 stands for the default.
    #[inline]
    pub fn body_radius_for(&self, own: f64) -> f64 {
        if own > 0.0 { own } else { self.body_radius }
    }

    /// An entity's top speeds on a level, across the ground and vertically, given its own setting.
    #[inline]
    pub fn speeds_for(&self, own: Option<f64>) -> [f64; 2] {
        let across = own.unwrap_or(self.max_speed);
        match self.max_vertical_speed {
            // A rocket can go straight up, and a slow walker falls as fast as any other.
            Some(vertical) if across > self.max_speed => [across, vertical.max(across)],
            Some(vertical) if own != Some(0.0) => [across, vertical],
            _ => [across; 2],
        }
    }

    /// How far an entity can move within the look-ahead, given its own top speed.
    #[inline]
    pub fn look_ahead_distance_for(&self, own: Option<f64>) -> f64 {
        self.look_ahead * self.whole_speed_for(own)
    }

    /// An entity's top speed in any direction. A vertical speed adds to that along the ground.
    #[inline]
    pub(crate) fn whole_speed_for(&self, own: Option<f64>) -> f64 {
        match self.up.and(self.max_vertical_speed) {
            Some(_) => DVec2::from(self.speeds_for(own)).length(),
            None => own.unwrap_or(self.max_speed),
        }
    }

    #[inline]
    pub(crate) fn level_settings(&self, stance: Stance, max_speed: Option<f64>) -> LevelSettings {
        if self.up.is_none() {
            return LevelSettings::default();
        }
        let shares = DVec2::from(self.speeds_for(max_speed))
            / self.whole_speed_for(max_speed).max(f64::MIN_POSITIVE);
        LevelSettings {
            eye_height: stance.eye_height.unwrap_or(self.eye_height) as f32,
            body_height: stance.body_height.unwrap_or(self.body_height) as f32,
            eye_radius: stance.eye_radius as f32,
            move_shares: shares.to_array().map(|share| (share as f32).next_up()),
        }
    }
}
