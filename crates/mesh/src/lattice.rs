//! Square and hexagonal grids, for the policies that ignore walls.

use std::f64::consts::{FRAC_PI_3, FRAC_PI_6};

use glam::DVec2;

use crate::Mesh;

const SQRT_3: f64 = 1.732_050_807_568_877_2;

/// Equal squares, with a corner at the origin. A cell's indices are whole numbers, kept as floats.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Squares {
    /// The length of a side.
    pub side: f64,
}

/// Equal pointy-top hexagons, with a centre at the origin.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Hexagons {
    /// The length of a side.
    pub side: f64,
}

impl Squares {
    /// The column and the row of the square that holds a point.
    #[inline]
    pub fn cell(self, at: DVec2) -> DVec2 {
        (at / self.side).floor()
    }

    /// The corners of the square that holds a point, anticlockwise.
    pub fn corners(self, at: DVec2) -> [DVec2; 4] {
        [DVec2::ZERO, DVec2::X, DVec2::ONE, DVec2::Y].map(|to| (self.cell(at) + to) * self.side)
    }
}

impl Hexagons {
    /// Hexagons as large as a mesh's largest tile, so that the two compare fairly.
    pub fn like_tiles_of(mesh: &Mesh) -> Self {
        let area = mesh.open_tiles().map(|tile| mesh.area(tile)).fold(0.0, f64::max);
        Self { side: (area / (1.5 * SQRT_3)).sqrt() }
    }

    /// The centre of the hexagon that holds a point.
    #[inline]
    pub fn centre(self, at: DVec2) -> DVec2 {
        // The centres form two rectangular grids. Take the nearest centre of each, then the nearer.
        let period = DVec2::new(SQRT_3, 3.0) * self.side;
        let [one, other] = [(at / period).round(), (at / period).floor() + 0.5].map(|c| c * period);
        if one.distance_squared(at) <= other.distance_squared(at) { one } else { other }
    }

    /// The corners of the hexagon that holds a point, anticlockwise.
    pub fn corners(self, at: DVec2) -> [DVec2; 6] {
        let heading = |corner: usize| DVec2::from_angle(FRAC_PI_6 + FRAC_PI_3 * corner as f64);
        std::array::from_fn(|corner| self.centre(at) + heading(corner) * self.side)
    }

    /// How far `from` is from the hexagon with this centre.
    #[inline]
    pub fn distance(self, from: DVec2, centre: DVec2) -> f64 {
        // Fold the point into the sixth of the plane that faces the right-hand side.
        let mirror = DVec2::new(-0.5, SQRT_3 / 2.0);
        let folded = (from - centre).abs();
        let folded = (folded - mirror * 2.0 * mirror.dot(folded).max(0.0)).abs();
        let beyond = folded - DVec2::new(SQRT_3, 1.0) * self.side / 2.0;
        beyond.max(DVec2::ZERO).length()
    }
}
