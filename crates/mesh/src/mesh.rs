use glam::DVec2;
use serde::{Deserialize, Serialize};

use crate::locate::Hints;
use crate::plane::exact_side;
use crate::{Gate, Sense, side};

/// One triangle of an atlas.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TileId(pub u32);

/// One side of one tile, directed so that the tile lies on its left.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct EdgeId(u32);

/// What a tile is made of.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Ground {
    /// Open to sight and to walking.
    Open,
    /// Walkable, but sight stops at the outline, as at a bush.
    Cover,
    /// Open to sight but not walkable, like water.
    Gap,
    /// Inside a wall, or off the map.
    #[default]
    Solid,
}

/// A triangle as it is stored. Side `i` runs from corner `i` to the next, anticlockwise.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Tile {
    /// Indices of its vertices.
    pub corners: [u32; 3],
    /// For each side, the same edge as the tile across it has it. On the frame, the side itself.
    pub twins: [EdgeId; 3],
    /// What each side stops.
    pub gates: [Gate; 3],
    /// What it is made of.
    pub ground: Ground,
}

/// All that is stored of a mesh.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct MeshParts {
    /// In the map's coordinates.
    pub vertices: Vec<DVec2>,
    /// Solid tiles come last. Tiles near each other in the list lie near each other on the map.
    pub tiles: Vec<Tile>,
    /// How far baking may have moved a wall.
    pub tolerance: f64,
}

/// A checked triangulation of a rectangular frame.
#[derive(Debug)]
pub struct Mesh {
    parts: MeshParts,
    facets: Vec<Facet>,
    open_count: usize,
    bounds: [DVec2; 2],
    pub(crate) frame: [DVec2; 2],
    pub(crate) hints: Hints,
    pub(crate) on_wall: Vec<bool>,
    /// For each edge that stops sight, the next such edges along its wall: to the right, then left.
    pub(crate) wall_links: Vec<[EdgeId; 2]>,
}

/// A tile as queries want it: all that a step across it needs, in one cache line.
#[derive(Debug, Clone, Copy)]
#[repr(align(64))]
struct Facet {
    corners: [DVec2; 3],
    twins: [EdgeId; 3],
    /// Each side's gate, if it is small enough.
    gates: [u8; 3],
    ground: Ground,
}

impl TileId {
    /// Its position in a list with one entry for each tile.
    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }

    /// Its three sides.
    #[inline]
    pub fn edges(self) -> [EdgeId; 3] {
        [0, 1, 2].map(|side| EdgeId::new(self, side))
    }
}

impl EdgeId {
    /// Side 0, 1 or 2 of the tile.
    #[inline]
    pub fn new(tile: TileId, side: usize) -> Self {
        Self(tile.0 << 2 | side as u32)
    }

    /// The tile on its left.
    #[inline]
    pub fn tile(self) -> TileId {
        TileId(self.0 >> 2)
    }

    /// Its position in a list with four entries for each tile.
    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }

    #[inline]
    fn side(self) -> usize {
        (self.0 as usize & 3).min(2)
    }

    /// The side of the same tile that starts where this one ends.
    #[inline]
    pub fn next(self) -> Self {
        Self(if self.0 & 2 == 0 { self.0 + 1 } else { self.0 - 2 })
    }

    /// The side of the same tile that ends where this one starts.
    #[inline]
    pub fn previous(self) -> Self {
        Self(if self.0 & 3 == 0 { self.0 + 2 } else { self.0 - 1 })
    }
}

impl Ground {
    /// Whether an entity can walk on it.
    pub fn is_walkable(self) -> bool {
        matches!(self, Self::Open | Self::Cover)
    }
}

impl Mesh {
    /// Checks everything that the queries rely on, so that none of them can panic or spin.
    pub fn new(parts: MeshParts) -> Result<Self, &'static str> {
        let open_count = parts.tiles.partition_point(|tile| tile.ground != Ground::Solid);
        let mut mesh = Self {
            facets: facets(&parts)?,
            open_count,
            wall_links: Vec::new(),
            bounds: [DVec2::ZERO; 2],
            frame: bounding_box(parts.vertices.iter().copied()),
            hints: Hints::default(),
            on_wall: vec![false; parts.vertices.len()],
            parts,
        };
        mesh.check()?;
        mesh.bounds = bounding_box(mesh.open_tiles().flat_map(|tile| mesh.corners(tile)));
        for edge in mesh.open_tiles().flat_map(TileId::edges) {
            if mesh.gate(edge).stops(Sense::Walking) {
                for vertex in [mesh.vertex(edge), mesh.vertex(edge.next())] {
                    mesh.on_wall[vertex] = true;
                }
            }
        }
        mesh.hints = Hints::new(&mesh);
        mesh.wall_links = mesh.link_walls();
        Ok(mesh)
    }

    fn check(&self) -> Result<(), &'static str> {
        let require = |holds: bool, fault: &'static str| if holds { Ok(()) } else { Err(fault) };
        let MeshParts { vertices, tiles, tolerance } = &self.parts;
        require(self.open_count > 0, "no open tile")?;
        require(*tolerance > 0.0 && tolerance.is_finite(), "no tolerance")?;
        require(
            vertices.iter().all(|at| at.abs().cmple(DVec2::splat(1e14)).all()),
            "a bad vertex",
        )?;
        for (index, tile) in tiles.iter().enumerate() {
            let known = tile.twins.iter().all(|e| e.tile().index() < tiles.len() && e.0 & 3 < 3);
            require(known, "a tile refers to what does not exist")?;
            let solid = tile.ground == Ground::Solid;
            require(solid == (index >= self.open_count), "tiles out of order")?;
        }
        for tile in (0..tiles.len() as u32).map(TileId) {
            let [a, b, c] = self.corners(tile);
            require(exact_side(a, b, c) > 0.0, "a tile is flat or inside out")?;
            for edge in tile.edges() {
                let (twin, gate) = (self.twin(edge), self.gate(edge));
                let joined = self.twin(twin) == edge
                    && self.vertex(twin) == self.vertex(edge.next())
                    && self.gate(twin) == gate;
                require(joined || (twin == edge && self.is_solid(tile)), "tiles do not join")?;
                let sealed = gate == Gate::fixed(true, true);
                require(sealed || !self.is_solid(tile), "a solid tile has an open side")?;
            }
        }
        Ok(())
    }

    /// What is stored.
    pub fn parts(&self) -> &MeshParts {
        &self.parts
    }

    /// How far baking may have moved a wall.
    #[inline]
    pub fn tolerance(&self) -> f64 {
        self.parts.tolerance
    }

    /// The lowest and the highest corner of the box round the tiles that are not solid.
    #[inline]
    pub fn bounds(&self) -> [DVec2; 2] {
        self.bounds
    }

    /// The middle of that box.
    #[inline]
    pub fn middle(&self) -> DVec2 {
        self.bounds[0].midpoint(self.bounds[1])
    }

    /// The tiles that are not solid, numbered from 0.
    pub fn open_tiles(&self) -> impl ExactSizeIterator<Item = TileId> + Clone + use<> {
        (0..self.open_count as u32).map(TileId)
    }

    /// Whether the tile is inside a wall or off the map.
    #[inline]
    pub fn is_solid(&self, tile: TileId) -> bool {
        tile.index() >= self.open_count
    }

    /// What the tile is made of.
    #[inline]
    pub fn ground(&self, tile: TileId) -> Ground {
        self.facets[tile.index()].ground
    }

    /// The tile's corners, anticlockwise.
    #[inline]
    pub fn corners(&self, tile: TileId) -> [DVec2; 3] {
        self.facets[tile.index()].corners
    }

    /// The tile's centre of mass.
    #[inline]
    pub fn centre(&self, tile: TileId) -> DVec2 {
        let [a, b, c] = self.corners(tile);
        (a + b + c) / 3.0
    }

    /// How far the tile's furthest corner is from its centre.
    pub fn girth(&self, tile: TileId) -> f64 {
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
        self.facets[edge.tile().index()].corners[edge.side()]
    }

    /// Where the edge starts and ends. To one who leaves its tile by it, these are right and left.
    #[inline]
    pub fn ends(&self, edge: EdgeId) -> [DVec2; 2] {
        [self.start(edge), self.start(edge.next())]
    }

    /// The same edge as the tile across it has it. On the frame, the edge itself.
    #[inline]
    pub fn twin(&self, edge: EdgeId) -> EdgeId {
        self.facets[edge.tile().index()].twins[edge.side()]
    }

    /// What the edge stops.
    #[inline]
    pub fn gate(&self, edge: EdgeId) -> Gate {
        let small = Gate::from_byte(self.facets[edge.tile().index()].gates[edge.side()]);
        small.unwrap_or_else(|| self.parts.tiles[edge.tile().index()].gates[edge.side()])
    }

    /// A straight line crosses no more edges than this. One that seems to has been led round a
    /// circle of slivers by rounding.
    #[inline]
    pub(crate) fn most_crossings(&self) -> usize {
        self.facets.len()
    }

    /// Crosses an edge into the next tile. Gives that tile's far corner, then the ways out to the
    /// left and to the right of it.
    #[inline(always)]
    pub fn cross(&self, edge: EdgeId) -> (DVec2, EdgeId, EdgeId) {
        let entry = self.twin(edge);
        (self.start(entry.previous()), entry.previous(), entry.next())
    }
}

fn facets(MeshParts { vertices, tiles, .. }: &MeshParts) -> Result<Vec<Facet>, &'static str> {
    let facet = |&Tile { corners, twins, gates, ground }: &Tile| {
        let [a, b, c] = corners.map(|corner| vertices.get(corner as usize).copied());
        Some(Facet { corners: [a?, b?, c?], twins, gates: gates.map(Gate::to_byte), ground })
    };
    tiles.iter().map(facet).collect::<Option<_>>().ok_or("a tile has a corner that does not exist")
}

fn bounding_box(points: impl Iterator<Item = DVec2>) -> [DVec2; 2] {
    let empty = [DVec2::INFINITY, DVec2::NEG_INFINITY];
    points.fold(empty, |[low, high], point| [low.min(point), high.max(point)])
}
