//! Builds a [`Barrier`] quickly from a blocked ray, by following the wall that the ray hit.

use glam::DVec2;

use crate::{Barrier, EdgeId, Mesh, Passage, Traversal, side};

/// How many corners to follow in each direction.
const MAX_CORNERS: usize = 12;

impl Mesh {
    /// The barrier made of the outline on both sides of `wall`, an edge that blocks the line
    /// between two points. Each side is followed until it is `span` from that line, or turns back.
    #[inline]
    pub fn barrier_along(
        &self,
        wall: EdgeId,
        [from, to]: [DVec2; 2],
        span: f64,
        passage: Passage<'_>,
    ) -> Barrier {
        let along = to - from;
        let length_squared = along.length_squared();
        // Offsets from the line are scaled by its length, which saves a division for each corner.
        let max_offset = span * along.length();
        let mut has_door = self.flags(wall).door().is_some();
        let mut stops_walking = self.flags(wall).stops(Traversal::Walking);
        let mut corners = [[DVec2::ZERO; MAX_CORNERS]; 2];
        // Records the corners to the right (0) or left (1), and returns the index of the furthest.
        let mut follow = |direction: usize, sign: f64| {
            let mut edge = wall;
            let (mut furthest, mut furthest_offset) = (0, f64::MIN);
            for (index, slot) in corners[direction].iter_mut().enumerate() {
                let corner = self.start(if direction == 0 { edge } else { edge.next() });
                let offset = sign * along.perp_dot(corner - from);
                let is_between = (0.0..length_squared).contains(&along.dot(corner - from));
                *slot = corner;
                if offset > furthest_offset {
                    (furthest, furthest_offset) = (index, offset);
                }
                if offset >= max_offset || offset < furthest_offset / 2.0 || !is_between {
                    break;
                }
                edge = self.wall_links[edge.index()][direction];
                if !passage.is_stopped_by(self.flags(edge)) {
                    break;
                }
                has_door |= self.flags(edge).door().is_some();
                stops_walking &= self.flags(edge).stops(Traversal::Walking);
            }
            furthest
        };
        let [right, left] = [follow(0, -1.0), follow(1, 1.0)];
        let ends @ [one, other] = [corners[0][right], corners[1][left]];
        let between = corners[0][..right].iter().chain(&corners[1][..left]);
        let offsets = between.map(|&corner| side(one, other, corner));
        let bulges = offsets.fold([0.0_f64; 2], |[right, left], x| [right.max(-x), left.max(x)]);
        Barrier {
            ends,
            bulges: bulges.map(|bulge| bulge / one.distance(other)),
            has_door,
            stops_walking,
        }
    }
}
