//! A realm whose spaces sleep gives just what one does whose spaces take every tick.

use std::time::Duration;

use purview_space::realm::{EntitySettings, Hearing, Player, Probe, Realm};
use purview_space::{Atlas, Interest, Obstacle, Space, Stops};
use purview_testkit::{Random, point_near, seeded, seeds};
use rand::RngExt;

use crate::random_game::random_range;
use crate::two_yards;

const SPACES: u32 = 4;
const ENTITIES: u64 = 20;
const RADIUS: f64 = 7.0;
const NAMES: [&str; 2] = ["smoke", "shield"];

fn random_space(atlas: &Atlas, random: &mut Random) -> Space {
    let linger = [0.0, 0.25, 0.6, 1.2][random.random_range(0..4)];
    let interest = Interest::radius(RADIUS).reach(4.0).linger(linger).quiet_linger(random.random());
    let space = match random.random_range(0..4) {
        0 => Space::without_map(interest),
        _ => Space::new(atlas.clone(), interest),
    };
    space.unwrap()
}

fn random_settings(random: &mut Random) -> EntitySettings {
    let mut settings = EntitySettings::default();
    let count = [0, 1, 1, 1, 1, 2][random.random_range(0..6)];
    settings.spaces = (0..count).map(|_| random.random_range(0..SPACES)).collect();
    settings.parent = random.random_bool(0.2).then(|| random.random_range(0..ENTITIES));
    settings.range = random_range(RADIUS, random);
    settings.max_speed = random.random_bool(0.2).then_some(0.0);
    settings
}

/// Many of the edits name what does not exist, and are refused.
fn edit(realm: &mut Realm, atlas: &Atlas, random: &mut Random) -> Option<Probe> {
    let (id, space) = (random.random_range(0..ENTITIES), random.random_range(0..SPACES));
    let (at, name) = (point_near([20.0, 6.0], 8.0, random), NAMES[random.random_range(0..2)]);
    match random.random_range(0..80) {
        _ if realm.space(space).is_err() => {
            realm.add_space(space, random_space(atlas, random)).unwrap()
        }
        _ if realm.handle(id).is_err() => drop(realm.spawn(id, at, random_settings(random))),
        0..4 => drop(realm.set_entity_settings(id, random_settings(random))),
        4..6 => drop(realm.despawn(id)),
        6..9 => drop(realm.teleport(id, at)),
        9..12 => drop(realm.move_to(id, realm.position(id).unwrap())),
        12..15 => realm.set_player(id, Player::with_eye(random.random_range(0..ENTITIES))),
        15..20 => drop(realm.set_door(space, "gate", random.random())),
        20..24 => {
            let mut smoke = Obstacle::sphere(at, 3.0).stops(Stops::Sight);
            smoke.lifetime = random.random_bool(0.7).then(|| random.random_range(0.05..2.0));
            realm.set_obstacle(space, name, smoke).unwrap();
        }
        24..32 => {
            let shield = Obstacle::cuboid([1.5, 0.0], [0.5, 8.0, 8.0]).follows(id);
            realm.set_obstacle(space, name, shield).unwrap();
        }
        32..34 => drop(realm.move_obstacle(space, name, at)),
        34 => drop(realm.remove_obstacle(space, name)),
        35..38 => return realm.probe(id).ok(),
        38 if random.random() => realm.remove_space(space).unwrap(),
        38 => realm.replace_space(space, random_space(atlas, random)).unwrap(),
        39 if random.random_bool(0.2) => realm.set_hearing(0, Some(Hearing::new(1, 2.0))).unwrap(),
        40 => realm.set_look_ahead(id, random.random_range(0.0..0.1)),
        41 if random.random_bool(0.3) => realm.set_remembered(0, random.random()).unwrap(),
        _ => drop(realm.move_to(id, at)),
    }
    None
}

/// An edit that changes nothing, and leaves each space awake for the next tick.
fn wake_all(realm: &mut Realm) {
    for space in Vec::from_iter(realm.spaces()) {
        assert_eq!(realm.remove_obstacle(space, "nothing"), Ok(false));
    }
    assert_eq!(realm.awake_space_count(), realm.spaces().count());
}

/// All that a space says of its obstacles, with lifetimes in whole microseconds.
fn obstacles(realm: &Realm, space: u32) -> impl PartialEq + std::fmt::Debug {
    let obstacles = NAMES.map(|name| {
        let mut obstacle = realm.obstacle(space, name)?;
        obstacle.lifetime = obstacle.lifetime.map(|seconds| (seconds * 1e6).round());
        Some(obstacle)
    });
    let line = |y: f64| realm.space(space).unwrap().can_walk([12.0, y], [28.0, y]);
    (obstacles, [1.0, 5.0, 9.0].map(line))
}

#[test]
fn a_space_wakes_with_the_results_that_it_would_have_had() {
    let (atlas, mut slept, mut woke, mut changes) = (two_yards(), 0, 0, 0);
    let mut memories = 0;
    for seed in seeds(40) {
        let (mut realms, mut random) = ([Realm::default(), Realm::default()], seeded(seed));
        for tick in 0..600 {
            let count = match tick {
                0 => 100,
                _ if random.random_bool([0.1, 0.4][tick / 50 % 2]) => random.random_range(1..4),
                _ => 0,
            };
            let (edits, was_awake) = (random.random(), realms[0].awake_space_count());
            let probes = realms.each_mut().map(|realm| {
                for id in (0..ENTITIES).filter(|_| tick == 0) {
                    realm.set_player(id, Player::with_eye(id));
                }
                let random = &mut seeded(edits);
                Vec::from_iter((0..count).filter_map(|_| edit(realm, &atlas, random)))
            });
            let [sleepy, oracle] = &mut realms;
            wake_all(oracle);
            slept += oracle.awake_space_count() - sleepy.awake_space_count();
            woke += sleepy.awake_space_count().saturating_sub(was_awake);

            let millis =
                if seed % 2 == 0 { 100 } else { [0, 20, 100, 100, 450][random.random_range(0..5)] };
            let step = Duration::from_millis(millis);
            assert_eq!(sleepy.tick(step), oracle.tick(step), "seed {seed}, tick {tick}");
            assert_eq!(
                sleepy.memory_changes(),
                oracle.memory_changes(),
                "seed {seed}, tick {tick}"
            );
            changes += oracle.changes().len();
            memories += oracle.memory_changes().len();
            for (&one, &other) in probes[0].iter().zip(&probes[1]) {
                assert_eq!(sleepy.probe_holders(one), oracle.probe_holders(other));
            }
            for space in oracle.spaces() {
                assert_eq!(
                    obstacles(sleepy, space),
                    obstacles(oracle, space),
                    "seed {seed}, tick {tick}"
                );
                let [eye, id] = [(); 2].map(|()| random.random_range(0..ENTITIES));
                assert_eq!(sleepy.explain(space, eye, id), oracle.explain(space, eye, id));
            }
        }
    }
    assert!(slept > 20_000 && woke > 2000 && changes > 5000, "{slept} {woke} {changes}");
    assert!(memories > 200, "{memories}");
}
