//! Obstacles that the authority adds. The order of variants and of fields is the wire format.

use serde::{Deserialize, Serialize};

use crate::Point;

/// The shape of an [`Obstacle`], around the origin.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum ObstacleShape {
    /// On a flat map, the area within these corners. It need not be convex. Two make a thin wall.
    Polygon(Vec<[f64; 2]>),
    /// A sphere of this radius, which on a flat map is a disc.
    Sphere(f64),
    /// A box of this size along x, y and z, which on a flat map is a rectangle.
    Cuboid([f64; 3]),
    /// The convex hull of these points, such as the vertices of a convex mesh.
    Convex(Vec<Point>),
}

/// What an obstacle stops.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Stops {
    /// Sight and walking, like a wall.
    #[default]
    Both,
    /// Sight alone, like smoke.
    Sight,
    /// Walking alone, like a fence.
    Walking,
}

/// Something that stops sight, walking or both, and needs no bake: smoke, a built wall or a lift.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Obstacle {
    /// Its shape.
    pub shape: ObstacleShape,
    /// Where the shape's origin is. If it follows an entity, this is an offset from that.
    pub at: Point,
    /// How the shape is turned about its origin, as a quaternion: x, y, z and w.
    pub rotation: Option<[f64; 4]>,
    /// What it stops.
    pub stops: Stops,
    /// The fastest that any part of it may move, for look-ahead. Whatever this says, look-ahead
    /// expects the speed of its last step, and the top speed of any entity that it follows.
    pub max_speed: f64,
    /// For how many seconds after the last tick it lasts, unless it lasts until it is removed.
    pub lifetime: Option<f64>,
    /// The entity that it moves with, and is removed with.
    pub follows: Option<u64>,
}

impl Obstacle {
    /// An obstacle that stops sight and walking, stays where it is, and never ends.
    pub fn new(shape: ObstacleShape, at: Point) -> Self {
        let stops = Stops::Both;
        Self { shape, at, rotation: None, stops, max_speed: 0.0, lifetime: None, follows: None }
    }

    /// A polygon on a flat map, or with two corners a thin wall.
    pub fn polygon(corners: impl Into<Vec<[f64; 2]>>) -> Self {
        Self::new(ObstacleShape::Polygon(corners.into()), [0.0; 3])
    }

    /// A sphere, which on a flat map is a disc.
    pub fn sphere(centre: Point, radius: f64) -> Self {
        Self::new(ObstacleShape::Sphere(radius), centre)
    }

    /// A box, which on a flat map is a rectangle.
    pub fn cuboid(centre: Point, size: [f64; 3]) -> Self {
        Self::new(ObstacleShape::Cuboid(size), centre)
    }

    /// The convex hull of some points.
    pub fn convex(points: impl Into<Vec<Point>>) -> Self {
        Self::new(ObstacleShape::Convex(points.into()), [0.0; 3])
    }

    /// Sets [`Obstacle::rotation`].
    #[must_use]
    pub fn rotation(self, rotation: [f64; 4]) -> Self {
        Self { rotation: Some(rotation), ..self }
    }

    /// Sets [`Obstacle::stops`].
    #[must_use]
    pub fn stops(self, stops: Stops) -> Self {
        Self { stops, ..self }
    }

    /// Sets [`Obstacle::max_speed`].
    #[must_use]
    pub fn max_speed(self, units_per_second: f64) -> Self {
        Self { max_speed: units_per_second, ..self }
    }

    /// Sets [`Obstacle::lifetime`].
    #[must_use]
    pub fn lifetime(self, seconds: f64) -> Self {
        Self { lifetime: Some(seconds), ..self }
    }

    /// Sets [`Obstacle::follows`].
    #[must_use]
    pub fn follows(self, entity: u64) -> Self {
        Self { follows: Some(entity), ..self }
    }
}
