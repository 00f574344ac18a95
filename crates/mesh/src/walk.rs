//! Exact shortest walks. A shortest walk is straight except where it bends around a wall's corner.
//! So the search finds what is in view of the start, then what each such corner hides from the bend
//! before it, nearest first.
//!
//! That is A* on a visibility graph whose edges are found on the way, up to a limit on length.
//! `petgraph`'s searches take no such limit, and report nothing about the tiles passed over.

use std::ops::ControlFlow;

use foldhash::{HashMap, HashSet};
use glam::DVec2;
use smallvec::SmallVec;

use crate::{EdgeId, Frontier, Mesh, Passage, Spot, TileId, Window, distance_to_segment, side};

/// A corner's shadow is widened by this angle, in radians, so that rounding loses nothing at its edge.
const SHADOW_MARGIN: f64 = 1e-3;

/// The shortest walk found so far to a corner.
#[derive(Clone, Copy)]
struct Approach {
    walked: f64,
    /// The bend before the corner.
    from: DVec2,
}

/// A straight view into a tile, from the last bend of a walk.
struct Arrival<'a> {
    tile: TileId,
    bend: DVec2,
    /// The length of the walk up to `bend`.
    walked: f64,
    /// `None` if the tile touches the bend, so that all of it is in view.
    window: Option<&'a Window>,
}

/// The state of one search for shortest walks.
struct Search<'a, F> {
    mesh: &'a Mesh,
    passage: Passage<'a>,
    goal: Option<DVec2>,
    /// Longer walks than this are not followed.
    limit: f64,
    /// Called for every arrival. It may lower the limit.
    on_arrival: F,
    /// The wall corners still to expand, each identified by an edge that starts at it.
    corners: Frontier<EdgeId>,
    approaches: HashMap<EdgeId, Approach>,
}

impl Mesh {
    /// The length of the shortest walk, if there is one no longer than `limit`.
    pub fn walk_length(
        &self,
        from: Spot,
        to: Spot,
        limit: f64,
        passage: Passage<'_>,
    ) -> Option<f64> {
        if !self.ground(from.tile).is_walkable() || !self.ground(to.tile).is_walkable() {
            return None;
        }
        let to = self.inset(to);
        let mut shortest = None;
        self.search(from, Some(to.at), limit, passage, |arrival, limit| {
            if arrival.tile == to.tile && arrival.window.is_none_or(|view| view.spans(to.at)) {
                let length = arrival.walked + arrival.bend.distance(to.at);
                if length <= *limit {
                    (shortest, *limit) = (Some(length), length);
                }
            }
        });
        shortest
    }

    /// Reports each tile within a walk of `limit`, at least once, with a length. The least length
    /// reported for a tile is no more than the shortest walk to any point of it.
    ///
    /// `report` may stop the search. That then holds only for walks shorter than the result.
    pub fn walk_out(
        &self,
        from: Spot,
        limit: f64,
        passage: Passage<'_>,
        mut report: impl FnMut(TileId, f64) -> ControlFlow<()>,
    ) -> Option<f64> {
        let mut stopped_at = None;
        self.search(from, None, limit, passage, |arrival, limit| {
            let to_edge = |view: &Window| distance_to_segment(arrival.bend, self.ends(view.edge));
            let length = arrival.walked + arrival.window.map_or(0.0, to_edge);
            if report(arrival.tile, length).is_break() {
                (stopped_at, *limit) = (Some(arrival.walked), f64::NEG_INFINITY);
            }
        });
        stopped_at
    }

    fn search(
        &self,
        from: Spot,
        goal: Option<DVec2>,
        limit: f64,
        passage: Passage<'_>,
        on_arrival: impl FnMut(&Arrival<'_>, &mut f64),
    ) {
        let mut search = Search {
            mesh: self,
            passage,
            goal,
            limit,
            on_arrival,
            corners: Frontier::default(),
            approaches: HashMap::default(),
        };
        let Spot { at, tile } = self.inset(from);
        for edge in tile.edges() {
            search.expand(self.window(at, edge), 0.0);
        }
        let mut settled = HashSet::default();
        while let Some((lower_bound, corner)) = search.corners.pop() {
            if lower_bound > search.limit {
                break;
            }
            if settled.contains(&corner) {
                continue;
            }
            let fan = self.fan(corner, passage);
            settled.extend(fan.iter().copied());
            search.bend_around(corner, &fan);
        }
    }

    /// The edges that start where `corner` does with no wall between their tiles, anticlockwise.
    pub fn fan(&self, corner: EdgeId, passage: Passage<'_>) -> SmallVec<[EdgeId; 8]> {
        let is_open = |edge: EdgeId| !passage.is_stopped_by(self.flags(edge));
        let mut first = corner;
        while is_open(first) {
            first = self.twin(first).next();
            if first == corner {
                break;
            }
        }
        let turn = |edge: &EdgeId| {
            let next = self.twin(edge.previous());
            (is_open(edge.previous()) && next != first).then_some(next)
        };
        std::iter::successors(Some(first), turn).collect()
    }
}

impl<F: FnMut(&Arrival<'_>, &mut f64)> Search<'_, F> {
    /// Looks into a corner's shadow: the part of its fan that is more than 180° around from where
    /// the walk came. A walk that turned any other way could be made shorter.
    fn bend_around(&mut self, corner: EdgeId, fan: &[EdgeId]) {
        let (mesh, Approach { walked, from }) = (self.mesh, self.approaches[&corner]);
        let at = mesh.start(corner);
        let arrival = fan.iter().position(|&edge| edge == corner).unwrap_or(0);
        let window = |edge: &EdgeId| mesh.window(at, edge.next());
        let straight_on = |turn: f64| at + DVec2::new(1.0, turn).rotate(at - from);

        let limit = straight_on(-SHADOW_MARGIN);
        let anticlockwise = fan[arrival..].iter().map(window);
        let shadow = anticlockwise.skip_while(|view| side(at, limit, view.left) <= 0.0);
        for (index, view) in shadow.enumerate() {
            self.expand(if index == 0 { Window { right: limit, ..view } } else { view }, walked);
        }

        let limit = straight_on(SHADOW_MARGIN);
        let clockwise = fan[..=arrival].iter().rev().map(window);
        let shadow = clockwise.skip_while(|view| side(at, limit, view.right) >= 0.0);
        for (index, view) in shadow.enumerate() {
            self.expand(if index == 0 { Window { left: limit, ..view } } else { view }, walked);
        }
    }

    /// Looks from a bend across the tile that it touches, and out through a window.
    fn expand(&mut self, view: Window, walked: f64) {
        let (mesh, Window { eye: bend, edge, .. }) = (self.mesh, view);
        (self.on_arrival)(
            &Arrival { tile: edge.tile(), bend, walked, window: None },
            &mut self.limit,
        );
        self.queue_corner(edge, bend, walked);
        self.queue_corner(edge.next(), bend, walked);
        mesh.look_through(view, self.passage, |window| {
            let ends = mesh.ends(window.edge);
            let to_goal = self.goal.map_or(0.0, |goal| distance_to_segment(goal, ends));
            if walked + distance_to_segment(bend, ends) + to_goal > self.limit {
                return false;
            }
            let entry = mesh.twin(window.edge);
            let arrival = Arrival { tile: entry.tile(), bend, walked, window: Some(window) };
            (self.on_arrival)(&arrival, &mut self.limit);
            if window.spans(mesh.start(entry.previous())) {
                self.queue_corner(entry.previous(), bend, walked);
            }
            true
        });
    }

    /// Queues a vertex in view of `bend`, if it is on a wall and this is the best walk to it.
    fn queue_corner(&mut self, corner: EdgeId, bend: DVec2, walked: f64) {
        if !self.mesh.is_wall_vertex[self.mesh.vertex(corner)] {
            return;
        }
        let at = self.mesh.start(corner);
        let walked = walked + bend.distance(at);
        let lower_bound = walked + self.goal.map_or(0.0, |goal| at.distance(goal));
        if lower_bound <= self.limit
            && self.approaches.get(&corner).is_none_or(|best| walked < best.walked)
        {
            self.approaches.insert(corner, Approach { walked, from: bend });
            self.corners.push(lower_bound, corner);
        }
    }
}
