//! Entities that walk the city's streets, and turn at random and at walls.

use std::f32::consts::TAU;

use glam::Vec2;
use purview_client::Point;
use rand::RngExt;
use rand_pcg::Pcg64Mcg;

use super::city::City;

const SPEED: f32 = 4.0;

/// How far a crowd spreads from its spot.
const CROWD_RADIUS: f32 = 3.0;

pub(crate) struct Walkers {
    pub(crate) places: Vec<Vec2>,
    headings: Vec<Vec2>,
    /// This many of the first stay on the spot.
    crowd: usize,
    spot: Vec2,
    random: Pcg64Mcg,
}

pub(crate) fn point(at: Vec2) -> Point {
    [at.x.into(), at.y.into(), 0.0]
}

impl Walkers {
    pub(crate) fn new(city: &City, count: usize, crowd: usize, random: Pcg64Mcg) -> Self {
        let spot = city.crossroads(Vec2::splat(0.5));
        let mut walkers = Self {
            places: vec![spot; count],
            headings: vec![Vec2::ZERO; count],
            crowd,
            spot,
            random,
        };
        (0..count).for_each(|walker| walkers.scatter(walker, city));
        walkers
    }

    /// Puts one anywhere that it may be.
    pub(crate) fn scatter(&mut self, walker: usize, city: &City) {
        let (middle, half) = if walker < self.crowd {
            (self.spot, 2.0)
        } else {
            (Vec2::splat(city.width() / 2.0), city.width() / 2.0)
        };
        let mut tries = std::iter::repeat_with(|| {
            middle + Vec2::from([(); 2].map(|()| self.random.random_range(-half..half)))
        });
        self.places[walker] = tries.find(|&at| city.is_open(at)).unwrap_or(self.spot);
        self.headings[walker] = Vec2::from_angle(self.random.random_range(0.0..TAU));
    }

    pub(crate) fn step(&mut self, city: &City, seconds: f32) {
        // Any further, and it could cut through the corner of a building.
        let stride = (SPEED * seconds).min(1.0);
        for (walker, (at, heading)) in self.places.iter_mut().zip(&mut self.headings).enumerate() {
            let may_go = |to: Vec2| {
                city.is_open(to) && (walker >= self.crowd || to.distance(self.spot) < CROWD_RADIUS)
            };
            let mut turns = self.random.random::<f32>() < seconds / 8.0;
            while turns || !may_go(*at + *heading * stride) {
                (*heading, turns) = (Vec2::from_angle(self.random.random_range(0.0..TAU)), false);
            }
            *at += *heading * stride;
        }
    }
}
