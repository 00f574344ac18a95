//! The section of the file that holds what is breakable.
//!
//! It has types of its own, so that the format stays as it is when the map's types change.

use purview_map::{
    Breakable, CellGrid, InputError, Obstacle, Point, Shape, Stops, Wall, check_breakables,
};
use serde::{Deserialize, Serialize};

use crate::contents::Contents;

#[derive(Serialize, Deserialize)]
pub(crate) struct BreakableSection {
    parts: Vec<StoredPart>,
    cells: Option<StoredGrid>,
    doors: Vec<u32>,
}

#[derive(Serialize, Deserialize)]
struct StoredPart {
    name: String,
    obstacles: Vec<(StoredShape, Stops)>,
    walls: Vec<(Vec<Point>, Stops)>,
}

#[derive(Serialize, Deserialize)]
enum StoredShape {
    Rect(Point, Point),
    Rings(Vec<Vec<Point>>),
}

#[derive(Serialize, Deserialize)]
struct StoredGrid {
    origin: Point,
    steps: [Point; 2],
    first: [i32; 2],
    size: [u32; 2],
    /// A bit for each cell, row by row, from the lowest bit of each byte.
    filled: Vec<u8>,
}

impl BreakableSection {
    pub(crate) fn of(contents: &Contents) -> Self {
        Self {
            parts: contents.breakables.iter().map(StoredPart::of).collect(),
            cells: contents.cells.as_ref().map(StoredGrid::of),
            doors: contents.breakable_doors.clone(),
        }
    }

    pub(crate) fn add_to(self, contents: &mut Contents) -> Result<(), InputError> {
        contents.breakables = self.parts.into_iter().map(StoredPart::into_part).collect();
        contents.cells = self.cells.map(StoredGrid::into_grid).transpose()?;
        contents.breakable_doors = self.doors;
        check_breakables(&contents.breakables, None)
    }
}

impl StoredPart {
    fn of(part: &Breakable) -> Self {
        let shape = |shape: &Shape| match shape {
            &Shape::Rect(corner, opposite) => StoredShape::Rect(corner, opposite),
            other => StoredShape::Rings(other.rings()),
        };
        Self {
            name: part.name.clone(),
            obstacles: part.obstacles.iter().map(|it| (shape(&it.shape), it.stops)).collect(),
            walls: part.walls.iter().map(|wall| (wall.points.clone(), wall.stops)).collect(),
        }
    }

    fn into_part(self) -> Breakable {
        let mut part = Breakable::new(self.name);
        for (shape, stops) in self.obstacles {
            let shape = match shape {
                StoredShape::Rect(corner, opposite) => Shape::rect(corner, opposite),
                StoredShape::Rings(rings) => Shape::from_rings(rings),
            };
            part.obstacles.push(Obstacle::new(shape, stops));
        }
        part.walls.extend(self.walls.into_iter().map(|(points, stops)| Wall::new(points, stops)));
        part
    }
}

impl StoredGrid {
    fn of(grid: &CellGrid) -> Self {
        let mut filled = vec![0; byte_count(grid)];
        for (index, cell) in grid.cells().enumerate() {
            filled[index / 8] |= u8::from(grid.is_filled(cell)) << (index % 8);
        }
        Self { origin: grid.origin, steps: grid.steps, first: grid.first, size: grid.size, filled }
    }

    fn into_grid(self) -> Result<CellGrid, InputError> {
        let mut grid = CellGrid::new(self.origin, self.steps, self.first, self.size);
        check_breakables(&[], Some(&grid))?;
        if self.filled.len() != byte_count(&grid) {
            return Err(InputError::new("its cells do not fit their grid"));
        }
        for (index, cell) in grid.cells().enumerate() {
            grid.set_filled(cell, self.filled[index / 8] >> (index % 8) & 1 == 1);
        }
        Ok(grid)
    }
}

fn byte_count(grid: &CellGrid) -> usize {
    (grid.size[0] as usize * grid.size[1] as usize).div_ceil(8)
}
