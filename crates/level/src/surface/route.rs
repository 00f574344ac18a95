//! Where walkers may stand, and their routes over the steps between tiles.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::sync::OnceLock;

use glam::{IVec2, Vec2, Vec3A};

use super::graph::{Node, Surface};
use super::ground::Ground;
use super::islands::Islands;
use crate::tiles::grid::least_cost;

/// A position is moved by at most this many columns, to put it on the surface.
const SNAP_COLUMNS: i32 = 4;

/// A step to a tile beside a wall or a ledge costs this many times more, so routes keep clear.
const RIM_PENALTY: u32 = 3;

/// A straight stretch of a route stands for at most this many steps, which bounds the work.
const STRETCH_STEPS: usize = 32;

/// Moves walkers over a surface, with every door open. Positions are local, and are of the feet.
#[derive(Debug, Clone, Copy)]
pub struct Router<'a> {
    pub(crate) surface: Surface<'a>,
    pub(crate) ground: Ground<'a>,
    /// Only walkers need the islands, so they are found on first use.
    pub(crate) islands: &'a OnceLock<Islands>,
}

impl Router<'_> {
    fn islands(&self) -> &Islands {
        self.islands.get_or_init(|| Islands::new(self.surface))
    }

    /// A point on each tile where the game is played.
    pub(crate) fn played_area(&self, spawns: impl Iterator<Item = Vec3A>) -> Vec<Vec3A> {
        let spawns: Vec<u32> = spawns.filter_map(|at| Some(self.nearest(at)?.tile)).collect();
        let tiles = self.islands().played_tiles(&spawns);
        tiles.into_iter().map(|tile| self.surface.feet(self.surface.node(tile))).collect()
    }

    /// The nearest tile with steps at or below a position, if possible one that no wall hides.
    fn nearest(&self, at: Vec3A) -> Option<Node> {
        let Self { surface, ground, .. } = *self;
        if !at.is_finite() {
            return None;
        }
        let square = surface.grid().square_at(at.truncate());
        let offsets = || 1 - SNAP_COLUMNS..=SNAP_COLUMNS;
        let columns = offsets().flat_map(|y| offsets().map(move |x| square + IVec2::new(x, y)));
        let waist = at + Vec3A::Z * ground.body_height / 2.0;
        let mut nodes: Vec<Node> = columns.flat_map(|column| surface.nodes_in(column)).collect();
        nodes.retain(|node| {
            let tile = surface.tile(node.tile);
            tile.steps != 0 && tile.floor <= waist.z
        });
        let distance = |node: &Node| surface.feet(*node).distance_squared(at);
        nodes.sort_by(|a, b| distance(a).total_cmp(&distance(b)));
        let is_in_view = |node: &&Node| {
            ground.is_clear([waist, surface.feet(**node) + Vec3A::Z * ground.body_height / 2.0])
        };
        nodes.iter().find(is_in_view).or(nodes.first()).copied()
    }

    /// Whether some route joins two positions.
    pub fn are_joined(&self, one: Vec3A, other: Vec3A) -> bool {
        let island = |at| self.islands().of(self.nearest(at)?.tile);
        island(one).is_some_and(|first| Some(first) == island(other))
    }

    /// Where the feet end up after a straight walk to a point on the ground plane, unless
    /// something is in the way or the walk leaves the surface.
    pub fn step(&self, from: Vec3A, to: Vec2) -> Option<Vec3A> {
        let feet = self.ground.walk_straight(from, to)?;
        let columns = self.surface.grid().columns_around(to);
        let mut tiles = columns.into_iter().flat_map(|column| self.surface.tiles_in(column));
        let is_underfoot = |tile: u32| {
            let tile = self.surface.tile(tile);
            tile.steps != 0 && (tile.floor - feet.z).abs() <= self.ground.step_height()
        };
        tiles.any(is_underfoot).then_some(feet)
    }

    /// The waypoints of a walk, which ends on the surface at or near `to`.
    pub fn route(&self, from: Vec3A, to: Vec3A) -> Option<Vec<Vec3A>> {
        let (start, goal) = (self.nearest(from)?, self.nearest(to)?);
        if self.islands().of(start.tile) != self.islands().of(goal.tile) {
            return None;
        }
        let mut points = self.search(start, goal)?;
        points.extend(self.step(self.surface.feet(goal), to.truncate()));
        Some(self.straighten(from, &points))
    }

    /// The points of the tiles on the cheapest way from one to another, by A*.
    fn search(&self, start: Node, goal: Node) -> Option<Vec<Vec3A>> {
        let surface = self.surface;
        // For each tile: one more than its cost so far, or 0, and the tile before it.
        let mut reached = vec![[0_u32; 2]; surface.parts.tiles.len()];
        reached[start.tile as usize] = [1, start.tile];
        let mut queue = BinaryHeap::from([(Reverse(0), 1, start.tile, start.column.to_array())]);
        loop {
            let (_, cost, tile, column) = queue.pop()?;
            if tile == goal.tile {
                break;
            } else if cost > reached[tile as usize][0] {
                continue;
            }
            let column = IVec2::from(column);
            for next in surface.steps(Node { column, tile }) {
                let penalty =
                    if surface.tile(next.tile).steps == u8::MAX { 1 } else { RIM_PENALTY };
                let cost = cost.saturating_add(least_cost(next.column - column) * penalty);
                let known = &mut reached[next.tile as usize];
                if known[0] == 0 || cost < known[0] {
                    *known = [cost, tile];
                    let estimate = cost.saturating_add(least_cost(goal.column - next.column));
                    queue.push((Reverse(estimate), cost, next.tile, next.column.to_array()));
                }
            }
        }
        let before = |&tile: &u32| (tile != start.tile).then(|| reached[tile as usize][1]);
        let tiles = std::iter::successors(Some(goal.tile), before);
        let mut points: Vec<Vec3A> = tiles.map(|tile| surface.feet(surface.node(tile))).collect();
        points.reverse();
        Some(points)
    }

    /// Drops each point that a straight walk can cut out.
    fn straighten(&self, mut from: Vec3A, mut points: &[Vec3A]) -> Vec<Vec3A> {
        let mut waypoints = Vec::new();
        while !points.is_empty() {
            let is_direct = |to: &&Vec3A| {
                let arrives = |feet: Vec3A| (feet.z - to.z).abs() <= self.ground.step_height();
                self.ground.has_room_beside([from, **to])
                    && self.ground.walk_straight(from, to.truncate()).is_some_and(arrives)
            };
            let skipped = points[1..].iter().take(STRETCH_STEPS).take_while(is_direct).count();
            from = points[skipped];
            waypoints.push(from);
            points = &points[skipped + 1..];
        }
        waypoints
    }
}
