//! The components that a game adds on the server.

use bevy::prelude::*;
use purview_space::{ObstacleShape, Stance, Stops};

/// Sends an entity only to the clients that see it. Its replicated descendants go with it.
///
/// On a level, its translation is that of its feet. Whatever is `None` is the space's.
#[derive(Component, Debug, Clone, Copy, Default, PartialEq)]
#[require(Transform)]
#[non_exhaustive]
pub struct Culled {
    /// How far it sees.
    pub radius: Option<f64>,
    /// How far away it is seen from, in place of each eye's radius.
    pub range: Option<f64>,
    /// Its top speed.
    pub max_speed: Option<f64>,
    /// The radius of its body, any part of which is seen.
    pub body_radius: Option<f64>,
    /// Its heights on a level. Change them when it crouches.
    pub stance: Stance,
}

impl Culled {
    /// Sets [`Culled::radius`].
    #[must_use]
    pub fn radius(self, radius: f64) -> Self {
        Self { radius: Some(radius), ..self }
    }

    /// Sets [`Culled::range`].
    #[must_use]
    pub fn range(self, range: f64) -> Self {
        Self { range: Some(range), ..self }
    }

    /// Sets [`Culled::max_speed`].
    #[must_use]
    pub fn max_speed(self, units_per_second: f64) -> Self {
        Self { max_speed: Some(units_per_second), ..self }
    }

    /// Sets [`Culled::body_radius`].
    #[must_use]
    pub fn body_radius(self, radius: f64) -> Self {
        Self { body_radius: Some(radius), ..self }
    }

    /// Sets [`Culled::stance`].
    #[must_use]
    pub fn stance(self, stance: Stance) -> Self {
        Self { stance, ..self }
    }
}

/// The connected client that always gets this entity, and sees through it. A client may have several.
#[derive(Component, Debug, Clone, Copy, PartialEq, Eq)]
#[require(Culled)]
pub struct SeesFor(pub Entity);

/// Insert this when an entity jumps, so that nothing along the way is revealed. The next tick removes it.
#[derive(Component, Debug, Clone, Copy, Default)]
#[component(storage = "SparseSet")]
pub struct Teleported;

/// Something that blocks and needs no bake: smoke, a built wall or a lift. It moves and turns with its
/// entity, whatever that one's scale, and never hides a [`Culled`] entity that it is part of.
#[derive(Component, Debug, Clone, PartialEq)]
#[require(Transform)]
#[non_exhaustive]
pub struct Occluder {
    /// Its shape.
    pub shape: ObstacleShape,
    /// What it stops.
    pub stops: Stops,
    /// The fastest that any part of it may start to move, so that what it hides is sent in time.
    pub max_speed: f64,
}

impl Occluder {
    /// An occluder that stops sight and walking.
    pub fn new(shape: ObstacleShape) -> Self {
        Self { shape, stops: Stops::Both, max_speed: 0.0 }
    }

    /// Sets [`Occluder::stops`].
    #[must_use]
    pub fn stops(self, stops: Stops) -> Self {
        Self { stops, ..self }
    }

    /// Sets [`Occluder::max_speed`].
    #[must_use]
    pub fn max_speed(self, units_per_second: f64) -> Self {
        Self { max_speed: units_per_second, ..self }
    }
}
