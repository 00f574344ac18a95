//! With linger, look-ahead and reach, the rules of stealth, groups, memory, spectators and tracking give
//! the same results on a cluster as on one hub.

use purview_hub_testkit::model::{Model, memories_of};
use purview_hub_testkit::ops::{PRIVATE_CLASS, set_attribute, set_player_with, set_settings};
use purview_hub_testkit::{RandomOps, Tally, Tracked, World};
use purview_protocol::{FIRST_VERSION, Hearing, Op, VERSION};

use crate::equivalence::{SideBySide, flat_and_level};
use crate::walkers::Walkers;

/// A node that takes on a player or an eye lacks what lingers for it. It has caught up after this many ticks.
const WARM_UP_TICKS: usize = 8;

fn hearing() -> Op {
    Op::SetHearing(0, Some(Hearing::new(1, 2.0)))
}

struct Game {
    both: SideBySide,
    walkers: Walkers,
    random: RandomOps,
    model: Model,
    /// What the cluster's authority knows from its reports, and what the single hub's does.
    tracked: [Tracked; 2],
    /// The ops that give nodes new work. They wait for the next warm-up.
    delayed: Vec<Op>,
}

impl Game {
    fn new(world: World, seed: u64) -> Self {
        let mut config = Walkers::config();
        config.interest = config.interest.reach(2.0).look_ahead(0.1);
        let mut both = SideBySide::new(world, config, 3, Walkers::PLAYER_COUNT);
        both.join(7, 0, FIRST_VERSION);
        let walkers = Walkers::new(world, seed);
        let mut ops = walkers.resync();
        ops.extend([PRIVATE_CLASS, Op::SetRemembered(1, true)]);
        for id in 0..48 {
            let team = Some(id as u32 % 3);
            ops.push(set_settings(id, |it| (it.class, it.team) = (id as u32 % 2, team)));
            if id < Walkers::PLAYER_COUNT {
                ops.push(set_player_with(id, |it| (it.team, it.team_vision) = (team, id % 4 == 0)));
            }
        }
        ops.push(hearing());
        let (random, model) = (RandomOps::new(!seed), Model::new(world));
        let mut game =
            Self { both, walkers, random, model, tracked: Default::default(), delayed: Vec::new() };
        game.step_unchecked(ops);
        game
    }

    fn step(&mut self, ops: Vec<Op>) {
        ops.iter().for_each(|op| self.model.apply(op));
        self.both.step(ops);
        self.tracked[0].read(&self.both.cluster.reports);
        self.tracked[1].read(&self.both.single.reports);
    }

    fn random_ops(&mut self) -> Vec<Op> {
        let (entity, number) = (self.random.below(48), self.random.below(4) as u8);
        let mut ops = vec![set_attribute(entity, number, &self.random.below(1000).to_string())];
        for _ in 0..3 {
            match self.random.rule_op(&self.model) {
                op @ (Op::Spectate(..) | Op::Track(..)) => self.delayed.push(op),
                op => ops.push(op),
            }
        }
        println!("{ops:?}");
        [self.walkers.moves(), ops].concat()
    }

    fn warm_up(&mut self) {
        let ops = std::mem::take(&mut self.delayed);
        println!("warming up after {ops:?}");
        self.step_unchecked(ops);
        for _ in 0..WARM_UP_TICKS {
            let moves = self.walkers.moves();
            self.step_unchecked(moves);
        }
    }

    /// A step at which the two may differ, though the reports of each must still balance.
    fn step_unchecked(&mut self, ops: Vec<Op>) {
        self.step(ops);
        self.both.cluster.reports.clear();
        self.both.single.reports.clear();
    }

    fn play(&mut self, ticks: usize) {
        self.warm_up();
        for _ in 0..ticks {
            let ops = self.random_ops();
            self.step(ops);
            assert_eq!(self.tracked[0], self.tracked[1]);
            self.both.assert_same_reports();
            for player in Vec::from_iter(self.both.cluster.clients.keys().copied()) {
                self.both.assert_same_frames(player);
                self.both.assert_same_memories(player);
            }
            self.both.tally.add("ticks of spectators", self.model.spectators.len());
        }
    }

    fn disconnect(&mut self, player: u64) {
        self.both.cluster.disconnect(player);
        self.both.single.disconnect(player);
    }

    /// Kills a node, and has its players join another. They keep their memories unless it was the lead.
    fn kill(&mut self, node: usize) {
        let (lost, was_lead) = (self.both.cluster.players_at(node), node == 0);
        let players = Vec::from_iter(self.both.cluster.clients.keys().copied());
        let before =
            Vec::from_iter(players.iter().map(|&it| memories_of(self.both.single.replica(it))));
        self.both.cluster.kill(node);
        for &player in &lost {
            self.both.join(player, 1, VERSION);
        }
        let mut resync = self.model.resync();
        resync.push(hearing());
        self.step_unchecked(resync);
        for (player, mut kept) in players.iter().zip(before) {
            let is_lost = lost.contains(player);
            if (is_lost && was_lead) || self.model.spectators.contains_key(player) {
                continue;
            }
            let expected = memories_of(self.both.single.replica(*player));
            let actual = memories_of(&self.both.cluster.clients[player].replica);
            kept.retain(|id, view| expected.get(id) == Some(view));
            assert!(kept.iter().all(|(id, view)| actual.get(id) == Some(view)), "player {player}");
            let kind = if is_lost { "memories that outlasted their node" } else { "memories kept" };
            self.both.tally.add(kind, kept.len());
        }
        self.warm_up();
        // What lingered for the node's players has gone early, and with a new lead what lingered for anyone.
        // The two would remember that differently for good.
        let affected = if was_lead { players } else { lost };
        self.step_unchecked(affected.into_iter().map(Op::Forget).collect());
    }
}

#[test]
fn the_rules_give_the_same_results_while_players_and_nodes_come_and_go() {
    let mut tally = Tally::default();
    for (world, seed) in flat_and_level(4) {
        println!("seed {seed} on {world:?}");
        let mut game = Game::new(world, seed);
        game.play(20);
        game.both.cluster.add_node();
        game.play(20);
        let player = game.random.below(5);
        game.disconnect(player);
        game.play(20);
        game.both.join(player, 3, VERSION);
        game.play(20);
        game.kill([0, 2][seed as usize % 2]);
        game.play(20);
        game.both.cluster.members[3].drain();
        game.play(20);
        tally.add("handovers", game.both.cluster.handovers as usize);
        tally.merge(game.both.tally);
    }
    tally.assert_above(&[
        ("handovers", 100),
        ("memories", 5000),
        ("memories that outlasted their node", 5),
        ("memories kept", 50),
        ("ticks of spectators", 200),
        ("messages", 300),
        ("answers", 200),
        ("reports of tracking", 500),
    ]);
}
