//! A scene's size and grid, which say where on the canvas it lies.

use glam::DVec2;
use serde::Deserialize;
use serde_json::Value;

use super::wall::SceneWall;
use crate::import::json;
use crate::{InputError, Point};

const DEFAULT_GRID_SIZE: f64 = 100.0;

/// Grid types whose hexagons lie in rows, and in columns.
const HEX_ROWS: [f64; 2] = [2.0, 3.0];
const HEX_COLUMNS: [f64; 2] = [4.0, 5.0];

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Scene {
    width: f64,
    height: f64,
    /// The margin around the scene, as a share of its size.
    pub(super) padding: Option<f64>,
    /// The size of a cell, or from version 10 an object with a `size` and a `type`.
    #[serde(default)]
    grid: Value,
    /// Holds the scene's shift from version 10, as `offsetX` and `offsetY`.
    #[serde(default)]
    background: Value,
    shift_x: Option<f64>,
    shift_y: Option<f64>,
    #[serde(default)]
    flags: Value,
    pub(super) walls: Vec<SceneWall>,
}

impl Scene {
    /// The top left and the bottom right corner of the scene, if it has this padding.
    pub(super) fn corners(&self, padding: f64) -> Result<[Point; 2], InputError> {
        let size = DVec2::new(self.width, self.height);
        let cell = json::number(self.grid.get("size").unwrap_or(&self.grid));
        let cell = cell.unwrap_or(DEFAULT_GRID_SIZE);
        if size.min_element() <= 0.0 || cell <= 0.0 {
            return Err(InputError::new("a scene's width, height and grid size should be above 0"));
        }
        let offset = |key: &str| json::number(&self.background[key]);
        let shift = [offset("offsetX").or(self.shift_x), offset("offsetY").or(self.shift_y)];
        let low = self.round_to_cells(size * padding, cell)
            - DVec2::from(shift.map(Option::unwrap_or_default));
        Ok([low.into(), (low + size).into()])
    }

    /// Rounds a margin up to whole cells, as Foundry does.
    fn round_to_cells(&self, margin: DVec2, cell: f64) -> DVec2 {
        let interleaved = self.interleaved_axis();
        let mut stride = DVec2::splat(cell);
        if let Some(axis) = interleaved {
            stride[axis] *= 3_f64.sqrt() / 2.0;
        }
        // A division would round differently now and then, and move the scene by a whole cell.
        let cells = (margin * stride.recip()).ceil();
        let mut rounded = cells * stride;
        if let Some(axis) = interleaved.filter(|&axis| cells[axis] % 2.0 == 1.0) {
            rounded[1 - axis] += cell / 2.0;
        }
        rounded
    }

    /// The axis along which hexagons interleave. Before version 10, they were padded like squares.
    fn interleaved_axis(&self) -> Option<usize> {
        let kind = json::number(&self.grid["type"])?;
        let axis = [HEX_COLUMNS, HEX_ROWS].iter().position(|kinds| kinds.contains(&kind));
        axis.filter(|_| self.flags["core"]["legacyHex"] != true)
    }
}
