//! An added obstacle's shape, and the part that it makes wherever it is put.

use glam::{DQuat, DVec2, DVec3};
use purview_map::{Stops, Up};
use purview_mesh::convex_hull;

use super::hull;
use super::placed::{Part, bounds_of};
use super::solid::{Plane, Solid};
use crate::ObstacleShape;

/// How a world turns the game's positions into upright ones.
#[derive(Debug, Clone, Copy)]
pub(super) enum Axes {
    Flat,
    Upright(Up),
}

impl Axes {
    pub(super) fn upright(self, at: DVec3) -> DVec3 {
        match self {
            Self::Flat => at.with_z(0.0),
            Self::Upright(up) => up.upright(at.into()).into(),
        }
    }
}

/// Where a shape is and how it is turned, in the game's coordinates.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Transform {
    pub(super) at: DVec3,
    rotation: DQuat,
}

impl Transform {
    pub(super) fn new(at: DVec3, rotation: [f64; 4]) -> Self {
        Self { at, rotation: DQuat::from_array(rotation).normalize() }
    }

    /// The angle of the shortest turn to another. `glam`'s own is imprecise for small angles.
    pub(super) fn angle_to(self, other: Self) -> f64 {
        let (one, other) = (self.rotation, other.rotation);
        let chord = (one - other).length().min((one + other).length());
        4.0 * (chord / 2.0).asin()
    }
}

/// A shape around the origin, in the game's coordinates.
#[derive(Debug)]
pub(super) enum Shape {
    Sphere(f64),
    Polygon(Vec<DVec3>),
    Convex {
        corners: Vec<DVec3>,
        faces: Vec<Plane>,
    },
    /// It has no area, so it stops nothing.
    Empty,
}

impl Shape {
    pub(super) fn new(shape: &ObstacleShape, axes: Axes) -> Self {
        let corners: Vec<DVec3> = match shape {
            ObstacleShape::Sphere(radius) => return Self::Sphere(*radius),
            ObstacleShape::Polygon(corners) => {
                return Self::Polygon(
                    corners.iter().map(|&[x, y]| DVec3::new(x, y, 0.0)).collect(),
                );
            }
            ObstacleShape::Convex(points) => points.iter().copied().map(DVec3::from).collect(),
            ObstacleShape::Cuboid(size) => {
                let sign = |bits: usize| [0, 1, 2].map(|axis| (bits >> axis & 1) as f64 - 0.5);
                (0..8).map(|bits| DVec3::from(sign(bits)) * DVec3::from(*size)).collect()
            }
        };
        if let Axes::Flat = axes {
            let mut from_above = Vec::from_iter(corners.iter().map(|corner| corner.truncate()));
            return Self::Polygon(
                convex_hull(&mut from_above).iter().map(|it| it.extend(0.0)).collect(),
            );
        }
        hull::faces(&corners).map_or(Self::Empty, |faces| Self::Convex { corners, faces })
    }

    /// How far from the origin a point is that turning moves.
    pub(super) fn bounding_radius(&self) -> f64 {
        match self {
            Self::Sphere(_) | Self::Empty => 0.0,
            Self::Polygon(corners) | Self::Convex { corners, .. } => {
                corners.iter().map(|corner| corner.length()).fold(0.0, f64::max)
            }
        }
    }

    pub(super) fn place(&self, transform: Transform, axes: Axes, stops: Stops) -> Option<Part> {
        let turn = |vector: DVec3| axes.upright(transform.rotation * vector);
        let origin = axes.upright(transform.at);
        Some(match self {
            Self::Empty => return None,
            &Self::Sphere(radius) => {
                let extent = axes.upright(DVec3::splat(radius));
                let solid = Solid::Sphere { centre: origin, radius };
                Part { solid, stops, bounds: [origin - extent, origin + extent] }
            }
            Self::Polygon(corners) => {
                let ring: Vec<DVec2> =
                    corners.iter().map(|&it| (origin + turn(it)).truncate()).collect();
                Part::flat(
                    if ring.len() > 2 { Solid::Area(vec![ring]) } else { Solid::Line(ring) },
                    stops,
                )
            }
            Self::Convex { corners, faces } => {
                let place =
                    |face: &Plane| Plane::through(origin, turn(face.normal)).raised(face.offset);
                let bounds = bounds_of(corners.iter().map(|&corner| origin + turn(corner)));
                Part { solid: Solid::Convex(faces.iter().map(place).collect()), stops, bounds }
            }
        })
    }
}
