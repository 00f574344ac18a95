//! A grid of breakable cells in RON, where each row is a line of text.

use serde::de::Error;
use serde::{Deserialize, Deserializer};

use crate::{CellGrid, Point};

const FILLED: char = '#';
const CLEAR: char = '.';

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Cells {
    #[serde(default)]
    origin: Point,
    steps: [Point; 2],
    #[serde(default)]
    first: [i32; 2],
    rows: Vec<String>,
}

pub(super) fn read<'a, D: Deserializer<'a>>(input: D) -> Result<Option<CellGrid>, D::Error> {
    let Cells { origin, steps, first, rows } = Cells::deserialize(input)?;
    let width = rows.first().map_or(0, String::len);
    for (number, row) in (1_usize..).zip(&rows) {
        if let Some(bad) = row.chars().find(|cell| ![FILLED, CLEAR].contains(cell)) {
            return Err(Error::custom(format!(
                "row {number} of the cells has {bad:?}, and a cell is {FILLED:?} or {CLEAR:?}"
            )));
        }
        if row.len() != width {
            let cause = format!("row {number} has {} cells, and the first has {width}", row.len());
            return Err(Error::custom(cause));
        }
    }
    let size = [width, rows.len()].map(|count| u32::try_from(count).unwrap_or(u32::MAX));
    let mut grid = CellGrid::new(origin, steps, first, size);
    for (cell, symbol) in grid.cells().zip(rows.iter().flat_map(|row| row.chars())) {
        grid.set_filled(cell, symbol == FILLED);
    }
    Ok(Some(grid))
}

/// The field `cells` of a map.
pub(super) fn write(grid: &CellGrid) -> String {
    let pair = |[x, y]: Point| format!("({x:?}, {y:?})");
    let ([across, down], [column, row]) = (grid.steps.map(pair), grid.first);
    let mut text = String::from("    cells: (\n");
    text += &format!("        origin: {},\n", pair(grid.origin));
    text += &format!("        steps: ({across}, {down}),\n");
    text += &format!("        first: ({column}, {row}),\n");
    text += "        rows: [\n";
    let mut symbols = grid.cells().map(|cell| if grid.is_filled(cell) { FILLED } else { CLEAR });
    for _ in 0..grid.size[1] {
        let row: String = symbols.by_ref().take(grid.size[0] as usize).collect();
        text += &format!("            \"{row}\",\n");
    }
    text + "        ],\n    ),\n"
}
