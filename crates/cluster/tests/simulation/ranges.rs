//! A publisher's range gives the same frames on a cluster as on one hub.

use purview_hub_testkit::ops::{set_player, spawn};
use purview_hub_testkit::{RandomOps, World, sight_only};
use purview_protocol::{Op, Visibility};
use purview_testkit::seeds;

use crate::equivalence::SideBySide;
use crate::network::Network;
use crate::walkers::Walkers;

fn set_range(entity: u64, range: Option<f64>) -> Op {
    let mut visibility = Visibility::default();
    visibility.range = range;
    Op::SetVisibility(entity, visibility)
}

fn random_range(entity: u64, random: &mut RandomOps) -> Op {
    let ranges = [None, None, Some(0.0), Some(1.0), Some(8.0), Some(8.0), Some(20.0), Some(1e9)];
    set_range(entity, ranges[random.below(8) as usize])
}

#[test]
fn ranges_are_the_same_through_handovers() {
    let (mut handovers, mut beyond_radius) = (0, 0);
    for seed in seeds(12) {
        println!("seed {seed}");
        let world = if seed % 3 == 2 { World::level_for(seed) } else { World::Flat };
        let (mut walkers, random) = (Walkers::new(world, seed), &mut RandomOps::new(!seed));
        let mut both = SideBySide::new(world, Walkers::config(), 4, Walkers::PLAYER_COUNT);
        both.step(
            [walkers.resync(), (0..48).map(|id| random_range(id, random)).collect()].concat(),
        );
        for _ in 0..150 {
            let mut shot = walkers.shot();
            // The bullet lives for less than a tick, so only its past state has its range.
            if let Op::Spawn { entity, .. } = shot[0] {
                shot.insert(1, random_range(entity, random));
            }
            let change = vec![random_range(random.below(48), random)];
            both.step([walkers.moves(), change, shot].concat());
            both.assert_same();
            for (&player, client) in &both.cluster.clients {
                let x = client.replica.get(player).unwrap().at[0];
                beyond_radius +=
                    client.replica.iter().filter(|it| (it.at[0] - x).abs() > 8.0).count();
            }
        }
        handovers += both.cluster.handovers;
    }
    assert!(handovers > 100 && beyond_radius > 3000, "{handovers} {beyond_radius}");
}

#[test]
fn a_tower_goes_only_to_the_nodes_with_a_player_within_its_range() {
    let mut network = Network::new(&sight_only(2.0), 3);
    let mut ops = vec![spawn(0, 4.5), spawn(1, 25.5), spawn(7, 12.5), set_player(0), set_player(1)];
    ops.push(set_range(7, Some(9.0)));
    network.step(ops);
    network.join(0, 0);
    network.join(1, 2);
    for (range, expected) in [(9.0, [true, false, false]), (14.0, [true, false, true])] {
        network.step(vec![set_range(7, Some(range))]);
        let has_tower = network.members.iter().map(|member| member.realm().handle(7).is_ok());
        assert_eq!(Vec::from_iter(has_tower), expected);
    }
}
