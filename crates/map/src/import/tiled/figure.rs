//! The geometry of objects and of tiles' collision shapes, in pixels.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_3};

use glam::{DAffine2, DMat2, DVec2};

use super::document::{Object, Tile, Tileset};
use super::lattice::Lattice;
use crate::import::json::Xy;

const FLIPPED_ACROSS: u32 = 1 << 31;
const FLIPPED_DOWN: u32 = 1 << 30;
/// A turn of 60° on a hexagonal map.
const FLIPPED_DIAGONALLY: u32 = 1 << 29;
const TURNED_120: u32 = 1 << 28;

/// A curve's corners lie on it, so that the polygon hides nothing that the curve does not.
const SIDES_PER_QUARTER: u32 = 8;

#[derive(Clone)]
pub(super) struct Figure {
    pub(super) points: Vec<DVec2>,
    pub(super) is_area: bool,
}

/// A tile as one cell or one object shows it.
#[derive(Clone, Copy)]
pub(super) struct Stamp<'a> {
    pub(super) tileset: &'a Tileset,
    pub(super) tile: &'a Tile,
    pub(super) gid: u32,
}

impl Figure {
    pub(super) fn area(points: impl Into<Vec<DVec2>>) -> Self {
        Self { points: points.into(), is_area: true }
    }

    fn rect(size: DVec2) -> Self {
        Self::area([DVec2::ZERO, size.with_y(0.0), size, size.with_x(0.0)])
    }

    /// An object that shows no tile. Text has no figure, and a point's has one corner.
    pub(super) fn of(object: &Object, to_pixels: DAffine2) -> Option<Self> {
        let size = DVec2::new(object.width.unwrap_or(0.0), object.height.unwrap_or(0.0));
        let points = |points: &[Xy]| points.iter().map(|at| DVec2::new(at.x, at.y)).collect();
        let figure = match object {
            Object { text: Some(_), .. } => return None,
            Object { polygon: Some(ring), .. } => Self { points: points(ring), is_area: true },
            Object { polyline: Some(line), .. } => Self { points: points(line), is_area: false },
            _ if object.point || size == DVec2::ZERO => Self::area([DVec2::ZERO]),
            _ if size.x * size.y == 0.0 => Self { points: vec![DVec2::ZERO, size], is_area: false },
            _ if object.ellipse => Self::rounded(size, size / 2.0),
            _ if object.capsule => Self::rounded(size, DVec2::splat(size.min_element() / 2.0)),
            _ => Self::rect(size),
        };
        Some(figure.moved(pose(object, to_pixels) * DAffine2::from_mat2(to_pixels.matrix2)))
    }

    fn rounded(size: DVec2, radii: DVec2) -> Self {
        let quarters = (0..).zip([[1.0, 1.0], [-1.0, 1.0], [-1.0, -1.0], [1.0, -1.0]]);
        let points = quarters.flat_map(|(quarter, toward): (u32, [f64; 2])| {
            let centre = size / 2.0 + (size / 2.0 - radii) * DVec2::from(toward);
            (0..=SIDES_PER_QUARTER).map(move |step| {
                let quarters = f64::from(quarter) + f64::from(step) / f64::from(SIDES_PER_QUARTER);
                centre + radii * DVec2::from_angle(quarters * FRAC_PI_2)
            })
        });
        let mut points: Vec<DVec2> = points.collect();
        points.dedup();
        Self::area(points)
    }

    pub(super) fn moved(mut self, by: DAffine2) -> Self {
        self.points.iter_mut().for_each(|point| *point = by.transform_point2(*point));
        self
    }
}

/// Where an object stands and how it is turned. Tiled turns it as drawn, after any projection.
fn pose(object: &Object, to_pixels: DAffine2) -> DAffine2 {
    let position = to_pixels.transform_point2(DVec2::new(object.x, object.y));
    DAffine2::from_angle_translation(object.rotation.unwrap_or(0.0).to_radians(), position)
}

impl Stamp<'_> {
    fn size(&self) -> DVec2 {
        let Self { tileset, tile, .. } = self;
        let width = tile.width.or(tile.image_width).unwrap_or(tileset.tilewidth);
        DVec2::new(width, tile.height.or(tile.image_height).unwrap_or(tileset.tileheight))
    }

    fn offset(&self) -> DVec2 {
        DVec2::new(self.tileset.tileoffset.x, self.tileset.tileoffset.y)
    }

    /// The whole image, in the tile's own pixels.
    pub(super) fn frame(&self) -> Figure {
        Figure::rect(self.size())
    }

    /// The collision shapes, in the tile's own pixels.
    pub(super) fn shapes(&self) -> impl Iterator<Item = (&Object, Figure)> {
        let grid = &self.tileset.grid;
        let to_pixels = if grid.orientation == "isometric" && grid.height > 0.0 {
            let foot = DAffine2::from_translation(DVec2::new(0.0, self.size().y - grid.height));
            foot * Lattice::diamond(DVec2::new(grid.width, grid.height)).objects_to_pixels()
        } else {
            DAffine2::IDENTITY
        };
        let objects = self.tile.objectgroup.objects.iter();
        let figures = objects.filter_map(move |shape| Some((shape, Figure::of(shape, to_pixels)?)));
        figures.filter(|(_, figure)| figure.points.len() > 1)
    }

    /// From the tile's own pixels to those of its cell, measured from the cell's centre.
    pub(super) fn in_cell(&self, lattice: &Lattice) -> DAffine2 {
        let size = if self.tileset.tilerendersize == "grid" { lattice.cell } else { self.size() };
        let foot = lattice.cell * DVec2::new(-0.5, 0.5);
        DAffine2::from_translation(foot) * self.standing(size, lattice.is_hexagonal())
    }

    /// From the tile's own pixels to the map's, for an object that shows it.
    pub(super) fn in_object(&self, object: &Object, lattice: &Lattice) -> DAffine2 {
        let given = DVec2::new(object.width.unwrap_or(0.0), object.height.unwrap_or(0.0));
        let size = if given == DVec2::ZERO { self.size() } else { given };
        let anchor = match self.tileset.objectalignment.as_str() {
            "" | "unspecified" if lattice.is_isometric() => "bottom",
            "" | "unspecified" => "bottomleft",
            given => given,
        };
        let share = |low: &str, high: &str| {
            0.5 - f64::from(anchor.contains(low)) / 2.0 + f64::from(anchor.contains(high)) / 2.0
        };
        let foot = DVec2::new(-share("left", "right"), 1.0 - share("top", "bottom")) * size;
        pose(object, lattice.objects_to_pixels())
            * DAffine2::from_translation(foot)
            * self.standing(size, false)
    }

    /// Flips the tile, and fits it to a box of `size` whose bottom left corner is the origin.
    fn standing(&self, mut size: DVec2, is_hexagonal: bool) -> DAffine2 {
        let has = |flag: u32| self.gid & flag != 0;
        let mut scale = size / self.size().max(DVec2::splat(f64::MIN_POSITIVE));
        if self.tileset.fillmode == "preserve-aspect-fit" {
            scale = DVec2::splat(scale.min_element());
        }
        let sign = |flag: u32| if has(flag) { -1.0 } else { 1.0 };
        let flip = DMat2::from_diagonal(DVec2::new(sign(FLIPPED_ACROSS), sign(FLIPPED_DOWN)));
        let turn = if is_hexagonal {
            let sixths = f64::from(has(FLIPPED_DIAGONALLY)) + 2.0 * f64::from(has(TURNED_120));
            DMat2::from_angle(sixths * FRAC_PI_3) * flip
        } else if has(FLIPPED_DIAGONALLY) {
            size = DVec2::new(size.y, size.x);
            flip * DMat2::from_cols(DVec2::Y, DVec2::X)
        } else {
            flip
        };
        let centre = size * DVec2::new(0.5, -0.5) + self.offset() * scale;
        DAffine2::from_mat2_translation(turn * DMat2::from_diagonal(scale), centre)
            * DAffine2::from_translation(-self.size() / 2.0)
    }
}
