//! Asks a space about one line of sight, with no entities at its ends.

use super::Space;
use crate::geometry::SightQuery;
use crate::pose::Pose;
use crate::{Position, SpaceError};

impl Space {
    /// Whether nothing opaque lies on the straight line between two points, however long that is. The doors
    /// and obstacles count as they were last set. On a level, give the height of an eye, and not of feet.
    pub fn can_see(
        &self,
        from: impl Into<Position>,
        to: impl Into<Position>,
    ) -> Result<bool, SpaceError> {
        let (geometry, obstacles) = (&self.world.geometry, &self.world.obstacles.edited());
        let [subscriber, publisher] = &[from.into().check()?, to.into().check()?].map(|at| Pose {
            location: geometry.locate(at.to_vector(), None),
            carrier: u32::MAX,
            ..Pose::default()
        });
        let query =
            SightQuery { subscriber, publisher, obstacles, step_seconds: 0.0, wants_slack: false };
        Ok(geometry.has_clear_line(&query)
            && obstacles.first_on_line([subscriber, publisher], query.line()).is_none())
    }
}
