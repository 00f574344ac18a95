//! The settings of a space.

use purview_space::Interest;

use crate::arguments::{PURVIEW_DEFAULT, check_reserved, unless_default};
use crate::status::Result;

/// What subscribers are interested in. Make it with `purview_interest`. Lengths are in the world's
/// units, and times in seconds.
#[repr(C)]
#[derive(Debug, Clone, Copy)]
pub struct PurviewInterest {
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
    /// On a level, how tall an entity is. `PURVIEW_DEFAULT` is the height that was baked.
    pub body_height: f64,
    /// On a level, how high an eye is. `PURVIEW_DEFAULT` is 8/9 of the body's height.
    pub eye_height: f64,
    /// The radius of a body. `PURVIEW_DEFAULT` is 2/9 of its height on a level, and otherwise 0.
    pub body_radius: f64,
    /// On a level, the fastest that an entity rises or falls. With `PURVIEW_DEFAULT`, the top speed
    /// bounds a move in any direction.
    pub max_vertical_speed: f64,
    /// Entities never pass through walls, so neither do their bodies or their look-ahead.
    pub solid_walls: bool,
    /// Report `PURVIEW_CHANGE_KIND_QUIET` when a publisher only lingers.
    pub quiet_linger: bool,
    /// Leave these at zero.
    pub reserved: [u64; 6],
}

/// The defaults for a game in which running the radius takes 4 s, footsteps carry an eighth of it,
/// and the latency is 0.1 s. Publishers linger for 0.5 s.
#[unsafe(no_mangle)]
pub extern "C" fn purview_interest(radius: f64) -> PurviewInterest {
    let Interest { max_speed, reach, look_ahead, linger, solid_walls, quiet_linger, .. } =
        Interest::radius(radius);
    PurviewInterest {
        radius,
        max_speed,
        reach,
        look_ahead,
        linger,
        body_height: PURVIEW_DEFAULT,
        eye_height: PURVIEW_DEFAULT,
        body_radius: PURVIEW_DEFAULT,
        max_vertical_speed: PURVIEW_DEFAULT,
        solid_walls,
        quiet_linger,
        reserved: [0; 6],
    }
}

impl PurviewInterest {
    pub(crate) fn read(&self) -> Result<Interest> {
        check_reserved(&self.reserved, "purview_interest")?;
        let mut interest = Interest::radius(self.radius)
            .max_speed(self.max_speed)
            .reach(self.reach)
            .look_ahead(self.look_ahead)
            .linger(self.linger)
            .solid_walls(self.solid_walls)
            .quiet_linger(self.quiet_linger);
        interest.body_height = unless_default(self.body_height);
        interest.eye_height = unless_default(self.eye_height);
        interest.body_radius = unless_default(self.body_radius);
        interest.max_vertical_speed = unless_default(self.max_vertical_speed);
        Ok(interest)
    }
}
