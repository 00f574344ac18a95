//! The tiles that a body's walks start and end on.

use glam::{IVec2, Vec3A};
use smallvec::SmallVec;

use super::graph::{Node, Surface};
use crate::body::Body;
use crate::tiles::grid::Grid;

/// The heights at which a body looks for tiles, as shares of its own. The first suits one that
/// crawls, and the second one whose feet have sunk into the floor.
const PROBE_HEIGHTS: [f32; 2] = [0.125, 0.5];

/// A body in a corner looks for tiles in up to this many more rings of columns. One is enough for
/// a right angle.
const MAX_RINGS: i32 = 3;

/// One end of a walk.
pub(super) struct End {
    pub(super) feet: Vec3A,
    /// The lowest and the highest of the columns around it, among which its tiles are.
    pub(super) columns: [IVec2; 2],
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
        let grid = surface.grid();
        let square = grid.square_at(feet.truncate());
        let mut columns = [square, square + 1];
        let mut nodes = self.nodes_in_view(surface, feet, columns);
        if nodes.is_empty() && self.is_cornered(grid, feet) {
            for rings in 1..=MAX_RINGS {
                columns = [square - rings, square + 1 + rings];
                nodes = self.nodes_in_view(surface, feet, columns);
                if !nodes.is_empty() {
                    break;
                }
            }
        }
        let has_floor = nodes.iter().any(|node: &Node| surface.tile(node.tile).floor.is_finite());
        if !has_floor || self.is_in_wall(feet) {
            return None;
        }
        let underfoot = [1.0, -1.0].map(|side| self.above(feet, side * PROBE_HEIGHTS[0]));
        let is_standing = !self.soup.is_clear(underfoot, self.filter);
        Some(End { feet, columns, nodes, is_standing })
    }

    /// The tiles that the body can get to directly, in a box of columns.
    fn nodes_in_view(
        &self,
        surface: Surface<'_>,
        feet: Vec3A,
        [low, high]: [IVec2; 2],
    ) -> SmallVec<[Node; 8]> {
        let mut nodes = SmallVec::new();
        let row = |y: i32| (low.x..high.x + 1).map(move |x| IVec2::new(x, y));
        for column in (low.y..high.y + 1).flat_map(row) {
            for probe in PROBE_HEIGHTS.map(|share| self.above(feet, share)) {
                let found = surface.nodes_in(column).find(|node| {
                    let tile = surface.tile(node.tile);
                    (tile.floor..tile.ceiling).contains(&probe.z)
                });
                if let Some(node) = found
                    && !nodes.contains(&node)
                    && self.sees_column(surface.grid(), probe, column)
                {
                    nodes.push(node);
                }
            }
        }
        nodes
    }

    /// Whether walls hide all four columns around the body, as a corner that is askew to the grid can.
    fn is_cornered(&self, grid: &Grid, feet: Vec3A) -> bool {
        let waist = self.above(feet, 0.5);
        !grid.columns_around(feet.truncate()).iter().any(|&it| self.sees_column(grid, waist, it))
    }

    fn sees_column(&self, grid: &Grid, from: Vec3A, column: IVec2) -> bool {
        self.soup.is_clear([from, grid.position(column).extend(from.z).into()], self.filter)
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
