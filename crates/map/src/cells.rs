//! Outlines of groups of grid cells, for the formats that store a grid.

use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::simplify::Simplify;
use i_overlay::i_float::int::point::IntPoint;

use crate::{Point, Shape};

/// Unites cells, given as `[column, row]`, into polygons. `corner` places a corner of the grid.
pub(crate) fn outlines(
    cells: impl IntoIterator<Item = [i32; 2]>,
    corner: impl Fn(Point) -> Point,
) -> Vec<Shape> {
    let mut cells: Vec<[i32; 2]> = cells.into_iter().collect();
    cells.sort_unstable_by_key(|&[column, row]| (row, column));
    cells.dedup();
    let runs: Vec<Vec<IntPoint<i32>>> = cells
        .chunk_by(|a, b| [a[0] + 1, a[1]] == *b)
        .map(|run| {
            let ([left, top], right) = (run[0], run[0][0] + run.len() as i32);
            [(left, top), (right, top), (right, top + 1), (left, top + 1)]
                .map(|(x, y)| IntPoint::new(x, y))
                .to_vec()
        })
        .collect();
    let place = |ring: Vec<IntPoint<i32>>| {
        ring.iter().map(|point| corner([point.x.into(), point.y.into()])).collect()
    };
    let united = runs.simplify(FillRule::NonZero, Default::default());
    united.into_iter().map(|rings| Shape::from_rings(rings.into_iter().map(place))).collect()
}
