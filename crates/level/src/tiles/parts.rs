//! A surface as an atlas file stores it, and how it is checked on loading.

use glam::{IVec2, Vec2};
use serde::{Deserialize, Serialize};

use super::grid::{DIRECTIONS, Grid};

/// The stored form of a surface. Positions and lengths are local.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct SurfaceParts {
    /// Where the columns stand.
    pub grid: Grid,
    /// The height of the body that the steps were baked for.
    pub body_height: f32,
    /// How many tiles each column has, row by row.
    pub tile_counts: Vec<u32>,
    /// The tiles of each column in turn, from the bottom up.
    pub tiles: Vec<Tile>,
    /// The links that [`Tile::open`] leaves out, in the order of the tiles that they start from.
    pub links: Vec<Link>,
}

/// A gap of air in one column.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Tile {
    /// The height of its bottom, which is infinite if nothing is below.
    pub floor: f32,
    /// The height of its top, which is infinite if nothing is above.
    pub ceiling: f32,
    /// A bit for each direction in which it links to [`Tile::main_neighbour`], with no obstacle.
    pub open: u8,
    /// A bit for each direction in which it has a step.
    pub steps: u8,
    /// The way that the triangles face suggests that it is inside a solid, or outside the level.
    pub is_behind_faces: bool,
}

/// A way from one tile to another.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Link {
    /// The index of the tile that it starts from.
    pub from: u32,
    /// The index of the tile that it leads to.
    pub to: u32,
    /// An index into [`DIRECTIONS`], or `None` if it leads up or down through a hatch.
    pub direction: Option<u8>,
    /// A lower bound on the height that the feet must reach to pass.
    pub sill: f32,
    /// The index of a door that must be open.
    pub door: Option<u32>,
}

impl Tile {
    /// How much height two tiles share. It is negative if one is wholly above the other.
    #[inline]
    pub fn overlap(&self, other: &Self) -> f32 {
        self.ceiling.min(other.ceiling) - self.floor.max(other.floor)
    }

    /// The index of the tile that shares the most height with this one, among those of a column.
    #[inline]
    pub fn main_neighbour<'a>(&self, column: impl Iterator<Item = &'a Self>) -> Option<usize> {
        let (mut best, mut most) = (None, 0.0);
        for (index, other) in column.enumerate() {
            let shared = self.overlap(other);
            if shared > most {
                (best, most) = (Some(index), shared);
            }
        }
        best
    }
}

impl Default for SurfaceParts {
    /// A surface with no columns.
    fn default() -> Self {
        Self {
            grid: Grid { origin: Vec2::ZERO, spacing: 1.0, size: IVec2::ZERO },
            body_height: 1.0,
            tile_counts: Vec::new(),
            tiles: Vec::new(),
            links: Vec::new(),
        }
    }
}

impl SurfaceParts {
    /// Checks everything that the queries rely on.
    pub(crate) fn check(&self) -> Result<(), &'static str> {
        let require = |holds: bool, error: &'static str| if holds { Ok(()) } else { Err(error) };
        let Self { grid, body_height, tile_counts, tiles, links } = self;
        let is_grid_usable = grid.origin.abs().cmple(Vec2::splat(4096.0)).all()
            && [grid.spacing, *body_height].iter().all(|length| (0.01..1e5).contains(length))
            && grid.size.to_array().iter().all(|side| (0..1 << 20).contains(side))
            && grid.size.as_i64vec2().element_product() == tile_counts.len() as i64;
        require(is_grid_usable, "a bad grid of tiles")?;
        let total: u64 = tile_counts.iter().map(|&count| u64::from(count)).sum();
        let counts_fit = total == tiles.len() as u64 && tiles.len().max(links.len()) < 1 << 31;
        require(counts_fit, "its tiles do not fit their grid")?;

        let mut column_of = Vec::with_capacity(tiles.len());
        for (index, &count) in tile_counts.iter().enumerate() {
            let column = &tiles[column_of.len()..][..count as usize];
            let is_in_order = column.iter().all(|tile| tile.floor < tile.ceiling)
                && column.array_windows().all(|[below, above]| below.ceiling <= above.floor);
            let has_floors = column.iter().all(|tile| tile.steps == 0 || tile.floor.abs() < 4096.0);
            require(is_in_order && has_floors, "a bad tile")?;
            column_of.extend(column.iter().map(|_| grid.column(index)));
        }
        let joins_neighbours = |link: &Link| {
            let offset =
                link.direction.map_or(Some(&IVec2::ZERO), |it| DIRECTIONS.get(it as usize));
            let ends = column_of.get(link.from as usize).zip(column_of.get(link.to as usize));
            ends.is_some_and(|(from, to)| Some(&(to - from)) == offset) && !link.sill.is_nan()
        };
        let are_links_usable =
            links.iter().all(joins_neighbours) && links.is_sorted_by_key(|link| link.from);
        require(are_links_usable, "a bad link between tiles")
    }
}
