//! Where a tile lands when a cell or an object shows it: its flips, scale, offset and alignment.

use std::f64::consts::FRAC_PI_3;

use glam::{DAffine2, DMat2, DVec2};

use super::document::{Object, Tile, Tileset};
use super::geometry::{Geometry, object_transform};
use super::layout::Layout;

const FLIPPED_HORIZONTALLY: u32 = 1 << 31;
const FLIPPED_VERTICALLY: u32 = 1 << 30;
/// On a hexagonal map, this bit means a rotation of 60° instead.
const FLIPPED_DIAGONALLY: u32 = 1 << 29;
const ROTATED_120: u32 = 1 << 28;

/// A tile as one cell or one object shows it.
#[derive(Clone, Copy)]
pub(super) struct TileInstance<'a> {
    pub(super) tileset: &'a Tileset,
    pub(super) tile: &'a Tile,
    /// The tile's number, with its flip bits.
    pub(super) gid: u32,
}

impl<'a> TileInstance<'a> {
    fn size(&self) -> DVec2 {
        let Self { tileset, tile, .. } = self;
        let width = tile.width.or(tile.image_width).unwrap_or(tileset.tilewidth);
        DVec2::new(width, tile.height.or(tile.image_height).unwrap_or(tileset.tileheight))
    }

    fn offset(&self) -> DVec2 {
        DVec2::new(self.tileset.tileoffset.x, self.tileset.tileoffset.y)
    }

    /// The whole image, in the tile's own pixels.
    pub(super) fn image_rect(&self) -> Geometry {
        Geometry::rect(self.size())
    }

    /// The collision shapes, in the tile's own pixels.
    pub(super) fn shapes(&self) -> impl Iterator<Item = (&'a Object, Geometry)> {
        let grid = &self.tileset.grid;
        let to_pixels = if grid.orientation == "isometric" && grid.height > 0.0 {
            let bottom_left =
                DAffine2::from_translation(DVec2::new(0.0, self.size().y - grid.height));
            bottom_left * Layout::diamond(DVec2::new(grid.width, grid.height)).objects_to_pixels()
        } else {
            DAffine2::IDENTITY
        };
        let objects = self.tile.objectgroup.objects.iter();
        let geometries =
            objects.filter_map(move |shape| Some((shape, Geometry::of(shape, to_pixels)?)));
        geometries.filter(|(_, geometry)| geometry.points.len() > 1)
    }

    /// The transform from the tile's pixels to those of its cell, measured from the cell's centre.
    pub(super) fn transform_in_cell(&self, layout: &Layout) -> DAffine2 {
        let size = if self.tileset.tilerendersize == "grid" { layout.cell } else { self.size() };
        let bottom_left = layout.cell * DVec2::new(-0.5, 0.5);
        DAffine2::from_translation(bottom_left) * self.fit_to_box(size, layout.is_hexagonal())
    }

    /// The transform from the tile's pixels to the map's, for an object that shows it.
    pub(super) fn transform_in_object(&self, object: &Object, layout: &Layout) -> DAffine2 {
        let given = DVec2::new(object.width.unwrap_or(0.0), object.height.unwrap_or(0.0));
        let size = if given == DVec2::ZERO { self.size() } else { given };
        let anchor = match self.tileset.objectalignment.as_str() {
            "" | "unspecified" if layout.is_isometric() => "bottom",
            "" | "unspecified" => "bottomleft",
            given => given,
        };
        let fraction = |low: &str, high: &str| {
            0.5 - f64::from(anchor.contains(low)) / 2.0 + f64::from(anchor.contains(high)) / 2.0
        };
        let bottom_left =
            DVec2::new(-fraction("left", "right"), 1.0 - fraction("top", "bottom")) * size;
        object_transform(object, layout.objects_to_pixels())
            * DAffine2::from_translation(bottom_left)
            * self.fit_to_box(size, false)
    }

    /// Flips the tile, and fits it to a box of `size` whose bottom left corner is the origin.
    fn fit_to_box(&self, mut size: DVec2, is_hexagonal: bool) -> DAffine2 {
        let has = |flag: u32| self.gid & flag != 0;
        let mut scale = size / self.size().max(DVec2::splat(f64::MIN_POSITIVE));
        if self.tileset.fillmode == "preserve-aspect-fit" {
            scale = DVec2::splat(scale.min_element());
        }
        let sign = |flag: u32| if has(flag) { -1.0 } else { 1.0 };
        let flip =
            DMat2::from_diagonal(DVec2::new(sign(FLIPPED_HORIZONTALLY), sign(FLIPPED_VERTICALLY)));
        let orientation = if is_hexagonal {
            let sixths = f64::from(has(FLIPPED_DIAGONALLY)) + 2.0 * f64::from(has(ROTATED_120));
            DMat2::from_angle(sixths * FRAC_PI_3) * flip
        } else if has(FLIPPED_DIAGONALLY) {
            size = DVec2::new(size.y, size.x);
            flip * DMat2::from_cols(DVec2::Y, DVec2::X)
        } else {
            flip
        };
        let centre = size * DVec2::new(0.5, -0.5) + self.offset() * scale;
        DAffine2::from_mat2_translation(orientation * DMat2::from_diagonal(scale), centre)
            * DAffine2::from_translation(-self.size() / 2.0)
    }
}
