//! How an entity stands on a level.

/// The heights of an entity's eye and body, measured up from its feet. They matter only on a level.
///
/// Whatever is left unset is the same as the space's default entity has it.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[non_exhaustive]
pub struct Stance {
    /// The height of the point that it sees from.
    pub eye_height: Option<f64>,
    /// The height of its body, an upright cylinder, any part of which is seen.
    pub body_height: Option<f64>,
    /// How far the eye may be from its usual place: when leaning, or as a third-person camera.
    pub eye_radius: f64,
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
}
