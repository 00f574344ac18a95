//! Crowds that move in various ways. Each entity has a subscription box and an update box.

use std::array::from_fn;

use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;

/// A second at 500 km/h, where 1 is half of a view 3 km wide.
const FLIGHT: f32 = 0.093;

pub type Point<const N: usize> = [f32; N];

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Aabb<const N: usize> {
    pub low: Point<N>,
    pub high: Point<N>,
}

impl<const N: usize> Aabb<N> {
    fn around(centre: Point<N>, half_side: f32) -> Self {
        Self { low: centre.map(|it| it - half_side), high: centre.map(|it| it + half_side) }
    }

    #[inline]
    pub fn overlaps(&self, other: &Self) -> bool {
        (0..N).fold(true, |all, i| {
            all & (self.low[i] <= other.high[i]) & (other.low[i] <= self.high[i])
        })
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Kind {
    /// Points, evenly spread, each with a box that holds 50 others.
    Uniform,
    /// The same, but four in five are in towns ten times as dense as the land between.
    Clustered,
    /// The same as uniform, but one in a hundred moves.
    MostlyStill,
    /// Boxes from a tenth to ten times as wide, most of them small, on both sides.
    MixedSizes,
    /// Liu's: equal boxes on both sides, which move this many times their length in a step. They
    /// are as sparse as his, among whom a thousand at a factor of 20 have about 95 meetings a step.
    Thesis(f32),
    /// Liu and Theodoropoulos's, once battle is joined: small aircraft with wide views chase their foes.
    Dogfight,
    /// Each flies to a corner of the world, waits, and picks another.
    Corners,
}

/// The boxes at one tick.
#[derive(Clone)]
pub struct Frame<const N: usize> {
    pub subscriptions: Vec<Aabb<N>>,
    pub updates: Vec<Aabb<N>>,
    /// The entities below this number have moved.
    pub moved: usize,
}

struct Entity<const N: usize> {
    at: Point<N>,
    step: Point<N>,
    goal: Point<N>,
    half_sides: [f32; 2],
}

pub struct Crowd<const N: usize> {
    kind: Kind,
    side: f32,
    entities: Vec<Entity<N>>,
    random: Pcg64Mcg,
}

fn toward<const N: usize>(from: Point<N>, to: Point<N>, speed: f32) -> Point<N> {
    let length = (0..N).map(|i| (to[i] - from[i]).powi(2)).sum::<f32>().sqrt();
    from_fn(|i| (to[i] - from[i]) * speed / length.max(speed))
}

fn heading<const N: usize>(length: f32, random: &mut Pcg64Mcg) -> Point<N> {
    let mut tries = std::iter::repeat_with(|| from_fn(|_| random.random_range(-1.0..1.0)));
    let inside = tries.find(|it: &Point<N>| it.iter().map(|x| x * x).sum::<f32>() <= 1.0);
    toward([0.0; N], inside.unwrap_or([1.0; N]).map(|it| it * 1e6), length)
}

impl<const N: usize> Crowd<N> {
    pub fn new(kind: Kind, count: usize) -> Self {
        let mut random = Pcg64Mcg::seed_from_u64(1);
        // The side of the world in which a box of this width holds this many on average.
        let side = |width: f32, held: f32| width * (count as f32 / held).powf(1.0 / N as f32);
        let (side, speed) = match kind {
            Kind::Thesis(factor) => (side(2.0, 0.012), factor),
            Kind::Dogfight => (side(2.0, 20.0), FLIGHT),
            Kind::Corners => (side(2.0, 0.25), 0.5),
            Kind::Clustered => (side(2.0, 20.0), 0.02),
            _ => (side(2.0, 50.0), 0.02),
        };
        let anywhere = |random: &mut Pcg64Mcg| from_fn(|_| random.random_range(0.0..side));
        let towns: Vec<Point<N>> =
            (0..count.div_ceil(500)).map(|_| anywhere(&mut random)).collect();
        let entities = (0..count).map(|id| {
            let mut at = anywhere(&mut random);
            if kind == Kind::Clustered && id % 5 != 0 {
                at = towns[id / 5 % towns.len()]
                    .map(|it| it + random.random_range(-1.5..1.5) + random.random_range(-1.5..1.5));
            }
            let mut mixed = || 0.1 / random.random_range(0.01_f32..1.0);
            let half_sides = match kind {
                Kind::MixedSizes => [mixed(), mixed() / 4.0],
                Kind::Thesis(_) | Kind::Corners => [0.5; 2],
                Kind::Dogfight => [1.0, 0.005],
                _ => [1.0, 0.0],
            };
            Entity { at, step: heading(speed, &mut random), goal: at, half_sides }
        });
        let mut crowd = Self { kind, side, entities: entities.collect(), random };
        if matches!(kind, Kind::Dogfight | Kind::Corners) {
            (0..(side * 1.5) as usize).for_each(|_| crowd.advance(1.0));
        }
        crowd
    }

    fn movers(&self) -> usize {
        self.entities.len() / if self.kind == Kind::MostlyStill { 100 } else { 1 }
    }

    /// Goes on by this share of a step.
    pub fn advance(&mut self, share: f32) {
        for id in 0..self.movers() {
            self.steer(id);
            let Entity { at, step, .. } = &mut self.entities[id];
            for axis in 0..N {
                if at[axis] < 0.0 || at[axis] > self.side {
                    step[axis] = step[axis].copysign(-at[axis]);
                }
                at[axis] += step[axis] * share;
            }
        }
    }

    fn steer(&mut self, id: usize) {
        let foe = self.entities[(id + 1) % self.entities.len()].at;
        let (entity, random, side) = (&mut self.entities[id], &mut self.random, self.side);
        if self.kind == Kind::Dogfight {
            let pull = toward(entity.at, foe, FLIGHT / 20.0);
            entity.step = toward([0.0; N], from_fn(|i| (entity.step[i] + pull[i]) * 1e3), FLIGHT);
        } else if self.kind == Kind::Corners {
            entity.step = toward(entity.at, entity.goal, 0.5);
            if entity.step.iter().all(|it| it.abs() < 1e-3) && random.random_bool(0.05) {
                let inset = |random: &mut Pcg64Mcg| random.random_range(0.0..side / 8.0);
                entity.goal =
                    from_fn(|_| if random.random() { inset(random) } else { side - inset(random) });
            }
        }
    }

    pub fn frame(&self) -> Frame<N> {
        let boxes = |side: usize| {
            self.entities.iter().map(|it| Aabb::around(it.at, it.half_sides[side])).collect()
        };
        Frame { subscriptions: boxes(0), updates: boxes(1), moved: self.movers() }
    }
}
