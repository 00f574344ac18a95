//! Whether a map's obstacles leave any ground to walk on.

use glam::DVec2;
use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay_rule::OverlayRule;
use i_overlay::float::single::SingleFloatOverlay;

use crate::{Map, Point, Shape};

/// A smaller share of the boundary than this is only what rounding leaves between obstacles.
const SLIVER: f64 = 1e-7;

pub(super) fn has_walkable_area(map: &Map) -> bool {
    let blocking = map.obstacles.iter().filter(|obstacle| obstacle.stops.walking());
    let blocked = oriented_rings(blocking.map(|obstacle| &obstacle.shape));
    let boundary = oriented_rings(map.boundary.iter());
    let area = |rings: &[Vec<Point>]| rings.iter().map(|ring| signed_area(ring)).sum::<f64>();
    let sliver = SLIVER * area(&boundary);
    // Most maps have too little blocked area to need the expensive subtraction.
    if area(&boundary) - area(&blocked) > sliver {
        return true;
    }
    let subtract = || boundary.overlay(&blocked, OverlayRule::Difference, FillRule::NonZero);
    sliver > 0.0 && area(&subtract().concat()).abs() > sliver
}

/// The shapes' rings, wound so that outlines have a positive area and holes a negative one.
fn oriented_rings<'a>(shapes: impl Iterator<Item = &'a Shape>) -> Vec<Vec<Point>> {
    let mut rings = Vec::new();
    for (index, mut ring) in shapes.flat_map(|shape| shape.rings().into_iter().enumerate()) {
        if (signed_area(&ring) > 0.0) != (index == 0) {
            ring.reverse();
        }
        rings.push(ring);
    }
    rings
}

fn signed_area(ring: &[Point]) -> f64 {
    let from_first = |at: Point| DVec2::from(at) - DVec2::from(ring[0]);
    ring.array_windows().map(|&[a, b]| from_first(a).perp_dot(from_first(b)) / 2.0).sum()
}
