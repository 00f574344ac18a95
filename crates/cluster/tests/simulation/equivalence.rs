//! Plays the same game on a cluster and on a single hub, and checks that no player can tell them apart.

use purview_hub::HubConfig;
use purview_hub_testkit::model::{Model, view_of, view_of_held};
use purview_hub_testkit::{Harness, PLAYER_COUNT, RandomOps, World, sight_only};
use purview_protocol::{Audience, Event, Held, Op};
use purview_testkit::seeds;

use crate::network::Network;
use crate::walkers::Walkers;

pub(crate) struct SideBySide {
    pub(crate) cluster: Network,
    pub(crate) single: Harness,
}

impl SideBySide {
    pub(crate) fn new(world: World, config: HubConfig, nodes: usize, players: u64) -> Self {
        let mut both = Self {
            cluster: Network::on(world, &config, nodes),
            single: Harness::on(world.atlas(), config),
        };
        for player in 0..players {
            both.cluster.join(player, player as usize % nodes);
            both.single.join(player);
        }
        both
    }

    pub(crate) fn step(&mut self, ops: Vec<Op>) {
        self.single.send(ops.clone());
        self.single.tick();
        self.cluster.step(ops);
    }

    pub(crate) fn assert_same(&self) {
        for (&player, client) in &self.cluster.clients {
            let (replica, events) = (self.single.replica(player), self.single.events(player));
            assert_eq!(view_of(&client.replica), view_of(replica), "player {player}");
            assert_eq!(comparable(&client.events), comparable(events), "player {player}");
            let departed = self.single.departed(player);
            assert_eq!(last_states(&client.departed), last_states(departed), "player {player}");
        }
    }
}

/// A tick's messages in order, and its other events sorted. The order of those others depends on
/// entity indexes, which differ from server to server.
fn comparable(events: &[Event]) -> (Vec<&Event>, Vec<String>) {
    let mut messages = Vec::new();
    let mut others = Vec::new();
    for event in events {
        match event {
            Event::Message(..) => messages.push(event),
            // A node never hears of an attribute that is set and set back within a tick.
            Event::Attributes { .. } => {}
            Event::Leave { entity, .. } => others.push(format!("leave {entity}")),
            other => others.push(format!("{other:?}")),
        }
    }
    others.sort();
    (messages, others)
}

fn last_states(departed: &[Held]) -> Vec<String> {
    let state = |held: &Held| format!("{} {:?}", held.entity, view_of_held(held));
    let mut states = Vec::from_iter(departed.iter().map(state));
    states.sort();
    states
}

/// A random op, sometimes changed into one that is hard for a cluster to get right.
fn hard_op(random: &mut RandomOps, world: World, model: &Model) -> Op {
    match random.op(model) {
        // A fast mover crosses whole nodes in one step.
        Op::Teleport(id, to) if random.chance(0.5) => Op::Move(id, to),
        Op::SetTraits(id, mut settings) if random.chance(0.3) => {
            settings.body = 0.8;
            settings.max_speed = Some(9.0);
            Op::SetTraits(id, settings)
        }
        Op::Emit(Audience::Player(_), payload) if random.chance(0.5) => {
            let at = world.point([random.below(30) as f64 + 0.4, 5.0]);
            Op::Emit(Audience::Place { space: 0, at, reach: 7.0 }, payload)
        }
        op => op,
    }
}

#[test]
fn every_rule_gives_the_same_frames_on_a_cluster() {
    compare_every_rule(|_| World::Flat);
}

#[test]
fn every_rule_gives_the_same_frames_on_a_cluster_on_a_level() {
    compare_every_rule(World::level_for);
}

fn compare_every_rule(world_for: fn(u64) -> World) {
    let mut handovers = 0;
    for seed in seeds(40) {
        println!("seed {seed}");
        let mut config = sight_only(2.3);
        let look_ahead = [0.0, 0.1][seed as usize % 2];
        config.interest = config.interest.reach(1.2).max_speed(3.0).look_ahead(look_ahead);
        let world = world_for(seed);
        let mut both = SideBySide::new(world, config, 3, PLAYER_COUNT);
        let mut model = Model::new(world);
        let mut random = RandomOps::new(seed);
        let mut ops = vec![random.define_class()];
        for step in 0..300 {
            let count = random.below(10) as usize;
            while ops.len() < count || random.is_in_run() {
                let op = hard_op(&mut random, world, &model);
                model.apply(&op);
                ops.push(op);
            }
            match step {
                100 => both.cluster.add_node(),
                200 => both.cluster.members[1].drain(),
                250 => ops = model.resync(),
                _ => {}
            }
            println!("{ops:?}");
            both.step(std::mem::take(&mut ops));
            both.assert_same();
        }
        assert!(both.cluster.members[1].is_drained());
        handovers += both.cluster.handovers;
    }
    assert!(handovers > 1000, "only {handovers} handovers");
}

/// Each seed on the flat map, and on a level.
fn flat_and_level(count: u64) -> impl Iterator<Item = (World, u64)> {
    seeds(count).flat_map(|seed| [(World::Flat, seed), (World::level_for(seed / 3), seed)])
}

#[test]
fn what_lingers_or_passes_quickly_is_held_the_same_across_handovers() {
    compare_walkers(|_| World::Flat);
}

#[test]
fn what_lingers_on_a_level_is_held_the_same_across_handovers() {
    compare_walkers(World::level_for);
}

fn compare_walkers(world_for: fn(u64) -> World) {
    let mut handovers = 0;
    for seed in seeds(20) {
        let world = world_for(seed);
        let mut walkers = Walkers::new(world, seed);
        let mut both = SideBySide::new(world, Walkers::config(), 4, Walkers::PLAYER_COUNT);
        both.step(walkers.resync());
        for _ in 0..200 {
            both.step([walkers.moves(), walkers.shot()].concat());
            both.assert_same();
        }
        handovers += both.cluster.handovers;
    }
    assert!(handovers > 300, "only {handovers} handovers");
}

#[test]
fn the_death_of_a_node_or_of_the_lead_disconnects_only_its_own_players() {
    for (world, seed) in flat_and_level(12) {
        let mut walkers = Walkers::new(world, seed);
        let mut both = SideBySide::new(world, Walkers::config(), 3, Walkers::PLAYER_COUNT);
        both.step(walkers.resync());
        for _ in 0..20 {
            both.step(walkers.moves());
        }

        let killed = seed as usize % 3;
        let was_lead = killed == 0;
        let (lost, kept): (Vec<u64>, Vec<u64>) = (0..Walkers::PLAYER_COUNT)
            .partition(|player| both.cluster.clients[player].address.node == killed);
        both.cluster.kill(killed);
        if was_lead {
            // The new lead skips these ticks, because the authority has yet to send the world again.
            for _ in 0..5 {
                both.cluster.tick();
            }
            both.step(walkers.resync());
        }
        for player in kept {
            let client = &both.cluster.clients[&player];
            assert!(client.replica.get(player).is_some());
            if was_lead {
                let has_enter =
                    client.events.iter().any(|event| matches!(event, Event::Enter { .. }));
                assert!(!has_enter, "{:?}", client.events);
            }
        }

        for player in lost {
            both.cluster.join(player, (killed + 1) % 3);
        }
        // A player who reconnects starts with nothing lingering, so the two differ for a few ticks.
        for _ in 0..7 {
            both.step(walkers.moves());
        }
        for _ in 0..60 {
            both.step(walkers.moves());
            both.assert_same();
        }
    }
}
