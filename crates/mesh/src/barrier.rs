//! Proof that two discs are hidden from each other, which is cheap to check again as they move.

use std::f64::consts::SQRT_2;

use glam::DVec2;

use crate::side;

/// How many radii to each side the lines of
/// [`Mesh::confined_discs_see`](crate::Mesh::confined_discs_see) can run.
const CONFINED_WIDTH: f64 = 1.0 + SQRT_2;

/// An occluder: a path that lies wholly in walls, kept as a segment with a thickness on each side.
#[derive(Debug, Clone, Copy, Default)]
pub struct Barrier {
    /// The ends of the path.
    pub ends: [DVec2; 2],
    /// How far the path deviates from the segment between its ends: to the right, then the left.
    pub bulges: [f64; 2],
    /// Whether part of the path is a closed door.
    pub has_door: bool,
    /// Whether all of the path stops walking too.
    pub stops_walking: bool,
}

/// How far two entities spread from their centres.
#[derive(Debug, Clone, Copy)]
pub struct Spread {
    /// The radius of a disc that covers either.
    pub radius: f64,
    /// How far either can get into a wall that stops walking: the radius, unless walls confine both.
    pub into_walls: f64,
}

impl Barrier {
    /// How far both of two discs can move, and still be hidden from each other as
    /// [`Mesh::discs_see`](crate::Mesh::discs_see) and its confined form decide it. The result is
    /// not positive if this barrier does not hide them now.
    #[inline]
    pub fn clearance(&self, from: DVec2, to: DVec2, spread: Spread) -> f64 {
        let [one, other] = self.ends;
        // How far the barrier's nearer end is from the line between the discs, times its length.
        let overhang = min_if_opposite(side(from, to, one), side(from, to, other));
        if overhang <= 0.0 {
            return 0.0;
        }
        let [near, far] = [from, to].map(|centre| side(one, other, centre) / one.distance(other));
        // How far the nearer centre is from the barrier, if the centres are on opposite sides.
        let across = (near.max(far) - self.bulges[1]).min(-near.min(far) - self.bulges[0]);
        let (Spread { radius, into_walls }, overhang) = (spread, overhang / from.distance(to));
        let clearance = (across - SQRT_2 * radius).min(overhang - radius);
        if self.stops_walking && into_walls < radius {
            clearance.max((across - into_walls).min(overhang - CONFINED_WIDTH * radius))
        } else {
            clearance
        }
    }
}

/// The size of the smaller of two values if their signs differ, and not positive otherwise.
#[inline]
fn min_if_opposite(a: f64, b: f64) -> f64 {
    a.max(b).min(-a.min(b))
}
