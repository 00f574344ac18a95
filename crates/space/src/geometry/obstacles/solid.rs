//! The shapes that placed obstacles are made of, and where lines meet them.

use glam::{DVec2, DVec3};
use purview_mesh::{crossing_fraction, side};

/// The boundary of a half-space, whose normal points out of it.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Plane {
    pub(crate) normal: DVec3,
    pub(crate) offset: f64,
}

impl Plane {
    pub(crate) fn through(point: DVec3, normal: DVec3) -> Self {
        Self { normal, offset: normal.dot(point) }
    }

    /// How far outside a point is.
    #[inline]
    pub(crate) fn height(self, point: DVec3) -> f64 {
        self.normal.dot(point) - self.offset
    }

    pub(crate) fn raised(self, distance: f64) -> Self {
        Self { offset: self.offset + distance, ..self }
    }

    pub(crate) fn flipped(self) -> Self {
        Self { normal: -self.normal, offset: -self.offset }
    }
}

#[derive(Debug, Clone)]
pub(crate) enum Solid {
    /// On a flat map, this is a disc.
    Sphere { centre: DVec3, radius: f64 },
    /// All that is inside every one of these planes. It is never on a flat map.
    Convex(Vec<Plane>),
    /// On a flat map, an outline and then its holes.
    Area(Vec<Vec<DVec2>>),
    /// On a flat map, a wall with no thickness.
    Line(Vec<DVec2>),
}

impl Solid {
    #[inline]
    pub(crate) fn contains(&self, point: DVec3) -> bool {
        match self {
            Self::Sphere { centre, radius } => point.distance_squared(*centre) < radius * radius,
            Self::Convex(planes) => planes.iter().all(|plane| plane.height(point) < 0.0),
            Self::Area(rings) => {
                let mut is_in_ring = rings.iter().map(|ring| winds_around(ring, point.truncate()));
                is_in_ring.next() == Some(true) && !is_in_ring.any(|is_in_hole| is_in_hole)
            }
            Self::Line(_) => false,
        }
    }

    /// The straight sides of an area or a line.
    #[inline]
    pub(crate) fn sides(&self) -> impl Iterator<Item = [DVec2; 2]> {
        let (rings, line) = match self {
            Self::Area(rings) => (&rings[..], &[][..]),
            Self::Line(points) => (&[][..], &points[..]),
            _ => (&[][..], &[][..]),
        };
        rings.iter().flat_map(|ring| sides_of_ring(ring)).chain(line.array_windows().copied())
    }

    /// How far along a segment it first touches the solid, from 0 to 1. On a flat map, only the
    /// outline of an area counts.
    #[inline]
    pub(crate) fn hit(&self, line: [DVec3; 2]) -> Option<f64> {
        self.hit_core(line, 0.0)
    }

    /// As [`Solid::hit`], for the part of a sphere or a convex solid that is at least this deep in it.
    #[inline]
    pub(crate) fn hit_core(&self, [from, to]: [DVec3; 2], depth: f64) -> Option<f64> {
        match self {
            Self::Sphere { centre, radius } => {
                let (along, start) = (to - from, from - *centre);
                let length_squared = along.length_squared().max(f64::MIN_POSITIVE);
                let closest = -start.dot(along) / length_squared;
                let inside =
                    (radius - depth).max(0.0).powi(2) - (start + along * closest).length_squared();
                let half_chord = (inside / length_squared).sqrt();
                (inside > 0.0 && closest - half_chord <= 1.0 && closest + half_chord >= 0.0)
                    .then(|| (closest - half_chord).max(0.0))
            }
            Self::Convex(planes) => {
                let (mut first, mut last) = (0.0_f64, 1.0_f64);
                for plane in planes {
                    let [start, end] = [from, to].map(|point| plane.height(point) + depth);
                    match (start > 0.0, end > 0.0) {
                        (true, true) => return None,
                        (true, false) => first = first.max(start / (start - end)),
                        (false, true) => last = last.min(start / (start - end)),
                        (false, false) => {}
                    }
                }
                (first <= last).then_some(first)
            }
            _ => {
                let line = [from, to].map(DVec3::truncate);
                self.sides().filter_map(|it| crossing_fraction(line, it)).min_by(f64::total_cmp)
            }
        }
    }
}

#[inline]
fn sides_of_ring(ring: &[DVec2]) -> impl Iterator<Item = [DVec2; 2]> {
    (0..ring.len()).map(|index| [ring[index], *ring.get(index + 1).unwrap_or(&ring[0])])
}

fn winds_around(ring: &[DVec2], point: DVec2) -> bool {
    let turn = |[from, to]: [DVec2; 2]| match (from.y <= point.y, to.y <= point.y) {
        (true, false) if side(from, to, point) > 0.0 => 1,
        (false, true) if side(from, to, point) < 0.0 => -1,
        _ => 0,
    };
    sides_of_ring(ring).map(turn).sum::<i32>() != 0
}
