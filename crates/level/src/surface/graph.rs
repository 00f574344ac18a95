//! A checked surface, and the neighbours of its tiles.

use std::ops::Range;

use glam::{IVec2, Vec3A};

use crate::tiles::grid::{DIRECTIONS, Grid};
use crate::tiles::parts::{Link, SurfaceParts, Tile};

/// A tile's index, with the column that it is in.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Node {
    pub(super) column: IVec2,
    pub(super) tile: u32,
}

/// Where the tiles of each column and the links of each tile are in the stored lists.
#[derive(Debug)]
pub(crate) struct SurfaceIndex {
    first_tiles: Vec<u32>,
    first_links: Vec<u32>,
}

impl SurfaceIndex {
    pub(crate) fn new(parts: &SurfaceParts) -> Result<Self, &'static str> {
        parts.check()?;
        let mut link_counts = vec![0; parts.tiles.len()];
        for link in &parts.links {
            link_counts[link.from as usize] += 1;
        }
        Ok(Self { first_tiles: starts(&parts.tile_counts), first_links: starts(&link_counts) })
    }
}

/// Where runs of these lengths start, and where the last one ends.
fn starts(counts: &[u32]) -> Vec<u32> {
    let ends = counts.iter().scan(0, |total, count| {
        *total += count;
        Some(*total)
    });
    [0].into_iter().chain(ends).collect()
}

/// The tiles of a level, and how they are joined.
#[derive(Debug, Clone, Copy)]
pub struct Surface<'a> {
    pub(crate) parts: &'a SurfaceParts,
    pub(crate) index: &'a SurfaceIndex,
}

impl<'a> Surface<'a> {
    /// Where the columns stand.
    #[inline]
    pub fn grid(self) -> &'a Grid {
        &self.parts.grid
    }

    #[inline]
    pub(super) fn tile(self, tile: u32) -> &'a Tile {
        &self.parts.tiles[tile as usize]
    }

    /// The tiles of a column, from the bottom up. A column off the grid has none.
    #[inline]
    pub(super) fn tiles_in(self, column: IVec2) -> Range<u32> {
        let first = &self.index.first_tiles;
        self.grid().index(column).map_or(0..0, |index| first[index]..first[index + 1])
    }

    pub(super) fn nodes_in(self, column: IVec2) -> impl Iterator<Item = Node> {
        self.tiles_in(column).map(move |tile| Node { column, tile })
    }

    pub(super) fn node(self, tile: u32) -> Node {
        let index = self.index.first_tiles.partition_point(|&first| first <= tile) - 1;
        Node { column: self.grid().column(index), tile }
    }

    /// The point where a tile's column meets its floor.
    pub(super) fn feet(self, node: Node) -> Vec3A {
        self.grid().position(node.column).extend(self.tile(node.tile).floor).into()
    }

    /// Where a tile's link in a direction leads, if [`Tile::open`] has that direction.
    #[inline]
    pub(super) fn open_link(self, from: Node, direction: usize) -> Option<Node> {
        let here = self.tile(from.tile);
        if here.open >> direction & 1 == 0 {
            return None;
        }
        let column = from.column + DIRECTIONS[direction];
        let Range { start, end } = self.tiles_in(column);
        let index = here.main_neighbour(self.parts.tiles[start as usize..end as usize].iter())?;
        Some(Node { column, tile: start + index as u32 })
    }

    /// The links from a tile that [`Tile::open`] leaves out.
    #[inline]
    pub(super) fn listed_links(self, tile: u32) -> &'a [Link] {
        let first = &self.index.first_links[tile as usize..];
        &self.parts.links[first[0] as usize..first[1] as usize]
    }

    /// The tiles that are one step from this one.
    pub(super) fn steps(self, from: Node) -> impl Iterator<Item = Node> {
        let Tile { floor, steps, .. } = *self.tile(from.tile);
        let directions = (0..8).filter(move |direction| steps >> direction & 1 == 1);
        directions.filter_map(move |direction| {
            let rise = |node: &Node| (self.tile(node.tile).floor - floor).abs();
            let beside = self.nodes_in(from.column + DIRECTIONS[direction]);
            let walkable = beside.filter(|node| self.tile(node.tile).steps != 0);
            walkable.min_by(|a, b| rise(a).total_cmp(&rise(b)))
        })
    }
}
