//! Ways over the graph of tiles: good ones, found quickly, though not the shortest.

use foldhash::HashMap;
use glam::DVec2;

use crate::{EdgeId, Frontier, Mesh, Passage, Spot, distance_to_segment};

impl Mesh {
    /// The points of a walk after `from`, ending with `to`, or `None` if there is no way.
    pub fn route(&self, from: Spot, to: Spot, passage: Passage<'_>) -> Option<Vec<DVec2>> {
        let portals = self.portals(from, to, passage)?;
        let middles = portals.iter().map(|&edge| {
            self.inset(Spot { at: self.midpoint(edge), tile: self.twin(edge).tile() })
        });
        // Skip each middle for as long as the one after it is in a clear line.
        let mut route = Vec::new();
        let (mut anchor, mut previous) = (from, from);
        for spot in middles.chain([to]) {
            if !self.is_plain_way(anchor, spot.at, passage) {
                route.push(previous.at);
                anchor = previous;
            }
            previous = spot;
        }
        route.push(to.at);
        Some(route)
    }

    /// Whether a straight line crosses no wall, and does not so much as graze the end of one.
    fn is_plain_way(&self, from: Spot, to: DVec2, passage: Passage<'_>) -> bool {
        let is_clear = |end: DVec2| distance_to_segment(end, [from.at, to]) > self.tolerance();
        self.crossings(from, to).all(|edge| {
            !passage.is_stopped_by(self.gate(edge)) && self.ends(edge).into_iter().all(is_clear)
        })
    }

    fn midpoint(&self, edge: EdgeId) -> DVec2 {
        self.start(edge).midpoint(self.start(edge.next()))
    }

    /// A* from middle to middle of the edges crossed.
    fn portals(&self, from: Spot, to: Spot, passage: Passage<'_>) -> Option<Vec<EdgeId>> {
        if !self.ground(from.tile).is_walkable() {
            return None;
        }
        let mut entered_by = HashMap::from_iter([(from.tile, None)]);
        let mut frontier = Frontier::default();
        let (mut tile, mut at, mut walked) = (from.tile, from.at, 0.0);
        while tile != to.tile {
            for edge in tile.edges().into_iter().filter(|&e| !passage.is_stopped_by(self.gate(e))) {
                let middle = self.midpoint(edge);
                frontier.push(walked + at.distance(middle) + middle.distance(to.at), edge);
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
