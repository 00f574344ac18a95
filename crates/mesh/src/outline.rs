//! Following a wall's outline, which is the quick way from a blocked ray to a [`Barrier`].

use glam::DVec2;

use crate::{Barrier, EdgeId, Mesh, Passage, Sense, TileId, side};

/// How many corners to follow each way.
const STEPS: usize = 12;

impl Mesh {
    /// Each edge that is no door, and that stops just these of sight and walking.
    pub fn walls(&self, stops: [bool; 2]) -> impl Iterator<Item = EdgeId> {
        self.open_tiles().flat_map(TileId::edges).filter(move |&edge| {
            let gate = self.gate(edge);
            edge < self.twin(edge)
                && gate.door().is_none()
                && [Sense::Sight, Sense::Walking].map(|sense| gate.stops(sense)) == stops
        })
    }

    pub(crate) fn link_walls(&self) -> Vec<[EdgeId; 2]> {
        let is_wall = |edge: &EdgeId| self.gate(*edge).stops(Sense::Sight);
        let mut links = vec![[EdgeId::new(TileId(0), 0); 2]; 4 * self.open_tiles().len()];
        for wall in self.open_tiles().flat_map(TileId::edges).filter(is_wall) {
            let mut spokes =
                std::iter::successors(Some(wall.next()), |&e| Some(self.twin(e).next()));
            let next = spokes.find(is_wall).unwrap_or(wall);
            (links[wall.index()][1], links[next.index()][0]) = (next, wall);
        }
        links
    }

    /// The stretch of outline that runs both ways from a wall which blocks the line between two
    /// points, until it is `span` from that line or comes no further from it.
    #[inline]
    pub fn barrier_along(
        &self,
        wall: EdgeId,
        [from, to]: [DVec2; 2],
        span: f64,
        passage: Passage<'_>,
    ) -> Barrier {
        let (along, mut has_door) = (to - from, self.gate(wall).door().is_some());
        let (length_squared, enough) = (along.length_squared(), span * along.length());
        let mut corners = [[DVec2::ZERO; STEPS]; 2];
        let mut follow = |way: usize, sign: f64| {
            let (mut edge, mut furthest) = (wall, (0, f64::MIN));
            for (step, kept) in corners[way].iter_mut().enumerate() {
                let corner = self.start(if way == 0 { edge } else { edge.next() });
                let offset = sign * along.perp_dot(corner - from);
                let is_between = (0.0..length_squared).contains(&along.dot(corner - from));
                *kept = corner;
                if offset > furthest.1 {
                    furthest = (step, offset);
                }
                if offset >= enough || offset < furthest.1 / 2.0 || !is_between {
                    break;
                }
                edge = self.wall_links[edge.index()][way];
                if !passage.is_stopped_by(self.gate(edge)) {
                    break;
                }
                has_door |= self.gate(edge).door().is_some();
            }
            furthest.0
        };
        let [right, left] = [follow(0, -1.0), follow(1, 1.0)];
        let ends @ [one, other] = [corners[0][right], corners[1][left]];
        let between = corners[0][..right].iter().chain(&corners[1][..left]);
        let strays = between.map(|&corner| side(one, other, corner));
        let bulges = strays.fold([0.0_f64; 2], |[right, left], x| [right.max(-x), left.max(x)]);
        Barrier { ends, bulges: bulges.map(|bulge| bulge / one.distance(other)), has_door }
    }
}
