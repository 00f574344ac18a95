//! A lower bound on the walk between two positions, by A* over the links between tiles.
//!
//! The search carries the *top*: the greatest height that the feet may have by now. A jump from any
//! floor raises it, and only a ceiling lowers it, so it covers leaps across a pit too. A tile is
//! searched again when a longer way arrives with a higher top.

use std::cell::RefCell;

use glam::{IVec2, Vec3A};

use super::ends::End;
use super::graph::{Node, Surface};
use crate::body::Body;
use crate::tiles::grid::{COSTS, DIRECTIONS, least_cost};

/// A search gives up after this many tiles, and settles for the bound that it has by then.
const MAX_VISITS: usize = 1 << 15;

/// The most that a straight line costs, for each column spacing of its length: √(5² + 2²).
const COST_PER_SPACING: f32 = 5.386;

/// How many column spacings a way over the grid may lose at its ends and its corners.
const ALLOWANCE: f32 = 2.0;

/// A grid whose spacing is more than this share of the body's height could miss a doorway.
const COARSEST_SPACING: f32 = 1.0 / 3.0;

/// Tops are rounded up to this share of the body's height, so that few tiles are searched twice.
const TOP_ROUNDING: f32 = 1.0 / 6.0;

/// One move raises a way's estimate by less than this, so the queue can be a ring of lists.
const BUCKETS: usize = 16;

/// One way of arriving at a tile.
#[derive(Clone, Copy)]
struct Arrival {
    node: Node,
    cost: u32,
    top: f32,
}

/// The cheapest arrival at a tile so far, and the highest top that the search has left it with.
#[derive(Clone, Copy)]
struct Record {
    cost: u32,
    top: f32,
    searched_top: f32,
}

const UNREACHED: Record =
    Record { cost: u32::MAX, top: f32::NEG_INFINITY, searched_top: f32::NEG_INFINITY };

/// The memory that searches reuse.
#[derive(Default)]
struct Scratch {
    records: Vec<Record>,
    /// The tiles whose records the last search wrote.
    reached: Vec<u32>,
    /// The arrivals still to search, by their estimates modulo [`BUCKETS`].
    queue: [Vec<Arrival>; BUCKETS],
}

thread_local! {
    static SCRATCH: RefCell<Scratch> = RefCell::default();
}

/// A lower bound on the shorter of the walks from each position to the other, as seen from above.
/// The search stops once the bound passes `limit`. Returns `None` where the tiles can tell nothing.
pub fn least_walk(
    surface: Surface<'_>,
    body: Body<'_>,
    feet: [Vec3A; 2],
    limit: f32,
) -> Option<f32> {
    let spacing = surface.grid().spacing;
    if spacing > body.height * COARSEST_SPACING {
        return None;
    }
    let (one, other) = (body.end_at(surface, feet[0])?, body.end_at(surface, feet[1])?);
    let max_cost = ((limit / spacing + ALLOWANCE) * COST_PER_SPACING) as u32;
    let cost = SCRATCH.with_borrow_mut(|scratch| {
        let there = Search::new(surface, body, &other, scratch).run(&one, max_cost);
        let back = Search::new(surface, body, &one, scratch).run(&other, max_cost.min(there));
        there.min(back)
    });
    let spacings = (cost as f32 / COST_PER_SPACING - ALLOWANCE).max(0.0);
    Some(if cost == u32::MAX { f32::INFINITY } else { spacings * spacing })
}

/// One search in one direction.
struct Search<'a> {
    surface: Surface<'a>,
    body: Body<'a>,
    goal: &'a End,
    scratch: &'a mut Scratch,
}

impl<'a> Search<'a> {
    fn new(surface: Surface<'a>, body: Body<'a>, goal: &'a End, scratch: &'a mut Scratch) -> Self {
        for tile in scratch.reached.drain(..) {
            scratch.records[tile as usize] = UNREACHED;
        }
        scratch.records.resize(scratch.records.len().max(surface.parts.tiles.len()), UNREACHED);
        scratch.queue.iter_mut().for_each(Vec::clear);
        Self { surface, body, goal, scratch }
    }

    /// A lower bound on the cost of getting to the goal, which is `u32::MAX` if there is no way.
    fn run(&mut self, start: &End, max_cost: u32) -> u32 {
        let foothold = if start.is_standing { start.feet.z } else { f32::NEG_INFINITY };
        let mut estimate = u32::MAX;
        for &node in &start.nodes {
            self.arrive(Arrival { node, cost: 0, top: start.feet.z }, foothold);
            estimate = estimate.min(self.cost_to_goal(node.column));
        }
        let mut visits = 0;
        while estimate <= max_cost {
            while let Some(arrival) = self.scratch.queue[estimate as usize % BUCKETS].pop() {
                let record = &mut self.scratch.records[arrival.node.tile as usize];
                if arrival.top <= record.searched_top {
                    continue;
                }
                record.searched_top = arrival.top;
                visits += 1;
                if self.goal.nodes.contains(&arrival.node) || visits > MAX_VISITS {
                    return estimate;
                }
                self.leave(arrival);
            }
            if self.scratch.queue.iter().all(Vec::is_empty) {
                return u32::MAX;
            }
            estimate += 1;
        }
        estimate
    }

    #[inline]
    fn cost_to_goal(&self, column: IVec2) -> u32 {
        let [low, high] = self.goal.columns;
        least_cost(column - column.clamp(low, high))
    }

    /// Follows every link from a tile that is open and low enough.
    #[inline]
    fn leave(&mut self, Arrival { node, cost, top }: Arrival) {
        let surface = self.surface;
        for direction in 0..DIRECTIONS.len() {
            if let Some(node) = surface.open_link(node, direction)
                && surface.tile(node.tile).floor <= top
            {
                let cost = cost + COSTS[direction % 2];
                self.arrive(Arrival { node, cost, top }, f32::NEG_INFINITY);
            }
        }
        for link in surface.listed_links(node.tile) {
            let is_open = |door: u32| self.body.filter.open_doors.get(door as usize) == Some(&true);
            if link.sill <= top && link.door.is_none_or(is_open) {
                let offset = link.direction.map_or(IVec2::ZERO, |it| DIRECTIONS[usize::from(it)]);
                let node = Node { column: node.column + offset, tile: link.to };
                self.arrive(Arrival { node, cost: cost + least_cost(offset), top }, link.sill);
            }
        }
    }

    /// Queues an arrival, unless another is as cheap and as high. The body may jump from the
    /// tile's floor, or from a `foothold` that it passed on the way in.
    #[inline]
    fn arrive(&mut self, Arrival { node, cost, top }: Arrival, foothold: f32) {
        let tile = self.surface.tile(node.tile);
        let rounding = self.body.height * TOP_ROUNDING;
        let jump = ((tile.floor.max(foothold) + self.body.height) / rounding).ceil() * rounding;
        let highest = tile.floor.max(tile.ceiling - self.surface.grid().spacing / 2.0);
        let top = top.max(jump).min(highest);

        let estimate = cost + self.cost_to_goal(node.column);
        let Scratch { records, reached, queue } = &mut *self.scratch;
        let record = &mut records[node.tile as usize];
        if top <= record.searched_top || (cost >= record.cost && top <= record.top) {
            return;
        }
        if record.cost == UNREACHED.cost {
            reached.push(node.tile);
        }
        if cost <= record.cost {
            (record.cost, record.top) = (cost, top);
        }
        queue[estimate as usize % BUCKETS].push(Arrival { node, cost, top });
    }
}
