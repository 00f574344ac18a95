//! What an entity is like in one space, unless it says otherwise.

use purview_atlas::Atlas;
use purview_map::Up;

use crate::pose::Stature;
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
    /// An entity's top vertical speed on a level, as a multiple of its top speed.
    pub vertical_speed_share: f64,
    /// The distance that the look-ahead covers, for each unit of an entity's top speed.
    pub look_ahead_per_speed: f64,
    pub(super) is_y_up: bool,
}

impl DefaultEntity {
    pub(super) fn new(atlas: Option<&Atlas>, interest: &Interest) -> Self {
        let level = atlas.and_then(Atlas::level);
        let body_height =
            level.map_or(0.0, |it| interest.body_height.unwrap_or(it.parts().body_height));
        let vertical_speed_share = level.map_or(1.0, |_| interest.vertical_speed_share());
        Self {
            body_radius: interest.body_radius.unwrap_or(body_height * RADIUS_SHARE),
            eye_height: interest.eye_height.unwrap_or(body_height * EYE_SHARE),
            body_height,
            vertical_speed_share,
            look_ahead_per_speed: interest.look_ahead * vertical_speed_share.max(1.0),
            is_y_up: atlas.and_then(Atlas::up) == Some(Up::Y),
        }
    }

    #[inline]
    pub(super) fn stature(&self, stance: &Stance) -> Stature {
        Stature {
            eye_height: stance.eye_height.unwrap_or(self.eye_height) as f32,
            body_height: stance.body_height.unwrap_or(self.body_height) as f32,
            eye_radius: stance.eye_radius as f32,
        }
    }
}
