//! The places from which an entity on a flat map sees and is seen.
//!
//! Real players are often just inside a wall. Such an entity looks both from where it is and from
//! the nearest open ground.

use purview_mesh::{Disc, Mesh, Passage, Spot};
use smallvec::{SmallVec, smallvec};

use crate::pose::Pose;

/// With more ways out of a wall than this, one disc around them all is cheaper than one for each.
const MAX_EXITS: usize = 8;

/// Discs that cover every place from which an entity may look.
pub(super) struct Viewpoints(SmallVec<[Disc; 2]>);

impl Viewpoints {
    /// Where the entity's body can be by the end of the look-ahead.
    #[inline]
    pub(super) fn within_look_ahead(pose: &Pose) -> Self {
        let disc = |centre: Spot| Disc { centre, radius: pose.swept_radius() };
        let mut discs = smallvec![disc(pose.location.spot)];
        if pose.is_inside_wall() {
            discs.push(disc(pose.location.nearest_open));
        }
        Self(discs)
    }

    /// Where the entity's body is during the part of its step that is within `travel` of `middle`.
    pub(super) fn along_step(mesh: &Mesh, pose: &Pose, middle: Spot, travel: f64) -> Self {
        let disc = |centre: Spot| Disc { centre, radius: pose.body + travel };
        if !pose.has_step_in_wall() {
            return Self(smallvec![disc(middle)]);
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
                return Self(discs);
            }
        }
        Self(smallvec![Disc { centre: middle, radius: pose.body + furthest }])
    }

    /// Whether a clear line may run from any of these to any of the others.
    #[inline]
    pub(super) fn see(&self, others: &Self, mesh: &Mesh, passage: Passage<'_>) -> bool {
        self.0.iter().any(|&near| others.0.iter().any(|&far| mesh.discs_see(near, far, passage)))
    }
}
