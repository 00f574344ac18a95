//! The body that reach is measured for, and the tiles that its walks start and end on.

use glam::Vec3A;
use smallvec::SmallVec;

use super::graph::{Node, Surface};
use crate::{Filter, Soup};

/// The heights at which a body looks for tiles, as shares of its own. The first suits one that
/// crawls, and the second one whose feet have sunk into the floor.
const PROBE_HEIGHTS: [f32; 2] = [0.125, 0.5];

/// No body fits between walls that are closer together than this share of its height.
const LEAST_WIDTH: f32 = 0.35;

/// The length of a ray that is to cross the whole level, in local units.
const FAR: f32 = 2048.0;

/// A body among the triangles that stop it. Positions and lengths are local.
#[derive(Debug, Clone, Copy)]
pub struct Body<'a> {
    /// The triangles that stop walking.
    pub soup: &'a Soup,
    /// Which doors are open.
    pub filter: Filter<'a>,
    /// Local coordinates mirror the level's own, so triangles wind the other way.
    pub is_mirrored: bool,
    /// How tall the body is, which is also how high it can jump.
    pub height: f32,
}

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

    /// Whether the body seems to be in a wall: it has no room, or it has the backs of triangles all
    /// around and one close by. A soup has no inside, so deep in a solid is like in a closed room.
    fn is_in_wall(&self, feet: Vec3A) -> bool {
        let waist = self.above(feet, 0.5);
        let first_hit = |offset: Vec3A| self.soup.first_hit([waist, waist + offset], self.filter);
        let meets_back = |direction: Vec3A| {
            first_hit(direction * FAR).is_some_and(|hit| {
                let [a, b, c] = self.soup.corners(hit.triangle);
                ((b - a).cross(c - a).dot(direction) > 0.0) != self.is_mirrored
            })
        };
        let sides = [Vec3A::X, Vec3A::NEG_X, Vec3A::Y, Vec3A::NEG_Y];
        let room = sides.map(|side| {
            first_hit(side * self.height * LEAST_WIDTH).map_or(f32::INFINITY, |hit| hit.fraction)
        });
        (room[0] + room[1]).min(room[2] + room[3]) < 1.0
            || room.iter().any(|share| share.is_finite())
                && sides.into_iter().chain([Vec3A::Z]).all(meets_back)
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
