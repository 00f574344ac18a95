//! Ray casts: follows one straight line from tile to tile.

use std::hint::select_unpredictable;

use glam::DVec2;

use crate::{EdgeId, Mesh, Passage, Spot, side};

impl Mesh {
    /// The first edge that stops a straight line, or `None` if it is clear.
    ///
    /// A line that only grazes a wall may be reported either way. [`Mesh::discs_see`] never
    /// misses one.
    #[inline]
    pub fn first_wall(&self, from: Spot, to: DVec2, passage: Passage<'_>) -> Option<EdgeId> {
        if self.is_solid(from.tile) {
            return Some(EdgeId::new(from.tile, 0));
        }
        self.crossings(from, to).find(|&edge| passage.is_stopped_by(self.flags(edge)))
    }

    /// The edges that a straight line crosses, in order and through walls, as far as the frame.
    /// Each belongs to the tile that the line leaves by it.
    #[inline(always)]
    pub fn crossings(&self, from: Spot, to: DVec2) -> impl Iterator<Item = EdgeId> {
        let along = to - from.at;
        let offset = move |point: DVec2| along.perp_dot(point - from.at);
        let corners = self.corners(from.tile);
        let mut is_left = corners.map(|corner| offset(corner) > 0.0);
        if is_left == [false; 3] {
            // The line only touches the tile. It leaves by a corner or runs along a side.
            is_left = corners.map(|corner| offset(corner) >= 0.0);
        }
        // The line leaves by the side that runs from its right to its left. The sum finds that side
        // without a branch.
        let is_exit = |side: usize| usize::from(!is_left[side] & is_left[(side + 1) % 3]);
        let exit = (is_exit(0) + 2 * is_exit(1) + 3 * is_exit(2)).checked_sub(1);
        let mut next_edge = exit.map(|side| EdgeId::new(from.tile, side));
        // A start that rounding puts just outside its tile has no exit. Then the only crossing is
        // the first side that has `to` beyond it.
        let mut fallback = None;
        if exit.is_none() && along != DVec2::ZERO {
            let is_crossed =
                |edge: &EdgeId| side(self.start(*edge), self.start(edge.next()), to) < 0.0;
            fallback = from.tile.edges().into_iter().find(is_crossed);
        }
        std::iter::from_fn(move || {
            let Some(edge) = next_edge else { return fallback.take() };
            let [right, left] = self.ends(edge);
            // An edge that lies along the line has `to` on neither side, however far behind it is.
            let is_behind = || [right, left].iter().all(|&end| along.dot(end - to) < 0.0);
            if side(right, left, to) >= 0.0 && !is_behind() {
                return None;
            }
            let (apex, left_exit, right_exit) = self.cross(edge);
            let exit = select_unpredictable(offset(apex) > 0.0, right_exit, left_exit);
            next_edge = (self.twin(edge) != edge).then_some(exit);
            Some(edge)
        })
        .take(self.max_crossings())
    }
}
