//! The square grid on which a surface's columns stand.

use glam::{IVec2, Vec2};
use serde::{Deserialize, Serialize};

/// The offsets to a column's neighbours, anticlockwise. The odd ones are diagonal.
pub const DIRECTIONS: [IVec2; 8] = [
    IVec2::new(1, 0),
    IVec2::new(1, 1),
    IVec2::new(0, 1),
    IVec2::new(-1, 1),
    IVec2::new(-1, 0),
    IVec2::new(-1, -1),
    IVec2::new(0, -1),
    IVec2::new(1, -1),
];

/// The cost of a move along an axis, and of a diagonal one. They are close to 1 and √2.
pub(crate) const COSTS: [u32; 2] = [5, 7];

/// Where the columns stand, in local coordinates.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Grid {
    /// The position of column (0, 0).
    pub origin: Vec2,
    /// The distance from one column to the next.
    pub spacing: f32,
    /// How many columns there are along each axis.
    pub size: IVec2,
}

impl Grid {
    /// A column's place in row-by-row order, if the grid has that column.
    #[inline]
    pub fn index(&self, column: IVec2) -> Option<usize> {
        let is_inside =
            (0..self.size.x).contains(&column.x) && (0..self.size.y).contains(&column.y);
        is_inside.then(|| column.y as usize * self.size.x as usize + column.x as usize)
    }

    /// The column at a place in row-by-row order.
    pub fn column(&self, index: usize) -> IVec2 {
        let width = self.size.x as usize;
        IVec2::new((index % width) as i32, (index / width) as i32)
    }

    /// Where a column stands.
    #[inline]
    pub fn position(&self, column: IVec2) -> Vec2 {
        self.origin + column.as_vec2() * self.spacing
    }

    /// The lowest corner of the square of four columns around a position. For a position far off
    /// the grid, it is some nearer square that is off the grid too.
    #[inline]
    pub(crate) fn square_at(&self, at: Vec2) -> IVec2 {
        let square = ((at - self.origin) / self.spacing).floor().as_ivec2();
        square.clamp(IVec2::splat(-64), self.size + 64)
    }

    /// The four columns around a position, which may be off the grid.
    pub(crate) fn columns_around(&self, at: Vec2) -> [IVec2; 4] {
        let square = self.square_at(at);
        [IVec2::ZERO, IVec2::X, IVec2::Y, IVec2::ONE].map(|offset| square + offset)
    }
}

/// The least cost of the moves that add up to an offset.
#[inline]
pub(crate) fn least_cost(offset: IVec2) -> u32 {
    let [x, y] = offset.to_array().map(i32::unsigned_abs);
    COSTS[0] * x.max(y) + (COSTS[1] - COSTS[0]) * x.min(y)
}
