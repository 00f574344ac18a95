//! A random game on a cluster and on a single server at once. No player can tell them apart.

mod net;

use std::collections::BTreeMap;

use purview_protocol::{Audience, Event, Farewell, Op, Replica, Report, Request};
use purview_server::Config;
use purview_space::Interest;
use purview_testkit::{seeded, seeds};

use crate::simulation::PLAYERS;
use crate::simulation::audit::sighting;
use crate::simulation::model::{Model, View};
use crate::simulation::whims::Whims;
use crate::table::Table;
use crate::{at, bare, enrol, spawn, spawn_with};
use net::Net;

fn view(replica: &Replica) -> View {
    replica.iter().map(|held| (held.entity, sighting(held))).collect()
}

/// Slots differ from server to server, and so does the order of all events but messages.
fn summary(events: &[Event]) -> (Vec<&Event>, Vec<String>) {
    let (messages, others): (Vec<_>, Vec<_>) =
        events.iter().partition(|it| matches!(it, Event::Message(..)));
    // An attribute that is set and set back within a tick is no news to a node.
    let others = others.into_iter().filter(|it| !matches!(it, Event::Attributes { .. }));
    let mut others = Vec::from_iter(others.map(|event| match event {
        Event::Leave { entity, .. } => format!("leave {entity}"),
        other => format!("{other:?}"),
    }));
    others.sort();
    (messages, others)
}

struct Twins {
    net: Net,
    table: Table,
}

impl Twins {
    fn new(config: Config, nodes: usize, players: u64) -> Self {
        let mut twins = Self { net: Net::new(&config, nodes), table: Table::new(config) };
        for player in 0..players {
            twins.net.join(player, player as usize % nodes);
            twins.table.join(player);
        }
        twins
    }

    fn play(&mut self, ops: Vec<Op>) {
        self.table.send(ops.clone());
        self.table.tick();
        self.net.play(ops);
    }

    fn assert_alike(&self) {
        for (&player, client) in &self.net.clients {
            assert_eq!(view(&client.replica), view(self.table.replica(player)), "player {player}");
            assert_eq!(
                summary(&client.events),
                summary(self.table.events(player)),
                "player {player}"
            );
        }
    }
}

#[test]
fn every_rule_gives_the_same_frames_on_a_cluster() {
    let mut handovers = 0;
    for seed in seeds(40) {
        println!("seed {seed}");
        let mut config = bare(2.3);
        config.interest =
            config.interest.reach(1.2).max_speed(3.0).look_ahead([0.0, 0.1][seed as usize % 2]);
        let (mut twins, mut model) = (Twins::new(config, 3, PLAYERS), Model::default());
        let mut whims = Whims { random: seeded(seed), serial: 0 };
        let mut ops = vec![whims.class()];
        for step in 0..300 {
            for _ in 0..whims.below(10) {
                let mut op = whims.op(&model);
                match &mut op {
                    // Fast movers cross whole nodes in a step.
                    Op::Teleport(id, to) if whims.chance(0.5) => op = Op::Move(*id, *to),
                    Op::SetTraits(_, traits) if whims.chance(0.3) => {
                        (traits.body, traits.max_speed) = (0.8, Some(9.0))
                    }
                    Op::Emit(audience @ Audience::Player(_), _) if whims.chance(0.5) => {
                        *audience = Audience::Place {
                            space: 0,
                            at: at(whims.below(30) as f64 + 0.4),
                            reach: 7.0,
                        };
                    }
                    _ => {}
                }
                model.apply(&op);
                ops.push(op);
            }
            match step {
                100 => twins.net.add_node(),
                200 => twins.net.members[1].drain(),
                250 => ops = model.resync(),
                _ => {}
            }
            println!("{ops:?}");
            twins.play(std::mem::take(&mut ops));
            twins.assert_alike();
        }
        assert!(twins.net.members[1].is_drained());
        handovers += twins.net.handovers;
    }
    assert!(handovers > 1000, "only {handovers} handovers");
}

/// Eight players and forty others, who walk at random and now and then dash or teleport.
struct Crowd {
    whims: Whims,
    places: BTreeMap<u64, [f64; 2]>,
}

impl Crowd {
    fn new(seed: u64) -> Self {
        let places =
            (0..48).map(|id| (id, [(id * 7 % 29) as f64 + 0.6, (id % 9) as f64 + 0.7])).collect();
        Self { whims: Whims { random: seeded(seed), serial: 0 }, places }
    }

    fn config() -> Config {
        Config::new(Interest::radius(3.0).max_speed(4.0).linger(0.5))
    }

    fn whole(&self) -> Vec<Op> {
        let spawns =
            self.places.iter().map(|(&id, &[x, y])| Op::spawn(id, [x, y, 0.0], Default::default()));
        let doors = ["west", "east"].map(|name| crate::door(0, name, true));
        [Op::Resync]
            .into_iter()
            .chain(doors)
            .chain(spawns)
            .chain((0..8).map(|id| enrol(id, |_| ())))
            .collect()
    }

    fn step(&mut self) -> Vec<Op> {
        let walk = |(&id, at): (&u64, &mut [f64; 2])| {
            let (stride, jumps) =
                if self.whims.chance(0.03) { (12.0, self.whims.chance(0.3)) } else { (0.4, false) };
            for (value, limit) in at.iter_mut().zip([29.9, 9.9]) {
                *value = (*value + stride * (self.whims.below(2001) as f64 / 1000.0 - 1.0))
                    .clamp(0.1, limit);
            }
            (if jumps { Op::Teleport } else { Op::Move })(id, [at[0], at[1], 0.0])
        };
        self.places.iter_mut().map(walk).collect()
    }
}

#[test]
fn what_lingers_or_flies_past_is_held_alike_across_handovers() {
    let mut handovers = 0;
    for seed in seeds(20) {
        let (mut crowd, mut twins) = (Crowd::new(seed), Twins::new(Crowd::config(), 4, 8));
        twins.play(crowd.whole());
        for _ in 0..200 {
            twins.play(crowd.step());
            twins.assert_alike();
        }
        handovers += twins.net.handovers;
    }
    assert!(handovers > 300, "only {handovers} handovers");
}

#[test]
fn a_node_gets_only_what_is_near_its_own_players() {
    let mut net = Net::new(&bare(2.0), 3);
    net.play(
        (0..30)
            .map(|id| spawn(id, id as f64 + 0.5))
            .chain([4, 25].map(|id| enrol(id, |_| ())))
            .collect(),
    );
    [4, 25].into_iter().for_each(|player| net.join(player, 1));
    net.play(Vec::new());
    let known = net.members.iter().map(|it| {
        let mut ids = Vec::from_iter(it.realm().entities());
        ids.sort_unstable();
        ids
    });
    assert_eq!(Vec::from_iter(known), [vec![2, 3, 4, 5, 6], vec![], vec![23, 24, 25, 26, 27]]);
}

#[test]
fn a_player_on_a_border_is_not_passed_to_and_fro() {
    let mut net = Net::new(&bare(3.0), 2);
    net.play(vec![spawn(0, 14.0), enrol(0, |_| ())]);
    net.join(0, 0);
    (0..40).for_each(|step| net.play(vec![Op::Move(0, at([14.4, 15.6][step / 5 % 2]))]));
    assert_eq!(net.handovers, 0);
    (0..5).for_each(|_| net.play(vec![Op::Move(0, at(16.0))]));
    assert_eq!((net.handovers, net.clients[&0].node()), (1, 1));
}

#[test]
fn inputs_keep_their_order_and_updates_cross_nodes() {
    let mut net = Net::new(&bare(3.0), 2);
    net.play(vec![
        spawn(0, 14.0),
        spawn_with(1, 16.5, |it| it.owner = Some(1)),
        enrol(0, |_| ()),
        enrol(1, |_| ()),
    ]);
    (0..2).for_each(|player| net.join(player, 0));
    net.play(Vec::new());
    net.ask(0, Request::Update(1, vec![7]));
    net.play(Vec::new());
    assert_ne!(net.clients[&0].node(), net.clients[&1].node());
    assert!(matches!(&net.clients[&1].events[..], [Event::Message(_, bytes)] if bytes == &[7]));

    // What it sent on its old connection is still on the way when it starts on the new one.
    net.closes_old_connections = false;
    let old = net.clients[&0].address;
    while net.clients[&0].address == old {
        net.play(vec![Op::Move(0, at(18.0))]);
    }
    net.reports.clear();
    net.ask(0, Request::Input(vec![2]));
    net.members[old.0].request(old.1, Request::Input(vec![1]));
    net.members[old.0].disconnect(old.1);
    net.settle();
    assert_eq!(net.reports, [Report::Input(0, vec![1]), Report::Input(0, vec![2])]);
}

#[test]
fn a_ticket_that_was_never_given_lets_nobody_in() {
    let mut net = Net::new(&bare(3.0), 2);
    net.members[1].resume(999, vec![0; 16]);
    net.settle();
    assert_eq!(net.goodbyes[&(1, 999)].reason, Farewell::Unauthorised);
}

#[test]
fn the_death_of_a_node_or_of_the_lead_cuts_off_only_its_own_players() {
    for seed in seeds(12) {
        let (mut crowd, mut twins) = (Crowd::new(seed), Twins::new(Crowd::config(), 3, 8));
        twins.play(crowd.whole());
        (0..20).for_each(|_| twins.play(crowd.step()));
        let victim = seed as usize % 3;
        let (lost, kept): (Vec<u64>, _) =
            (0..8).partition(|it| twins.net.clients[it].node() == victim);
        twins.net.kill(victim);
        if victim == 0 {
            // Ticks are held back until the authority has sent the world again.
            (0..5).for_each(|_| twins.net.tick());
            twins.play(crowd.whole());
        }
        for player in kept {
            let events = &twins.net.clients[&player].events;
            assert!(
                victim != 0 || !events.iter().any(|it| matches!(it, Event::Enter { .. })),
                "{events:?}"
            );
            assert!(twins.net.clients[&player].replica.get(player).is_some());
        }
        lost.into_iter().for_each(|player| twins.net.join(player, (victim + 1) % 3));
        (0..7).for_each(|_| twins.play(crowd.step()));
        for _ in 0..60 {
            twins.play(crowd.step());
            twins.assert_alike();
        }
    }
}
