//! A game of eight players and forty other entities, which walk at random and sometimes dash or teleport.

use std::collections::BTreeMap;

use purview_hub::HubConfig;
use purview_hub_testkit::ops::{set_door, set_player};
use purview_hub_testkit::{RandomOps, World};
use purview_protocol::{Audience, EntitySettings, Op, Stance};
use purview_space::Interest;

pub(crate) struct Walkers {
    world: World,
    random: RandomOps,
    positions: BTreeMap<u64, [f64; 2]>,
    stances: BTreeMap<u64, Stance>,
}

impl Walkers {
    /// The players have the lowest ids, and each sees through the entity with its own.
    pub(crate) const PLAYER_COUNT: u64 = 8;

    pub(crate) fn new(world: World, seed: u64) -> Self {
        let start = |id: u64| [(id * 7 % 29) as f64 + 0.6, (id % 9) as f64 + 0.7];
        Self {
            world,
            stances: BTreeMap::new(),
            random: RandomOps::new(seed),
            positions: (0..48).map(|id| (id, start(id))).collect(),
        }
    }

    pub(crate) fn config() -> HubConfig {
        HubConfig::new(Interest::radius(3.0).max_speed(4.0).linger(0.5))
    }

    /// The batch that describes the whole game.
    pub(crate) fn resync(&self) -> Vec<Op> {
        let mut ops = vec![Op::Resync, set_door(0, "west", true), set_door(0, "east", true)];
        for (&id, &at) in &self.positions {
            ops.push(Op::spawn(id, self.world.point(at), EntitySettings::default()));
        }
        ops.extend(self.stances.iter().map(|(&id, &stance)| Op::SetStance(id, stance)));
        ops.extend((0..Self::PLAYER_COUNT).map(set_player));
        ops
    }

    /// The ops in which one entity fires a bullet that lives less than a tick, and another emits a
    /// message and is then despawned and spawned again.
    pub(crate) fn shot(&mut self) -> Vec<Op> {
        const BULLET: u64 = 99;
        let spawn = |id, at| Op::spawn(id, self.world.point(at), EntitySettings::default());
        let emit = |id| Op::Emit(Audience::Entity(id), Vec::new());
        let shooter = self.random.below(48);
        let victim = Self::PLAYER_COUNT + self.random.below(48 - Self::PLAYER_COUNT);
        self.stances.remove(&victim);
        vec![
            spawn(BULLET, self.positions[&shooter]),
            emit(BULLET),
            Op::Despawn(BULLET),
            emit(victim),
            Op::Despawn(victim),
            spawn(victim, self.positions[&victim]),
        ]
    }

    /// The batch that moves every entity once, and on a level changes a few stances.
    pub(crate) fn moves(&mut self) -> Vec<Op> {
        let mut ops = Vec::new();
        for (&id, position) in &mut self.positions {
            let goes_far = self.random.chance(0.03);
            let is_jump = goes_far && self.random.chance(0.3);
            let max_distance = if goes_far { 12.0 } else { 0.4 };
            for (value, limit) in position.iter_mut().zip([29.9, 9.9]) {
                let share = self.random.below(2001) as f64 / 1000.0 - 1.0;
                *value = (*value + max_distance * share).clamp(0.1, limit);
            }
            let to = self.world.point(*position);
            ops.push(if is_jump { Op::Teleport(id, to) } else { Op::Move(id, to) });
            if self.world != World::Flat && self.random.chance(0.05) {
                self.stances.insert(id, self.random.stance());
                ops.push(Op::SetStance(id, self.stances[&id]));
            }
        }
        ops
    }
}
