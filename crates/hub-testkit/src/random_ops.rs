//! Generates the ops of a random game.

use purview_protocol::{
    Audience, EntitySettings, Op, PlayerSettings, Point, Relevance, SpaceSettings, Stance,
};
use purview_testkit::{Random, seeded};
use rand::RngExt;
use rand::seq::IteratorRandom;

use crate::model::{Model, RADIUS};
use crate::ops::set_door;
use crate::random_poses::{offset, rotation, suits_model};
use crate::timeline::Timeline;
use crate::world::{TALL, World};

/// The players of a random game have ids below this.
pub const PLAYER_COUNT: u64 = 5;

const ENTITY_COUNT: u64 = 24;

/// A kind of op on one entity.
#[derive(Clone, Copy)]
enum Kind {
    Move,
    Attribute,
    Emit,
    Teleport,
    Despawn,
    Force,
    Settings,
    Parent,
    Class,
    Turn,
    /// A teleport to a position that suits a relative child.
    Offset,
    Relative(bool),
}

/// Runs of ops on one entity in which the order matters. Where the entity does not exist, a spawn
/// takes the place of an op.
const RUNS: [&[Kind]; 15] = {
    use Kind::*;
    [
        &[Despawn, Move, Emit, Despawn],
        &[Move, Attribute, Despawn],
        &[Move, Emit, Teleport, Attribute, Emit],
        &[Emit, Parent, Emit],
        &[Attribute, Emit, Class, Attribute, Emit],
        &[Attribute, Teleport],
        &[Move, Emit, Settings],
        &[Emit, Force, Emit],
        &[Teleport, Emit, Teleport, Emit, Despawn, Move, Emit],
        &[Class, Emit, Class, Parent, Emit, Despawn],
        &[Parent, Offset, Relative(true)],
        &[Turn, Parent, Offset, Relative(true), Move, Emit],
        &[Turn, Emit, Relative(false), Teleport, Turn, Settings],
        &[Turn, Move, Despawn],
        &[Turn, Teleport, Turn],
    ]
};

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

    /// A stance whose eye and body are each clearly above a level's low walls, or clearly below.
    pub fn stance(&mut self) -> Stance {
        let mut height = || [None, Some(0.3), Some(TALL)][self.below(3) as usize];
        let mut stance = Stance::default();
        (stance.eye_height, stance.body_height) = (height(), height());
        stance.eye_radius(if self.chance(0.3) { 0.1 } else { 0.0 })
    }

    fn radius(&mut self) -> Option<f64> {
        self.maybe_below(0.3, 3).map(|pick| [3.4, RADIUS, 40.0][pick as usize])
    }

    fn entity_settings(&mut self, model: &Model, id: u64) -> Box<EntitySettings> {
        let parents = model.entities.keys().copied().filter(|&other| !model.descends(other, id));
        let mut spaces = if self.chance(0.85) { vec![0] } else { Vec::new() };
        spaces.extend(model.spaces.keys().filter(|_| self.chance(0.4)));
        let relevance = match self.below(12) {
            0 => Relevance::Always,
            1 => Relevance::OwnerOnly,
            _ => Relevance::Seen,
        };
        Box::new(EntitySettings {
            class: self.below(2) as u32,
            spaces,
            relevance,
            owner: self.maybe_below(0.2, PLAYER_COUNT),
            team: self.maybe_below(0.6, 2).map(|team| team as u32),
            parent: parents.choose(&mut self.random).filter(|_| self.chance(0.2)),
            watches: self.chance(0.2),
            radius: self.radius(),
            ..EntitySettings::default()
        })
    }

    fn player_settings(&mut self) -> Box<PlayerSettings> {
        Box::new(PlayerSettings {
            eyes: (0..1 + self.below(2)).map(|_| self.below(ENTITY_COUNT)).collect(),
            team: self.maybe_below(0.7, 2).map(|team| team as u32),
            team_vision: self.chance(0.4),
            classes: self.maybe_below(0.2, 2).map(|class| vec![(class as u32, self.below(16))]),
            channels: if self.chance(0.5) { vec!["chat".into()] } else { Vec::new() },
        })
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

    fn op_on(&mut self, entity: u64, kind: Kind, model: &Model) -> Op {
        let Some(existing) = model.entities.get(&entity) else { return self.spawn(entity, model) };
        let mut settings = Box::new(existing.settings.clone());
        let is_passenger = existing.is_relative && settings.parent.is_some();
        match kind {
            Kind::Turn => Op::Turn(entity, rotation(&mut self.random, model.world)),
            Kind::Relative(is_relative) => Op::SetRelative(entity, is_relative),
            Kind::Offset => {
                Op::Teleport(entity, offset(&mut self.random, model.world, [0.0; 3], 7))
            }
            Kind::Teleport if is_passenger => self.op_on(entity, Kind::Offset, model),
            Kind::Move if is_passenger => {
                Op::Move(entity, offset(&mut self.random, model.world, existing.at, 1))
            }
            Kind::Attribute => Op::SetAttribute(
                entity,
                self.below(4) as u8,
                self.chance(0.8).then(|| self.value()),
            ),
            Kind::Emit => Op::Emit(Audience::Entity(entity), self.value()),
            Kind::Teleport => Op::Teleport(entity, self.point(model.world)),
            Kind::Despawn => Op::Despawn(entity),
            Kind::Force => {
                let shown = self.maybe_below(0.5, 2).map(|bit| bit == 1);
                Op::Force { player: self.below(PLAYER_COUNT), entity, shown }
            }
            Kind::Settings => Op::SetTraits(entity, self.entity_settings(model, entity)),
            Kind::Parent => {
                let others = model.entities.keys().filter(|&&id| !model.descends(id, entity));
                settings.parent = others.copied().choose(&mut self.random);
                Op::SetTraits(entity, settings)
            }
            Kind::Class => {
                settings.class ^= 1;
                Op::SetTraits(entity, settings)
            }
            // A walk stays in its room, so that it never passes through a closed door.
            Kind::Move => {
                let [x, y] =
                    model.world.ground(existing.at).map(|from| from + self.below(3) as f64 - 1.0);
                let room = (existing.at[0] / 10.0).floor() * 10.0;
                let to = [x.clamp(room + 0.5, room + 9.5), y.clamp(0.5, 9.5)];
                Op::Move(entity, model.world.point(to))
            }
        }
    }
}
