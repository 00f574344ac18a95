//! Entities that walk the city's streets, and turn at random and at walls.

use std::f32::consts::TAU;

use glam::Vec2;
use purview_client::Point;
use rand::RngExt;
use rand_pcg::Pcg64Mcg;

use super::city::City;

const SPEED: f32 = 4.0;

/// How far a crowd spreads from its spot.
const CROWD_RADIUS: f32 = 2.5;

/// Where walkers may go.
#[derive(Clone, Copy)]
pub(crate) enum Spread {
    /// Anywhere, but for this many of the first, who stay on one spot.
    Crowd(usize),
    /// Each stays in the ninth of the city at one corner.
    Corners,
}

pub(crate) struct Walkers {
    pub(crate) places: Vec<Vec2>,
    headings: Vec<Vec2>,
    spread: Spread,
    random: Pcg64Mcg,
}

pub(crate) fn point(at: Vec2) -> Point {
    [at.x.into(), at.y.into(), 0.0]
}

impl Spread {
    /// The middle of the square that a walker stays in, and half its side.
    #[inline]
    fn pen(self, walker: usize, city: &City) -> (Vec2, f32) {
        match (self, city.width()) {
            (Self::Crowd(count), _) if walker < count => {
                (city.crossroads(Vec2::splat(0.5)), CROWD_RADIUS)
            }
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
        let (places, headings) = (vec![Vec2::ZERO; count], vec![Vec2::ZERO; count]);
        let mut walkers = Self { places, headings, spread, random };
        (0..count).for_each(|walker| walkers.scatter(walker, city));
        walkers
    }

    /// Puts one anywhere that it may be.
    pub(crate) fn scatter(&mut self, walker: usize, city: &City) {
        let (middle, half) = self.spread.pen(walker, city);
        let mut tries = std::iter::repeat_with(|| {
            middle + Vec2::from([(); 2].map(|()| self.random.random_range(-half..half)))
        });
        self.places[walker] = tries.find(|&at| city.is_open(at)).unwrap_or(middle);
        self.headings[walker] = Vec2::from_angle(self.random.random_range(0.0..TAU));
    }

    pub(crate) fn step(&mut self, city: &City, seconds: f32) {
        // Any further, and it could cut through the corner of a building.
        let stride = (SPEED * seconds).min(1.0);
        for (walker, (at, heading)) in self.places.iter_mut().zip(&mut self.headings).enumerate() {
            let (middle, half) = self.spread.pen(walker, city);
            let may_go = |to: Vec2| city.is_open(to) && (to - middle).abs().max_element() <= half;
            let mut turns = self.random.random::<f32>() < seconds / 8.0;
            while turns || !may_go(*at + *heading * stride) {
                (*heading, turns) = (Vec2::from_angle(self.random.random_range(0.0..TAU)), false);
            }
            *at += *heading * stride;
        }
    }
}
