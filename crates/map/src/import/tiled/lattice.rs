//! Where the editor draws each cell, and each object.

use glam::{DAffine2, DVec2};

use super::document::Document;
use crate::{InputError, Shape};

pub(super) struct Lattice {
    /// The size of the box round one cell.
    pub(super) cell: DVec2,
    kind: Kind,
}

enum Kind {
    Orthogonal,
    /// With the x of the top corner of the first cell.
    Isometric(f64),
    /// Hexagons, or diamonds if the sides have no length. Every other row or column is shifted.
    Staggered {
        by_column: bool,
        shifts_even: bool,
        side: f64,
    },
}

impl Lattice {
    pub(super) fn of(map: &Document) -> Result<Self, InputError> {
        let cell = DVec2::new(map.tilewidth.into(), map.tileheight.into());
        if cell.min_element() == 0.0 {
            return Err(InputError::new("its tiles have no width or no height"));
        }
        let staggered = |side: u32| Kind::Staggered {
            by_column: map.staggeraxis.as_deref() == Some("x"),
            shifts_even: map.staggerindex.as_deref() == Some("even"),
            side: side.into(),
        };
        let kind = match map.orientation.as_str() {
            "orthogonal" => Kind::Orthogonal,
            "isometric" => Kind::Isometric(f64::from(map.height) * cell.x / 2.0),
            "staggered" => staggered(0),
            "hexagonal" => staggered(map.hexsidelength),
            other => return Err(InputError::new(format!("unknown orientation {other:?}"))),
        };
        Ok(Self { cell, kind })
    }

    /// One diamond of this size, on which an isometric tileset's shapes are drawn.
    pub(super) fn diamond(cell: DVec2) -> Self {
        Self { cell, kind: Kind::Isometric(cell.x / 2.0) }
    }

    pub(super) fn is_isometric(&self) -> bool {
        matches!(self.kind, Kind::Isometric(_))
    }

    pub(super) fn is_hexagonal(&self) -> bool {
        matches!(self.kind, Kind::Staggered { side, .. } if side > 0.0)
    }

    /// From columns and rows to pixels, unless the cells are staggered.
    pub(super) fn grid_to_pixels(&self) -> Option<DAffine2> {
        let half = self.cell / 2.0;
        match self.kind {
            Kind::Orthogonal => Some(DAffine2::from_scale(self.cell)),
            Kind::Isometric(top) => {
                Some(DAffine2::from_cols(half, half.with_x(-half.x), DVec2::new(top, 0.0)))
            }
            Kind::Staggered { .. } => None,
        }
    }

    /// From the coordinates that objects are stored in to pixels.
    pub(super) fn objects_to_pixels(&self) -> DAffine2 {
        let grid = self.grid_to_pixels().filter(|_| self.is_isometric());
        grid.map_or(DAffine2::IDENTITY, |grid| {
            grid * DAffine2::from_scale(DVec2::ONE / self.cell.y)
        })
    }

    pub(super) fn centre(&self, cell: [i32; 2]) -> DVec2 {
        let place = DVec2::from(cell.map(f64::from));
        let Kind::Staggered { by_column, shifts_even, side } = self.kind else {
            return self.grid_to_pixels().unwrap_or_default().transform_point2(place + 0.5);
        };
        let (across, along) = if by_column { (0, 1) } else { (1, 0) };
        let is_shifted = (cell[across] % 2 == 0) == shifts_even;
        let mut corner = place * self.cell;
        corner[across] = place[across] * (self.cell[across] + side) / 2.0;
        corner[along] += if is_shifted { self.cell[along] / 2.0 } else { 0.0 };
        corner + self.cell / 2.0
    }

    /// A cell's corners, from its centre.
    pub(super) fn outline(&self) -> Vec<DVec2> {
        let hexagon =
            |[x, y]: [f64; 2], s: f64| [[0., -y], [x, -s], [x, s], [0., y], [-x, s], [-x, -s]];
        let [x, y] = (self.cell / 2.0).to_array();
        let mut corners = match self.kind {
            Kind::Orthogonal => vec![[-x, -y], [x, -y], [x, y], [-x, y]],
            Kind::Isometric(_) => hexagon([x, y], 0.0).into(),
            Kind::Staggered { by_column: false, side, .. } => hexagon([x, y], side / 2.0).into(),
            Kind::Staggered { side, .. } => hexagon([y, x], side / 2.0).map(|[y, x]| [x, y]).into(),
        };
        corners.dedup();
        corners.into_iter().map(DVec2::from).collect()
    }

    /// The ground that the cells from `first` to `last` cover. For staggered cells, its box.
    pub(super) fn ground(&self, first: [i32; 2], last: [i32; 2]) -> Shape {
        let [low, high] = [first, last.map(|index| index + 1)].map(|at| at.map(f64::from));
        let place = |grid: DAffine2, at: [f64; 2]| grid.transform_point2(at.into()).to_array();
        match self.grid_to_pixels() {
            Some(grid) if self.is_isometric() => {
                let corners = Shape::rect(low, high).rings().concat();
                Shape::polygon(Vec::from_iter(corners.into_iter().map(|at| place(grid, at))))
            }
            Some(grid) => Shape::rect(place(grid, low), place(grid, high)),
            None => {
                let ends = |axis: usize| {
                    [0, 1]
                        .map(|step| (first[axis] + step).min(last[axis]))
                        .into_iter()
                        .chain([last[axis]])
                };
                let rim = ends(0).flat_map(|x| ends(1).map(move |y| self.centre([x, y]).into()));
                let [low, high] = crate::model::bounds(rim).map(DVec2::from);
                Shape::rect((low - self.cell / 2.0).into(), (high + self.cell / 2.0).into())
            }
        }
    }
}
