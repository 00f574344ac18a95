//! Questions about going on foot, with the doors as they have been set.

use glam::{DVec2, DVec3};
use purview_mesh::Passage;

use crate::error::check_amount;
use crate::{EntityId, Position, Space, SpaceError};

impl Space {
    /// Whether the straight line between two positions crosses nothing that stops walking. One who
    /// is inside a wall starts from the nearest point outside it.
    pub fn can_walk(
        &self,
        from: impl Into<Position>,
        to: impl Into<Position>,
    ) -> Result<bool, SpaceError> {
        let [from, to] =
            [from.into().check()?, to.into().check()?].map(|at| DVec2::new(at.x, at.y));
        let passage = Passage::walking(&self.world.next_doors);
        let mesh = self.atlas().map(|atlas| atlas.mesh());
        Ok(mesh.is_none_or(|mesh| {
            mesh.first_wall(mesh.nearest_open(mesh.locate(from)), to, passage).is_none()
        }))
    }

    /// The subscribers that were no further than `reach` on foot from a position at the last tick.
    /// From water, and in a space with no map, that is measured in a straight line.
    pub fn within_reach(
        &self,
        at: impl Into<Position>,
        reach: f64,
    ) -> Result<Vec<EntityId>, SpaceError> {
        let (at, reach) =
            (DVec3::from(<[f64; 3]>::from(at.into().check()?)), check_amount("reach", reach)?);
        let mesh = self.atlas().map(|atlas| atlas.mesh());
        let source = mesh.map(|mesh| (mesh, mesh.nearest_open(mesh.locate(at.truncate()))));
        let hears = |&slot: &u32| {
            let (pose, passage) = (self.world.pose(slot), Passage::walking(&self.world.next_doors));
            match source {
                None => pose.at().distance(at) <= reach,
                Some((mesh, source)) => {
                    pose.foot.at.distance(source.at) <= reach
                        && (!mesh.ground(source.tile).is_walkable()
                            || mesh.walk_length(source, pose.foot, reach, passage).is_some())
                }
            }
        };
        Ok(self
            .links
            .subscribers()
            .into_iter()
            .filter(hears)
            .map(|slot| self.world.roster.id(slot))
            .collect())
    }
}
