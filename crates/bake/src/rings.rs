//! Areas on the grid, as closed rings that have the area on their left.
//!
//! This calls `i_overlay`, the library behind `geo`'s unions, on integers. `geo` takes only floats,
//! and rounds crossings to a grid of its own, so some would end up on other points of ours.

use glam::I64Vec2;
use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay::Overlay;
use i_overlay::core::overlay_rule::OverlayRule;
use i_overlay::core::simplify::Simplify;
use i_overlay::i_float::int::point::IntPoint;
use purview_map::Shape;
use purview_mesh::distance_to_segment;

use crate::grid::Grid;

/// Rounding moves a corner up to this many units off the straight side that it was drawn on.
const JITTER_UNITS: f64 = 1.5;

/// One side replaces at most this many, since the work for each grows with the square of that.
const LONGEST_RUN: usize = 256;

/// A polygon's corners in order. The last joins the first.
pub(crate) type Ring = Vec<I64Vec2>;

/// The shape as rings that do not cross themselves, however it was wound. Without this, a clockwise
/// shape would cancel an anticlockwise one where they overlap.
pub(crate) fn simple_rings(shape: &Shape, grid: &Grid) -> Vec<Ring> {
    let on_grid = |ring: Vec<_>| grid.path(ring.iter().chain(ring.first()).copied());
    let mut rings = shape.rings().into_iter().map(|ring| union(&[on_grid(ring)]));
    let outline = rings.next().unwrap_or_default();
    let holes: Vec<Ring> = rings.flatten().collect();
    if holes.is_empty() { outline } else { difference(&outline, &holes) }
}

pub(crate) fn union(rings: &[Ring]) -> Vec<Ring> {
    from_overlay(to_overlay(rings).simplify(FillRule::NonZero, Default::default()))
}

pub(crate) fn difference(area: &[Ring], holes: &[Ring]) -> Vec<Ring> {
    let mut overlay = Overlay::from_subj_and_clip(&to_overlay(area), &to_overlay(holes));
    from_overlay(overlay.overlay(OverlayRule::Difference, FillRule::NonZero))
}

/// The ring without the corners that only rounding made. Where many shapes share one straight side,
/// their rounded sides cross each other again and again.
pub(crate) fn straighten(ring: &Ring) -> Ring {
    let corner = |index: usize| ring[index % ring.len()].as_dvec2();
    let mut kept = Vec::new();
    let mut start = 0;
    while start < ring.len() {
        kept.push(ring[start]);
        let is_straight = |&end: &usize| {
            let side = [corner(start), corner(end)];
            (start + 1..end).all(|index| distance_to_segment(corner(index), side) <= JITTER_UNITS)
        };
        let ends = start + 1..=ring.len().min(start + LONGEST_RUN);
        start = ends.take_while(is_straight).last().unwrap_or(ring.len());
    }
    kept
}

pub(crate) fn sides(ring: &Ring) -> impl Iterator<Item = [I64Vec2; 2]> {
    ring.iter().zip(ring.iter().cycle().skip(1)).map(|(&from, &to)| [from, to])
}

fn to_overlay(rings: &[Ring]) -> Vec<Vec<IntPoint<i32>>> {
    let point = |at: &I64Vec2| IntPoint::new(at.x as i32, at.y as i32);
    rings.iter().map(|ring| ring.iter().map(point).collect()).collect()
}

fn from_overlay(shapes: Vec<Vec<Vec<IntPoint<i32>>>>) -> Vec<Ring> {
    let point = |at: IntPoint<i32>| I64Vec2::new(at.x.into(), at.y.into());
    shapes.into_iter().flatten().map(|ring| ring.into_iter().map(point).collect()).collect()
}
