//! How a cluster divides a level, and keeps its players' stances.

use purview_hub::Movement;
use purview_hub_testkit::ops::{set_door, set_player};
use purview_hub_testkit::{World, sight_only};
use purview_map::Up;
use purview_protocol::{EntitySettings, Op, Request, Stance};

use crate::network::Network;

const LEVEL: World = World::Level(Up::Y);

fn spawn(id: u64, at: [f64; 3]) -> Op {
    Op::spawn(id, at, EntitySettings::default())
}

fn held_ids(network: &Network, player: u64) -> Vec<u64> {
    let mut ids = Vec::from_iter(network.clients[&player].replica.iter().map(|held| held.entity));
    ids.sort_unstable();
    ids
}

#[test]
fn a_level_is_divided_along_its_ground_and_never_by_height() {
    // Four nodes cut the level at x = 15, and then each half at z = 5.
    let mut network = Network::on(LEVEL, &sight_only(2.0), 4);
    let positions = [[3.0, 3.0, 1.0], [3.0, 90.0, 1.0], [3.0, 3.0, 9.0]];
    for (player, at) in (0..).zip(positions) {
        network.step(vec![spawn(player, at), set_player(player)]);
        network.join(player, 0);
    }
    network.step(Vec::new());
    assert_eq!([0, 1, 2].map(|player| network.clients[&player].address.node), [0, 0, 1]);
    assert_eq!(Vec::from_iter(network.members[1].realm().entities()), [2]);
}

#[test]
fn a_node_gets_what_a_vertical_look_ahead_or_a_default_body_brings_into_range() {
    let mut fast_fall = sight_only(2.0);
    fast_fall.interest = fast_fall.interest.max_speed(1.0).max_vertical_speed(20.0).look_ahead(0.1);
    let mut wide_body = sight_only(2.0);
    wide_body.interest = wide_body.interest.body_radius(2.0);
    for (world, config) in [(LEVEL, fast_fall), (World::Flat, wide_body)] {
        let mut network = Network::on(world, &config, 2);
        let [eye, other] = [2.0, 7.5].map(|x| world.point([x, 5.0]));
        network.step(vec![spawn(0, eye), spawn(1, other), set_player(0)]);
        network.join(0, 0);
        network.step(Vec::new());
        assert!(network.members[0].realm().handle(1).is_ok(), "{world:?}");
    }
}

#[test]
fn a_requested_stance_outlasts_a_handover_and_the_death_of_the_lead() {
    let mut config = sight_only(8.0);
    config.movement = Movement::Walk;
    let mut network = Network::on(LEVEL, &config, 2);
    // Player 0 sees over the low wall at x = 20 for as long as its eye stays up.
    let world = |x: f64| {
        let avatar = EntitySettings { owner: Some(0), ..EntitySettings::default() };
        vec![
            Op::Resync,
            set_door(0, "east", true),
            Op::spawn(0, LEVEL.point([x, 5.0]), avatar),
            Op::SetStance(0, Stance::default().eye_height(100.0).body_height(100.0)),
            spawn(1, LEVEL.point([22.5, 5.0])),
            set_player(0),
        ]
    };
    network.step(world(12.0));
    network.join(0, 0);
    let low_eye = Stance::default().eye_height(0.3);
    network.clients.get_mut(&0).unwrap().stance = Some(low_eye);
    network.request(0, Request::SetStance(low_eye));
    for _ in 0..10 {
        network.step(world(19.5));
        assert_eq!(held_ids(&network, 0), [0]);
    }
    assert_eq!(network.clients[&0].address.node, 1);

    network.kill(0);
    network.step(world(19.5));
    assert_eq!(held_ids(&network, 0), [0]);
    network.request(0, Request::SetStance(Stance::default()));
    network.step(Vec::new());
    assert_eq!(held_ids(&network, 0), [0, 1]);
}
