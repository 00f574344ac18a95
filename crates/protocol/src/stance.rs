//! How an entity stands on a level. The order of fields is the wire format.

use serde::{Deserialize, Serialize};

/// How an entity stands. Heights are measured up from its feet, and matter only on a level.
///
/// The default is to stand as the space's default entity does.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Stance {
    /// The height of the point that it sees from.
    pub eye_height: Option<f64>,
    /// The height of its body, an upright cylinder, any part of which is seen.
    pub body_height: Option<f64>,
    /// How far the eye may be from its usual place: when leaning, or as a third-person camera.
    pub eye_radius: f64,
    /// Whether walls stop it, in place of the space's `solid_walls`. This counts on a flat map too.
    pub solid_walls: Option<bool>,
}

impl Stance {
    /// Sets [`Stance::eye_height`].
    #[must_use]
    pub fn eye_height(self, height: f64) -> Self {
        Self { eye_height: Some(height), ..self }
    }

    /// Sets [`Stance::body_height`].
    #[must_use]
    pub fn body_height(self, height: f64) -> Self {
        Self { body_height: Some(height), ..self }
    }

    /// Sets [`Stance::eye_radius`].
    #[must_use]
    pub fn eye_radius(self, radius: f64) -> Self {
        Self { eye_radius: radius, ..self }
    }

    /// Sets [`Stance::solid_walls`].
    #[must_use]
    pub fn solid_walls(self, solid_walls: bool) -> Self {
        Self { solid_walls: Some(solid_walls), ..self }
    }
}
