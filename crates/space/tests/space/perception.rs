//! What a realm gives away of an entity that is only heard, or that only lingers.

use std::collections::BTreeMap;

use purview_space::realm::{Change, Class, EntitySettings, Hearing, Player, Realm, Relevance};
use purview_space::{Explanation, Perception, Space};
use purview_testkit::{seeded, seeds};
use rand::RngExt;

use crate::realm::edit_at_random;
use crate::{STEP, sight_only, two_yards};

/// Here an entity is seen within 1.5, and heard within 4.
fn quiet_space() -> Space {
    Space::without_map(sight_only(1.5).reach(4.0).linger(0.3).quiet_linger(true)).unwrap()
}

/// How a player should perceive an entity that it holds, by asking each space to explain each pair.
fn expected(realm: &Realm, id: u64, entity: u64) -> Perception {
    let (player, settings) = (realm.player(id).unwrap(), realm.entity_settings(entity).unwrap());
    let is_viewpoint = |&eye: &u64| {
        let it = realm.entity_settings(eye).unwrap();
        let is_shared = player.team_vision && player.team.is_some() && it.team == player.team;
        player.eyes.contains(&eye)
            || (is_shared && (it.watches || !realm.players_with_eye(eye).is_empty()))
    };
    let perceive = |eye: u64, space: u32| match realm.explain(space, eye, entity).unwrap() {
        _ if eye == entity => Some(Perception::Seen),
        Explanation::Reach { .. } if settings.class == 1 => Some(Perception::Heard),
        Explanation::Linger => Some(Perception::Quiet),
        other => other.is_held().then_some(Perception::Seen),
    };
    let eyes = realm.entities().filter(is_viewpoint);
    match settings.parent {
        _ if settings.owner == Some(id) || realm.forced(entity).any(|it| it.0 == id) => {
            Perception::Seen
        }
        Some(parent) => expected(realm, id, parent),
        None if settings.relevance == Relevance::Always => Perception::Seen,
        None => {
            let each =
                eyes.flat_map(|eye| realm.spaces().filter_map(move |space| perceive(eye, space)));
            each.max().unwrap_or(Perception::Seen)
        }
    }
}

#[test]
fn a_player_perceives_as_well_as_the_best_of_its_eyes_and_its_team_after_any_edits() {
    let mut counts = BTreeMap::new();
    for seed in seeds(30) {
        let (mut realm, mut random) = (Realm::default(), seeded(seed));
        realm.define_class(1, Class::default());
        let mut told = BTreeMap::new();
        for tick in 0..120 {
            if tick == 20 {
                realm.set_hearing(1, Some(Hearing::new(0b10, 3.0))).unwrap();
            }
            for _ in 0..random.random_range(0..8) {
                edit_at_random(&mut realm, &mut random, quiet_space);
            }
            for &change in realm.tick(STEP) {
                if let Change::Enter { player, entity, access }
                | Change::Access { player, entity, access } = change
                {
                    told.insert((player, entity.id()), access);
                }
            }
            for player in realm.players().filter(|_| tick >= 20) {
                for (entity, access) in realm.held(player) {
                    let expected = expected(&realm, player, entity.id());
                    assert_eq!(
                        access.perception, expected,
                        "seed {seed}, tick {tick}: {player} {entity:?}"
                    );
                    assert_eq!(told[&(player, entity.id())], access);
                    let limits = match expected {
                        Perception::Seen => (u64::MAX, None),
                        Perception::Heard => (0b10, Some(4.0)),
                        _ => (0, None),
                    };
                    assert_eq!((access.attributes, access.position_unit()), limits);
                    *counts.entry(expected).or_insert(0) += 1;
                }
            }
        }
    }
    assert!(counts.len() == 3 && counts.values().all(|&count| count > 200), "{counts:?}");
}

#[test]
fn one_who_was_only_heard_lingers_as_heard_and_without_its_children() {
    let mut realm = Realm::default();
    realm
        .add_space(0, Space::new(two_yards(), sight_only(30.0).reach(6.0).linger(0.5)).unwrap())
        .unwrap();
    realm.define_class(1, Class::default());
    realm.set_hearing(1, Some(Hearing::new(0, 4.0))).unwrap();
    let [mut spy, mut hat] = [(); 2].map(|()| EntitySettings::default());
    (spy.class, hat.parent) = (1, Some(2));
    for (id, at, settings) in [(1, 19.0, EntitySettings::default()), (2, 21.0, spy), (3, 0.0, hat)]
    {
        realm.spawn(id, [at, 14.5], settings).unwrap();
    }
    realm.set_player(1, Player::with_eye(1));
    let mut perceive_at = |at: [f64; 2]| {
        realm.move_to(2, at).unwrap();
        realm.tick(STEP);
        let access = realm.held(1).into_iter().find(|it| it.0.id() == 2).unwrap().1;
        (access.perception, <[f64; 3]>::from(access.round(at.into())), realm.holds(1, 3))
    };
    assert_eq!(perceive_at([21.0, 14.5]), (Perception::Heard, [20.0, 16.0, 0.0], false));
    assert_eq!(perceive_at([21.0, 9.0]), (Perception::Heard, [20.0, 8.0, 0.0], false));
    assert_eq!(perceive_at([21.0, 19.0]), (Perception::Seen, [21.0, 19.0, 0.0], true));
}
