//! Random ops that are valid in a model.

use purview_protocol::{Audience, Op, PlayerSettings, Point, Relevance, SpaceSettings, Traits};
use purview_testkit::Random;
use rand::RngExt;
use rand::seq::IteratorRandom;

use super::PLAYERS;
use super::model::{Model, RADIUS};

const ENTITIES: u64 = 24;

pub(crate) struct Whims {
    pub(crate) random: Random,
    /// Each value and message is a new number, so that any can be traced.
    pub(crate) serial: u32,
}

impl Whims {
    pub(crate) fn chance(&mut self, chance: f64) -> bool {
        self.random.random_bool(chance)
    }

    pub(crate) fn below(&mut self, limit: u64) -> u64 {
        self.random.random_range(0..limit)
    }

    fn maybe(&mut self, chance: f64, limit: u64) -> Option<u64> {
        self.chance(chance).then(|| self.below(limit))
    }

    fn value(&mut self) -> Vec<u8> {
        self.serial += 1;
        self.serial.to_be_bytes().repeat(1 + self.below(4) as usize)
    }

    fn point(&mut self) -> Point {
        [self.below(30) as f64 + 0.5, self.below(10) as f64 + 0.5, 0.0]
    }

    fn radius(&mut self) -> Option<f64> {
        self.maybe(0.3, 3).map(|it| [3.4, RADIUS, 40.0][it as usize])
    }

    fn traits(&mut self, model: &Model, id: u64) -> Box<Traits> {
        let parents = model.things.keys().copied().filter(|&it| !model.descends(it, id));
        let mut spaces = Vec::from_iter(self.chance(0.85).then_some(0));
        spaces.extend(model.spaces.keys().filter(|_| self.chance(0.4)));
        let relevance =
            [Relevance::Always, Relevance::OwnerOnly].get(self.below(12) as usize).copied();
        Box::new(Traits {
            class: self.below(2) as u32,
            spaces,
            relevance: relevance.unwrap_or_default(),
            owner: self.maybe(0.2, PLAYERS),
            team: self.maybe(0.6, 2).map(|it| it as u32),
            parent: parents.choose(&mut self.random).filter(|_| self.chance(0.2)),
            watches: self.chance(0.2),
            radius: self.radius(),
            ..Traits::default()
        })
    }

    fn player(&mut self) -> Box<PlayerSettings> {
        Box::new(PlayerSettings {
            eyes: (0..1 + self.below(2)).map(|_| self.below(ENTITIES)).collect(),
            team: self.maybe(0.7, 2).map(|it| it as u32),
            team_vision: self.chance(0.4),
            classes: self.maybe(0.2, 2).map(|class| vec![(class as u32, self.below(16))]),
            channels: Vec::from_iter(self.chance(0.5).then(|| "chat".into())),
        })
    }

    pub(crate) fn class(&mut self) -> Op {
        Op::DefineClass { class: 1, team_only: self.below(16), owner_only: self.below(16) }
    }

    pub(crate) fn op(&mut self, model: &Model) -> Op {
        let (entity, player, space) =
            (self.below(ENTITIES), self.below(PLAYERS), self.below(3) as u32);
        let Some(thing) = model.things.get(&entity) else {
            let (at, traits) = (self.point(), self.traits(model, entity));
            return Op::Spawn {
                entity,
                at,
                traits,
                attributes: vec![(self.below(4) as u8, self.value())],
            };
        };
        let exists = space == 0 || model.spaces.contains_key(&space);
        match self.below(40) {
            0..=1 => Op::Despawn(entity),
            2..=4 => Op::Teleport(entity, self.point()),
            5..=9 => Op::SetAttribute(
                entity,
                self.below(4) as u8,
                self.chance(0.8).then(|| self.value()),
            ),
            10..=12 => Op::SetTraits(entity, self.traits(model, entity)),
            13 => Op::SetRadius(entity, self.radius()),
            14..=15 if exists && model.has_walls(space) => {
                crate::door(space, ["west", "east"][self.below(2) as usize], self.chance(0.5))
            }
            16..=18 => Op::SetPlayer(player, self.player()),
            19 if self.chance(0.3) => Op::ResetPlayer(player),
            20..=21 => Op::Force { player, entity, shown: self.maybe(0.5, 2).map(|it| it == 1) },
            22 => self.class(),
            23 if !exists => {
                let map = self.chance(0.5).then(|| "main".into());
                Op::AddSpace(space, SpaceSettings { map, ..SpaceSettings::default() }.into())
            }
            23 if space != 0 => Op::RemoveSpace(space),
            24..=26 => Op::Emit(Audience::Entity(entity), self.value()),
            27 => Op::Emit(Audience::Channel("chat".into()), self.value()),
            28 => Op::Emit(Audience::Player(player), self.value()),
            _ => {
                let [x, y] = [0, 1].map(|axis| thing.at[axis] + self.below(3) as f64 - 1.0);
                let room = (thing.at[0] / 10.0).floor() * 10.0;
                Op::Move(entity, [x.clamp(room + 0.5, room + 9.5), y.clamp(0.5, 9.5), 0.0])
            }
        }
    }
}
