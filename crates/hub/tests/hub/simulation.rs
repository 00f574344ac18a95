//! Checks a hub against a brute-force model, in random games with stalls, small budgets, lost
//! connections and restarts.

use std::collections::BTreeMap;

use purview_hub::HubConfig;
use purview_hub_testkit::model::{Model, RADIUS, Sight, view_of};
use purview_hub_testkit::rotations::{AXES, distance, rotate};
use purview_hub_testkit::{
    Audit, Harness, PLAYER_COUNT, RandomOps, Timeline, World, at, sight_only,
};
use purview_protocol::{Op, Rotation};
use purview_testkit::seeds;

/// With this budget, nothing is ever deferred.
const AMPLE_BUDGET: usize = 1 << 20;

struct Simulation {
    world: World,
    config: HubConfig,
    harness: Harness,
    random: RandomOps,
    /// The game as the authority knows it.
    authority_model: Model,
    /// The game as the hub has been told it, which falls behind while the authority is away.
    hub_model: Model,
    is_authority_away: bool,
    audits: BTreeMap<u64, Audit>,
    /// The number of held pairs that were checked once the game was quiet.
    checked_pairs: usize,
    checked_last_states: usize,
    /// How often a player was checked while one of its eyes was aboard a vehicle.
    checked_eyes_aboard: usize,
}

impl Simulation {
    fn new(world: World, seed: u64) -> Self {
        let mut config = sight_only(RADIUS);
        config.budget = [16, 60, 200, AMPLE_BUDGET][seed as usize % 4];
        let mut random = RandomOps::new(seed);
        let mut authority_model = Model::new(world);
        authority_model.apply(&random.define_class());
        Self {
            harness: Harness::on(world.atlas(), config.clone()),
            world,
            config,
            random,
            authority_model,
            hub_model: Model::new(world),
            is_authority_away: true,
            audits: BTreeMap::new(),
            checked_pairs: 0,
            checked_last_states: 0,
            checked_eyes_aboard: 0,
        }
    }

    /// May restart the hub, drop the authority, or make a player join, leave or stall.
    fn disturb_connections(&mut self) {
        let player = self.random.below(PLAYER_COUNT);
        let is_stalled = self.harness.players.get(&player).map(|client| client.is_stalled);
        match (self.random.below(200), is_stalled) {
            (0, _) => {
                self.harness = Harness::on(self.world.atlas(), self.config.clone());
                self.hub_model = Model::new(self.world);
                self.is_authority_away = true;
                self.audits.clear();
            }
            (1..=4, _) => {
                self.harness.hub.disconnect(self.harness.authority);
                self.is_authority_away = true;
            }
            (_, None) | (5..=9, _) => {
                self.harness.join(player);
                self.audits.insert(player, Audit::default());
            }
            (10..=14, _) => {
                self.harness.disconnect(player);
                self.audits.remove(&player);
            }
            (15..=60, Some(is_stalled)) => self.harness.set_stalled(player, !is_stalled),
            _ => {}
        }
    }

    fn resync(&mut self) {
        self.harness.connect_authority();
        self.harness.send(self.authority_model.resync());
        self.hub_model = self.authority_model.clone();
        self.is_authority_away = false;
    }

    /// Has the authority make the random ops of a tick. Returns those that the hub applied.
    fn random_batches(&mut self) -> Timeline {
        let mut model = self.authority_model.clone();
        let count = self.random.below(8);
        let timeline = self.random.timeline(count, &mut model);
        let mut ops = timeline.ops();
        println!("{ops:?}");
        if self.is_authority_away {
            self.authority_model = model;
            return Timeline::default();
        }
        if self.random.chance(0.1) {
            // A bad last op must leave the whole batch without effect.
            let bad_index = ops.len() as u64;
            ops.push(Op::Move(999, at(1.0)));
            assert_eq!(self.harness.try_send(ops).unwrap_err().0, bad_index);
            return Timeline::default();
        }
        // Two batches in one tick must act as one.
        let (first, second) = ops.split_at(self.random.below(ops.len() as u64 + 1) as usize);
        self.harness.send(first);
        self.harness.send(second);
        self.authority_model = model.clone();
        self.hub_model = model;
        timeline
    }

    /// Ticks, and checks what every player got.
    fn tick(&mut self, timeline: &Timeline) {
        self.harness.tick();
        for (&player, audit) in &mut self.audits {
            audit.expect(player, timeline, &self.hub_model);
            if self.harness.players[&player].is_stalled {
                continue;
            }
            let replica = self.harness.replica(player);
            audit.check(self.harness.events(player), replica, self.harness.departed(player));
            self.checked_last_states += std::mem::take(&mut audit.last_state_count);
            let eyes = self.hub_model.players.get(&player).into_iter().flat_map(|it| &it.eyes);
            let mut eyes = eyes.filter(|eye| self.hub_model.entities.contains_key(eye));
            self.checked_eyes_aboard +=
                usize::from(eyes.any(|&eye| self.hub_model.passenger(eye).is_some()));
            if self.config.budget == AMPLE_BUDGET {
                let actual = view_of(replica);
                for (id, expected) in &self.hub_model.view(player, Sight::AtTick) {
                    assert_eq!(actual.get(id), Some(expected), "{id} is late");
                }
            }
        }
        self.hub_model.end_step();
        self.authority_model.end_step();
    }

    /// Ticks until no more frames come, and checks that every player then has exactly its view.
    fn run_until_quiet(&mut self) {
        self.resync();
        for player in self.harness.players.values_mut() {
            player.is_stalled = false;
        }
        let mut quiet_ticks = 0;
        // One quiet tick proves nothing, since a frame that overspent its budget is followed by a few.
        while quiet_ticks < 12 {
            self.tick(&Timeline::default());
            let is_quiet = self.harness.players.values().all(|player| player.frame_bytes == 0);
            quiet_ticks = if is_quiet { quiet_ticks + 1 } else { 0 };
        }
        for (&player, audit) in &self.audits {
            let view = self.hub_model.view(player, Sight::DuringStep);
            assert_eq!(view_of(self.harness.replica(player)), view);
            assert_eq!(audit.ready_count, 1);
            self.checked_pairs += view.len();
            for &id in view.keys() {
                self.check_world_pose(player, id);
            }
        }
    }

    /// Checks where the realm and a player each take an entity to be in the world.
    fn check_world_pose(&self, player: u64, id: u64) {
        let (model, replica) = (&self.hub_model, self.harness.replica(player));
        let in_realm = self.harness.hub.realm().world_position(id).unwrap();
        assert!(distance(in_realm.into(), model.world_position(id)) < 1e-9);
        assert!(distance(replica.world_position(id).unwrap(), model.world_position(id)) < 0.02);
        for axis in AXES {
            let turned = rotate(replica.world_rotation(id), axis);
            assert!(distance(turned, model.to_world(id, axis)) < 0.01);
            let exact = self.harness.hub.realm().world_rotation(id).unwrap();
            let exact = rotate(exact.map(|it| Rotation::Quaternion(it.to_quaternion())), axis);
            assert!(distance(exact, model.to_world(id, axis)) < 1e-9);
        }
    }
}

#[test]
fn players_get_what_they_are_entitled_to_and_never_more() {
    play_games(|_| World::Flat);
}

#[test]
fn on_a_level_players_get_what_their_stances_entitle_them_to_and_never_more() {
    play_games(World::level_for);
}

fn play_games(world_for: fn(u64) -> World) {
    let (mut checked_pairs, mut checked_last_states) = (0, 0);
    let mut checked_eyes_aboard = 0;
    for seed in seeds(40) {
        println!("seed {seed}");
        let mut simulation = Simulation::new(world_for(seed), seed);
        simulation.run_until_quiet();
        for step in 1..=300 {
            simulation.disturb_connections();
            let timeline = if simulation.is_authority_away && simulation.random.chance(0.2) {
                simulation.resync();
                Timeline::default()
            } else {
                simulation.random_batches()
            };
            simulation.tick(&timeline);
            if step % 100 == 0 {
                simulation.run_until_quiet();
            }
        }
        checked_pairs += simulation.checked_pairs;
        checked_last_states += simulation.checked_last_states;
        checked_eyes_aboard += simulation.checked_eyes_aboard;
    }
    assert!(checked_eyes_aboard > 500, "only {checked_eyes_aboard} eyes were aboard");
    assert!(checked_pairs > 2000, "only {checked_pairs} pairs were held");
    assert!(checked_last_states > 1000, "only {checked_last_states} last states were required");
}
