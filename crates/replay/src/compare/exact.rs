//! Exact sight during a step, from a plain list of walls. It uses no table, no traversal of tiles
//! and no cache from the last tick, so it shares no shortcut with any policy.

use glam::DVec2;
use purview_atlas::Atlas;
use purview_map::Point;
use purview_mesh::{Passage, TileId};
use rstar::primitives::Line;
use rstar::{AABB, Envelope, RTree};

use super::breakables::{self, Solids};

/// Sight for less than this fraction of a step is a rounding error where two walls meet.
const SHORTEST_INTERVAL: f64 = 1e-7;

/// Every edge that blocks sight.
pub(super) struct Walls {
    lines: RTree<Line<Point>>,
    solids: Solids,
}

/// Which side of a wall each of two moving points is on, and which side of their line each end of
/// the wall is on.
struct Sides([Quadratic; 4]);

/// A point that moves at constant velocity as time goes from 0 to 1.
#[derive(Clone, Copy)]
pub(super) struct LinearMotion {
    start: DVec2,
    velocity: DVec2,
}

/// A polynomial in time, as the coefficients of 1, t and t².
#[derive(Clone, Copy)]
struct Quadratic([f64; 3]);

impl LinearMotion {
    pub(super) fn new(from: DVec2, to: DVec2) -> Self {
        Self { start: from, velocity: to - from }
    }

    pub(super) fn at(self, time: f64) -> DVec2 {
        self.start + self.velocity * time
    }

    fn minus(self, other: Self) -> Self {
        Self { start: self.start - other.start, velocity: self.velocity - other.velocity }
    }

    /// The dot or cross product of two moving vectors, as a function of time.
    fn product(self, other: Self, multiply: fn(DVec2, DVec2) -> f64) -> Quadratic {
        let mixed = multiply(self.start, other.velocity) + multiply(self.velocity, other.start);
        Quadratic([
            multiply(self.start, other.start),
            mixed,
            multiply(self.velocity, other.velocity),
        ])
    }
}

impl Quadratic {
    fn at(self, time: f64) -> f64 {
        self.0[0] + time * (self.0[1] + time * self.0[2])
    }

    /// The roots between 0 and 1. This formula keeps its precision when the t² term is nearly zero.
    fn roots(self) -> impl Iterator<Item = f64> {
        let [c, b, a] = self.0;
        let q = -(b + (b * b - 4.0 * a * c).sqrt().copysign(b)) / 2.0;
        [q / a, c / q].into_iter().filter(|root| 0.0 < *root && *root < 1.0)
    }
}

impl Sides {
    fn new(wall: [Point; 2], one: LinearMotion, other: LinearMotion) -> Self {
        let [from, to] = wall.map(|end| LinearMotion::new(end.into(), end.into()));
        let side = |a: LinearMotion, b: LinearMotion, of: LinearMotion| {
            b.minus(a).product(of.minus(a), DVec2::perp_dot)
        };
        Self([
            side(from, to, one),
            side(from, to, other),
            side(one, other, from),
            side(one, other, to),
        ])
    }

    /// Whether the wall is between the points.
    fn crosses(&self, time: f64) -> bool {
        let [p, q, r, s] = self.0.map(|side| side.at(time));
        p * q <= 0.0 && r * s <= 0.0
    }

    fn may_cross(&self) -> bool {
        self.crosses(0.0) || self.0.iter().any(|side| side.roots().next().is_some())
    }
}

/// Adds to `found` the intervals of time in which `condition` is true. The condition may change
/// only at the roots of `curves`.
fn add_intervals(curves: &[Quadratic], condition: impl Fn(f64) -> bool, found: &mut Vec<[f64; 2]>) {
    let mut times: Vec<f64> =
        curves.iter().flat_map(|curve| curve.roots()).chain([0.0, 1.0]).collect();
    times.sort_unstable_by(f64::total_cmp);
    found.extend(times.array_windows().filter(|[from, to]| condition(from.midpoint(*to))));
}

impl Walls {
    /// Collects an atlas's walls, with each door, breakable part and cell as the map has it.
    pub(super) fn new(atlas: &Atlas) -> Self {
        let mesh = atlas.mesh();
        let doors: Vec<bool> = atlas.doors().iter().map(|door| door.open).collect();
        let edges =
            mesh.open_tiles().flat_map(TileId::edges).filter(|&edge| edge < mesh.twin(edge));
        let walls = edges.filter(|&edge| Passage::sight(&doors).is_stopped_by(mesh.flags(edge)));
        let lines = walls.map(|edge| mesh.ends(edge)).map(|[a, b]| Line::new(a.into(), b.into()));
        let breakable = breakables::lines(atlas).into_iter().map(|[a, b]| Line::new(a, b));
        Self {
            lines: RTree::bulk_load(lines.chain(breakable).collect()),
            solids: Solids::new(atlas),
        }
    }

    /// One instant from each interval of the step in which two points are within `radius` of each
    /// other, with no wall between them.
    pub(super) fn visible_times(
        &self,
        one: LinearMotion,
        other: LinearMotion,
        radius: f64,
    ) -> Vec<f64> {
        let between = other.minus(one);
        let Quadratic([c, b, a]) = between.product(between, DVec2::dot);
        let excess = Quadratic([c - radius * radius, b, a]);
        let mut blocked = Vec::new();
        add_intervals(&[excess], |time| excess.at(time) > 0.0, &mut blocked);

        let corners = [one.at(0.0), one.at(1.0), other.at(0.0), other.at(1.0)].map(Point::from);
        let bounds = AABB::from_points(&corners);
        let is_always = |blocked: &[[f64; 2]]| blocked.last() == Some(&[0.0, 1.0]);
        for wall in self.lines.locate_in_envelope_intersecting(bounds) {
            if is_always(&blocked) {
                break;
            }
            let sides = Sides::new([wall.from, wall.to], one, other);
            if sides.may_cross() {
                add_intervals(&sides.0, |time| sides.crosses(time), &mut blocked);
            }
        }
        if !is_always(&blocked) {
            self.solids.visit_near(&corners, |solid| {
                let near = solid.edges().filter(|edge| AABB::from_points(edge).intersects(&bounds));
                let edges = near.map(|edge| Sides::new(edge, one, other));
                let edges: Vec<Sides> = edges.filter(Sides::may_cross).collect();
                // A point enters or leaves the solid only where it changes sides of an edge.
                let curves: Vec<Quadratic> = edges.iter().flat_map(|sides| sides.0).collect();
                let hides = |time| {
                    edges.iter().any(|sides| sides.crosses(time))
                        && !solid.contains(one.at(time))
                        && !solid.contains(other.at(time))
                };
                add_intervals(&curves, hides, &mut blocked);
                !is_always(&blocked)
            });
        }

        blocked.sort_unstable_by(|a, b| a[0].total_cmp(&b[0]));
        let mut visible = Vec::new();
        let mut blocked_until = 0.0_f64;
        for [from, to] in blocked.into_iter().chain([[1.0, 1.0]]) {
            if from - blocked_until > SHORTEST_INTERVAL {
                visible.push(blocked_until.midpoint(from));
            }
            blocked_until = blocked_until.max(to);
        }
        visible
    }
}
