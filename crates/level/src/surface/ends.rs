//! The tiles that a body's walks start and end on.

use glam::Vec3A;
use smallvec::SmallVec;

use super::graph::{Node, Surface};
use crate::body::Body;

/// The heights at which a body looks for tiles, as shares of its own. The first suits one that
/// crawls, and the second one whose feet have sunk into the floor.
const PROBE_HEIGHTS: [f32; 2] = [0.125, 0.5];

/// One end of a walk.
pub(super) struct End {
    pub(super) feet: Vec3A,
    /// The tiles around it that it can get to directly.
    pub(super) nodes: SmallVec<[Node; 8]>,
    /// It has something to jump from, even if that is too narrow for any column to meet.
    pub(super) is_standing: bool,
}

impl Body<'_> {
    fn above(&self, feet: Vec3A, share: f32) -> Vec3A {
        feet + Vec3A::Z * self.height * share
    }

    /// The end of a walk at a position, or `None` if that is in a wall or off the level.
    pub(super) fn end_at(&self, surface: Surface<'_>, feet: Vec3A) -> Option<End> {
        let mut nodes = SmallVec::new();
        for column in surface.grid().columns_around(feet.truncate()) {
            for probe in PROBE_HEIGHTS.map(|share| self.above(feet, share)) {
                let on_column = surface.grid().position(column).extend(probe.z).into();
                let found = surface.nodes_in(column).find(|node| {
                    let tile = surface.tile(node.tile);
                    (tile.floor..tile.ceiling).contains(&probe.z)
                });
                if let Some(node) = found
                    && !nodes.contains(&node)
                    && self.soup.is_clear([probe, on_column], self.filter)
                {
                    nodes.push(node);
                }
            }
        }
        let has_floor = nodes.iter().any(|node: &Node| surface.tile(node.tile).floor.is_finite());
        if !has_floor || self.is_in_wall(feet) {
            return None;
        }
        let underfoot = [1.0, -1.0].map(|side| self.above(feet, side * PROBE_HEIGHTS[0]));
        Some(End { feet, nodes, is_standing: !self.soup.is_clear(underfoot, self.filter) })
    }

    /// Whether the body can go straight from one position to a nearby one, and back.
    pub fn can_shift(&self, from: Vec3A, to: Vec3A) -> bool {
        let is_clear =
            |share| self.soup.is_clear([from, to].map(|feet| self.above(feet, share)), self.filter);
        from == to
            || (to.z - from.z).abs() <= self.height / 2.0
                && from.distance(to) <= 2.0 * self.height
                && is_clear(0.5)
    }
}
