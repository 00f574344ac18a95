//! The places from which an entity on a flat map sees and is seen.
//!
//! Real players are often just inside a wall. Such an entity looks both from where it is and from
//! the nearest open ground.

use purview_mesh::{Disc, Mesh, Passage, Spot};
use smallvec::{SmallVec, smallvec};

use crate::geometry::Obstacles;
use crate::pose::Pose;

/// With more ways out of a wall than this, one disc around them all is cheaper than one for each.
const MAX_EXITS: usize = 8;

/// Discs that cover every place from which an entity may look.
pub(super) struct Viewpoints {
    discs: SmallVec<[Disc; 2]>,
    /// Only what can be walked to from a disc's centre counts.
    is_confined: bool,
}

impl Viewpoints {
    /// Where the entity's body can be by the end of the look-ahead.
    #[inline]
    pub(super) fn within_look_ahead(pose: &Pose) -> Self {
        let disc = |centre: Spot| Disc { centre, radius: pose.swept_radius() };
        let mut discs = smallvec![disc(pose.location.spot)];
        if pose.is_inside_wall() {
            discs.push(disc(pose.location.nearest_open));
        }
        Self { discs, is_confined: pose.is_confined }
    }

    /// Where the entity's body is during the part of its step that is within `travel` of `middle`.
    pub(super) fn along_step(mesh: &Mesh, pose: &Pose, middle: Spot, travel: f64) -> Self {
        let disc = |centre: Spot| Disc { centre, radius: pose.body + travel };
        if !pose.has_step_in_wall() {
            return Self { discs: smallvec![disc(middle)], is_confined: pose.has_confined_step() };
        }
        // The entity gets at most `travel` deeper, so its nearest open ground stays within this.
        let mut exits = mesh.exits(middle).peekable();
        let depth = exits.peek().map_or(0.0, |&(depth, _)| depth);
        let furthest = depth + 2.0 * travel;
        if travel < depth {
            let near = exits.take_while(|&(distance, _)| distance <= furthest).take(MAX_EXITS + 1);
            let mut discs: SmallVec<[Disc; 2]> = near.map(|(_, exit)| disc(exit)).collect();
            if discs.len() <= MAX_EXITS {
                discs.push(disc(middle));
                return Self { discs, is_confined: false };
            }
        }
        let around_all = Disc { centre: middle, radius: pose.body + furthest };
        Self { discs: smallvec![around_all], is_confined: false }
    }

    /// Whether a clear line may run from any of these to any of the others.
    #[inline]
    pub(super) fn see(&self, others: &Self, mesh: &Mesh, obstacles: &Obstacles) -> bool {
        let sight = Passage::sight(&obstacles.open_doors);
        let walls = [self, others]
            .map(|it| it.is_confined.then(|| Passage::walking(&obstacles.open_doors)));
        let see = |near: Disc, far: Disc| {
            mesh.discs_see(near, far, sight)
                && (!self.is_confined && !others.is_confined
                    || mesh.confined_discs_see([(near, walls[0]), (far, walls[1])], sight))
        };
        self.discs.iter().any(|&near| others.discs.iter().any(|&far| see(near, far)))
    }
}
