//! The triangulation: how it is checked on loading, and its tiles, edges and vertices.

use glam::DVec2;

use crate::hint_grid::HintGrid;
use crate::plane::{bounding_box, exact_side};
use crate::{EdgeFlags, EdgeId, Ground, MeshParts, Tile, TileId, Traversal, side};

/// A checked triangulation of a rectangular frame.
#[derive(Debug)]
pub struct Mesh {
    parts: MeshParts,
    packed: Vec<PackedTile>,
    /// How many tiles are not solid. They come first.
    open_count: usize,
    bounds: [DVec2; 2],
    /// The lowest and the highest corner of the box around all tiles, solid ones included.
    pub(crate) frame: [DVec2; 2],
    pub(crate) hint_grid: HintGrid,
    /// For each vertex, whether an edge that stops walking ends there.
    pub(crate) is_wall_vertex: Vec<bool>,
    /// For each edge that stops sight, the next such edges along its wall: to the right, then left.
    pub(crate) wall_links: Vec<[EdgeId; 2]>,
}

/// Everything that a query needs to cross a tile, in one cache line.
#[derive(Debug, Clone, Copy)]
#[repr(align(64))]
struct PackedTile {
    corners: [DVec2; 3],
    twins: [EdgeId; 3],
    /// Each side's flags, as [`EdgeFlags::to_byte`] packs them.
    flags: [u8; 3],
    ground: Ground,
}

impl Mesh {
    /// Checks everything that the queries rely on, so that none of them can panic or hang.
    pub fn new(parts: MeshParts) -> Result<Self, &'static str> {
        let open_count = parts.tiles.partition_point(|tile| tile.ground != Ground::Solid);
        let mut mesh = Self {
            packed: pack_tiles(&parts)?,
            open_count,
            wall_links: Vec::new(),
            bounds: [DVec2::ZERO; 2],
            frame: bounding_box(parts.vertices.iter().copied()),
            hint_grid: HintGrid::default(),
            is_wall_vertex: vec![false; parts.vertices.len()],
            parts,
        };
        mesh.check()?;
        mesh.bounds = bounding_box(mesh.open_tiles().flat_map(|tile| mesh.corners(tile)));
        for edge in mesh.open_tiles().flat_map(TileId::edges) {
            if mesh.flags(edge).stops(Traversal::Walking) {
                for vertex in [mesh.vertex(edge), mesh.vertex(edge.next())] {
                    mesh.is_wall_vertex[vertex] = true;
                }
            }
        }
        let centres = mesh.open_tiles().map(|tile| (tile, mesh.centre(tile)));
        mesh.hint_grid = HintGrid::new(mesh.bounds, centres);
        mesh.wall_links = mesh.link_walls();
        Ok(mesh)
    }

    fn check(&self) -> Result<(), &'static str> {
        let require = |holds: bool, error: &'static str| if holds { Ok(()) } else { Err(error) };
        let MeshParts { vertices, tiles, tolerance } = &self.parts;
        require(self.open_count > 0, "no open tile")?;
        require(*tolerance > 0.0 && tolerance.is_finite(), "no tolerance")?;
        require(
            vertices.iter().all(|at| at.abs().cmple(DVec2::splat(1e14)).all()),
            "a bad vertex",
        )?;
        for (index, tile) in tiles.iter().enumerate() {
            let twins_exist = tile.twins.iter().all(|twin| twin.is_valid(tiles.len()));
            require(twins_exist, "a tile refers to what does not exist")?;
            let solid = tile.ground == Ground::Solid;
            require(solid == (index >= self.open_count), "tiles out of order")?;
        }
        for tile in (0..tiles.len() as u32).map(TileId) {
            let [a, b, c] = self.corners(tile);
            require(exact_side(a, b, c) > 0.0, "a tile is flat or inside out")?;
            for edge in tile.edges() {
                let (twin, flags) = (self.twin(edge), self.flags(edge));
                let joined = self.twin(twin) == edge
                    && self.vertex(twin) == self.vertex(edge.next())
                    && self.flags(twin) == flags;
                require(joined || (twin == edge && self.is_solid(tile)), "tiles do not join")?;
                let sealed = flags == EdgeFlags::fixed(true, true);
                require(sealed || !self.is_solid(tile), "a solid tile has an open side")?;
            }
        }
        Ok(())
    }

    fn link_walls(&self) -> Vec<[EdgeId; 2]> {
        let is_wall = |edge: &EdgeId| self.flags(*edge).stops(Traversal::Sight);
        let mut links = vec![[EdgeId::new(TileId(0), 0); 2]; 4 * self.open_tiles().len()];
        for wall in self.open_tiles().flat_map(TileId::edges).filter(is_wall) {
            let mut around_end =
                std::iter::successors(Some(wall.next()), |&edge| Some(self.twin(edge).next()));
            let next = around_end.find(is_wall).unwrap_or(wall);
            links[wall.index()][1] = next;
            links[next.index()][0] = wall;
        }
        links
    }

    /// The mesh in its stored form.
    pub fn parts(&self) -> &MeshParts {
        &self.parts
    }

    /// How far baking may have moved a wall.
    #[inline]
    pub fn tolerance(&self) -> f64 {
        self.parts.tolerance
    }

    /// The lowest and the highest corner of the box around the tiles that are not solid.
    #[inline]
    pub fn bounds(&self) -> [DVec2; 2] {
        self.bounds
    }

    /// The middle of [`Mesh::bounds`].
    #[inline]
    pub fn middle(&self) -> DVec2 {
        self.bounds[0].midpoint(self.bounds[1])
    }

    /// The tiles that are not solid, numbered from 0.
    pub fn open_tiles(&self) -> impl ExactSizeIterator<Item = TileId> + Clone + use<> {
        (0..self.open_count as u32).map(TileId)
    }

    /// Each wall edge, once, that stops exactly `[sight, walking]`. Doors are left out.
    pub fn walls(&self, stops: [bool; 2]) -> impl Iterator<Item = EdgeId> {
        self.open_tiles().flat_map(TileId::edges).filter(move |&edge| {
            let flags = self.flags(edge);
            edge < self.twin(edge)
                && flags.door().is_none()
                && [flags.stops(Traversal::Sight), flags.stops(Traversal::Walking)] == stops
        })
    }

    /// Whether the tile is inside a wall or off the map.
    #[inline]
    pub fn is_solid(&self, tile: TileId) -> bool {
        tile.index() >= self.open_count
    }

    /// What the tile is made of.
    #[inline]
    pub fn ground(&self, tile: TileId) -> Ground {
        self.packed[tile.index()].ground
    }

    /// The memory that describes a tile, to prefetch.
    #[inline]
    pub fn tile_memory(&self, tile: TileId) -> &(impl Sized + use<>) {
        &self.packed[tile.index()]
    }

    /// The tile's corners, anticlockwise.
    #[inline]
    pub fn corners(&self, tile: TileId) -> [DVec2; 3] {
        self.packed[tile.index()].corners
    }

    /// The tile's centre of mass.
    #[inline]
    pub fn centre(&self, tile: TileId) -> DVec2 {
        let [a, b, c] = self.corners(tile);
        (a + b + c) / 3.0
    }

    /// How far the tile's furthest corner is from its centre.
    pub fn bounding_radius(&self, tile: TileId) -> f64 {
        let centre = self.centre(tile);
        self.corners(tile).iter().map(|corner| corner.distance(centre)).fold(0.0, f64::max)
    }

    /// The tile's area.
    pub fn area(&self, tile: TileId) -> f64 {
        let [a, b, c] = self.corners(tile);
        side(a, b, c) / 2.0
    }

    /// The index of the vertex where the edge starts.
    #[inline]
    pub fn vertex(&self, edge: EdgeId) -> usize {
        self.parts.tiles[edge.tile().index()].corners[edge.side()] as usize
    }

    /// Where the edge starts.
    #[inline]
    pub fn start(&self, edge: EdgeId) -> DVec2 {
        self.packed[edge.tile().index()].corners[edge.side()]
    }

    /// Where the edge starts and ends. Looking out of its tile, these are right and left.
    #[inline]
    pub fn ends(&self, edge: EdgeId) -> [DVec2; 2] {
        [self.start(edge), self.start(edge.next())]
    }

    /// The opposite half-edge, in the next tile. An edge on the frame is its own twin.
    #[inline]
    pub fn twin(&self, edge: EdgeId) -> EdgeId {
        self.packed[edge.tile().index()].twins[edge.side()]
    }

    /// What the edge stops.
    #[inline]
    pub fn flags(&self, edge: EdgeId) -> EdgeFlags {
        let packed = EdgeFlags::from_byte(self.packed[edge.tile().index()].flags[edge.side()]);
        packed.unwrap_or_else(|| self.parts.tiles[edge.tile().index()].flags[edge.side()])
    }

    /// The most edges that a straight line can cross. A query that counts more is looping through
    /// sliver triangles because of rounding, and must stop.
    #[inline]
    pub(crate) fn max_crossings(&self) -> usize {
        self.packed.len()
    }

    /// Crosses an edge into the next tile. Returns that tile's far corner (the apex), then its
    /// exit edges to the left and to the right of the apex.
    #[inline(always)]
    pub fn cross(&self, edge: EdgeId) -> (DVec2, EdgeId, EdgeId) {
        let entry = self.twin(edge);
        (self.start(entry.previous()), entry.previous(), entry.next())
    }
}

fn pack_tiles(
    MeshParts { vertices, tiles, .. }: &MeshParts,
) -> Result<Vec<PackedTile>, &'static str> {
    let pack = |&Tile { corners, twins, flags, ground }: &Tile| {
        let [a, b, c] = corners.map(|corner| vertices.get(corner as usize).copied());
        Some(PackedTile {
            corners: [a?, b?, c?],
            twins,
            flags: flags.map(EdgeFlags::to_byte),
            ground,
        })
    };
    tiles.iter().map(pack).collect::<Option<_>>().ok_or("a tile has a corner that does not exist")
}
