//! Sight between discs that walls confine: only the part that can be walked to from a centre counts.

use std::f64::consts::SQRT_2;

use glam::DVec2;
use smallvec::{SmallVec, smallvec};

use crate::beam::Beam;
use crate::{Disc, EdgeId, LineSet, Mesh, Passage, Spot, TileId, distance_to_segment};

/// Some tiles, in order.
type Tiles = SmallVec<[TileId; 16]>;

impl Mesh {
    /// Whether a clear line may join two discs, of which each spreads only as far as its passage
    /// allows. A disc with no passage spreads through walls.
    ///
    /// It goes by whole tiles, so it refines [`Mesh::discs_see`] and does not replace it.
    pub fn confined_discs_see(
        &self,
        mut ends: [(Disc, Option<Passage<'_>>); 2],
        sight: Passage<'_>,
    ) -> bool {
        // Rounding can tip the answer either way, so a pair is always tested from the same end.
        if ends[1].0.centre.at.to_array() < ends[0].0.centre.at.to_array() {
            ends.reverse();
        }
        let [from, to] = ends.map(|(disc, _)| disc.centre.at);
        let is_in_frame =
            |at: DVec2| at.cmpgt(self.frame[0]).all() && at.cmplt(self.frame[1]).all();
        if !is_in_frame(from) || !is_in_frame(to) {
            return true;
        }
        let [starts, goals] = ends.map(|(disc, passage)| self.spread(disc, passage));
        if starts.iter().any(|tile| !self.is_solid(*tile) && goals.binary_search(tile).is_ok()) {
            return true;
        }

        let [near, far] = ends.map(|(disc, _)| disc.radius + self.tolerance());
        let gets_through = |axis: DVec2, lines: &LineSet| {
            let beam = Beam::into_tiles(self, sight, [from, to], axis, [near, far], &goals);
            starts.iter().flat_map(|tile| tile.edges()).any(|edge| {
                starts.binary_search(&self.twin(edge).tile()).is_err()
                    && beam.is_clear_past_start(edge, lines)
            })
        };
        let (forward, length) = (to - from).normalize_and_length();
        match LineSet::between_discs(length, [near, far]).filter(|_| length > SQRT_2 * (near + far))
        {
            Some(lines) => gets_through(forward, &lines),
            // Lines between close discs fan out widely, so each quarter of the compass is tried.
            None => [forward, forward.perp(), -forward, -forward.perp()].into_iter().any(|axis| {
                let target = DVec2::new(axis.dot(to - from), axis.perp_dot(to - from));
                gets_through(axis, &lines_in_quarter(target, [near, far]))
            }),
        }
    }

    /// Whether a spot is inside a wall, or so near one that it counts as being on the far side too.
    pub fn is_on_wall(&self, centre: Spot, passage: Passage<'_>) -> bool {
        let touched = self.spread(Disc { centre, radius: 0.0 }, Some(passage));
        let leads_through = |edge: EdgeId| {
            passage.is_stopped_by(self.flags(edge))
                && !self.is_solid(self.twin(edge).tile())
                && distance_to_segment(centre.at, self.ends(edge)) <= self.tolerance()
        };
        self.is_solid(centre.tile)
            || touched.iter().flat_map(|tile| tile.edges()).any(leads_through)
    }

    /// The tiles that can be got to from a disc's centre without leaving the disc.
    fn spread(&self, disc: Disc, passage: Option<Passage<'_>>) -> Tiles {
        let mut tiles: Tiles = smallvec![disc.centre.tile];
        let mut pending = tiles.clone();
        while let Some(tile) = pending.pop() {
            for edge in tile.edges() {
                let next = self.twin(edge).tile();
                let Err(index) = tiles.binary_search(&next) else { continue };
                let is_wall = passage.is_some_and(|it| it.is_stopped_by(self.flags(edge)));
                if is_wall && self.is_solid(next) {
                    continue;
                }
                // A centre that is right on a wall is on both sides of it.
                let reach = if is_wall { 0.0 } else { disc.radius } + self.tolerance();
                if distance_to_segment(disc.centre.at, self.ends(edge)) <= reach {
                    tiles.insert(index, next);
                    pending.push(next);
                }
            }
        }
        tiles
    }
}

/// The lines within 45° of the x axis that may meet a disc at the origin, and another at `target`.
fn lines_in_quarter(target: DVec2, radii: [f64; 2]) -> LineSet {
    let [near, far] = radii.map(|radius| SQRT_2 * radius);
    let corners = [[1.0, near], [-1.0, near], [-1.0, -near], [1.0, -near]].map(DVec2::from);
    LineSet::between(corners).below(target + DVec2::Y * far).above(target - DVec2::Y * far)
}
