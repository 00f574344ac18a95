//! Where an entity that is in a wall, or on one, counts as standing.

use foldhash::HashSet;
use smallvec::{SmallVec, smallvec};

use crate::plane::nearest_on_segment;
use crate::{Frontier, Mesh, Passage, Spot, TileId, distance_to_segment};

impl Mesh {
    /// The nearest spot that is not solid, which is `spot` itself unless it is in a wall.
    #[inline]
    pub fn nearest_open(&self, spot: Spot) -> Spot {
        if self.is_solid(spot.tile) { self.nearest_exit(spot) } else { spot }
    }

    #[cold]
    fn nearest_exit(&self, spot: Spot) -> Spot {
        let any_open = || Spot { at: self.centre(TileId(0)), tile: TileId(0) };
        self.exits(spot).next().map_or_else(any_open, |(_, exit)| exit)
    }

    /// The ways out of the wall that a spot is in, nearest first: the nearest open spot on each edge
    /// of the wall's outline, with its distance. A spot in the open has none.
    ///
    /// From beyond the frame, the distance is measured by way of the nearest point on the frame.
    pub fn exits(&self, spot: Spot) -> impl Iterator<Item = (f64, Spot)> {
        let point = spot.at.clamp(self.frame[0], self.frame[1]);
        let mut frontier = Frontier::default();
        let mut visited = HashSet::default();
        let mut tile = spot.tile;
        std::iter::from_fn(move || {
            loop {
                if self.is_solid(tile) && visited.insert(tile) {
                    for edge in tile.edges() {
                        frontier.push(distance_to_segment(point, self.ends(edge)), edge);
                    }
                }
                let (distance, edge) = frontier.pop()?;
                tile = self.twin(edge).tile();
                if !self.is_solid(tile) {
                    let at = nearest_on_segment(point, self.ends(edge));
                    let exit = self.inset(Spot { at, tile });
                    return Some((spot.at.distance(point) + distance, exit));
                }
            }
        })
    }

    /// The spots from which an entity may start to walk. That is usually only `spot` itself, but
    /// one that stands right on a wall, a door or a shore could be on either side of it.
    pub fn walking_starts(&self, spot: Spot, passage: Passage<'_>) -> SmallVec<[Spot; 2]> {
        let mut starts: SmallVec<[Spot; 2]> = smallvec![spot];
        let mut touched: SmallVec<[TileId; 8]> = smallvec![spot.tile];
        let mut next = 0;
        while let Some(&tile) = touched.get(next) {
            next += 1;
            for edge in tile.edges() {
                let (beyond, at) =
                    (self.twin(edge).tile(), nearest_on_segment(spot.at, self.ends(edge)));
                if at.distance_squared(spot.at) <= self.tolerance().powi(2)
                    && !touched.contains(&beyond)
                {
                    touched.push(beyond);
                    if passage.is_stopped_by(self.flags(edge)) {
                        starts.push(Spot { at, tile: beyond });
                    }
                }
            }
        }
        starts.retain(|start| self.ground(start.tile).is_walkable());
        starts
    }
}
