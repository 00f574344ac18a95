//! Checks that a map's numbers and names are usable.

use std::collections::HashSet;

use glam::DVec2;

use crate::model::LARGEST_COORDINATE;
use crate::{Breakable, CellGrid, InputError, Map, Point};

/// The most bytes in a breakable part's name.
const NAME_LIMIT_BYTES: usize = 256;

/// The most cells in a grid, filled or not.
pub(crate) const GRID_CELL_LIMIT: u64 = 1 << 22;

/// Steps at an angle whose sine is smaller than this are parallel, but for rounding.
const LEAST_SINE: f64 = 1e-6;

impl Map {
    /// Checks what baking relies on: a boundary, usable numbers and distinct names.
    pub fn check(&self) -> Result<(), InputError> {
        if self.boundary.is_empty() {
            return Err(InputError::new("the map has no boundary, so nothing is walkable"));
        }
        check_points("boundary", &self.boundary, |shape| shape.rings().concat())?;
        check_points("obstacle", &self.obstacles, |obstacle| obstacle.shape.rings().concat())?;
        check_points("wall", &self.walls, |wall| wall.points.clone())?;
        check_points("door", &self.doors, |door| vec![door.from, door.to])?;
        check_points("item", &self.items, |item| vec![item.at])?;
        check_points("spawn", &self.spawns, |spawn| vec![spawn.at])?;
        check_breakables(&self.breakables, self.cells.as_ref())?;
        let mut names = HashSet::new();
        match self.doors.iter().find(|door| !names.insert(&door.name)) {
            Some(door) => Err(InputError::new(format!("two doors are named {:?}", door.name))),
            None => Ok(()),
        }
    }
}

/// The part of [`Map::check`] that an atlas repeats on loading.
pub fn check_breakables(parts: &[Breakable], cells: Option<&CellGrid>) -> Result<(), InputError> {
    let mut names = HashSet::new();
    for (number, Breakable { name, obstacles, walls }) in (1_usize..).zip(parts) {
        check_breakable_name(name)
            .and_then(|()| check_points("obstacle", obstacles, |it| it.shape.rings().concat()))
            .and_then(|()| check_points("wall", walls, |wall| wall.points.clone()))
            .map_err(|error| error.at(format_args!("breakable part {number}")))?;
        if !names.insert(name) {
            return Err(InputError::new(format!("two breakable parts are named {name:?}")));
        }
    }
    cells.map_or(Ok(()), check_grid).map_err(|error| error.at("cells"))
}

pub(crate) fn check_breakable_name(name: &str) -> Result<(), InputError> {
    if name.is_empty() {
        return Err(InputError::new("a breakable part needs a name"));
    }
    if name.len() > NAME_LIMIT_BYTES {
        let start = &name[..name.floor_char_boundary(40)];
        return Err(InputError::new(format!(
            "the name that starts {start:?} is longer than the limit of {NAME_LIMIT_BYTES} bytes"
        )));
    }
    Ok(())
}

fn check_grid(grid: &CellGrid) -> Result<(), InputError> {
    let CellGrid { origin, steps, first, size: [columns, rows], .. } = *grid;
    if !(1..=GRID_CELL_LIMIT).contains(&(u64::from(columns) * u64::from(rows))) {
        return Err(InputError::new(format!(
            "the grid is {columns} by {rows}, and should have from 1 to {GRID_CELL_LIMIT} cells"
        )));
    }
    let (Some(right), Some(bottom)) =
        (first[0].checked_add_unsigned(columns), first[1].checked_add_unsigned(rows))
    else {
        return Err(InputError::new(format!("its columns or rows run past {}", i32::MAX - 1)));
    };
    check_points("origin", &[origin], |&origin| vec![origin])?;
    check_points("step", &steps, |&step| vec![step])?;
    let [across, down] = steps.map(DVec2::from);
    let area = across.perp_dot(down).abs();
    if !area.is_normal() || area < LEAST_SINE * across.length() * down.length() {
        return Err(InputError::new("its steps are zero or parallel, so a cell has no area"));
    }
    let corners = [first, [right, first[1]], [right, bottom], [first[0], bottom]];
    check_points("corner", &corners, |&cell| vec![grid.corner(cell)])
}

fn check_points<T>(
    kind: &str,
    features: &[T],
    points: impl Fn(&T) -> Vec<Point>,
) -> Result<(), InputError> {
    let usable = |value: &f64| value.abs() <= LARGEST_COORDINATE;
    for (index, feature) in features.iter().enumerate() {
        if let Some(bad) = points(feature).as_flattened().iter().find(|value| !usable(value)) {
            let cause = format!("{bad:e} is not a coordinate within ±{LARGEST_COORDINATE:e}");
            return Err(InputError::new(cause).at(format_args!("{kind} {}", index + 1)));
        }
    }
    Ok(())
}
