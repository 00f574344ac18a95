//! Where the editor draws each cell and each object, in every orientation.

use glam::{DAffine2, DVec2};

use super::document::Document;
use crate::model::bounding_box;
use crate::{InputError, Shape};

/// The size, shape and arrangement of a map's cells.
pub(super) struct Layout {
    /// The size of the box around one cell.
    pub(super) cell: DVec2,
    orientation: Orientation,
}

enum Orientation {
    Orthogonal,
    Isometric {
        /// The x of the top corner of the first cell.
        top_x: f64,
    },
    /// Hexagons, or diamonds if the sides have no length. Every other row or column is shifted.
    Staggered {
        by_column: bool,
        shifts_even: bool,
        side: f64,
    },
}

impl Layout {
    pub(super) fn of(map: &Document) -> Result<Self, InputError> {
        let cell = DVec2::new(map.tilewidth.into(), map.tileheight.into());
        if cell.min_element() == 0.0 {
            return Err(InputError::new("its tiles have no width or no height"));
        }
        let staggered = |side: u32| Orientation::Staggered {
            by_column: map.staggeraxis.as_deref() == Some("x"),
            shifts_even: map.staggerindex.as_deref() == Some("even"),
            side: side.into(),
        };
        let orientation = match map.orientation.as_str() {
            "orthogonal" => Orientation::Orthogonal,
            "isometric" => Orientation::Isometric { top_x: f64::from(map.height) * cell.x / 2.0 },
            "staggered" => staggered(0),
            "hexagonal" => staggered(map.hexsidelength),
            other => return Err(InputError::new(format!("unknown orientation {other:?}"))),
        };
        Ok(Self { cell, orientation })
    }

    /// One diamond of this size, on which an isometric tileset's shapes are drawn.
    pub(super) fn diamond(cell: DVec2) -> Self {
        Self { cell, orientation: Orientation::Isometric { top_x: cell.x / 2.0 } }
    }

    pub(super) fn is_isometric(&self) -> bool {
        matches!(self.orientation, Orientation::Isometric { .. })
    }

    pub(super) fn is_hexagonal(&self) -> bool {
        matches!(self.orientation, Orientation::Staggered { side, .. } if side > 0.0)
    }

    /// The transform from columns and rows to pixels, unless the cells are staggered.
    pub(super) fn grid_to_pixels(&self) -> Option<DAffine2> {
        let half = self.cell / 2.0;
        match self.orientation {
            Orientation::Orthogonal => Some(DAffine2::from_scale(self.cell)),
            Orientation::Isometric { top_x } => {
                Some(DAffine2::from_cols(half, half.with_x(-half.x), DVec2::new(top_x, 0.0)))
            }
            Orientation::Staggered { .. } => None,
        }
    }

    /// The transform from the coordinates that objects are stored in to pixels.
    pub(super) fn objects_to_pixels(&self) -> DAffine2 {
        let grid = self.grid_to_pixels().filter(|_| self.is_isometric());
        grid.map_or(DAffine2::IDENTITY, |grid| {
            grid * DAffine2::from_scale(DVec2::ONE / self.cell.y)
        })
    }

    /// The centre, in pixels, of the cell at `[column, row]`.
    pub(super) fn centre(&self, cell: [i32; 2]) -> DVec2 {
        let place = DVec2::from(cell.map(f64::from));
        let Orientation::Staggered { by_column, shifts_even, side } = self.orientation else {
            return self.grid_to_pixels().unwrap_or_default().transform_point2(place + 0.5);
        };
        let (across, along) = if by_column { (0, 1) } else { (1, 0) };
        let is_shifted = (cell[across] % 2 == 0) == shifts_even;
        let mut corner = place * self.cell;
        corner[across] = place[across] * (self.cell[across] + side) / 2.0;
        corner[along] += if is_shifted { self.cell[along] / 2.0 } else { 0.0 };
        corner + self.cell / 2.0
    }

    /// A cell's corners, relative to its centre.
    pub(super) fn outline(&self) -> Vec<DVec2> {
        let hexagon =
            |[x, y]: [f64; 2], s: f64| [[0., -y], [x, -s], [x, s], [0., y], [-x, s], [-x, -s]];
        let [x, y] = (self.cell / 2.0).to_array();
        let mut corners = match self.orientation {
            Orientation::Orthogonal => vec![[-x, -y], [x, -y], [x, y], [-x, y]],
            Orientation::Isometric { .. } => hexagon([x, y], 0.0).into(),
            Orientation::Staggered { by_column: false, side, .. } => {
                hexagon([x, y], side / 2.0).into()
            }
            Orientation::Staggered { side, .. } => {
                hexagon([y, x], side / 2.0).map(|[y, x]| [x, y]).into()
            }
        };
        corners.dedup();
        corners.into_iter().map(DVec2::from).collect()
    }

    /// The area that the cells from `first` to `last` cover. If staggered, the box around it.
    pub(super) fn boundary(&self, first: [i32; 2], last: [i32; 2]) -> Shape {
        let [low, high] = [first, last.map(|index| index + 1)].map(|at| at.map(f64::from));
        let place = |grid: DAffine2, at: [f64; 2]| grid.transform_point2(at.into()).to_array();
        match self.grid_to_pixels() {
            Some(grid) if self.is_isometric() => {
                let corners = Shape::rect(low, high).rings().concat();
                Shape::polygon(Vec::from_iter(corners.into_iter().map(|at| place(grid, at))))
            }
            Some(grid) => Shape::rect(place(grid, low), place(grid, high)),
            None => {
                // Either of the first two rows or columns may be the shifted one.
                let ends = |axis: usize| {
                    [0, 1]
                        .map(|step| (first[axis] + step).min(last[axis]))
                        .into_iter()
                        .chain([last[axis]])
                };
                let outermost =
                    ends(0).flat_map(|x| ends(1).map(move |y| self.centre([x, y]).into()));
                let [low, high] = bounding_box(outermost).map(DVec2::from);
                Shape::rect((low - self.cell / 2.0).into(), (high + self.cell / 2.0).into())
            }
        }
    }
}
