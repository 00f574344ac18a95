//! A random game on a random level. Entities run through walls, stand in them and on top of each
//! other, teleport, change their size and come and go, while doors open and close.

use std::collections::BTreeMap;

use glam::DVec3;
use purview_space::{Change, EntityId, Interest, Space};
use purview_testkit::{LevelOracle, Random, RandomLevel, random_direction, seeded};
use rand::RngExt;
use rand::seq::IteratorRandom;

use crate::STEP;
use crate::level_actor::{Actor, LineSearch, space_on};
use crate::random_game::random_range;

pub(crate) struct LevelGame {
    pub(crate) level: RandomLevel,
    pub(crate) oracle: LevelOracle,
    pub(crate) space: Space,
    pub(crate) actors: BTreeMap<EntityId, Actor>,
    /// Some entities have ranges, which come, change and go.
    pub(crate) has_ranges: bool,
    random: Random,
    population: usize,
}

impl LevelGame {
    /// The interest's lengths are in metres.
    pub(crate) fn new(seed: u64, interest: Interest, population: usize) -> Self {
        let level = RandomLevel::new(seed);
        Self {
            oracle: LevelOracle::new(&level.level),
            space: space_on(&level, interest),
            level,
            actors: BTreeMap::new(),
            has_ranges: false,
            random: seeded(!seed),
            population,
        }
    }

    pub(crate) fn tick(&mut self) -> Vec<Change> {
        for id in Vec::from_iter(self.actors.keys().copied()) {
            self.edit(id);
        }
        while self.actors.len() < self.population {
            let at = self.start();
            let interest = self.space.interest();
            let mut actor = Actor::random(at, self.level.metre, &interest, &mut self.random);
            if self.has_ranges {
                actor.range = random_range(interest.radius, &mut self.random);
            }
            self.actors.insert(self.space.spawn(actor.entity(self.level.level.up)).unwrap(), actor);
        }
        for (name, open) in &mut self.oracle.open_doors {
            *open ^= self.random.random_bool(0.1);
            self.space.set_door(name, *open).unwrap();
        }
        self.space.tick(STEP).to_vec()
    }

    /// Every subscriber with every publisher.
    pub(crate) fn pairs(&self) -> Vec<[(EntityId, Actor); 2]> {
        let all = || self.actors.iter().map(|(&id, &actor)| (id, actor));
        all().flat_map(|a| all().filter(move |b| a.0 != b.0).map(move |b| [a, b])).collect()
    }

    pub(crate) fn search(&mut self) -> LineSearch<'_> {
        LineSearch {
            oracle: &self.oracle,
            interest: self.space.interest(),
            random: &mut self.random,
        }
    }

    fn start(&mut self) -> DVec3 {
        let (random, metre) = (&mut self.random, self.level.metre);
        let anywhere = self.level.point(random);
        let other = self.actors.values().choose(random).map_or(anywhere, |actor| actor.at);
        match random.random_range(0..8) {
            0 => other + DVec3::Z * metre * random.random_range(-5.0..5.0),
            1 => other + random_direction(random) * metre * 0.1,
            2 | 3 => self.oracle.point_on_surface(random),
            _ => anywhere,
        }
    }

    fn edit(&mut self, id: EntityId) {
        let (was, up) = (self.actors[&id], self.level.level.up);
        let mut actor = Actor { from: Some(was.at), ..was };
        let (random, space) = (&mut self.random, &mut self.space);
        // Most go on as they were going, since that is what a space predicts and caches.
        let mut step = was.from.map_or(DVec3::ZERO, |from| was.at - from);
        match random.random_range(0..100) {
            0 => {
                self.actors.remove(&id);
                return space.despawn(id).unwrap();
            }
            1 | 2 => {
                (actor.from, actor.at, step) = (None, self.level.point(random), DVec3::ZERO);
                space.teleport(id, up.upright(actor.at.into())).unwrap();
            }
            3..8 => {
                let resized = Actor::random(was.at, self.level.metre, &space.interest(), random);
                actor = Actor { from: actor.from, range: actor.range, ..resized };
                space.set_stance(id, actor.stance()).unwrap();
                space.set_body(id, actor.body_radius).unwrap();
                space.set_max_speed(id, actor.max_speed).unwrap();
            }
            8..12 => step = DVec3::ZERO,
            12..30 => {
                let goal = self.level.point(random);
                let goal = if random.random() { goal } else { goal.with_z(was.at.z) };
                step = (goal - was.at).clamp_length_max(was.max_speed * STEP.as_secs_f64());
            }
            30..35 if self.has_ranges => {
                actor.range = random_range(space.interest().radius, random);
                space.set_range(id, actor.range).unwrap();
            }
            _ => {}
        }
        actor.at += step;
        space.move_to(id, up.upright(actor.at.into())).unwrap();
        self.actors.insert(id, actor);
    }
}
