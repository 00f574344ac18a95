//! The settings of a space.

use purview_level::BakedLevel;

use crate::error::check_amount;
use crate::{MatcherKind, PolicyKind, SpaceError, Stance};

/// What subscribers are interested in. Lengths are in the map's units, and times in seconds.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Interest {
    /// How far a subscriber sees, unless it has a radius of its own.
    pub radius: f64,
    /// The fastest that an entity moves, unless it has a top speed of its own.
    pub max_speed: f64,
    /// A publisher this near on foot is held even out of sight, so that its footsteps are heard.
    pub reach: f64,
    /// A publisher that could come into sight this soon is held already. Set it to the latency.
    pub look_ahead: f64,
    /// A publisher is kept this long after the last reason to hold it, so that it does not flicker.
    pub linger: f64,
    /// The rule that decides which publishers a subscriber holds.
    pub policy: PolicyKind,
    /// The algorithm that finds nearby pairs. It changes the cost of a tick, never the result.
    pub matcher: MatcherKind,
    /// On a level, how tall an entity is unless it says otherwise. The default is the atlas's.
    pub body_height: Option<f64>,
    /// On a level, how high an entity's eye is unless it says otherwise. The default is eight
    /// ninths of the body's height.
    pub eye_height: Option<f64>,
    /// The radius of an entity's body unless it has its own. The default is two ninths of the
    /// body's height on a level, and 0 anywhere else.
    pub body_radius: Option<f64>,
    /// On a level, the fastest that an entity rises or falls, while it also moves along the ground
    /// at its top speed. Unless it is set, the top speed bounds a move in any direction.
    ///
    /// An entity that is faster than [`Interest::max_speed`] may go up or down that fast too, and
    /// one with a top speed of 0 stays put.
    pub max_vertical_speed: Option<f64>,
    /// Entities never pass through what stops walking, so neither do their bodies or their
    /// look-ahead. An entity's [`Stance`] may say otherwise.
    pub solid_walls: bool,
    /// A lingering publisher is [quiet](crate::Perception::Quiet): it stays held, and nothing more
    /// is told of it. Held pairs are then judged at every tick, which takes longer.
    pub quiet_linger: bool,
}

impl Interest {
    /// Defaults for a game in which running the radius takes 4 s, footsteps carry an eighth of it,
    /// and the latency is 0.1 s. Publishers linger for 0.5 s.
    pub fn radius(radius: f64) -> Self {
        Self {
            radius,
            max_speed: radius / 4.0,
            reach: radius / 8.0,
            look_ahead: 0.1,
            linger: 0.5,
            policy: PolicyKind::Combined,
            matcher: MatcherKind::Sweep,
            body_height: None,
            eye_height: None,
            body_radius: None,
            max_vertical_speed: None,
            solid_walls: false,
            quiet_linger: false,
        }
    }

    /// Sets [`Interest::max_speed`].
    #[must_use]
    pub fn max_speed(self, max_speed: f64) -> Self {
        Self { max_speed, ..self }
    }

    /// Sets [`Interest::reach`].
    #[must_use]
    pub fn reach(self, reach: f64) -> Self {
        Self { reach, ..self }
    }

    /// Sets [`Interest::look_ahead`].
    #[must_use]
    pub fn look_ahead(self, look_ahead: f64) -> Self {
        Self { look_ahead, ..self }
    }

    /// Sets [`Interest::linger`].
    #[must_use]
    pub fn linger(self, linger: f64) -> Self {
        Self { linger, ..self }
    }

    /// Sets [`Interest::policy`].
    #[must_use]
    pub fn policy(self, policy: PolicyKind) -> Self {
        Self { policy, ..self }
    }

    /// Sets [`Interest::matcher`].
    #[must_use]
    pub fn matcher(self, matcher: MatcherKind) -> Self {
        Self { matcher, ..self }
    }

    /// Sets [`Interest::body_height`].
    #[must_use]
    pub fn body_height(self, height: f64) -> Self {
        Self { body_height: Some(height), ..self }
    }

    /// Sets [`Interest::eye_height`].
    #[must_use]
    pub fn eye_height(self, height: f64) -> Self {
        Self { eye_height: Some(height), ..self }
    }

    /// Sets [`Interest::body_radius`].
    #[must_use]
    pub fn body_radius(self, radius: f64) -> Self {
        Self { body_radius: Some(radius), ..self }
    }

    /// Sets [`Interest::max_vertical_speed`].
    #[must_use]
    pub fn max_vertical_speed(self, units_per_second: f64) -> Self {
        Self { max_vertical_speed: Some(units_per_second), ..self }
    }

    /// Sets [`Interest::solid_walls`].
    #[must_use]
    pub fn solid_walls(self, solid_walls: bool) -> Self {
        Self { solid_walls, ..self }
    }

    /// Sets [`Interest::quiet_linger`].
    #[must_use]
    pub fn quiet_linger(self, quiet_linger: bool) -> Self {
        Self { quiet_linger, ..self }
    }

    /// Whether walls stop an entity that stands this way.
    #[inline]
    pub(crate) fn has_solid_walls(&self, stance: Stance) -> bool {
        stance.solid_walls.unwrap_or(self.solid_walls)
    }

    /// How tall the default entity is on a level.
    pub(crate) fn body_height_on(&self, level: &BakedLevel) -> f64 {
        self.body_height.unwrap_or(level.parts().body_height)
    }

    pub(crate) fn check(&self) -> Result<(), SpaceError> {
        check_amount("radius", self.radius)?;
        check_amount("maximum speed", self.max_speed)?;
        check_amount("reach", self.reach)?;
        check_amount("look-ahead", self.look_ahead)?;
        check_amount("body height", self.body_height.unwrap_or(0.0))?;
        check_amount("eye height", self.eye_height.unwrap_or(0.0))?;
        check_amount("body radius", self.body_radius.unwrap_or(0.0))?;
        check_amount("maximum vertical speed", self.max_vertical_speed.unwrap_or(0.0))?;
        check_amount("linger", self.linger)
    }
}
