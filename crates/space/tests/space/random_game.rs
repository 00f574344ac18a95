//! A random game on a random map, with moves through walls, teleports, spawns, despawns, doors and
//! changes of settings.

use std::collections::BTreeSet;

use purview_map::Map;
use purview_space::{Change, Entity, EntityId, Interest, Point, Space};
use purview_testkit::{Oracle, Random, point_in, point_near, random_map, seeded};
use rand::RngExt;

use crate::STEP;

/// The test's own record of an entity.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Actor {
    pub(crate) id: EntityId,
    /// `None` after a spawn or a teleport.
    pub(crate) from: Option<Point>,
    pub(crate) at: Point,
    pub(crate) subscribes: bool,
    pub(crate) publishes: bool,
    pub(crate) radius: f64,
    /// The radius changed at this tick.
    pub(crate) resized: bool,
    /// The radius shrank at this tick.
    pub(crate) narrowed: bool,
    pub(crate) speed: f64,
    pub(crate) body: f64,
}

impl Actor {
    pub(crate) fn entity(&self, at: Point) -> Entity {
        let kind = match (self.subscribes, self.publishes) {
            (true, true) => Entity::player,
            (true, false) => Entity::camera,
            (false, _) => Entity::actor,
        };
        kind(at).radius(self.radius).max_speed(self.speed).body(self.body)
    }
}

pub(crate) struct RandomGame {
    pub(crate) map: Map,
    pub(crate) oracle: Oracle,
    pub(crate) space: Space,
    pub(crate) actors: Vec<Actor>,
    pub(crate) held: BTreeSet<(EntityId, EntityId)>,
    pub(crate) random: Random,
    /// The body radius of the entities that have a body.
    pub(crate) body: f64,
    population: usize,
    ticks: u32,
}

impl RandomGame {
    pub(crate) fn new(seed: u64, interest: Interest, population: usize) -> Self {
        let map = random_map(seed);
        // Sometimes the atlas does not see as far as the subscribers do.
        let radius = interest.radius * if seed.is_multiple_of(3) { 0.5 } else { 1.0 };
        let options = purview_bake::Options::default().radius(radius).max_area(6.0);
        let space = Space::new(purview_bake::bake(&map, &options).unwrap(), interest).unwrap();
        Self {
            oracle: Oracle::new(&map),
            map,
            space,
            actors: Vec::new(),
            held: BTreeSet::new(),
            random: seeded(!seed),
            body: 0.0,
            population,
            ticks: 0,
        }
    }

    /// Plays one tick, and checks that enters and leaves alternate, and that every way of asking
    /// what is held agrees with them.
    pub(crate) fn tick(&mut self) -> Vec<Change> {
        self.ticks += 1;
        let is_idle = (14..22).contains(&(self.ticks % 25));
        for actor in &mut self.actors {
            (actor.from, actor.resized, actor.narrowed) = (Some(actor.at), false, false);
        }
        if !is_idle {
            self.make_random_edits();
        }
        let changes = self.space.tick(STEP).to_vec();
        for change in &changes {
            let pair = (change.subscriber(), change.publisher());
            let entered = matches!(change, Change::Enter { .. });
            assert!(
                if entered { self.held.insert(pair) } else { self.held.remove(&pair) },
                "{change:?}"
            );
        }
        let listed = self.pairs().filter(|(a, b)| self.held.contains(&(a.id, b.id))).count();
        assert_eq!(listed, self.held.len(), "a pair is held that should not exist");
        assert!(
            self.pairs()
                .all(|(a, b)| self.space.holds(a.id, b.id) == self.held.contains(&(a.id, b.id)))
        );
        for &Actor { id, .. } in &self.actors {
            let held = self.held.iter().filter(|pair| pair.0 == id).map(|pair| pair.1);
            let holders = self.held.iter().filter(|pair| pair.1 == id).map(|pair| pair.0);
            assert_eq!(self.space.held(id), Vec::from_iter(held));
            assert_eq!(self.space.holders(id), Vec::from_iter(holders));
        }
        changes
    }

    pub(crate) fn pairs(&self) -> impl Iterator<Item = (Actor, Actor)> + use<> {
        let pairs = self.actors.iter().flat_map(|&a| self.actors.iter().map(move |&b| (a, b)));
        pairs
            .filter(|(a, b)| a.id != b.id && a.subscribes && b.publishes)
            .collect::<Vec<_>>()
            .into_iter()
    }

    fn make_random_edits(&mut self) {
        let interest = self.space.interest();
        let (random, space) = (&mut self.random, &mut self.space);
        self.actors.retain_mut(|actor| {
            match random.random_range(0..100) {
                0 => return space.despawn(actor.id).is_err(),
                1 => {
                    (actor.from, actor.at) = (None, point_near(actor.at, 6.0, random));
                    space.teleport(actor.id, actor.at).unwrap();
                }
                2 => {
                    let radius = interest.radius * [0.5, 1.0, 1.5][random.random_range(0..3)];
                    (actor.resized, actor.narrowed, actor.radius) =
                        (true, radius < actor.radius, radius);
                    space.set_radius(actor.id, radius).unwrap();
                }
                3 => {
                    actor.body = if actor.body == 0.0 { self.body } else { 0.0 };
                    space.set_body(actor.id, actor.body).unwrap();
                }
                4 => {
                    actor.speed = random_speed(interest, random);
                    space.set_max_speed(actor.id, actor.speed).unwrap();
                }
                5..20 => {}
                _ => {
                    actor.at = point_near(actor.at, actor.speed * STEP.as_secs_f64(), random);
                    space.move_to(actor.id, actor.at).unwrap();
                }
            }
            true
        });
        while self.actors.len() < self.population {
            let (at, role) = (point_in(&self.map, random), random.random_range(0..8));
            // An entity that comes and goes between two ticks must leave no trace.
            let id = space.spawn(Entity::player(at)).unwrap();
            space.despawn(id).unwrap();
            let mut actor = Actor {
                id,
                from: None,
                at,
                subscribes: role > 1,
                publishes: role != 2,
                radius: interest.radius,
                resized: false,
                narrowed: false,
                speed: random_speed(interest, random),
                body: if random.random() { self.body } else { 0.0 },
            };
            actor.id = space.spawn(actor.entity(at)).unwrap();
            self.actors.push(actor);
        }
        for (door, open) in self.map.doors.iter().zip(&mut self.oracle.open_doors) {
            *open ^= random.random_bool(0.1);
            space.set_door(&door.name, *open).unwrap();
        }
    }
}

fn random_speed(interest: Interest, random: &mut Random) -> f64 {
    interest.max_speed * [0.0, 1.0, 1.0, 2.0][random.random_range(0..4)]
}
