//! Cuts every column into tiles, joins each to its neighbours, and gathers the results in order.

use std::ops::Range;

use glam::{IVec2, Vec3A};
use purview_level::BakedLevel;
use purview_level::surface::{DIRECTIONS, Ground, Link, SurfaceParts, Tile};
use rayon::prelude::*;

use super::columns::{Gap, gaps};
use super::layout::Layout;
use super::links::{Opening, Strip};

/// Tiles that share less height than this, in column spacings, are not linked. By rounding alone, a
/// tile may share a little with the one under its neighbour's floor.
const LEAST_OVERLAP: f32 = 1.0 / 4.0;

/// The same for a tile that a door cuts low, which is part of a taller gap once the door opens.
const LEAST_DOOR_OVERLAP: f32 = 1.0 / 128.0;

/// The surface of a level. It is the same for any number of threads.
pub(in crate::level) fn bake_surface(level: &BakedLevel) -> SurfaceParts {
    let (soup, body_height) = (level.walking(), level.frame().length(level.parts().body_height));
    let Some(layout) = Layout::new(soup, body_height) else { return SurfaceParts::default() };
    let Layout { grid, body_height, .. } = layout;
    let row = |y: i32| (0..grid.size.x).map(move |x| IVec2::new(x, y));

    let rows = (0..grid.size.y).into_par_iter();
    let columns: Vec<Vec<Gap>> =
        rows.clone().flat_map_iter(row).map(|column| gaps(level, &layout, column)).collect();
    let tile_counts: Vec<u32> = columns.iter().map(|gaps| gaps.len() as u32).collect();
    let mut joiner = Joiner {
        layout: &layout,
        ground: Ground { soup, spacing: grid.spacing, body_height },
        gaps: Vec::new(),
        ranges: Vec::new(),
    };
    for column in columns {
        let start = joiner.gaps.len();
        joiner.gaps.extend(column);
        joiner.ranges.push(start..joiner.gaps.len());
    }

    let (tiles, links): (Vec<Vec<Tile>>, Vec<Vec<Link>>) = rows
        .map(|y| {
            let (mut tiles, mut links) = (Vec::new(), Vec::new());
            for column in row(y) {
                tiles.extend(joiner.range(column).map(|it| joiner.join(column, it, &mut links)));
            }
            (tiles, links)
        })
        .unzip();
    SurfaceParts { grid, body_height, tile_counts, tiles: tiles.concat(), links: links.concat() }
}

struct Joiner<'a> {
    layout: &'a Layout,
    ground: Ground<'a>,
    gaps: Vec<Gap>,
    /// The gaps of each column.
    ranges: Vec<Range<usize>>,
}

impl Joiner<'_> {
    fn range(&self, column: IVec2) -> Range<usize> {
        self.layout.grid.index(column).map_or(0..0, |index| self.ranges[index].clone())
    }

    /// The gaps of a column that overlap a tile.
    fn overlapping(&self, column: IVec2, tile: &Tile) -> Range<usize> {
        let range = self.range(column);
        let gaps = &self.gaps[range.clone()];
        let first = gaps.partition_point(|gap| gap.tile.ceiling <= tile.floor);
        let end = gaps.partition_point(|gap| gap.tile.floor < tile.ceiling);
        range.start + first..range.start + end
    }

    /// Finishes one tile, and adds the links that it needs listed.
    fn join(&self, column: IVec2, index: usize, links: &mut Vec<Link>) -> Tile {
        let mut tile = self.gaps[index].tile;
        for (direction, offset) in (0..).zip(DIRECTIONS) {
            if self.add_links(column, index, direction, links) {
                tile.open |= 1 << direction;
            }
            if self.has_step(index, [column, column + offset]) {
                tile.steps |= 1 << direction;
            }
        }
        self.add_hatches(column, index, links);
        tile
    }

    /// Adds a tile's links in one direction. Returns whether the way to its main neighbour has no
    /// obstacle, in which case that link is left out.
    fn add_links(&self, column: IVec2, from: usize, direction: u8, links: &mut Vec<Link>) -> bool {
        let beside = column + DIRECTIONS[usize::from(direction)];
        let ends = [column, beside].map(|it| self.layout.grid.position(it));
        let strip = Strip::new(self.ground.soup, self.layout, ends);
        let here = &self.gaps[from].tile;
        let neighbours = self.overlapping(beside, here);
        let main = here.main_neighbour(self.gaps[neighbours.clone()].iter().map(|gap| &gap.tile));
        let mut is_open = false;
        for (index, to) in neighbours.enumerate() {
            let there = &self.gaps[to].tile;
            let narrowed_by = self.gaps[from].narrowed_by.or(self.gaps[to].narrowed_by);
            let least = if narrowed_by.is_some() { LEAST_DOOR_OVERLAP } else { LEAST_OVERLAP };
            if here.overlap(there) < least * self.layout.grid.spacing {
                continue;
            }
            let mut openings = strip.openings([here, there]);
            for Opening { door, .. } in &mut openings {
                *door = door.or(narrowed_by);
            }
            let unobstructed = Opening { sill: here.floor.max(there.floor), door: None };
            if main == Some(index) && openings == [unobstructed] {
                is_open = true;
                continue;
            }
            let (from, to, direction) = (from as u32, to as u32, Some(direction));
            let link = |Opening { sill, door }| Link { from, to, direction, sill, door };
            links.extend(openings.into_iter().map(link));
        }
        is_open
    }

    /// Adds the links down through a tile's floor and up through its ceiling, where those are doors.
    fn add_hatches(&self, column: IVec2, index: usize, links: &mut Vec<Link>) {
        let (gap, from) = (&self.gaps[index], index as u32);
        if let door @ Some(_) = gap.hatch {
            links.push(Link { from, to: from - 1, direction: None, sill: f32::NEG_INFINITY, door });
        }
        if self.range(column).contains(&(index + 1))
            && let door @ Some(_) = self.gaps[index + 1].hatch
        {
            let sill = gap.tile.ceiling - self.layout.grid.spacing;
            links.push(Link { from, to: from + 1, direction: None, sill, door });
        }
    }

    /// Whether a walker can step from a gap in the first column to some gap in the second.
    fn has_step(&self, from: usize, columns: [IVec2; 2]) -> bool {
        let Self { ground, layout, gaps, .. } = self;
        let can_stand = |gap: &Gap| gap.headroom >= ground.headroom();
        let feet = |end: usize, gap: &Gap| {
            Vec3A::from(layout.grid.position(columns[end]).extend(gap.tile.floor))
        };
        let here = &gaps[from];
        let [floor, ceiling] = [-1.0, 1.0].map(|it| here.tile.floor + it * ground.step_height());
        let within_step = || self.overlapping(columns[1], &Tile { floor, ceiling, ..here.tile });
        can_stand(here)
            && gaps[within_step()].iter().any(|there| {
                can_stand(there)
                    && there.tile.floor > floor
                    && ground.is_passable([feet(0, here), feet(1, there)])
            })
    }
}
