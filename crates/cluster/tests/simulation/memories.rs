//! Memories that depend on more than one node.

use purview_hub_testkit::ops::{set_player_with, set_settings, spawn};
use purview_hub_testkit::{at, sight_only};
use purview_protocol::{Op, Rotation, Spectated};

use crate::network::Network;

/// Players 0 and 1 are a team, at different nodes. Player 1 holds entity 9, which it would remember.
fn network() -> Network {
    let mut network = Network::new(&sight_only(3.0), 2);
    let mut ops = vec![Op::SetRemembered(0, true), spawn(0, 3.0), spawn(1, 27.0), spawn(9, 28.0)];
    ops.extend([0, 1].map(|player| set_player_with(player, |it| it.team = Some(0))));
    network.step(ops);
    network.join(0, 0);
    network.join(1, 1);
    (0..5).for_each(|_| network.tick());
    network
}

fn remembered(network: &Network, player: u64) -> Vec<u64> {
    network.clients[&player].replica.memories().map(|it| it.entity).collect()
}

#[test]
fn an_entity_that_boards_a_vehicle_at_another_node_is_remembered() {
    let mut network = network();
    network.step(vec![Op::Teleport(1, at(22.0)), set_settings(9, |it| it.parent = Some(0))]);
    assert_eq!(remembered(&network, 1), [9]);
}

#[test]
fn a_memory_on_its_way_between_nodes_does_not_outlast_an_op_to_forget() {
    let mut network = network();
    // The spectator's node works out what player 1 holds too.
    network.step(vec![Op::Spectate(2, Some(Spectated::Team(0)))]);
    network.join(2, 0);
    network.tick();
    network.step(vec![Op::Teleport(1, at(22.0))]);
    assert_eq!([1, 2].map(|player| remembered(&network, player)), [[9], [9]]);
    network.step(vec![Op::Forget(1)]);
    for _ in 0..4 {
        assert_eq!([1, 2].map(|player| remembered(&network, player).len()), [0, 0]);
        network.tick();
    }
}

#[test]
fn a_memory_keeps_its_last_rotation_at_another_node() {
    let mut network = network();
    let rotation = Some(Rotation::AboutZ(0.0));
    network.step(vec![Op::Turn(9, rotation)]);
    network.step(vec![Op::Teleport(1, at(8.0))]);
    (0..10).for_each(|_| network.tick());
    let client = &network.clients[&1];
    assert_eq!(
        (client.address.node, client.replica.remembered(9).unwrap().rotation()),
        (0, rotation)
    );
}
