//! The obstacles at the latest tick, and the edits that wait for the next.

use std::sync::Arc;

use glam::DVec3;
use purview_atlas::Atlas;
use purview_map::{CellGrid, Up};

use super::added::AddedObstacles;
use super::breakables::Breakables;
use super::cells::{Cells, cell_entered};
use super::clock::Clock;
use super::doors::{DoorChanges, Doors};
use super::initial::InitialObstacles;
use super::placed::Label;
use super::shape::Axes;
use super::snapshot::Obstacles;
use crate::prefetch::prefetch_bytes;
use crate::{Explanation, SpaceError};

#[derive(Debug)]
pub(crate) struct ObstacleState {
    pub(crate) doors: Doors,
    pub(crate) added: AddedObstacles,
    pub(crate) cells: Cells,
    breakables: Breakables,
    atlas: Option<Atlas>,
    current: Obstacles,
    /// Some placed obstacle changed at the latest tick.
    has_changed: bool,
}

impl ObstacleState {
    /// The obstacles as the atlas has them.
    pub(crate) fn new(atlas: Option<&Atlas>, look_ahead: f64) -> Self {
        let axes = match atlas.map(Atlas::up) {
            Some(None) => Axes::Flat,
            up => Axes::Upright(up.flatten().unwrap_or(Up::Z)),
        };
        let InitialObstacles { doors, cells, breakables } = InitialObstacles::of(atlas);
        let clock = Clock { look_ahead, ..Clock::default() };
        let (open_doors, version) = (doors.open.clone(), doors.version);
        Self {
            doors,
            added: AddedObstacles::new(axes, clock),
            cells,
            breakables,
            atlas: atlas.cloned(),
            current: Obstacles {
                open_doors,
                version,
                layers: Default::default(),
                clock,
                is_flat: matches!(axes, Axes::Flat),
            },
            has_changed: false,
        }
    }

    /// The obstacles at the latest tick.
    #[inline]
    pub(crate) fn current(&self) -> &Obstacles {
        &self.current
    }

    /// The obstacles with the edits since the latest tick.
    pub(crate) fn edited(&self) -> Obstacles {
        let cells = self.atlas.as_ref().and_then(Atlas::cells).map(|grid| self.cells.layer(grid));
        let layers = self.added.layers().into_iter().chain([self.breakables.layer()]).chain(cells);
        Obstacles {
            open_doors: self.doors.open.clone(),
            version: self.doors.version,
            layers: layers.flatten().cloned().collect(),
            clock: self.added.clock,
            is_flat: self.current.is_flat,
        }
    }

    /// The doors that changed at the latest tick.
    pub(crate) fn changes(&self) -> &DoorChanges {
        &self.doors.changes
    }

    /// Whether any placed obstacle came, moved or went at the latest tick.
    #[inline]
    pub(crate) fn has_placed_changed(&self) -> bool {
        self.has_changed
    }

    /// Whether every obstacle hides just what it did at the tick before.
    pub(crate) fn is_idle(&self) -> bool {
        self.changes().is_empty() && !self.has_changed && !self.added.has_lifetimes()
    }

    /// Ends a step of this many seconds, and makes the edits current.
    pub(crate) fn begin_tick(&mut self, step: f64) {
        self.doors.begin_tick(&self.current.open_doors);
        self.added.begin_tick(step);
        let new = self.edited();
        let old_layers = self.current.layers.iter().map(Arc::as_ptr);
        self.has_changed = !new.layers.iter().map(Arc::as_ptr).eq(old_layers);
        self.current = new;
    }

    /// Starts loading the count that each tick's snapshot of the doors changes. It lies before them.
    #[inline]
    pub(crate) fn prefetch(&self) {
        prefetch_bytes(self.doors.open.as_ptr().addr().wrapping_sub(2 * size_of::<usize>()), 1);
    }

    /// Counts ticks at which nothing happened.
    pub(crate) fn skip_ticks(&mut self, count: u64) {
        self.added.clock.tick += count;
    }

    pub(crate) fn is_broken(&self, name: &str) -> Result<bool, SpaceError> {
        match self.breakable_door(name) {
            Some(door) => Ok(self.doors.is_open(door)),
            None => self.breakables.is_broken(name),
        }
    }

    pub(crate) fn set_broken(&mut self, name: &str, broken: bool) -> Result<(), SpaceError> {
        match self.breakable_door(name) {
            Some(door) => self.doors.set_open(door, broken),
            None => self.breakables.set_broken(name, broken, self.added.clock.tick + 1)?,
        }
        Ok(())
    }

    /// The door that a breakable part of a level is baked as.
    fn breakable_door(&self, name: &str) -> Option<usize> {
        let atlas = self.atlas.as_ref()?;
        self.doors.index(name).ok().filter(|&door| atlas.is_breakable_door(door))
    }

    pub(crate) fn is_cell_filled(&self, cell: [i32; 2]) -> Result<bool, SpaceError> {
        Ok(self.cells.is_filled(grid_with(self.atlas.as_ref(), cell)?, cell))
    }

    pub(crate) fn set_cell(&mut self, cell: [i32; 2], filled: bool) -> Result<(), SpaceError> {
        let grid = grid_with(self.atlas.as_ref(), cell)?;
        self.cells.set_filled(grid, cell, filled, self.added.clock.tick + 1);
        Ok(())
    }
}

/// An atlas's grid of breakable cells, if that has this cell.
fn grid_with(atlas: Option<&Atlas>, cell: [i32; 2]) -> Result<&CellGrid, SpaceError> {
    let grid = atlas.and_then(Atlas::cells).ok_or(SpaceError::NoCells)?;
    grid.contains(cell).then_some(grid).ok_or(SpaceError::UnknownCell(cell))
}

/// Names the obstacle that a line runs into at this fraction of its length.
pub(crate) fn explain_placed(
    atlas: Option<&Atlas>,
    label: &Label,
    line: [DVec3; 2],
    fraction: f64,
) -> Option<Explanation> {
    Some(match label {
        Label::Added(name) => Explanation::Obstacle { name: name.to_string() },
        Label::Breakable(name) => Explanation::Breakable { name: name.to_string() },
        Label::Cells => {
            let line = line.map(DVec3::truncate);
            Explanation::Cell { cell: cell_entered(atlas?.cells()?, line, fraction) }
        }
    })
}
