//! Which node gets each entity, player and request.

use purview_hub_testkit::ops::{set_player, spawn, spawn_with};
use purview_hub_testkit::{at, sight_only};
use purview_protocol::{DisconnectReason, Event, Op, Report, Request};

use crate::network::{Address, Network};

#[test]
fn a_node_gets_only_what_is_near_its_own_players() {
    let mut network = Network::new(&sight_only(2.0), 3);
    let mut ops = Vec::from_iter((0..30).map(|id| spawn(id, id as f64 + 0.5)));
    ops.extend([set_player(4), set_player(25)]);
    network.step(ops);
    network.join(4, 1);
    network.join(25, 1);
    network.step(Vec::new());
    let known = network.members.iter().map(|member| {
        let mut ids = Vec::from_iter(member.realm().entities());
        ids.sort_unstable();
        ids
    });
    assert_eq!(Vec::from_iter(known), [vec![2, 3, 4, 5, 6], vec![], vec![23, 24, 25, 26, 27]]);
}

#[test]
fn a_player_on_a_border_is_not_handed_back_and_forth() {
    let mut network = Network::new(&sight_only(3.0), 2);
    network.step(vec![spawn(0, 14.0), set_player(0)]);
    network.join(0, 0);
    // The border is at x = 15, and the player crosses it every five ticks.
    for tick in 0..40 {
        network.step(vec![Op::Move(0, at([14.4, 15.6][tick / 5 % 2]))]);
    }
    assert_eq!(network.handovers, 0);
    for _ in 0..5 {
        network.step(vec![Op::Move(0, at(16.0))]);
    }
    assert_eq!((network.handovers, network.clients[&0].address.node), (1, 1));
}

#[test]
fn inputs_keep_their_order_and_updates_cross_nodes() {
    let mut network = Network::new(&sight_only(3.0), 2);
    network.step(vec![
        spawn(0, 14.0),
        spawn_with(1, 16.5, |entity| entity.owner = Some(1)),
        set_player(0),
        set_player(1),
    ]);
    network.join(0, 0);
    network.join(1, 0);
    network.step(Vec::new());
    network.request(0, Request::Update(1, vec![7]));
    network.step(Vec::new());
    assert_ne!(network.clients[&0].address.node, network.clients[&1].address.node);
    assert!(matches!(&network.clients[&1].events[..], [Event::Message(_, bytes)] if bytes == &[7]));

    // After a handover, an input on the old connection arrives later than one on the new.
    network.closes_old_connections = false;
    let old = network.clients[&0].address;
    while network.clients[&0].address == old {
        network.step(vec![Op::Move(0, at(18.0))]);
    }
    network.reports.clear();
    network.request(0, Request::Input(vec![2]));
    network.members[old.node].request(old.connection, Request::Input(vec![1]));
    network.members[old.node].disconnect(old.connection);
    network.exchange_messages();
    assert_eq!(network.reports, [Report::Input(0, vec![1]), Report::Input(0, vec![2])]);
}

#[test]
fn a_ticket_that_was_never_given_lets_nobody_in() {
    let mut network = Network::new(&sight_only(3.0), 2);
    network.members[1].resume(999, vec![0; 16]);
    network.exchange_messages();
    assert_eq!(
        network.goodbyes[&Address { node: 1, connection: 999 }].reason,
        DisconnectReason::Unauthorised
    );
}
