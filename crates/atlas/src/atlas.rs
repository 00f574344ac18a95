//! The atlas and its queries.

use std::any::Any;
use std::fmt;
use std::sync::{Arc, OnceLock};

use petgraph::csr::Csr;
use purview_level::BakedLevel;
use purview_map::{Breakable, CellGrid, Door, Place, Point, Point3, Up};
use purview_mesh::{Mesh, Passage, Spot, TileId};

use crate::Sight;
use crate::contents::Contents;

/// A baked map or level. Clones share their data.
///
/// The queries that take or give `[x, y]` see a level from above, as an empty rectangle on the
/// plane of its ground.
#[derive(Clone)]
pub struct Atlas(Arc<Data>);

struct Data {
    mesh: Mesh,
    contents: Contents,
    level: Option<Arc<BakedLevel>>,
    derived: OnceLock<Box<dyn Any + Send + Sync>>,
}

impl Atlas {
    /// Assembles an atlas, and checks that the parts belong together. For a level, the mesh and
    /// the contents are its view from above.
    #[doc(hidden)]
    pub fn new(
        mesh: Mesh,
        contents: Contents,
        level: Option<BakedLevel>,
    ) -> Result<Self, &'static str> {
        if !contents.is_valid_for(&mesh) {
            return Err("its tables do not fit it");
        }
        if level.as_ref().is_some_and(|level| !contents.describes(level.parts())) {
            return Err("its level does not fit it");
        }
        if !contents.has_valid_breakables(level.is_some()) {
            return Err("its breakable parts do not fit it");
        }
        let level = level.map(Arc::new);
        Ok(Self(Arc::new(Data { mesh, contents, level, derived: OnceLock::new() })))
    }

    /// A copy of something that is worked out from the atlas once, for all of its clones. Only the
    /// first type that is asked for is kept. It must not hold the atlas, which would never be freed.
    #[doc(hidden)]
    pub fn derived<T: Any + Clone + Send + Sync>(&self, derive: impl Fn() -> T) -> T {
        let kept = self.0.derived.get_or_init(|| Box::new(derive()));
        kept.downcast_ref().cloned().unwrap_or_else(derive)
    }

    /// The level's geometry, unless this is a flat map.
    #[doc(hidden)]
    #[inline]
    pub fn level(&self) -> Option<&Arc<BakedLevel>> {
        self.0.level.as_ref()
    }

    /// Whether this is a 3D level, rather than a flat map.
    pub fn is_level(&self) -> bool {
        self.level().is_some()
    }

    /// The axis that points up on a level, or `None` on a flat map.
    pub fn up(&self) -> Option<Up> {
        self.level().map(|level| level.up())
    }

    /// Where each of [`Atlas::items`] is, as a space takes positions. On a flat map z is 0.
    pub fn item_positions(&self) -> Vec<Point3> {
        self.level().map_or_else(|| on_plane(self.items()), |level| level.parts().items.clone())
    }

    /// Where each of [`Atlas::spawns`] is, as a space takes positions. On a flat map z is 0.
    pub fn spawn_positions(&self) -> Vec<Point3> {
        self.level().map_or_else(|| on_plane(self.spawns()), |level| level.parts().spawns.clone())
    }

    /// The triangulation.
    #[doc(hidden)]
    #[inline]
    pub fn mesh(&self) -> &Mesh {
        &self.0.mesh
    }

    #[inline]
    pub(crate) fn contents(&self) -> &Contents {
        &self.0.contents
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

    /// The lowest and the highest corner of the box around all that is not solid.
    pub fn bounds(&self) -> [Point; 2] {
        self.mesh().bounds().map(Point::from)
    }

    /// Whether pictures draw y upward, as on a graph, rather than downward, as on a screen.
    pub fn y_up(&self) -> bool {
        self.contents().y_up
    }

    /// The map's doors.
    pub fn doors(&self) -> &[Door] {
        &self.contents().doors
    }

    /// A flat map's breakable parts. No tile or table takes account of them.
    pub fn breakables(&self) -> &[Breakable] {
        &self.contents().breakables
    }

    /// A flat map's breakable cells, as they start. No tile or table takes account of them.
    pub fn cells(&self) -> Option<&CellGrid> {
        self.contents().cells.as_ref()
    }

    /// Whether one of [`Atlas::doors`] is a breakable part of a level, which is open once broken.
    pub fn is_breakable_door(&self, index: usize) -> bool {
        self.contents().breakable_doors.binary_search(&(index as u32)).is_ok()
    }

    /// The map's items.
    pub fn items(&self) -> &[Place] {
        &self.contents().items
    }

    /// The map's spawn points.
    pub fn spawns(&self) -> &[Place] {
        &self.contents().spawns
    }

    /// Every tile. No tile covers a wall, or anything off the map.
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

    /// What a tile sees, in blocks of 32 consecutive tiles. Each item is the block's index, a bit
    /// for each tile that is not hidden, and a bit for each tile that is wholly visible.
    #[doc(hidden)]
    #[inline]
    pub fn sight_masks(&self, tile: TileId) -> impl Iterator<Item = [u32; 3]> {
        self.contents().sight.masks(tile)
    }

    /// The memory that [`Atlas::sight_masks`] reads, to prefetch.
    #[doc(hidden)]
    #[inline]
    pub fn sight_memory(&self, tile: TileId) -> &[impl Sized + use<>] {
        self.contents().sight.row(tile)
    }

    /// A lower bound on the length of any walk from one tile to the other, even with every door
    /// open. It is never more than [`Atlas::walk_range`].
    #[inline]
    pub fn least_walk(&self, from: TileId, to: TileId) -> f64 {
        self.contents().reach.least_walk(from, to)
    }

    /// The tiles that share a side with this one, and can be walked to across it.
    pub fn edge_neighbours(&self, tile: TileId) -> impl Iterator<Item = TileId> {
        let mesh = self.mesh();
        let is_open =
            move |edge: &_| !Passage::WALKING_THROUGH_DOORS.is_stopped_by(mesh.flags(*edge));
        let edges = if mesh.is_solid(tile) { None } else { Some(tile.edges()) };
        edges.into_iter().flatten().filter(is_open).map(|edge| mesh.twin(edge).tile())
    }

    /// The tiles that share a corner with this one, and can be walked to around it.
    pub fn point_neighbours(&self, tile: TileId) -> impl Iterator<Item = TileId> {
        self.contents().point_neighbours.row(tile.index()).iter().map(|&tile| TileId(tile))
    }

    /// Builds the graph of [`Atlas::point_neighbours`], for `petgraph`'s searches. A node's index
    /// is its tile's.
    #[doc(hidden)]
    pub fn point_neighbour_graph(&self) -> Csr {
        let mut edges = Vec::new();
        for tile in self.tiles() {
            edges.extend(self.point_neighbours(tile).map(|other| (tile.0, other.0)));
        }
        edges.sort_unstable();
        edges.dedup();
        let mut graph = Csr::from_sorted_edges(&edges).expect("the edges are sorted and distinct");
        // The edges do not account for the last tiles if those have no neighbours.
        while graph.node_count() < self.tiles().len() {
            graph.add_node(());
        }
        graph
    }

    /// Whether some walk joins two tiles, with every door open.
    pub fn are_joined(&self, one: TileId, other: TileId) -> bool {
        let island = |tile: TileId| self.contents().islands.get(tile.index());
        island(one).is_some() && island(one) == island(other)
    }

    /// The waypoints of a walk with every door open, ending with `to`, or `None` if there is no
    /// walk. The route is short, but may not be the shortest.
    pub fn route(&self, from: Point, to: Point) -> Option<Vec<Point>> {
        let [from, to] = [from, to].map(|at| self.nearest_spot(at));
        if !self.are_joined(from.tile, to.tile) {
            return None;
        }
        let route = self.mesh().route(from, to, Passage::WALKING_THROUGH_DOORS)?;
        Some(route.into_iter().map(Point::from).collect())
    }

    /// As [`Atlas::route`], between positions as a space takes them. On a level, the walk takes
    /// stairs and ramps but never jumps or drops, and it ends on the floor at or near `to`.
    pub fn route_3d(&self, from: Point3, to: Point3) -> Option<Vec<Point3>> {
        let Some(level) = self.level() else {
            let route = self.route([from[0], from[1]], [to[0], to[1]])?;
            return Some(route.into_iter().map(|[x, y]| [x, y, 0.0]).collect());
        };
        let route = level.router().route(level.to_local(from), level.to_local(to))?;
        Some(route.into_iter().map(|at| level.to_own(at)).collect())
    }
}

fn on_plane(places: &[Place]) -> Vec<Point3> {
    places.iter().map(|place| [place.at[0], place.at[1], 0.0]).collect()
}

impl fmt::Debug for Atlas {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Atlas({} tiles, radius {})", self.tiles().len(), self.radius())
    }
}
