//! Obstacles, solid walls, hearing and quiet linger give the same frames on a cluster as on one hub,
//! through handovers, resyncs and the loss of a node.

use std::collections::BTreeMap;

use purview_hub_testkit::{RandomOps, World};
use purview_protocol::{Hearing, Obstacle, Op, Perception, Replica, Stops};
use purview_testkit::seeds;

use crate::equivalence::SideBySide;
use crate::walkers::Walkers;

/// The authority's record of what it has put in the walkers' way.
struct Builder {
    world: World,
    random: RandomOps,
    obstacles: BTreeMap<String, Obstacle>,
    cells: BTreeMap<[i32; 2], bool>,
}

impl Builder {
    fn point(&mut self) -> [f64; 3] {
        self.world.point([3000, 1000].map(|limit| self.random.below(limit) as f64 / 100.0))
    }

    /// One tick's ops.
    fn ops(&mut self) -> Vec<Op> {
        let (name, at) = (self.random.below(24).to_string(), self.point());
        let op = match (self.random.below(8), self.obstacles.get_mut(&name)) {
            (0, _) if self.world == World::Flat => {
                let (cell, is_filled) = ([at[0] as i32, at[1] as i32], self.random.chance(0.7));
                self.cells.insert(cell, is_filled);
                Op::SetCell(0, cell, is_filled)
            }
            (1, Some(_)) => {
                self.obstacles.remove(&name);
                Op::RemoveObstacle(0, name)
            }
            (2..5, Some(obstacle)) if obstacle.follows.is_none() => {
                obstacle.at[0] += 0.25;
                Op::MoveObstacle(0, name, obstacle.at)
            }
            (kind, _) => {
                let obstacle = match kind % 3 {
                    0 => Obstacle::sphere(at, 1.5).stops(Stops::Sight).lifetime(2.55),
                    1 => Obstacle::cuboid(at, [0.3, 6.0, 6.0]),
                    _ => Obstacle::cuboid([1.0, 0.0, 0.0], [0.3, 6.0, 6.0])
                        .follows(self.random.below(48)),
                };
                self.obstacles.insert(name.clone(), obstacle.clone());
                Op::set_obstacle(0, name, obstacle)
            }
        };
        self.age();
        vec![op]
    }

    /// Lets one tick pass.
    fn age(&mut self) {
        self.obstacles.retain(|_, obstacle| {
            obstacle.lifetime = obstacle.lifetime.map(|seconds| seconds - 0.1);
            obstacle.lifetime.is_none_or(|seconds| seconds > 0.0)
        });
    }

    /// Its part of a resync, which takes the place of one tick's ops.
    fn resync(&mut self) -> Vec<Op> {
        let mut ops = vec![Op::SetHearing(0, Some(Hearing::new(0, 2.0)))];
        ops.extend(self.obstacles.iter().map(|(name, it)| Op::set_obstacle(0, name, it.clone())));
        ops.extend(self.cells.iter().map(|(&cell, &is_filled)| Op::SetCell(0, cell, is_filled)));
        self.age();
        if self.world == World::Flat {
            ops.push(Op::SetBroken(0, "shed".into(), true));
        }
        ops
    }
}

/// What a player is being told of. A handover may drop a quiet entity early.
fn perceived(replica: &Replica) -> BTreeMap<u64, ([f64; 3], Perception)> {
    let held = replica.iter().filter(|held| held.perception != Perception::Quiet);
    held.map(|held| (held.entity, (held.at, held.perception))).collect()
}

#[test]
fn obstacles_and_perceptions_are_the_same_through_handovers_and_the_loss_of_nodes() {
    let (mut handovers, mut heard, mut obstructed) = (0, 0, 0);
    for seed in seeds(12) {
        let world = if seed % 4 == 3 { World::level_for(seed) } else { World::Flat };
        let mut config = Walkers::config();
        config.interest = config.interest.reach(2.0).quiet_linger(true).solid_walls(seed % 3 > 0);
        let mut both = SideBySide::new(world, config, 3, Walkers::PLAYER_COUNT);
        let mut walkers = Walkers::new(world, seed);
        let (obstacles, cells) = (BTreeMap::new(), BTreeMap::new());
        let mut builder = Builder { world, random: RandomOps::new(!seed), obstacles, cells };
        both.step([walkers.resync(), builder.resync()].concat());
        for tick in 0..160 {
            if tick == 50 {
                both.cluster.add_node();
            }
            // Node 0 is the lead, whose successor needs the world again.
            if tick == 100 {
                let node = [0, 2][seed as usize / 4 % 2];
                let clients = both.cluster.clients.iter().filter(|(_, it)| it.address.node == node);
                let lost = Vec::from_iter(clients.map(|(&player, _)| player));
                both.cluster.kill(node);
                both.step([walkers.resync(), builder.resync()].concat());
                lost.into_iter().for_each(|player| both.cluster.join(player, 1));
            }
            both.step([walkers.moves(), builder.ops()].concat());
            for (&player, client) in &both.cluster.clients {
                let expected = perceived(both.single.replica(player));
                assert_eq!(
                    perceived(&client.replica),
                    expected,
                    "seed {seed}, tick {tick}, player {player}"
                );
                heard += expected.values().filter(|it| it.1 == Perception::Heard).count();
                let explain =
                    |id| both.single.hub.realm().explain(0, player, id).unwrap().to_string();
                obstructed += (0..48).filter(|&id| explain(id).contains("the obstacle")).count();
            }
        }
        let space = both.cluster.members[3].realm().space(0).unwrap();
        let names = Vec::from_iter(builder.obstacles.keys());
        assert_eq!(Vec::from_iter(space.obstacles()), names, "seed {seed}");
        assert!(world != World::Flat || space.is_broken("shed") == Ok(true));
        handovers += both.cluster.handovers;
    }
    assert!(handovers > 100 && heard > 300 && obstructed > 300, "{handovers} {heard} {obstructed}");
}
