//! The settings of a bake, and their defaults.

use std::f64::consts::PI;

use crate::BakeError;

/// How to bake. Whatever is left unset is chosen to suit the map.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Options {
    pub(crate) radius: Option<f64>,
    pub(crate) max_area: Option<f64>,
    pub(crate) walk_range: Option<f64>,
    pub(crate) tiling: Tiling,
    pub(crate) drop_small: Option<f64>,
    pub(crate) thin_walls: Option<f64>,
    pub(crate) smooth_stairs: Option<f64>,
    pub(crate) body_height: Option<f64>,
}

/// A kind of Delaunay triangulation.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Tiling {
    /// Constrained and conforming: corners are added until no tile is over the area limit, and few
    /// are thin.
    #[default]
    Refined,
    /// The map's own corners and no others. It gives the fewest tiles, many of them slivers.
    Constrained,
    /// Walls are split until the tiles are truly Delaunay, except in long slits.
    Conforming,
}

impl Options {
    /// How far to bake sight. A space may use a larger radius, at some cost in speed.
    #[must_use]
    pub fn radius(self, radius: f64) -> Self {
        Self { radius: Some(radius), ..self }
    }

    /// The largest area of a [`Tiling::Refined`] tile. The default is `(radius / 5)²`.
    #[must_use]
    pub fn max_area(self, max_area: f64) -> Self {
        Self { max_area: Some(max_area), ..self }
    }

    /// How far to bake walks. A space may use a longer reach, at some cost in speed. The default is
    /// a quarter of the radius.
    #[must_use]
    pub fn walk_range(self, walk_range: f64) -> Self {
        Self { walk_range: Some(walk_range), ..self }
    }

    /// The kind of triangulation.
    #[must_use]
    pub fn tiling(self, tiling: Tiling) -> Self {
        Self { tiling, ..self }
    }

    /// Leaves out each free-standing obstacle that is narrower than `size` both ways.
    #[must_use]
    pub fn drop_small(self, size: f64) -> Self {
        Self { drop_small: Some(size), ..self }
    }

    /// Turns each rectangle thinner than `thickness` into a line, and those side by side into one.
    #[must_use]
    pub fn thin_walls(self, thickness: f64) -> Self {
        Self { thin_walls: Some(thickness), ..self }
    }

    /// Turns staircases into slopes, cutting no more than `depth` into the wall.
    #[must_use]
    pub fn smooth_stairs(self, depth: f64) -> Self {
        Self { smooth_stairs: Some(depth), ..self }
    }

    /// For a level: how tall a typical entity is, which sets the scale. The default is 1.8, a person
    /// in metres.
    #[must_use]
    pub fn body_height(self, height: f64) -> Self {
        Self { body_height: Some(height), ..self }
    }

    pub(crate) fn check(&self) -> Result<(), BakeError> {
        let numbers = [
            ("radius", self.radius),
            ("maximum area", self.max_area),
            ("walk range", self.walk_range),
            ("size of a small obstacle", self.drop_small),
            ("thickness of a thin wall", self.thin_walls),
            ("depth of a stair", self.smooth_stairs),
            ("body height", self.body_height),
        ];
        for (name, value) in numbers {
            if let Some(value) = value
                && !(value.is_finite() && value > 0.0)
            {
                return Err(BakeError::BadOption { name, value });
            }
        }
        Ok(())
    }
}

/// Units vary from game to game, so the amount of detail sets the scale: a circle of this radius
/// takes in a few hundred walls, and no more than most of the map.
pub(crate) fn default_radius(open_area: f64, walls: usize) -> f64 {
    const WALLS_IN_RANGE: f64 = 300.0;
    let fraction_in_range = (WALLS_IN_RANGE / walls as f64).min(0.75);
    round_to_two_digits((open_area * fraction_in_range / PI).sqrt())
}

/// Half a level's diagonal.
pub(crate) fn default_level_radius(diagonal: f64) -> f64 {
    round_to_two_digits(diagonal / 2.0)
}

fn round_to_two_digits(value: f64) -> f64 {
    format!("{value:.1e}").parse().unwrap_or(value)
}

pub(crate) fn default_area(radius: f64) -> f64 {
    (radius / 5.0).powi(2)
}
