//! A random game on a random map, with entities in and on walls, moves through them, teleports,
//! spawns, despawns, doors and changes of settings.

use std::collections::BTreeSet;

use purview_map::Map;
use purview_mesh::distance_to_segment;
use purview_space::{Change, Entity, EntityId, Interest, Point, PolicyKind, Space};
use purview_testkit::{
    Oracle, Random, overlapping_map, point_by, point_in, point_near, scaled_map, seeded,
};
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
    pub(crate) range: Option<f64>,
    /// The radius and the range at the tick before.
    pub(crate) before: (f64, Option<f64>),
    pub(crate) speed: f64,
    pub(crate) body: f64,
}

impl Actor {
    /// This subscriber as it counts for one publisher, whose range takes the place of its radius.
    fn toward(self, publisher: &Self) -> Self {
        let radius = publisher.range.unwrap_or(self.radius);
        let narrowed = radius < publisher.before.1.unwrap_or(self.before.0);
        Self { radius, narrowed, resized: self.resized && publisher.range.is_none(), ..self }
    }

    /// Whether its step started or ended right on one of the edges. It then counts as being on both
    /// sides, and the oracle puts it on one or on neither.
    pub(crate) fn touches(&self, edges: &[[Point; 2]]) -> bool {
        [self.at, self.from.unwrap_or(self.at)].into_iter().any(|at| {
            edges.iter().any(|edge| distance_to_segment(at.into(), edge.map(Into::into)) < 1e-4)
        })
    }

    pub(crate) fn entity(&self, scale: f64) -> Entity {
        let kind = match (self.subscribes, self.publishes) {
            (true, true) => Entity::player,
            (true, false) => Entity::camera,
            (false, _) => Entity::actor,
        };
        let entity = kind(self.at.map(|value| value * scale));
        let entity = self.range.map_or(entity, |range| entity.range(range * scale));
        entity.radius(self.radius * scale).max_speed(self.speed * scale).body(self.body * scale)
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
    pub(crate) interest: Interest,
    /// The space gets every length multiplied by this. All else here stays in the map's own units.
    pub(crate) scale: f64,
    /// Some entities have ranges, which come, change and go.
    pub(crate) has_ranges: bool,
    population: usize,
    ticks: u32,
}

impl RandomGame {
    pub(crate) fn new(seed: u64, interest: Interest, population: usize) -> Self {
        Self::scaled(seed, interest, population, 1.0)
    }

    /// A game whose units depend on the seed, from a billionth of the usual ones to thousands.
    pub(crate) fn in_any_units(seed: u64, interest: Interest, population: usize) -> Self {
        Self::scaled(seed, interest, population, [1.0, 1e-9, 3e4, 1e-5][seed as usize / 2 % 4])
    }

    pub(crate) fn scaled(seed: u64, interest: Interest, population: usize, scale: f64) -> Self {
        let map = overlapping_map(seed);
        // Sometimes the atlas does not see as far as the subscribers do.
        let radius = interest.radius * if seed.is_multiple_of(3) { 0.5 } else { 1.0 };
        let options =
            purview_bake::Options::default().radius(radius * scale).max_area(6.0 * scale * scale);
        let atlas = purview_bake::bake(&scaled_map(&map, scale), &options).unwrap();
        let mut scaled =
            interest.max_speed(interest.max_speed * scale).reach(interest.reach * scale);
        scaled.radius *= scale;
        let space = Space::new(atlas, scaled).unwrap();
        Self {
            oracle: Oracle::new(&map),
            map,
            space,
            actors: Vec::new(),
            held: BTreeSet::new(),
            random: seeded(!seed),
            body: 0.0,
            interest,
            scale,
            has_ranges: false,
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
            actor.before = (actor.radius, actor.range);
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

    /// Each subscriber with each publisher. The subscriber has the radius that counts for the pair.
    pub(crate) fn pairs(&self) -> impl Iterator<Item = (Actor, Actor)> + use<> {
        use PolicyKind::{PathDistance, TileDistance, TileNeighbour};
        let ignores_ranges =
            [TileDistance, TileNeighbour, PathDistance].contains(&self.interest.policy);
        let pairs = self.actors.iter().flat_map(|&a| self.actors.iter().map(move |&b| (a, b)));
        pairs
            .map(|(a, b)| (if ignores_ranges { a } else { a.toward(&b) }, b))
            .filter(|(a, b)| a.id != b.id && a.subscribes && b.publishes)
            .collect::<Vec<_>>()
            .into_iter()
    }

    fn make_random_edits(&mut self) {
        let (interest, scale) = (self.interest, self.scale);
        let scaled = |at: Point| at.map(|value| value * scale);
        let (random, space) = (&mut self.random, &mut self.space);
        self.actors.retain_mut(|actor| {
            match random.random_range(0..100) {
                0 => return space.despawn(actor.id).is_err(),
                1 => {
                    (actor.from, actor.at) = (None, point_near(actor.at, 6.0, random));
                    space.teleport(actor.id, scaled(actor.at)).unwrap();
                }
                2 => {
                    let radius = interest.radius * [0.5, 1.0, 1.5][random.random_range(0..3)];
                    (actor.resized, actor.narrowed, actor.radius) =
                        (true, radius < actor.radius, radius);
                    space.set_radius(actor.id, radius * scale).unwrap();
                }
                3 => {
                    actor.body = if actor.body == 0.0 { self.body } else { 0.0 };
                    space.set_body(actor.id, actor.body * scale).unwrap();
                }
                4 => {
                    actor.speed = random_speed(interest, random);
                    space.set_max_speed(actor.id, actor.speed * scale).unwrap();
                }
                5..9 if self.has_ranges => {
                    actor.range = random_range(interest.radius, random);
                    space.set_range(actor.id, actor.range.map(|range| range * scale)).unwrap();
                }
                5..20 => {}
                _ => {
                    actor.at = point_near(actor.at, actor.speed * STEP.as_secs_f64(), random);
                    space.move_to(actor.id, scaled(actor.at)).unwrap();
                }
            }
            true
        });
        while self.actors.len() < self.population {
            let at = if random.random_bool(0.4) {
                point_by(&self.oracle.edges(), random)
            } else {
                point_in(&self.map, random)
            };
            let role = random.random_range(0..8);
            // An entity that comes and goes between two ticks must leave no trace.
            let id = space.spawn(Entity::player(scaled(at))).unwrap();
            space.despawn(id).unwrap();
            let range = self.has_ranges.then(|| random_range(interest.radius, random)).flatten();
            let mut actor = Actor {
                id,
                from: None,
                at,
                subscribes: role > 1,
                publishes: role != 2,
                radius: interest.radius,
                resized: false,
                narrowed: false,
                range,
                before: (interest.radius, range),
                speed: random_speed(interest, random),
                body: if random.random() { self.body } else { 0.0 },
            };
            actor.id = space.spawn(actor.entity(scale)).unwrap();
            self.actors.push(actor);
        }
        for (door, open) in self.map.doors.iter().zip(&mut self.oracle.open_doors) {
            *open ^= random.random_bool(0.1);
            space.set_door(&door.name, *open).unwrap();
        }
    }
}

/// None, or anything from nothing to far more than any map is wide.
pub(crate) fn random_range(radius: f64, random: &mut Random) -> Option<f64> {
    let shares = [0.0, 0.25, 0.25, 1.0, 2.5, 2.5, 1000.0];
    shares.get(random.random_range(0..11)).map(|share| radius * share)
}

fn random_speed(interest: Interest, random: &mut Random) -> f64 {
    interest.max_speed * [0.0, 1.0, 1.0, 2.0][random.random_range(0..4)]
}
