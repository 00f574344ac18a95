//! Crowds that move in various ways. Each entity has a subscription box and an update box.

use std::array::from_fn;

use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;

use crate::aabb::{Aabb, Point};

/// How far an aircraft flies in a step: a second at 500 km/h, where a length of 1 is 1.5 km.
const AIRCRAFT_SPEED: f32 = 0.093;

/// How far an entity of [`Workload::Corners`] goes in a step.
const CORNER_SPEED: f32 = 0.5;

/// How far an entity of the other workloads goes in a step.
const WALKING_SPEED: f32 = 0.02;

/// How a crowd is spread and how it moves.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Workload {
    /// Points, evenly spread, each with a subscription box that holds 50 others.
    Uniform,
    /// Like `Uniform`, but four in five are in clusters ten times as dense as the space between.
    Clustered,
    /// Like `Uniform`, but only one in a hundred moves.
    MostlyStill,
    /// Boxes from a tenth to ten times as wide, most of them small, on both sides.
    MixedSizes,
    /// Liu's world: equal boxes on both sides, which move this many times their length in a step.
    /// It is as sparse as his, where a thousand at a factor of 20 have about 95 meetings a step.
    Thesis(f32),
    /// Liu and Theodoropoulos's air battle: small aircraft with wide views chase each other.
    Dogfight,
    /// Each entity flies to a corner of the world, waits, and picks another.
    Corners,
}

/// The boxes at one tick, by entity.
#[derive(Clone)]
pub struct Frame<const N: usize> {
    pub subscriptions: Vec<Aabb<N>>,
    pub updates: Vec<Aabb<N>>,
    /// The entities below this number have moved.
    pub moved: usize,
}

struct Entity<const N: usize> {
    position: Point<N>,
    velocity: Point<N>,
    /// Where it is heading, in [`Workload::Corners`].
    goal: Point<N>,
    subscription_half_side: f32,
    update_half_side: f32,
}

/// The entities of a workload, in a world that is a cube with a corner at the origin.
pub struct Crowd<const N: usize> {
    workload: Workload,
    world_side: f32,
    entities: Vec<Entity<N>>,
    random: Pcg64Mcg,
}

impl<const N: usize> Crowd<N> {
    pub fn new(workload: Workload, count: usize) -> Self {
        // `neighbours` is how many entities a box of side 2 holds on average.
        let (neighbours, speed) = match workload {
            Workload::Thesis(speed_factor) => (0.012, speed_factor),
            Workload::Dogfight => (20.0, AIRCRAFT_SPEED),
            Workload::Corners => (0.25, CORNER_SPEED),
            Workload::Clustered => (20.0, WALKING_SPEED),
            _ => (50.0, WALKING_SPEED),
        };
        let world_side = 2.0 * (count as f32 / neighbours).powf(1.0 / N as f32);
        let mut random = Pcg64Mcg::seed_from_u64(1);
        let anywhere = |random: &mut Pcg64Mcg| from_fn(|_| random.random_range(0.0..world_side));
        let clusters: Vec<Point<N>> =
            (0..count.div_ceil(500)).map(|_| anywhere(&mut random)).collect();

        let mut entities = Vec::with_capacity(count);
        for id in 0..count {
            let mut position = anywhere(&mut random);
            if workload == Workload::Clustered && id % 5 != 0 {
                let mut offset = || random.random_range(-1.5..1.5);
                position = clusters[id / 5 % clusters.len()].map(|it| it + offset() + offset());
            }
            let mut mixed_size = || 0.1 / random.random_range(0.01_f32..1.0);
            let (subscription_half_side, update_half_side) = match workload {
                Workload::MixedSizes => (mixed_size(), mixed_size() / 4.0),
                Workload::Thesis(_) | Workload::Corners => (0.5, 0.5),
                Workload::Dogfight => (1.0, 0.005),
                _ => (1.0, 0.0),
            };
            entities.push(Entity {
                position,
                velocity: random_velocity(speed, &mut random),
                goal: position,
                subscription_half_side,
                update_half_side,
            });
        }

        let mut crowd = Self { workload, world_side, entities, random };
        // These workloads start evenly spread, and need time to bunch up.
        if matches!(workload, Workload::Dogfight | Workload::Corners) {
            for _ in 0..(world_side * 1.5) as usize {
                crowd.advance();
            }
        }
        crowd
    }

    /// Moves the crowd by one step. An entity turns back at the edge of the world.
    pub fn advance(&mut self) {
        for id in 0..self.moving_count() {
            match self.workload {
                Workload::Dogfight => self.chase_next_aircraft(id),
                Workload::Corners => self.head_for_corner(id),
                _ => {}
            }
            let Entity { position, velocity, .. } = &mut self.entities[id];
            for axis in 0..N {
                if position[axis] < 0.0 || position[axis] > self.world_side {
                    velocity[axis] = velocity[axis].copysign(-position[axis]);
                }
                position[axis] += velocity[axis];
            }
        }
    }

    pub fn frame(&self) -> Frame<N> {
        let boxes = |half_side: fn(&Entity<N>) -> f32| {
            self.entities.iter().map(|it| Aabb::around(it.position, half_side(it))).collect()
        };
        Frame {
            subscriptions: boxes(|entity| entity.subscription_half_side),
            updates: boxes(|entity| entity.update_half_side),
            moved: self.moving_count(),
        }
    }

    fn moving_count(&self) -> usize {
        let count = self.entities.len();
        if self.workload == Workload::MostlyStill { count / 100 } else { count }
    }

    fn chase_next_aircraft(&mut self, id: usize) {
        let target = self.entities[(id + 1) % self.entities.len()].position;
        let entity = &mut self.entities[id];
        let turn = step_toward(entity.position, target, AIRCRAFT_SPEED / 20.0);
        let far_ahead = from_fn(|axis| (entity.velocity[axis] + turn[axis]) * 1e3);
        entity.velocity = step_toward([0.0; N], far_ahead, AIRCRAFT_SPEED);
    }

    fn head_for_corner(&mut self, id: usize) {
        let entity = &mut self.entities[id];
        entity.velocity = step_toward(entity.position, entity.goal, CORNER_SPEED);
        let has_arrived = entity.velocity.iter().all(|speed| speed.abs() < 1e-3);
        if has_arrived && self.random.random_bool(0.05) {
            entity.goal = from_fn(|_| {
                let is_low_end: bool = self.random.random();
                let inset = self.random.random_range(0.0..self.world_side / 8.0);
                if is_low_end { inset } else { self.world_side - inset }
            });
        }
    }
}

/// The vector from one point to another, shortened to `max_length` if it is longer.
fn step_toward<const N: usize>(from: Point<N>, to: Point<N>, max_length: f32) -> Point<N> {
    let length = (0..N).map(|i| (to[i] - from[i]).powi(2)).sum::<f32>().sqrt();
    from_fn(|i| (to[i] - from[i]) * max_length / length.max(max_length))
}

/// Every direction is equally likely, since it is that of a random point in the unit ball.
fn random_velocity<const N: usize>(speed: f32, random: &mut Pcg64Mcg) -> Point<N> {
    loop {
        let point: Point<N> = from_fn(|_| random.random_range(-1.0..1.0));
        if point.iter().map(|x| x * x).sum::<f32>() <= 1.0 {
            return step_toward([0.0; N], point.map(|x| x * 1e6), speed);
        }
    }
}
