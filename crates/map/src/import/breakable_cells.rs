//! Gathers the breakable cells of a map's layers into its one grid. The rest have to be baked.

use glam::{DAffine2, DVec2, IVec2};

use super::cells::Cells;
use super::tally::Tally;
use crate::check::GRID_CELL_LIMIT;
use crate::{CellGrid, Imported, InputError, Obstacle, Stops};

/// Positions that differ by less than this share of a cell differ only by rounding.
const TOLERANCE: f64 = 1e-6;

/// The most columns or rows that a layer or a map may lie from cell `[0, 0]`, so that no sum overflows.
const MAX_INDEX: f64 = (1 << 28) as f64;

/// Why something that is marked breakable cannot be a cell of the grid.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Misfit {
    Staggered,
    PartOfCell,
    NotSolid,
    OffTheGrid,
}

#[derive(Default)]
pub(super) struct BreakableCells {
    /// The transform from columns and rows to the map, which the first layer sets.
    to_map: Option<DAffine2>,
    filled: Cells,
    /// What is baked instead, by the layer or map that it is in.
    misfits: Tally<(String, Misfit)>,
}

impl BreakableCells {
    /// Adds the cells of a layer or a map, which warnings call `source`. Returns those that do not
    /// fit, as obstacles.
    pub(super) fn add(
        &mut self,
        source: &str,
        cells: &Cells,
        to_map: DAffine2,
    ) -> Result<Vec<Obstacle>, InputError> {
        let shift = self.shift_of(to_map);
        let mut baked = Cells::default();
        for (cell, stops) in cells.iter() {
            match shift {
                Some(shift) if stops == Stops::Both => {
                    self.filled.add((IVec2::from(cell) + shift).into(), stops)?;
                }
                _ => baked.add(cell, stops)?,
            }
        }
        if baked.iter().next().is_some() {
            self.warn(source, if shift.is_some() { Misfit::NotSolid } else { Misfit::OffTheGrid });
        }
        Ok(obstacles(&baked, to_map))
    }

    /// Records that something in `source` is baked, though it is marked.
    pub(super) fn warn(&mut self, source: &str, misfit: Misfit) {
        self.misfits.add((source.into(), misfit));
    }

    /// The cell of the grid on which a layer's cell `[0, 0]` lies, if the two line up.
    fn shift_of(&mut self, layer: DAffine2) -> Option<IVec2> {
        if !layer.is_finite() || !layer.matrix2.determinant().is_normal() {
            return None;
        }
        let grid = *self.to_map.get_or_insert(layer);
        let shift = grid.matrix2.inverse() * (layer.translation - grid.translation);
        let lines_up = grid.matrix2 == layer.matrix2 && shift.abs_diff_eq(shift.round(), TOLERANCE);
        (lines_up && shift.abs().max_element() < MAX_INDEX).then(|| shift.round().as_ivec2())
    }

    /// Gives the map a grid that covers its boundary, if any layer was added.
    pub(super) fn add_to(self, Imported { map, warnings, .. }: &mut Imported) {
        for ((source, misfit), _) in self.misfits.into_counts() {
            let what = match misfit {
                Misfit::Staggered => "hexagonal or staggered cells",
                Misfit::PartOfCell => "shapes that do not fill their cell",
                Misfit::NotSolid => "cells that stop only sight or only walking",
                Misfit::OffTheGrid => "cells that do not line up with the first breakable layer's",
            };
            warnings.push(format!("{source}: {what} cannot be breakable, so they are baked"));
        }
        let Some(to_map) = self.to_map else { return };
        let to_grid = to_map.inverse();
        let corners = map.boundary.iter().flat_map(|shape| shape.rings().concat());
        let corners = corners.map(|at| to_grid.transform_point2(at.into()));
        let centres = self.filled.iter().map(|(cell, _)| IVec2::from(cell).as_dvec2() + 0.5);
        let (mut low, mut high) = (DVec2::INFINITY, DVec2::NEG_INFINITY);
        for at in corners.chain(centres) {
            low = low.min((at + TOLERANCE).floor());
            high = high.max((at - TOLERANCE).ceil());
        }
        let size = (high - low).max(DVec2::ONE);
        if size.element_product() > GRID_CELL_LIMIT as f64 || low.abs().max_element() > MAX_INDEX {
            warnings.push(format!(
                "the map spans over the limit of {GRID_CELL_LIMIT} breakable cells, so they are baked"
            ));
            map.obstacles.extend(obstacles(&self.filled, to_map));
            return;
        }
        let (origin, steps) = (to_map.translation.into(), to_map.matrix2.to_cols_array_2d());
        let mut grid = CellGrid::new(
            origin,
            steps,
            low.as_ivec2().into(),
            size.to_array().map(|count| count as u32),
        );
        for (cell, _) in self.filled.iter() {
            grid.set_filled(cell, true);
        }
        map.cells = Some(grid);
    }
}

fn obstacles(cells: &Cells, to_map: DAffine2) -> Vec<Obstacle> {
    cells.obstacles(|at| to_map.transform_point2(at.into()).into())
}
