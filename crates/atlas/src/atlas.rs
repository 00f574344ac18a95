use std::fmt;
use std::sync::Arc;

use glam::DVec2;
use purview_map::{Door, Place, Point};
use purview_mesh::{Mesh, Passage, Spot, TileId};
use serde::{Deserialize, Serialize};

use crate::Sight;
use crate::reach::ReachTable;
use crate::rows::Rows;
use crate::sight::SightTable;

/// A baked map. Clones share their data.
#[derive(Clone)]
pub struct Atlas(Arc<(Mesh, Contents)>);

/// All that an atlas holds beside its mesh.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Contents {
    /// How far the sight table looks.
    pub radius: f64,
    /// Which tiles see each other.
    pub sight: SightTable,
    /// How far apart tiles are on foot.
    pub reach: ReachTable,
    /// For each tile, those that share a corner with it and have no wall between.
    pub point_neighbours: Rows<u32>,
    /// For each tile, a number that it shares with just the tiles that can be walked to from it.
    pub islands: Vec<u32>,
    /// In the order that gates count them.
    #[serde(with = "crate::file::doors")]
    pub doors: Vec<Door>,
    /// The map's items.
    #[serde(with = "crate::file::places")]
    pub items: Vec<Place>,
    /// The map's spawn points.
    #[serde(with = "crate::file::places")]
    pub spawns: Vec<Place>,
    /// Whether pictures draw y upward.
    pub y_up: bool,
}

impl Atlas {
    /// Checks that the parts belong together.
    #[doc(hidden)]
    pub fn new(mesh: Mesh, contents: Contents) -> Result<Self, &'static str> {
        let tiles = mesh.open_tiles().len();
        let Contents { radius, sight, reach, point_neighbours, islands, doors, .. } = &contents;
        let gates = mesh.parts().tiles.iter().flat_map(|tile| tile.gates);
        let mut places = contents.items.iter().chain(&contents.spawns);
        let fits = radius.is_finite()
            && *radius > 0.0
            && sight.fits(tiles)
            && reach.fits(tiles)
            && point_neighbours.has_rows(tiles)
            && point_neighbours.items().iter().all(|&tile| (tile as usize) < tiles)
            && islands.len() == tiles
            && gates.filter_map(|gate| gate.door()).all(|door| door < doors.len())
            && places.all(|place| DVec2::from(place.at).is_finite());
        if fits { Ok(Self(Arc::new((mesh, contents)))) } else { Err("its tables do not fit it") }
    }

    /// The triangulation.
    #[doc(hidden)]
    #[inline]
    pub fn mesh(&self) -> &Mesh {
        &self.0.0
    }

    #[inline]
    pub(crate) fn contents(&self) -> &Contents {
        &self.0.1
    }

    /// The distance up to which sight is baked.
    #[inline]
    pub fn radius(&self) -> f64 {
        self.contents().radius
    }

    /// The distance up to which walks are baked.
    pub fn walk_range(&self) -> f64 {
        self.contents().reach.range()
    }

    /// The lowest and the highest corner of the box round all that is not solid.
    pub fn bounds(&self) -> [Point; 2] {
        self.mesh().bounds().map(Point::from)
    }

    /// Whether pictures draw y upward, as on a chart, rather than downward, as on a screen.
    pub fn y_up(&self) -> bool {
        self.contents().y_up
    }

    /// The map's doors.
    pub fn doors(&self) -> &[Door] {
        &self.contents().doors
    }

    /// The map's items.
    pub fn items(&self) -> &[Place] {
        &self.contents().items
    }

    /// The map's spawn points.
    pub fn spawns(&self) -> &[Place] {
        &self.contents().spawns
    }

    /// Every tile. Walls, and what lies off the map, have none.
    pub fn tiles(&self) -> impl ExactSizeIterator<Item = TileId> + Clone + use<> {
        self.mesh().open_tiles()
    }

    /// The tile at a position. Inside a wall or off the map, the nearest tile.
    pub fn locate(&self, at: Point) -> TileId {
        self.nearest_spot(at).tile
    }

    fn nearest_spot(&self, at: Point) -> Spot {
        let at = at.map(|value| if value.is_nan() { 0.0 } else { value.clamp(-1e15, 1e15) });
        self.mesh().nearest_open(self.mesh().locate(at.into()))
    }

    /// A tile's corners, anticlockwise, or `None` if this atlas has no such tile.
    pub fn corners(&self, tile: TileId) -> Option<[Point; 3]> {
        (!self.mesh().is_solid(tile)).then(|| self.mesh().corners(tile).map(Point::from))
    }

    /// Whether an entity can stand on a tile, which it cannot on water.
    pub fn is_walkable(&self, tile: TileId) -> bool {
        !self.mesh().is_solid(tile) && self.mesh().ground(tile).is_walkable()
    }

    /// How much of one tile can be seen from another.
    #[inline]
    pub fn sight(&self, from: TileId, to: TileId) -> Sight {
        self.contents().sight.between(from, to)
    }

    /// The tiles that are not [`Sight::Hidden`] from this one, in order.
    pub fn seen_from(&self, tile: TileId) -> impl Iterator<Item = TileId> {
        self.contents().sight.seen_from(tile)
    }

    /// What a tile sees, 32 tiles at a time: the number of the run, a bit for each tile that is not
    /// hidden, and a bit for each that is wholly visible.
    #[doc(hidden)]
    #[inline]
    pub fn sight_masks(&self, tile: TileId) -> impl Iterator<Item = [u32; 3]> {
        self.contents().sight.masks(tile)
    }

    /// No walk from one tile to the other is shorter than this, even with every door open. It is
    /// never more than [`Atlas::walk_range`].
    #[inline]
    pub fn least_walk(&self, from: TileId, to: TileId) -> f64 {
        self.contents().reach.least_walk(from, to)
    }

    /// The tiles that share a side with this one, and can be walked to across it.
    pub fn edge_neighbours(&self, tile: TileId) -> impl Iterator<Item = TileId> {
        let mesh = self.mesh();
        let is_open =
            move |edge: &_| !Passage::WALKING_THROUGH_DOORS.is_stopped_by(mesh.gate(*edge));
        let edges = (!mesh.is_solid(tile)).then(|| tile.edges()).into_iter().flatten();
        edges.filter(is_open).map(|edge| mesh.twin(edge).tile())
    }

    /// The tiles that share a corner with this one, and can be walked to round it.
    pub fn point_neighbours(&self, tile: TileId) -> impl Iterator<Item = TileId> {
        self.contents().point_neighbours.row(tile.index()).iter().map(|&tile| TileId(tile))
    }

    /// Whether some walk joins two tiles, with every door open.
    pub fn are_joined(&self, one: TileId, other: TileId) -> bool {
        let island = |tile: TileId| self.contents().islands.get(tile.index());
        island(one).is_some() && island(one) == island(other)
    }

    /// The turning points of a good walk, ending with `to`, with every door open.
    pub fn route(&self, from: Point, to: Point) -> Option<Vec<Point>> {
        let [from, to] = [from, to].map(|at| self.nearest_spot(at));
        let joined = self.are_joined(from.tile, to.tile);
        let route =
            joined.then(|| self.mesh().route(from, to, Passage::WALKING_THROUGH_DOORS))??;
        Some(route.into_iter().map(Point::from).collect())
    }
}

impl fmt::Debug for Atlas {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Atlas({} tiles, radius {})", self.tiles().len(), self.radius())
    }
}
