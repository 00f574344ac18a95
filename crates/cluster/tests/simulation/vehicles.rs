//! Ships that sail and spin across the nodes, with the players' eyes aboard.

use purview_hub_testkit::{World, sight_only};
use purview_protocol::{EntitySettings, Event, Op, PlayerSettings, Rotation};

use crate::equivalence::SideBySide;

const PLAYERS: u64 = 4;
const SHIP: u64 = 100;

fn voyage(step: u64) -> [Op; 2] {
    let x = 15.0 + 8.0 * (step as f64 / 20.0).sin();
    [Op::Move(SHIP, [x, 5.0, 0.0]), Op::Turn(SHIP, Some(Rotation::AboutZ(step as f64 * 0.3)))]
}

/// A ship with its crew along its length, among buoys that are far closer together than it is long.
fn whole_world(step: u64) -> Vec<Op> {
    let [Op::Move(_, at), turn] = voyage(step) else { unreachable!() };
    let mut ops = vec![Op::Resync, Op::spawn(SHIP, at, EntitySettings::default()), turn];
    for id in 0..PLAYERS {
        let aboard = EntitySettings { parent: Some(SHIP), ..EntitySettings::default() };
        ops.extend([
            Op::spawn(id, [3.0 * id as f64 - 4.5, 0.0, 0.0], aboard),
            Op::SetRelative(id, true),
            Op::SetPlayer(id, PlayerSettings { eyes: vec![id], ..Default::default() }.into()),
        ]);
    }
    let buoy = |n: u64| [(n % 15) as f64 * 2.0 + 0.7, (n / 15) as f64 * 2.0 + 0.9, 0.0];
    ops.extend((0..75).map(|n| Op::spawn(200 + n, buoy(n), EntitySettings::default())));
    ops
}

#[test]
fn a_crew_sees_the_same_on_a_cluster_through_handovers_and_a_new_lead() {
    let mut both = SideBySide::new(World::Flat, sight_only(1.5), 3, PLAYERS);
    both.step(whole_world(0));
    let mut enters = 0;
    for step in 1..=200 {
        both.step(voyage(step).into());
        both.assert_same();
        let events = both.cluster.clients.values().flat_map(|client| &client.events);
        enters += events.filter(|event| matches!(event, Event::Enter { .. })).count();
    }
    assert!(both.cluster.handovers > 20 && enters > 200, "{} and {enters}", both.cluster.handovers);

    // The ship stops, so that what it swept past has left before the lead dies.
    both.step(Vec::new());
    let (lost, kept): (Vec<u64>, Vec<u64>) =
        (0..PLAYERS).partition(|player| both.cluster.clients[player].address.node == 0);
    both.cluster.kill(0);
    both.cluster.tick();
    both.step(whole_world(200));
    assert!(!kept.is_empty());
    for player in kept {
        assert_eq!(both.cluster.clients[&player].events, []);
    }
    for player in lost {
        both.cluster.join(player, 1);
    }
    for _ in 0..5 {
        both.step(Vec::new());
    }
    for step in 201..=260 {
        both.step(voyage(step).into());
        both.assert_same();
    }
}
