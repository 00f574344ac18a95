//! The obstacles as an atlas has them. They are built once, so a new space costs the same on any map.

use std::sync::Arc;

use purview_atlas::Atlas;

use super::breakables::Breakables;
use super::cells::Cells;
use super::doors::Doors;

#[derive(Clone)]
pub(super) struct InitialObstacles {
    pub(super) doors: Doors,
    pub(super) cells: Cells,
    pub(super) breakables: Breakables,
}

impl InitialObstacles {
    pub(super) fn of(atlas: Option<&Atlas>) -> Self {
        let Some(atlas) = atlas else { return Self::build(None) };
        let mut initial = atlas.derived(|| Self::build(Some(atlas)));
        // Each tick clones this, and threads that tick different spaces would contend for one count.
        initial.doors.open = Arc::from(&*initial.doors.open);
        initial
    }

    fn build(atlas: Option<&Atlas>) -> Self {
        let grid = atlas.and_then(Atlas::cells);
        let cells = grid.map(Cells::new).unwrap_or_default();
        let breakables = Breakables::new(atlas.map_or(&[], Atlas::breakables));
        // Layers are built when they are first asked for, and clones made after that share them.
        breakables.layer();
        if let Some(grid) = grid {
            cells.layer(grid);
        }
        Self { doors: Doors::new(atlas), cells, breakables }
    }
}
