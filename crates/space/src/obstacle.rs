//! An obstacle that a game adds while it runs.

use purview_atlas::Atlas;
use purview_map::Stops;

use crate::error::check_amount;
use crate::{EntityId, Point, Position, SpaceError};

/// The most corners that a shape may have.
const MAX_CORNERS: usize = 64;

const MAX_NAME_BYTES: usize = 256;

/// The shape of an [`Obstacle`], around the origin.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum ObstacleShape {
    /// On a flat map, the area within these corners. It need not be convex. Two make a thin wall.
    Polygon(Vec<Point>),
    /// A sphere of this radius, which on a flat map is a disc.
    Sphere(f64),
    /// A box of this size along x, y and z, which on a flat map is a rectangle.
    Cuboid([f64; 3]),
    /// The convex hull of these points, such as the vertices of a convex mesh.
    Convex(Vec<[f64; 3]>),
}

/// Something that stops sight, walking or both, and needs no bake: smoke, a built wall or a lift.
///
/// `Id` is how it names an entity to follow: an [`EntityId`] in a space, and a `u64` in a realm.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Obstacle<Id = EntityId> {
    /// Its shape.
    pub shape: ObstacleShape,
    /// Where the shape's origin is. If it follows an entity, this is an offset from that.
    pub at: Position,
    /// How the shape is turned about its origin, as a quaternion: x, y, z and w.
    pub rotation: [f64; 4],
    /// What it stops.
    pub stops: Stops,
    /// The fastest that any part of it may move, for look-ahead. Whatever this says, look-ahead
    /// expects the speed of its last step, and the top speed of any entity that it follows.
    pub max_speed: f64,
    /// For how many seconds after the last tick it lasts, unless it lasts until it is removed.
    pub lifetime: Option<f64>,
    /// The entity that it moves with. It never hides that entity, or hides anything from it.
    pub follows: Option<Id>,
}

impl<Id> Obstacle<Id> {
    /// An obstacle that stops sight and walking, stays where it is, and never ends.
    pub fn new(shape: ObstacleShape, at: impl Into<Position>) -> Self {
        Self {
            shape,
            at: at.into(),
            rotation: [0.0, 0.0, 0.0, 1.0],
            stops: Stops::Both,
            max_speed: 0.0,
            lifetime: None,
            follows: None,
        }
    }

    /// A polygon on a flat map, or with two corners a thin wall.
    pub fn polygon(corners: impl Into<Vec<Point>>) -> Self {
        Self::new(ObstacleShape::Polygon(corners.into()), Position::default())
    }

    /// A sphere, which on a flat map is a disc.
    pub fn sphere(centre: impl Into<Position>, radius: f64) -> Self {
        Self::new(ObstacleShape::Sphere(radius), centre)
    }

    /// A box, which on a flat map is a rectangle.
    pub fn cuboid(centre: impl Into<Position>, size: [f64; 3]) -> Self {
        Self::new(ObstacleShape::Cuboid(size), centre)
    }

    /// The convex hull of some points.
    pub fn convex(points: impl Into<Vec<[f64; 3]>>) -> Self {
        Self::new(ObstacleShape::Convex(points.into()), Position::default())
    }

    /// Sets [`Obstacle::rotation`].
    #[must_use]
    pub fn rotation(self, rotation: [f64; 4]) -> Self {
        Self { rotation, ..self }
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
    pub fn follows(self, entity: Id) -> Self {
        Self { follows: Some(entity), ..self }
    }

    /// The same obstacle, with another kind of id for what it follows.
    pub(crate) fn with_follows<Other>(self, follows: Option<Other>) -> Obstacle<Other> {
        let Self { shape, at, rotation, stops, max_speed, lifetime, .. } = self;
        Obstacle { shape, at, rotation, stops, max_speed, lifetime, follows }
    }

    /// Returns the error that a space on this atlas would give for the obstacle or its name.
    pub fn check(&self, name: &str, atlas: Option<&Atlas>) -> Result<(), SpaceError> {
        if !(1..=MAX_NAME_BYTES).contains(&name.len()) {
            return Err(SpaceError::BadObstacle(
                "an obstacle's name should have from 1 to 256 bytes",
            ));
        }
        self.at.check()?;
        check_rotation(self.rotation, atlas)?;
        check_amount("maximum speed", self.max_speed)?;
        check_amount("lifetime", self.lifetime.unwrap_or(0.0))?;
        match &self.shape {
            ObstacleShape::Sphere(radius) => check_amount("radius", *radius),
            ObstacleShape::Cuboid(size) => size.iter().try_for_each(|&it| check_amount("size", it)),
            ObstacleShape::Polygon(_) if atlas.is_none_or(Atlas::is_level) => {
                Err(SpaceError::BadObstacle("a polygon needs a flat map; use a convex shape"))
            }
            ObstacleShape::Polygon(corners) => check_corners(corners),
            ObstacleShape::Convex(points) => check_corners(points),
        }
    }
}

fn check_corners(corners: &[impl Into<Position> + Copy]) -> Result<(), SpaceError> {
    if !(2..=MAX_CORNERS).contains(&corners.len()) {
        return Err(SpaceError::BadObstacle("a shape should have from 2 to 64 corners"));
    }
    corners.iter().try_for_each(|&corner| corner.into().check().map(drop))
}

pub(crate) fn check_rotation(rotation: [f64; 4], atlas: Option<&Atlas>) -> Result<(), SpaceError> {
    let length = rotation.iter().map(|it| it * it).sum::<f64>().sqrt();
    if !(0.99..1.01).contains(&length) {
        Err(SpaceError::BadObstacle("a rotation should be a quaternion of length 1"))
    } else if atlas.is_some_and(|it| !it.is_level()) && rotation[0].hypot(rotation[1]) > 1e-3 {
        Err(SpaceError::BadObstacle("on a flat map, a rotation should be about z"))
    } else {
        Ok(())
    }
}
