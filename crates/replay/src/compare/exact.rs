//! Exact sight through a step, from a plain list of walls. It uses no table, no walk from tile to
//! tile and no memory of the last tick, so it shares no shortcut with any policy.

use glam::DVec2;
use purview_atlas::Atlas;
use purview_map::Point;
use purview_mesh::{Passage, TileId};
use rstar::primitives::Line;
use rstar::{AABB, RTree};

/// A glimpse for less than this share of a step is rounding between two walls that meet.
const SHORTEST_GLIMPSE: f64 = 1e-7;

pub(super) struct Walls(RTree<Line<Point>>);

/// A point that moves steadily as time goes from 0 to 1.
#[derive(Clone, Copy)]
pub(super) struct Path {
    start: DVec2,
    change: DVec2,
}

/// The coefficients of 1, t and t².
#[derive(Clone, Copy)]
struct Quadratic([f64; 3]);

impl Path {
    pub(super) fn new(from: DVec2, to: DVec2) -> Self {
        Self { start: from, change: to - from }
    }

    pub(super) fn at(self, time: f64) -> DVec2 {
        self.start + self.change * time
    }

    fn minus(self, other: Self) -> Self {
        Self { start: self.start - other.start, change: self.change - other.change }
    }

    fn product(self, other: Self, times: fn(DVec2, DVec2) -> f64) -> Quadratic {
        let mixed = times(self.start, other.change) + times(self.change, other.start);
        Quadratic([times(self.start, other.start), mixed, times(self.change, other.change)])
    }
}

impl Quadratic {
    fn at(self, time: f64) -> f64 {
        self.0[0] + time * (self.0[1] + time * self.0[2])
    }

    /// Those between 0 and 1. This form keeps its precision when the curve is all but straight.
    fn roots(self) -> impl Iterator<Item = f64> {
        let [c, b, a] = self.0;
        let q = -(b + (b * b - 4.0 * a * c).sqrt().copysign(b)) / 2.0;
        [q / a, c / q].into_iter().filter(|root| 0.0 < *root && *root < 1.0)
    }
}

/// Adds the stretches of time in which `holds` is true, given all that it depends on.
fn stretches(curves: &[Quadratic], holds: impl Fn(f64) -> bool, found: &mut Vec<[f64; 2]>) {
    let mut times: Vec<f64> =
        curves.iter().flat_map(|curve| curve.roots()).chain([0.0, 1.0]).collect();
    times.sort_unstable_by(f64::total_cmp);
    found.extend(times.array_windows().filter(|[from, to]| holds(from.midpoint(*to))));
}

impl Walls {
    /// With the doors as the map has them.
    pub(super) fn of(atlas: &Atlas) -> Self {
        let (mesh, doors) =
            (atlas.mesh(), Vec::from_iter(atlas.doors().iter().map(|door| door.open)));
        let edges =
            mesh.open_tiles().flat_map(TileId::edges).filter(|&edge| edge < mesh.twin(edge));
        let walls = edges.filter(|&edge| Passage::sight(&doors).is_stopped_by(mesh.gate(edge)));
        let lines = walls.map(|edge| mesh.ends(edge)).map(|[a, b]| Line::new(a.into(), b.into()));
        Self(RTree::bulk_load(lines.collect()))
    }

    /// An instant from each stretch of the step in which two are in range with no wall between.
    pub(super) fn glimpses(&self, one: Path, other: Path, radius: f64) -> Vec<f64> {
        let between = other.minus(one);
        let Quadratic([c, b, a]) = between.product(between, DVec2::dot);
        let excess = Quadratic([c - radius * radius, b, a]);
        let mut blocked = Vec::new();
        stretches(&[excess], |time| excess.at(time) > 0.0, &mut blocked);

        let corners = [one.at(0.0), one.at(1.0), other.at(0.0), other.at(1.0)].map(Point::from);
        let mut near = self.0.locate_in_envelope_intersecting(AABB::from_points(&corners));
        while let Some(wall) = near.next().filter(|_| blocked.last() != Some(&[0.0, 1.0])) {
            let [from, to] = [wall.from, wall.to].map(|end| Path::new(end.into(), end.into()));
            let side =
                |a: Path, b: Path, of: Path| b.minus(a).product(of.minus(a), DVec2::perp_dot);
            let sides = [
                side(from, to, one),
                side(from, to, other),
                side(one, other, from),
                side(one, other, to),
            ];
            let crosses = |time: f64| {
                let [p, q, r, s] = sides.map(|side| side.at(time));
                p * q <= 0.0 && r * s <= 0.0
            };
            if crosses(0.0) || sides.iter().any(|side| side.roots().next().is_some()) {
                stretches(&sides, crosses, &mut blocked);
            }
        }

        blocked.sort_unstable_by(|a, b| a[0].total_cmp(&b[0]));
        let (mut glimpses, mut covered) = (Vec::new(), 0.0_f64);
        for [from, to] in blocked.into_iter().chain([[1.0, 1.0]]) {
            glimpses.extend((from - covered > SHORTEST_GLIMPSE).then(|| covered.midpoint(from)));
            covered = covered.max(to);
        }
        glimpses
    }
}
