//! A realm that is edited at random holds what the game rules say, worked out from scratch.

use std::collections::{BTreeMap, BTreeSet};

use purview_space::realm::{Change, Class, EntitySettings, Player, Realm, RealmError, Relevance};
use purview_space::{Entity, PolicyKind, Space};
use purview_testkit::{Random, seeded, seeds};
use rand::RngExt;

use crate::{STEP, sight_only};

const RADIUS: f64 = 4.0;
const ENTITIES: u64 = 16;
const PLAYERS: u64 = 4;
const SPACES: u32 = 3;

fn empty_space() -> Space {
    Space::without_map(sight_only(RADIUS).policy(PolicyKind::Distance)).unwrap()
}

fn maybe<T>(random: &mut Random, chance: f64, make: impl FnOnce(&mut Random) -> T) -> Option<T> {
    random.random_bool(chance).then(|| make(random))
}

fn random_settings(random: &mut Random) -> EntitySettings {
    let mut settings = EntitySettings::default();
    settings.class = random.random_range(0..2);
    settings.spaces = (0..SPACES).filter(|_| random.random()).collect();
    settings.team = maybe(random, 0.7, |random| random.random_range(0..2));
    settings.owner = maybe(random, 0.1, |random| random.random_range(0..PLAYERS));
    settings.parent = maybe(random, 0.1, |random| random.random_range(0..ENTITIES));
    settings.watches = random.random_bool(0.2);
    settings.relevance = match random.random_range(0..12) {
        0 => Relevance::Always,
        1 => Relevance::OwnerOnly,
        _ => Relevance::Seen,
    };
    settings
}

/// Many of the edits name what does not exist, and a refused one must change nothing.
pub(crate) fn edit_at_random(realm: &mut Realm, random: &mut Random, empty_space: fn() -> Space) {
    let (entity, space) = (random.random_range(0..ENTITIES), random.random_range(0..SPACES));
    let (player, at) = (random.random_range(0..PLAYERS), [random.random_range(0.0..12.0), 0.0]);
    match random.random_range(0..40) {
        0..8 => drop(realm.spawn(entity, at, random_settings(random))),
        8..12 => drop(realm.set_entity_settings(entity, random_settings(random))),
        12 => drop(realm.despawn(entity)),
        13 => drop(realm.force(player, entity, maybe(random, 0.5, |random| random.random()))),
        14 => drop(realm.replace_space(space, empty_space())),
        15 if random.random_bool(0.2) => drop(realm.remove_space(space)),
        16..19 => drop(realm.add_space(space, empty_space())),
        19 => drop(realm.resend(entity)),
        20 => realm.remove_player(player),
        21..25 => {
            let mut settings = Player::with_eye(entity);
            if random.random() {
                settings.eyes.push(random.random_range(0..ENTITIES));
            }
            settings.team = maybe(random, 0.8, |random| random.random_range(0..2));
            settings.team_vision = random.random();
            settings.classes = maybe(random, 0.2, |_| vec![(0, u64::MAX)]);
            realm.set_player(player, settings);
        }
        _ => drop(realm.move_to(entity, at)),
    }
}

fn should_hold(realm: &Realm, id: u64, entity: u64) -> bool {
    let settings_of = |entity: u64| realm.entity_settings(entity).unwrap();
    let (player, settings) = (realm.player(id).unwrap(), settings_of(entity));
    let root = |entity: u64| realm.ancestors(entity).last().unwrap_or(entity);
    let shares_space =
        |eye: u64| settings_of(root(eye)).spaces.iter().any(|it| settings.spaces.contains(it));
    let x = |entity: u64| realm.position(root(entity)).unwrap().x;
    let sees =
        |eye: u64| eye == entity || (shares_space(eye) && (x(eye) - x(entity)).abs() <= RADIUS);
    let sees_for_team = |eye: u64| {
        let is_an_eye = realm.players().any(|it| realm.player(it).unwrap().eyes.contains(&eye));
        let is_teammate = player.team.is_some() && settings_of(eye).team == player.team;
        player.team_vision && is_teammate && (is_an_eye || settings_of(eye).watches)
    };
    let mut eyes = realm.entities().filter(|eye| player.eyes.contains(eye));
    let is_relevant = match settings.relevance {
        _ if player.classes.is_some() && settings.class != 0 => false,
        Relevance::OwnerOnly => false,
        _ if settings.parent.is_some() => true,
        Relevance::Always => settings.spaces.is_empty() || eyes.any(shares_space),
        _ => eyes.any(sees) || realm.entities().any(|eye| sees_for_team(eye) && sees(eye)),
    };
    let forced = realm.forced(entity).find(|it| it.0 == id).map(|it| it.1);
    forced.unwrap_or(is_relevant || settings.owner == Some(id))
        && settings.parent.is_none_or(|parent| should_hold(realm, id, parent))
}

#[test]
fn each_player_holds_what_the_rules_say_after_any_edits() {
    let mut counts = [0, 0];
    for seed in seeds(40) {
        let (mut realm, mut random) = (Realm::default(), seeded(seed));
        realm.define_class(1, Class::default());
        let mut told = BTreeMap::<u64, BTreeSet<u64>>::new();
        for tick in 0..150 {
            for _ in 0..random.random_range(0..8) {
                edit_at_random(&mut realm, &mut random, empty_space);
                told.retain(|&player, _| realm.player(player).is_some());
            }
            let probed = random.random_range(0..ENTITIES);
            let probe = realm.probe(probed);
            for &change in realm.tick(STEP) {
                match change {
                    Change::Enter { player, entity, .. } => {
                        assert!(told.entry(player).or_default().insert(entity.id()));
                    }
                    Change::Leave { player, entity, .. } => {
                        assert!(told.entry(player).or_default().remove(&entity.id()));
                    }
                    Change::Access { .. } => {}
                }
            }
            if let Ok(probe) = probe {
                let holders = realm.probe_holders(probe).iter().map(|&(player, _)| player);
                let expected = realm.players().filter(|&it| should_hold(&realm, it, probed));
                assert!(holders.eq(expected), "seed {seed}, tick {tick}: {probed}");
            }
            for player in realm.players() {
                let held = BTreeSet::from_iter(realm.held(player).iter().map(|it| it.0.id()));
                assert_eq!(&held, told.entry(player).or_default(), "seed {seed}, tick {tick}");
                for entity in realm.entities() {
                    let expected = should_hold(&realm, player, entity);
                    let is_holder = realm.holders(realm.handle(entity).unwrap()).contains(&player);
                    let answers = [held.contains(&entity), realm.holds(player, entity), is_holder];
                    assert_eq!(
                        answers, [expected; 3],
                        "seed {seed}, tick {tick}: {player} {entity}"
                    );
                    counts[usize::from(expected)] += 1;
                }
            }
        }
    }
    assert!(counts.iter().all(|&count| count > 10_000), "{counts:?}");
}

#[test]
fn entities_that_a_space_already_had_are_ignored() {
    let (mut realm, mut space) = (Realm::default(), empty_space());
    space.spawn(Entity::player([0.0, 0.0])).unwrap();
    realm.add_space(0, space).unwrap();
    let eye = realm.spawn(7, [1.0, 0.0], EntitySettings::default()).unwrap();
    realm.set_player(1, Player::with_eye(7));
    assert!(
        matches!(realm.tick(STEP), [Change::Enter { player: 1, entity, .. }] if *entity == eye)
    );
    assert_eq!(realm.within_reach(0, [0.0, 0.0], 5.0), Ok(vec![1]));
}

#[test]
fn a_player_with_hundreds_of_edited_pairs_keeps_just_those_that_an_eye_still_sees() {
    let mut realm = Realm::default();
    realm.add_space(0, empty_space()).unwrap();
    let mut player = Player::default();
    for (eye, x) in [(1000, 0.0), (1001, 6.0)] {
        realm.spawn(eye, [x, 0.0], EntitySettings::default()).unwrap();
        player.eyes.push(eye);
    }
    realm.set_player(1, player);
    for entity in 0..300 {
        realm.spawn(entity, [entity as f64 / 100.0, 0.0], EntitySettings::default()).unwrap();
    }
    assert_eq!(realm.tick(STEP).len(), 302);
    realm.teleport(1000, [-50.0, 0.0]).unwrap();
    assert_eq!(realm.tick(STEP).len(), 200);
    assert!(realm.held(1).iter().map(|it| it.0.id()).eq([1000, 1001].into_iter().chain(200..300)));
}

#[test]
fn a_new_class_takes_effect_if_it_has_been_defined() {
    let mut realm = Realm::default();
    realm.add_space(0, empty_space()).unwrap();
    for (id, classes) in [(1, None), (2, Some(vec![(0, u64::MAX)]))] {
        realm.spawn(id, [0.0, 0.0], EntitySettings::default()).unwrap();
        let mut player = Player::with_eye(id);
        player.classes = classes;
        realm.set_player(id, player);
    }
    let spy = realm.spawn(7, [1.0, 0.0], EntitySettings::default()).unwrap();
    realm.tick(STEP);
    let mut cloaked = EntitySettings::default();
    cloaked.class = 1;
    assert_eq!(realm.set_entity_settings(7, cloaked.clone()), Err(RealmError::UnknownClass(1)));

    realm.define_class(1, Class::default());
    let before = realm.probe(7).unwrap();
    realm.set_entity_settings(7, cloaked).unwrap();
    realm.tick(STEP);
    assert_eq!(realm.holders(spy), [1]);
    assert!(matches!(realm.probe_holders(before), [(1, _), (2, _)]));
}
