//! Searches the line between two hidden discs for the best [`Barrier`].

use glam::DVec2;

use crate::{Barrier, EdgeId, Mesh, Passage, Spot, Spread, side};

impl Mesh {
    /// Looks along the line between two discs for the barrier with the most clearance, and returns
    /// both. No wall is followed further than `span` from that line. The search may find nothing
    /// even though the discs are hidden from each other.
    pub fn find_barrier(
        &self,
        from: Spot,
        to: DVec2,
        spread: Spread,
        span: f64,
        passage: Passage<'_>,
    ) -> Option<(Barrier, f64)> {
        let (mut best, mut best_clearance) = (Barrier::default(), 0.0);
        // Where the line entered the solid ground that it is now in.
        let mut solid_entry = self.is_solid(from.tile).then_some(from);
        let walls = self.crossings(from, to).filter(|&edge| {
            let is_inside_solid =
                self.is_solid(edge.tile()) && self.is_solid(self.twin(edge).tile());
            !is_inside_solid && passage.is_stopped_by(self.flags(edge))
        });
        for edge in walls {
            let beyond = self.twin(edge).tile();
            let at = self.crossing_point(edge, from.at, to);
            let entry = solid_entry;
            solid_entry = self.is_solid(beyond).then_some(Spot { at, tile: beyond });
            let barrier = match entry {
                Some(entry) => self.cut_through_solid(entry, at, span),
                None if self.is_solid(beyond) || self.is_solid(edge.tile()) => continue,
                None => self.barrier_along(edge, [from.at, to], span, passage),
            };
            let clearance = barrier.clearance(from.at, to, spread);
            if clearance > best_clearance {
                (best, best_clearance) = (barrier, clearance);
            }
            if best_clearance > span / 4.0 {
                break;
            }
        }
        (best_clearance > 0.0).then_some((best, best_clearance))
    }

    /// Where a line that is known to cross an edge does so.
    #[inline]
    fn crossing_point(&self, edge: EdgeId, from: DVec2, to: DVec2) -> DVec2 {
        let [start, end] = self.ends(edge);
        let (near, far) = (side(from, to, start).abs(), side(from, to, end).abs());
        start.lerp(end, near / (near + far).max(f64::MIN_POSITIVE))
    }

    /// A barrier inside solid ground, at right angles to a line and halfway between where the line
    /// enters and exits. It works where a wall's outline is too jagged to follow.
    fn cut_through_solid(&self, entry: Spot, exit: DVec2, span: f64) -> Barrier {
        let middle = self.locate_from(entry.tile, entry.at.midpoint(exit));
        if !self.is_solid(middle.tile) {
            return Barrier::default();
        }
        let sideways = (exit - entry.at).perp().normalize_or_zero() * span;
        let ends = [middle.at + sideways, middle.at - sideways].map(|end| {
            let exit_edge =
                self.crossings(middle, end).find(|&edge| !self.is_solid(self.twin(edge).tile()));
            exit_edge.map_or(end, |edge| self.crossing_point(edge, middle.at, end))
        });
        Barrier { ends, stops_walking: true, ..Barrier::default() }
    }
}
