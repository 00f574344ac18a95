//! Pathfinding over the tiles, for bots. Routes are found quickly, and may not be the shortest.

use foldhash::HashMap;
use glam::DVec2;

use crate::{EdgeId, Frontier, Mesh, Passage, Spot, distance_to_segment};

impl Mesh {
    /// The points of a walk after `from`, ending with `to`, or `None` if there is no walk.
    pub fn route(&self, from: Spot, to: Spot, passage: Passage<'_>) -> Option<Vec<DVec2>> {
        let portals = self.portals(from, to, passage)?;
        let waypoints = portals.iter().map(|&edge| {
            self.inset(Spot { at: self.midpoint(edge), tile: self.twin(edge).tile() })
        });
        // String pulling: skip each waypoint while the one after it is in a clear line.
        let mut route = Vec::new();
        let (mut anchor, mut previous) = (from, from);
        for spot in waypoints.chain([to]) {
            if !self.is_clear_with_margin(anchor, spot.at, passage) {
                route.push(previous.at);
                anchor = previous;
            }
            previous = spot;
        }
        route.push(to.at);
        Some(route)
    }

    /// Whether a straight line crosses no wall, and passes no vertex within the tolerance.
    fn is_clear_with_margin(&self, from: Spot, to: DVec2, passage: Passage<'_>) -> bool {
        let is_clear = |end: DVec2| distance_to_segment(end, [from.at, to]) > self.tolerance();
        self.crossings(from, to).all(|edge| {
            !passage.is_stopped_by(self.flags(edge)) && self.ends(edge).into_iter().all(is_clear)
        })
    }

    fn midpoint(&self, edge: EdgeId) -> DVec2 {
        self.start(edge).midpoint(self.start(edge.next()))
    }

    /// The edges that a route crosses, by A* from midpoint to midpoint.
    ///
    /// Each tile is entered only once, which makes this twice as fast as `petgraph`'s exact A*.
    fn portals(&self, from: Spot, to: Spot, passage: Passage<'_>) -> Option<Vec<EdgeId>> {
        if !self.ground(from.tile).is_walkable() {
            return None;
        }
        let mut entered_by = HashMap::from_iter([(from.tile, None)]);
        let mut frontier = Frontier::default();
        let (mut tile, mut at, mut walked) = (from.tile, from.at, 0.0);
        while tile != to.tile {
            for edge in tile.edges() {
                if !passage.is_stopped_by(self.flags(edge)) {
                    let midpoint = self.midpoint(edge);
                    frontier.push(walked + at.distance(midpoint) + midpoint.distance(to.at), edge);
                }
            }
            let (estimate, edge) = std::iter::from_fn(|| frontier.pop())
                .find(|&(_, edge)| !entered_by.contains_key(&self.twin(edge).tile()))?;
            (tile, at) = (self.twin(edge).tile(), self.midpoint(edge));
            walked = estimate - at.distance(to.at);
            entered_by.insert(tile, Some(edge));
        }
        let backward = std::iter::successors(entered_by[&tile], |edge| entered_by[&edge.tile()]);
        let mut portals: Vec<EdgeId> = backward.collect();
        portals.reverse();
        Some(portals)
    }
}
