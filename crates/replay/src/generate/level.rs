//! Where generated entities may stand and step on a level.

use std::f32::consts::TAU;

use glam::{DVec2, DVec3, Vec2, Vec3A};
use purview_level::{BakedLevel, Filter};
use rand::RngExt;
use rand_pcg::Pcg64Mcg as Random;

use super::rounding::Rounding;
use super::walkable::WalkableArea;
use crate::ReplayError;

/// How many rays measure a spot's openness.
const OPENNESS_RAYS: u8 = 16;

/// How many halvings find the longest step whose climb keeps it within the stride.
const HALVINGS: usize = 4;

/// The floors of a level where the game is played. A spot is an upright position of the feet.
pub(super) struct LevelArea<'a> {
    level: &'a BakedLevel,
    /// A local point on each tile. It is never empty.
    tiles: Vec<Vec3A>,
    /// The width of a tile, in the level's own units.
    tile_width: f64,
    stride: f64,
    /// How far entities see, in local units.
    radius: f32,
    rounding: Rounding,
}

impl<'a> LevelArea<'a> {
    pub(super) fn new(
        level: &'a BakedLevel,
        radius: f64,
        stride: f64,
    ) -> Result<Self, ReplayError> {
        let tiles = level.played_area();
        if tiles.is_empty() {
            return Err(ReplayError::NowhereToWalk);
        }
        let tile_width = f64::from(level.surface().grid().spacing) * level.frame().unit;
        let (radius, rounding) =
            (level.frame().length(radius), Rounding::keeping(stride.min(tile_width)));
        Ok(Self { level, tiles, tile_width, stride, radius, rounding })
    }

    fn local(&self, at: DVec3) -> Vec3A {
        self.level.frame().to_local(at)
    }

    /// Where a straight walk of any length ends, unless something is in the way.
    fn walk(&self, from: DVec3, to: DVec2) -> Option<DVec3> {
        let to = self.rounding.round(to.extend(0.0));
        let feet = self.level.router().step(self.local(from), self.local(to).truncate())?;
        Some(to.with_z(self.rounding.round(self.level.frame().to_upright(feet)).z))
    }

    /// A spot at most `distance` along each axis from another, which it stays at if it is blocked.
    fn scatter(&self, spot: DVec3, distance: f64, random: &mut Random) -> DVec3 {
        let offset = DVec2::new(random.random(), random.random()) * 2.0 - 1.0;
        self.walk(spot, spot.truncate() + offset * distance).unwrap_or(spot)
    }
}

impl WalkableArea for LevelArea<'_> {
    type Spot = DVec3;

    fn position(&self, spot: DVec3) -> DVec3 {
        spot
    }

    fn rounding(&self) -> Rounding {
        self.rounding
    }

    fn markers(&self) -> Vec<DVec3> {
        let markers = self.level.parts().items.iter().chain(&self.level.parts().spawns);
        markers.map(|&at| self.level.up().upright(at).into()).collect()
    }

    fn random_spot(&self, random: &mut Random) -> DVec3 {
        let tile = self.tiles[random.random_range(0..self.tiles.len())];
        let centre = self.rounding.round(self.level.frame().to_upright(tile));
        self.scatter(centre, self.tile_width / 2.0, random)
    }

    fn random_spot_near(&self, spot: DVec3, random: &mut Random) -> DVec3 {
        (0..4).fold(spot, |spot, _| self.scatter(spot, 3.0 * self.tile_width, random))
    }

    /// It grows with the area that level rays from the head sweep before they hit anything.
    fn openness(&self, spot: DVec3) -> f64 {
        let head = self.local(spot) + Vec3A::Z * self.level.parts().surface.body_height * 0.75;
        let shares = (0..OPENNESS_RAYS).map(|index| {
            let heading = Vec2::from_angle(TAU * f32::from(index) / f32::from(OPENNESS_RAYS));
            let ray = [head, head + Vec3A::from(heading.extend(0.0)) * self.radius];
            self.level.sight().first_hit(ray, Filter::default()).map_or(1.0, |hit| hit.fraction)
        });
        shares.map(|share| f64::from(share).powi(2)).sum()
    }

    fn leads_to(&self, spot: DVec3, goal: DVec3) -> bool {
        self.level.router().are_joined(self.local(spot), self.local(goal))
    }

    fn route(&self, from: DVec3, goal: DVec3) -> Option<Vec<DVec2>> {
        let route = self.level.router().route(self.local(from), self.local(goal))?;
        Some(route.into_iter().map(|at| self.level.frame().to_upright(at).truncate()).collect())
    }

    /// A climb counts toward the stride. Only a stair that is taller than the stride exceeds it.
    fn step(&self, from: DVec3, to: DVec2) -> Option<DVec3> {
        let mut too_long = self.walk(from, to)?;
        if from.distance(too_long) <= self.stride {
            return Some(too_long);
        }
        let mut fitting = from;
        for _ in 0..HALVINGS {
            match self.walk(from, fitting.midpoint(too_long).truncate()) {
                Some(end) if from.distance(end) <= self.stride => fitting = end,
                Some(end) => too_long = end,
                None => return (fitting != from).then_some(fitting),
            }
        }
        Some(if fitting == from { too_long } else { fitting })
    }
}
