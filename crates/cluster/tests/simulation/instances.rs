//! Instances that come, go, sleep and wake give the same frames on a cluster as on one hub.

use purview_hub_testkit::ops::{set_door, set_player, set_settings, spawn};
use purview_hub_testkit::{RandomOps, World, at};
use purview_protocol::{Op, SpaceSettings};
use purview_testkit::seeds;

use crate::equivalence::SideBySide;
use crate::walkers::Walkers;

const INSTANCES: u64 = 200;
const PLAYERS: u64 = 12;

fn add(space: u32) -> Op {
    Op::AddSpace(space, SpaceSettings { map: Some("main".into()), ..Default::default() }.into())
}

#[test]
fn players_in_a_few_of_many_instances_get_the_same_frames_and_the_rest_sleep_on_every_node() {
    let mut events = 0;
    for seed in seeds(6) {
        println!("seed {seed}");
        let mut both = SideBySide::new(World::Flat, Walkers::config(), 3, PLAYERS);
        let mut random = RandomOps::new(seed);
        let mut ops = Vec::from_iter((1..=INSTANCES as u32).map(add));
        ops.extend((0..PLAYERS).flat_map(|id| [spawn(id, id as f64 * 2.0 + 0.5), set_player(id)]));
        both.step(ops);
        for tick in 0..400 {
            let (id, space) = (random.below(PLAYERS), 1 + random.below(3) as u32 * 70);
            both.step(match random.below(12) {
                // A long rest lets every space fall asleep.
                _ if tick % 100 >= 70 => Vec::new(),
                0..3 => vec![set_settings(id, |entity| entity.spaces = vec![space])],
                3 => vec![set_door(space, "west", random.chance(0.5))],
                4 if random.chance(0.2) => vec![Op::RemoveSpace(space), add(space)],
                _ => vec![Op::Move(id, at(random.below(29) as f64 + 0.5))],
            });
            both.assert_same();
            events += both.cluster.clients.values().map(|it| it.events.len()).sum::<usize>();
        }
        for member in &both.cluster.members {
            let realm = member.realm();
            assert_eq!(
                (realm.spaces().count() as u64, realm.awake_space_count()),
                (INSTANCES + 1, 0)
            );
        }
    }
    assert!(events > 1000, "{events}");
}
