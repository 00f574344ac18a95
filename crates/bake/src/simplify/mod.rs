//! Opt-in ways to need fewer tiles. Each only takes away from what is solid, so none can hide what
//! was visible. Cover is left alone: cutting it up would hide those within it from each other.

mod bar;
mod stairs;
mod thin;

use glam::I64Vec2;

use crate::Options;
use crate::grid::Grid;
use crate::rings::{self, Ring};

pub(crate) use thin::thin_walls;

/// An open area, and lines along the stretches of its outline that were moved. Where a wall has
/// lost all its thickness, they are what is left of it.
pub(crate) struct Opened {
    pub(crate) area: Vec<Ring>,
    pub(crate) chords: Vec<[I64Vec2; 2]>,
}

/// Enlarges an open area as the options ask. Walls and doors that end at `pins` stay attached.
pub(crate) fn open_up(
    mut area: Vec<Ring>,
    pins: &[I64Vec2],
    options: &Options,
    grid: &Grid,
) -> Opened {
    if let Some(size) = options.drop_small {
        area.retain(|ring| !is_hole(ring) || (width(ring) as f64) >= grid.steps(size));
        area = rings::unite(&area);
    }
    let cut = |depth: f64| stairs::cut(&mut area, pins, grid.steps(depth));
    let chords = options.smooth_stairs.map(cut).unwrap_or_default();
    Opened { area, chords }
}

fn is_hole(ring: &Ring) -> bool {
    rings::sides(ring).map(|[from, to]| i128::from(from.perp_dot(to))).sum::<i128>() < 0
}

/// The longer side of the box round it.
fn width(ring: &Ring) -> i64 {
    let corner = |pick: fn(I64Vec2, I64Vec2) -> I64Vec2| ring.iter().copied().reduce(pick);
    corner(I64Vec2::max)
        .zip(corner(I64Vec2::min))
        .map_or(0, |(high, low)| (high - low).max_element())
}
