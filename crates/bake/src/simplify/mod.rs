//! Opt-in ways to need fewer tiles. Each only takes away from what is solid, so none can hide what
//! was visible. Cover is left alone: cutting it up would hide those within it from each other.

mod oriented_rect;
mod stairs;
mod thin_walls;

use geo::{Area, BoundingRect, Polygon};
use glam::I64Vec2;

use crate::Options;
use crate::grid::Grid;
use crate::rings::{self, Ring};

pub(crate) use thin_walls::thin_walls;

/// An open area after simplification.
pub(crate) struct Enlarged {
    pub(crate) area: Vec<Ring>,
    /// The sides of the outline that were moved. They are kept as walls, since they are all that is
    /// left where a wall has lost its whole thickness.
    pub(crate) new_sides: Vec<[I64Vec2; 2]>,
}

/// Enlarges an open area as the options ask. Walls and doors that end at `anchors` stay attached.
pub(crate) fn enlarge(
    mut area: Vec<Ring>,
    anchors: &[I64Vec2],
    options: &Options,
    grid: &Grid,
) -> Enlarged {
    if let Some(size) = options.drop_small {
        area.retain(|ring| !is_small_hole(ring, grid.to_units(size)));
        area = rings::union(&area);
    }
    let new_sides = match options.smooth_stairs {
        Some(depth) => stairs::smooth(&mut area, anchors, grid.to_units(depth)),
        None => Vec::new(),
    };
    Enlarged { area, new_sides }
}

/// Whether a ring is a hole in the area, and narrower than `size` both ways.
fn is_small_hole(ring: &Ring, size: f64) -> bool {
    let polygon =
        Polygon::new(ring.iter().map(|at| at.as_dvec2().to_array()).collect(), Vec::new());
    // A hole runs clockwise. The area tells that even for a ring that touches itself, where
    // `winding_order`, which looks at one corner, can be wrong.
    polygon.signed_area() < 0.0
        && polygon.bounding_rect().is_some_and(|rect| rect.width().max(rect.height()) < size)
}
