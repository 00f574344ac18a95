//! Entities that walk the city's streets, and turn at random and at walls.

use std::f32::consts::TAU;

use glam::Vec2;
use purview_client::Point;
use rand::RngExt;
use rand_pcg::Pcg64Mcg;

use crate::city::City;

const SPEED: f32 = 4.0;

/// How far a crowd spreads from its crossroads.
const CROWD_RADIUS: f32 = 2.5;

/// Where walkers may go.
#[derive(Clone, Copy)]
pub(crate) enum Spread {
    /// The first so many walkers stay in a crowd at the central crossroads. The rest go anywhere.
    Crowd(usize),
    /// Each walker stays near one of the four corners, in a square a third as wide as the city.
    Corners,
}

/// The walkers' state. A walker's index is also its entity id.
pub(crate) struct Walkers {
    pub(crate) positions: Vec<Vec2>,
    /// The direction in which each walks.
    pub(crate) headings: Vec<Vec2>,
    spread: Spread,
    random: Pcg64Mcg,
}

pub(crate) fn to_point(at: Vec2) -> Point {
    [at.x.into(), at.y.into(), 0.0]
}

impl Spread {
    /// The centre of the square that a walker stays in, and half its side.
    #[inline]
    fn bounds(self, walker: usize, city: &City) -> (Vec2, f32) {
        match (self, city.width()) {
            (Self::Crowd(count), _) if walker < count => (city.central_crossroads(), CROWD_RADIUS),
            (Self::Crowd(_), width) => (Vec2::splat(width / 2.0), width / 2.0),
            (Self::Corners, width) => {
                let sixths = [walker % 2, walker / 2 % 2].map(|far| (1 + 4 * far) as f32);
                (Vec2::from(sixths) * width / 6.0, width / 6.0)
            }
        }
    }
}

impl Walkers {
    pub(crate) fn new(city: &City, count: usize, spread: Spread, random: Pcg64Mcg) -> Self {
        let mut walkers = Self {
            positions: vec![Vec2::ZERO; count],
            headings: vec![Vec2::ZERO; count],
            spread,
            random,
        };
        for walker in 0..count {
            walkers.respawn(walker, city);
        }
        walkers
    }

    /// Moves a walker to a random open point within its bounds.
    pub(crate) fn respawn(&mut self, walker: usize, city: &City) {
        let (centre, half_side) = self.spread.bounds(walker, city);
        let mut tries = std::iter::repeat_with(|| {
            centre + Vec2::from([(); 2].map(|()| self.random.random_range(-half_side..half_side)))
        });
        self.positions[walker] = tries.find(|&at| city.is_open(at)).unwrap_or(centre);
        self.headings[walker] = Vec2::from_angle(self.random.random_range(0.0..TAU));
    }

    pub(crate) fn step(&mut self, city: &City, seconds: f32) {
        // With a longer stride, a walker could cut through the corner of a building.
        let stride = (SPEED * seconds).min(1.0);
        for (walker, (at, heading)) in self.positions.iter_mut().zip(&mut self.headings).enumerate()
        {
            let (centre, half_side) = self.spread.bounds(walker, city);
            let can_enter =
                |to: Vec2| city.is_open(to) && (to - centre).abs().max_element() <= half_side;
            let mut turns = self.random.random::<f32>() < seconds / 8.0;
            while turns || !can_enter(*at + *heading * stride) {
                *heading = Vec2::from_angle(self.random.random_range(0.0..TAU));
                turns = false;
            }
            *at += *heading * stride;
        }
    }
}
