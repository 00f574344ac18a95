//! Whether any part of one disc sees any part of another.

use glam::DVec2;

use crate::{EdgeId, LineSet, Mesh, Passage, Spot, TileId};

/// A disc that covers every position that an entity might have.
#[derive(Debug, Clone, Copy)]
pub struct Disc {
    /// The disc's centre, which may be inside a wall.
    pub centre: Spot,
    /// The disc's radius.
    pub radius: f64,
}

/// All the lines from one disc to another, in a frame whose x axis joins their centres.
pub(crate) struct Beam<'a> {
    mesh: &'a Mesh,
    passage: Passage<'a>,
    origin: DVec2,
    axis: DVec2,
    /// A line that is clear from `x = start` to `x = finish` counts as sight.
    start: f64,
    finish: f64,
    /// If there is one, a line must also be clear into it.
    goal: Option<Goal<'a>>,
}

/// The tiles that the far disc covers, in order, and the x at which that disc ends.
struct Goal<'a> {
    tiles: &'a [TileId],
    last_x: f64,
}

impl Mesh {
    /// Whether a clear line runs from one disc to the other.
    ///
    /// The test never misses such a line. It treats each disc as a square that faces the other, so
    /// it ignores a wall within `√2 × radius` of a centre, but not the solid behind that wall.
    pub fn discs_see(&self, from: Disc, to: Disc, passage: Passage<'_>) -> bool {
        // Rounding can tip the answer either way, so a pair is always tested from the same end.
        let is_reversed = to.centre.at.to_array() < from.centre.at.to_array();
        let (from, to) = if is_reversed { (to, from) } else { (from, to) };
        let [near, far] = [from, to].map(|disc| disc.radius + self.tolerance());
        let length = from.centre.at.distance(to.centre.at);
        let Some(lines) = LineSet::between_discs(length, [near, far]) else { return true };
        let origin = from.centre.at;
        let axis = (to.centre.at - origin) / length;
        Beam { mesh: self, passage, origin, axis, start: near, finish: length - far, goal: None }
            .is_clear(&lines, from.centre.tile)
    }
}

impl<'a> Beam<'a> {
    /// A beam along `axis` from the back of one disc, into the tiles of another.
    pub(crate) fn into_tiles(
        mesh: &'a Mesh,
        passage: Passage<'a>,
        [origin, centre]: [DVec2; 2],
        axis: DVec2,
        [near, far]: [f64; 2],
        tiles: &'a [TileId],
    ) -> Self {
        let x = axis.dot(centre - origin);
        let goal = Some(Goal { tiles, last_x: x + far });
        Self { mesh, passage, origin, axis, start: -near, finish: x - far, goal }
    }

    /// Whether any of the lines that leave a tile by this edge, past the start, gets through.
    pub(crate) fn is_clear_past_start(&self, edge: EdgeId, lines: &LineSet) -> bool {
        let [right, left] = self.mesh.ends(edge).map(|end| self.to_local(end));
        let crossing = crossing_at(self.start, right, left);
        match (right.x < self.start, left.x < self.start) {
            (true, true) => false,
            (true, false) => self.is_clear_from(edge, &lines.above(crossing)),
            (false, true) => self.is_clear_from(edge, &lines.below(crossing)),
            (false, false) => self.is_clear_from(edge, lines),
        }
    }

    /// Whether any of the lines that leave a tile by this edge gets through.
    #[inline]
    fn is_clear_from(&self, edge: EdgeId, lines: &LineSet) -> bool {
        let [right, left] = self.mesh.ends(edge).map(|end| self.to_local(end));
        right.x.max(left.x) >= self.start
            && self.is_clear_from_edge(edge, right, left, lines.above(right).below(left), 0)
    }

    #[inline]
    fn to_local(&self, point: DVec2) -> DVec2 {
        let offset = point - self.origin;
        DVec2::new(self.axis.dot(offset), self.axis.perp_dot(offset))
    }

    /// Whether any line gets through. It follows them out of every tile that `x = start` crosses.
    fn is_clear(&self, lines: &LineSet, hint: TileId) -> bool {
        let mesh = self.mesh;
        let to_map = |y: f64| self.origin + self.axis * self.start + self.axis.perp() * y;
        let [bottom, top] = lines.span_at(self.start).map(to_map);
        let (low, high) = (bottom.min(top), bottom.max(top));
        if low.cmple(mesh.frame[0]).any() || high.cmpge(mesh.frame[1]).any() {
            // Past the frame there are no tiles to follow, so err toward visible.
            let [map_low, map_high] = mesh.bounds();
            return low.cmple(map_high).all() && high.cmpge(map_low).all();
        }

        let bottom = mesh.locate_from(hint, bottom);
        let (mut tile, mut remaining) = (bottom.tile, lines.clone());
        for edge in mesh.crossings(bottom, top) {
            let [right, left] = mesh.ends(edge).map(|end| self.to_local(end));
            let crossing = crossing_at(self.start, right, left);
            if self.is_clear_from_tile(tile, &remaining.below(crossing)) {
                return true;
            }
            (tile, remaining) = (mesh.twin(edge).tile(), remaining.above(crossing));
        }
        self.is_clear_from_tile(tile, &remaining)
    }

    /// Whether any of the lines, which all cross `x = start` within `tile`, gets through.
    fn is_clear_from_tile(&self, tile: TileId, lines: &LineSet) -> bool {
        if self.mesh.is_solid(tile) || lines.is_empty() {
            return false;
        }
        tile.edges().into_iter().any(|edge| self.is_clear_from(edge, lines))
    }

    /// Whether any of the lines, which all cross `edge` between `right` and `left`, gets through.
    fn is_clear_from_edge(
        &self,
        mut edge: EdgeId,
        mut right: DVec2,
        mut left: DVec2,
        mut lines: LineSet,
        mut crossed: usize,
    ) -> bool {
        while !lines.is_empty() {
            crossed += 1;
            if crossed > self.mesh.max_crossings() {
                return true;
            }
            if self.finishes_before(right, left, &lines) {
                let Some(goal) = &self.goal else { return true };
                if !self.mesh.is_solid(edge.tile())
                    && goal.tiles.binary_search(&edge.tile()).is_ok()
                {
                    return true;
                }
                // The lines that have passed the far disc go no further.
                let crossing = crossing_at(goal.last_x, right, left);
                match (right.x > goal.last_x, left.x > goal.last_x) {
                    (true, true) => return false,
                    (true, false) => lines = lines.above(crossing),
                    (false, true) => lines = lines.below(crossing),
                    (false, false) => {}
                }
            }
            if self.passage.is_stopped_by(self.mesh.flags(edge)) {
                return false;
            }
            let (apex, left_exit, right_exit) = self.mesh.cross(edge);
            let apex = self.to_local(apex);
            let [low, high] = lines.span_at(apex.x);
            // Where the apex splits the lines, first try the side that holds more of them.
            if apex.y >= (low + high) / 2.0 {
                if apex.y >= high {
                    (edge, left) = (right_exit, apex);
                } else if self.is_clear_from_edge(
                    right_exit,
                    right,
                    apex,
                    lines.below(apex),
                    crossed,
                ) {
                    return true;
                } else {
                    (edge, right, lines) = (left_exit, apex, lines.above(apex));
                }
            } else if apex.y <= low {
                (edge, right) = (left_exit, apex);
            } else if self.is_clear_from_edge(left_exit, apex, left, lines.above(apex), crossed) {
                return true;
            } else {
                (edge, left, lines) = (right_exit, apex, lines.below(apex));
            }
        }
        false
    }

    /// Whether any of the lines reaches the finish before it reaches this edge.
    #[inline]
    fn finishes_before(&self, right: DVec2, left: DVec2, lines: &LineSet) -> bool {
        match (right.x >= self.finish, left.x >= self.finish) {
            (false, false) => false,
            (true, true) => true,
            (right_is_past, _) => {
                let [low, high] = lines.span_at(self.finish);
                let crossing = crossing_at(self.finish, right, left).y;
                if right_is_past { low <= crossing } else { high >= crossing }
            }
        }
    }
}

/// The point of the segment that has this `x`, or the nearest to it.
#[inline]
fn crossing_at(x: f64, from: DVec2, to: DVec2) -> DVec2 {
    let fraction =
        if from.x == to.x { 0.0 } else { ((x - from.x) / (to.x - from.x)).clamp(0.0, 1.0) };
    DVec2::new(x, from.y + (to.y - from.y) * fraction)
}
