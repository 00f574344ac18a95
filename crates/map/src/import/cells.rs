//! Outlines of groups of grid cells, for the formats that store a grid.
//!
//! This calls `i_overlay`, the library behind `geo`'s unions, on integers. `geo` covers the same
//! area with different rings, which would change the maps that `convert` writes.

use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::simplify::Simplify;
use i_overlay::i_float::int::point::IntPoint;

use crate::{InputError, Obstacle, Point, Shape, Stops};

/// The most runs in one grid. A map with more could not be baked within the tile limit.
const RUN_LIMIT: usize = 4_000_000;

/// Consecutive cells of one row, from `first` up to but not including the column `end`.
struct Run {
    first: [i32; 2],
    end: i32,
    stops: Stops,
}

/// The cells of one grid that stop something.
#[derive(Default)]
pub(super) struct Cells(Vec<Run>);

impl Cells {
    /// Adds the cell at `[column, row]`. Cells that come in reading order take the least memory.
    pub(super) fn add(&mut self, cell: [i32; 2], stops: Stops) -> Result<(), InputError> {
        let is_full = self.0.len() == RUN_LIMIT;
        match self.0.last_mut() {
            Some(run) if [run.end, run.first[1]] == cell && run.stops == stops => run.end += 1,
            _ if is_full => {
                let cause = format!("its blocked cells form over the limit of {RUN_LIMIT} runs");
                return Err(InputError::new(cause));
            }
            _ => self.0.push(Run { first: cell, end: cell[0] + 1, stops }),
        }
        Ok(())
    }

    /// Each cell, and what it stops.
    pub(super) fn iter(&self) -> impl Iterator<Item = ([i32; 2], Stops)> {
        self.0.iter().flat_map(|&Run { first: [left, row], end, stops }| {
            (left..end).map(move |column| ([column, row], stops))
        })
    }

    /// Unites the cells into polygons. `corner` places a corner of the grid on the map.
    pub(super) fn obstacles(&self, corner: impl Fn(Point) -> Point) -> Vec<Obstacle> {
        let to_map = |ring: Vec<IntPoint<i32>>| {
            ring.iter().map(|point| corner([point.x.into(), point.y.into()])).collect()
        };
        let mut obstacles = Vec::new();
        for stops in [Stops::Both, Stops::Sight, Stops::Walking] {
            let runs: Vec<_> =
                self.0.iter().filter(|run| run.stops == stops).map(outline).collect();
            for rings in runs.simplify(FillRule::NonZero, Default::default()) {
                let shape = Shape::from_rings(rings.into_iter().map(to_map));
                obstacles.push(Obstacle::new(shape, stops));
            }
        }
        obstacles
    }
}

fn outline(&Run { first: [left, top], end: right, .. }: &Run) -> Vec<IntPoint<i32>> {
    let corners = [(left, top), (right, top), (right, top + 1), (left, top + 1)];
    corners.map(|(x, y)| IntPoint::new(x, y)).to_vec()
}
