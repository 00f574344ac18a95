//! Checks a cluster against the brute-force model of what each player is entitled to, while players and
//! nodes come and go.

use std::collections::BTreeMap;

use purview_hub_testkit::model::{Model, RADIUS};
use purview_hub_testkit::ops::spawn_with;
use purview_hub_testkit::{
    Audit, PLAYER_COUNT, RULE_FLOORS, RandomOps, Tally, Timeline, World, sight_only,
};
use purview_protocol::{FIRST_VERSION, Op, Spectated, VERSION};
use purview_testkit::seeds;

use crate::network::Network;

struct Simulation {
    network: Network,
    random: RandomOps,
    model: Model,
    audit: Audit,
    /// Each connected player's sources at the last tick.
    last_sources: BTreeMap<u64, Vec<u64>>,
}

impl Simulation {
    fn new(world: World, seed: u64) -> Self {
        let mut network = Network::on(world, &sight_only(RADIUS), 3);
        let (mut random, mut model) = (RandomOps::new(seed), Model::new(world));
        let class = random.define_class();
        model.apply(&class);
        network.step(vec![class]);
        Self { network, random, model, audit: Audit::default(), last_sources: BTreeMap::new() }
    }

    /// May make a player leave, or join at any node.
    fn disturb_connections(&mut self) {
        let player = self.random.below(PLAYER_COUNT);
        if self.network.clients.contains_key(&player) {
            if self.random.chance(0.9) {
                return;
            }
            println!("player {player} leaves");
            self.network.disconnect(player);
            self.audit.leave(player, &mut self.model);
            self.last_sources.remove(&player);
            if self.random.chance(0.5) {
                return;
            }
        }
        let nodes = self.network.live_nodes();
        let node = nodes[self.random.below(nodes.len() as u64) as usize];
        let version = if self.random.chance(0.2) { FIRST_VERSION } else { VERSION };
        println!("player {player} joins at node {node}");
        self.network.versions.insert(player, version);
        self.network.join(player, node);
        self.audit.join(player, version, &mut self.model);
        self.audit.tally.add("joins", 1);
    }

    fn kill(&mut self, node: usize) {
        println!("node {node} dies");
        self.network.kill(node);
        for player in (0..PLAYER_COUNT).filter(|it| !self.network.clients.contains_key(it)) {
            self.audit.leave(player, &mut self.model);
            self.audit.lose_node_of(player, node == 0);
        }
        self.last_sources.clear();
    }

    fn resync(&mut self) {
        println!("{:?}", self.model.resync());
        self.network.step(self.model.resync());
        self.check(&Timeline::default());
    }

    fn step(&mut self) {
        let count = self.random.below(10);
        let timeline = self.random.timeline(count, &mut self.model);
        println!("{:?}", timeline.ops());
        self.network.step(timeline.ops());
        self.check(&timeline);
    }

    fn check(&mut self, timeline: &Timeline) {
        let Self { network, model, audit, .. } = self;
        audit.expect(timeline, model);
        audit.check_reports(&std::mem::take(&mut network.reports), timeline, model);
        for (&player, client) in &network.clients {
            audit.check_frame(player, &client.events, &client.replica, &client.departed);
            audit.check_held(player, &client.replica, model);
            // A memory that another node makes as this one takes a source on arrives a tick later.
            let sources = model.sources(player);
            if self.last_sources.insert(player, sources.clone()) == Some(sources) {
                audit.check_memories(player, &client.replica, model);
            }
        }
        model.end_step();
    }
}

#[test]
fn players_get_what_they_are_entitled_to_and_never_more_through_handovers() {
    play_games(|_| World::Flat);
}

#[test]
fn on_a_level_players_get_what_their_stances_entitle_them_to_through_handovers() {
    play_games(World::level_for);
}

#[test]
fn a_spectator_loses_the_view_of_a_player_who_has_gone() {
    let mut network = Network::on(World::Flat, &sight_only(RADIUS), 3);
    let watch = Op::Spectate(0, Some(Spectated::Player(1)));
    network.step(vec![spawn_with(7, 5.0, |it| it.owner = Some(1)), watch]);
    network.join(0, 1);
    network.join(1, 2);
    let held_after_steps = |network: &mut Network| {
        (0..3).for_each(|_| network.step(Vec::new()));
        network.clients[&0].replica.iter().count()
    };
    assert_eq!(held_after_steps(&mut network), 1);
    network.disconnect(1);
    assert_eq!(held_after_steps(&mut network), 0);
}

fn play_games(world_for: fn(u64) -> World) {
    let mut tally = Tally::default();
    for seed in seeds(16) {
        println!("seed {seed}");
        let mut simulation = Simulation::new(world_for(seed), seed);
        for step in 0..300 {
            simulation.disturb_connections();
            match step {
                80 => simulation.network.add_node(),
                120 => simulation.resync(),
                // Node 0 is the lead, whose successor needs the world again.
                160 if seed % 2 == 0 => {
                    simulation.kill(0);
                    simulation.resync();
                }
                160 => simulation.kill(2),
                240 => simulation.network.members[3].drain(),
                _ => {}
            }
            simulation.step();
        }
        tally.add("handovers", simulation.network.handovers as usize);
        tally.merge(simulation.audit.tally);
    }
    tally.assert_above(&RULE_FLOORS);
    tally.assert_above(&[("joins", 200), ("handovers", 300), ("last states", 500)]);
}
