//! Generates the ops of a random game.

mod on_entity;
mod rules;
mod runs;
mod settings;

use purview_protocol::{Audience, Op, Point, SpaceSettings};
use purview_testkit::{Random, seeded};
use rand::RngExt;

use runs::{Kind, RUNS};

use crate::model::Model;
use crate::ops::set_door;
use crate::random_poses::suits_model;
use crate::timeline::Timeline;
use crate::world::World;

/// The players of a random game have ids below this.
pub const PLAYER_COUNT: u64 = 5;

const ENTITY_COUNT: u64 = 24;

/// A seeded source of random ops, each of which is valid in the model that it is made for.
pub struct RandomOps {
    random: Random,
    /// Each attribute value and message is a new number, so that a leak can be traced to its op.
    serial: u32,
    /// The entity of the current run of ops, and what is left of the run.
    run: (u64, &'static [Kind]),
}

impl RandomOps {
    /// The same seed always gives the same game.
    pub fn new(seed: u64) -> Self {
        Self { random: seeded(seed), serial: 0, run: (0, &[]) }
    }

    /// Returns true with this probability.
    pub fn chance(&mut self, probability: f64) -> bool {
        self.random.random_bool(probability)
    }

    /// A random whole number below `limit`.
    pub fn below(&mut self, limit: u64) -> u64 {
        self.random.random_range(0..limit)
    }

    fn maybe_below(&mut self, probability: f64, limit: u64) -> Option<u64> {
        self.chance(probability).then(|| self.below(limit))
    }

    fn value(&mut self) -> Vec<u8> {
        self.serial += 1;
        self.serial.to_be_bytes().repeat(1 + self.below(4) as usize)
    }

    fn point(&mut self, world: World) -> Point {
        world.point([self.below(30) as f64 + 0.5, self.below(10) as f64 + 0.5])
    }

    /// Defines class 1, which other ops use, so a game must start with this.
    pub fn define_class(&mut self) -> Op {
        Op::DefineClass { class: 1, team_only: self.below(16), owner_only: self.below(16) }
    }

    /// Whether the next op carries on a run of ops on one entity, and so belongs in the same tick.
    pub fn is_in_run(&self) -> bool {
        !self.run.1.is_empty()
    }

    /// Makes about this many ops for one tick, and applies them to the model.
    pub fn timeline(&mut self, count: u64, model: &mut Model) -> Timeline {
        let mut timeline = Timeline::default();
        for _ in 0..count {
            timeline.apply(self.op(model), model);
        }
        while self.is_in_run() {
            timeline.apply(self.op(model), model);
        }
        timeline
    }

    /// A random op of any kind.
    pub fn op(&mut self, model: &Model) -> Op {
        loop {
            let op = self.any_op(model);
            if suits_model(&op, model) {
                return op;
            }
        }
    }

    fn any_op(&mut self, model: &Model) -> Op {
        if !self.is_in_run() && self.chance(0.1) {
            self.run = (self.below(ENTITY_COUNT), RUNS[self.below(RUNS.len() as u64) as usize]);
        }
        if model.world != World::Flat
            && let Some(op) = self.level_op(model)
        {
            return op;
        }
        // Other ops come in between now and then.
        if self.chance(0.8)
            && let Some(&kind) = self.run.1.split_off_first()
        {
            return self.op_on(self.run.0, kind, model);
        }
        if self.chance(0.25) {
            return self.rule_op(model);
        }
        let entity = self.below(ENTITY_COUNT);
        let player = self.below(PLAYER_COUNT);
        let space = self.below(3) as u32;
        if !model.entities.contains_key(&entity) {
            return self.spawn(entity, model);
        }
        let space_exists = space == 0 || model.spaces.contains_key(&space);
        match self.below(46) {
            0..=1 => Op::Despawn(entity),
            2..=4 => self.op_on(entity, Kind::Teleport, model),
            5..=9 => self.op_on(entity, Kind::Attribute, model),
            10..=12 => self.op_on(entity, Kind::Settings, model),
            13 => Op::SetRadius(entity, self.radius()),
            14..=15 if space_exists && model.has_map(space) => {
                set_door(space, ["west", "east"][self.below(2) as usize], self.chance(0.5))
            }
            16..=18 => Op::SetPlayer(player, self.player_settings()),
            19 if self.chance(0.3) => Op::ResetPlayer(player),
            20..=21 => self.op_on(entity, Kind::Force, model),
            22 => self.define_class(),
            23 if !space_exists => {
                let map = self.chance(0.5).then(|| "main".into());
                Op::AddSpace(space, SpaceSettings { map, ..SpaceSettings::default() }.into())
            }
            23 if space != 0 => Op::RemoveSpace(space),
            24..=26 => self.op_on(entity, Kind::Emit, model),
            27 => Op::Emit(Audience::Channel("chat".into()), self.value()),
            28 => Op::Emit(Audience::Player(player), self.value()),
            40..=44 => self.op_on(entity, Kind::Turn, model),
            45 => Op::SetRelative(entity, self.chance(0.5)),
            _ => self.op_on(entity, Kind::Move, model),
        }
    }

    /// Now and then changes a stance, often in the middle of a run of ops on that entity, or opens a
    /// door so that stances matter.
    fn level_op(&mut self, model: &Model) -> Option<Op> {
        if self.chance(0.03) {
            return Some(set_door(0, ["west", "east"][self.below(2) as usize], true));
        }
        let entity = if self.is_in_run() { self.run.0 } else { self.below(ENTITY_COUNT) };
        let is_due = model.entities.contains_key(&entity) && self.chance(0.25);
        is_due.then(|| Op::SetStance(entity, self.stance()))
    }

    fn spawn(&mut self, entity: u64, model: &Model) -> Op {
        Op::Spawn {
            entity,
            at: self.point(model.world),
            traits: self.entity_settings(model, entity),
            attributes: vec![(self.below(4) as u8, self.value())],
        }
    }
}
