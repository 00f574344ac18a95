//! Fog memory and tracking, as a game that embeds a realm uses them.

use purview_space::realm::{Class, EntitySettings, Player, Realm, Tracked};
use purview_space::{Interest, Space};

use crate::{STEP, sight_only, two_yards};

const SCOUT: u64 = 1;
const TOWER: u64 = 2;

/// The scout is west of the closed gate, and a tower of a remembered class is east of it.
fn scout_and_tower(interest: Interest) -> Realm {
    let mut realm = Realm::default();
    realm.add_space(0, Space::new(two_yards(), interest).unwrap()).unwrap();
    realm.define_class(1, Class::default());
    realm.set_remembered(1, true).unwrap();
    let mut tower = EntitySettings::default();
    tower.class = 1;
    realm.spawn(SCOUT, [17.0, 5.0], EntitySettings::default()).unwrap();
    realm.spawn(TOWER, [23.0, 5.0], tower).unwrap();
    realm.set_player(SCOUT, Player::with_eye(SCOUT));
    realm
}

/// Ticks with the gate like this, in a game whose only state is a height for each tower.
fn tick(realm: &mut Realm, is_gate_open: bool, height: u32) {
    realm.set_door(0, "gate", is_gate_open).unwrap();
    realm.tick(STEP);
    let changed = realm.seen_states::<u32>().filter(|(_, state)| *state != Some(&height));
    for entity in Vec::from_iter(changed.map(|(entity, _)| entity)) {
        realm.set_seen_state(entity, height);
    }
}

fn remembered_height(realm: &Realm) -> Option<u32> {
    Some(*realm.memory(SCOUT, TOWER)?.state::<u32>().unwrap())
}

#[test]
fn a_memory_has_the_last_state_that_was_seen_and_ends_when_its_place_is_seen_empty() {
    let mut realm = scout_and_tower(sight_only(15.0));
    tick(&mut realm, true, 1);
    tick(&mut realm, true, 2);
    assert!(realm.holds(SCOUT, TOWER) && realm.memories(SCOUT).is_empty());
    tick(&mut realm, false, 3);
    assert_eq!(
        (remembered_height(&realm), realm.memory_changes()),
        (Some(2), &[(SCOUT, TOWER)][..])
    );

    realm.move_to(TOWER, [39.0, 19.0]).unwrap();
    for _ in 0..3 {
        tick(&mut realm, false, 4);
        assert_eq!(realm.memory(SCOUT, TOWER).unwrap().position(), [23.0, 5.0].into());
        assert!(realm.memory_changes().is_empty() && realm.entity_count() == 2);
    }
    tick(&mut realm, true, 4);
    assert_eq!((remembered_height(&realm), realm.memory_changes()), (None, &[(SCOUT, TOWER)][..]));
    assert!(!realm.holds(SCOUT, TOWER));
}

#[test]
fn neither_hearing_a_place_nor_a_new_policy_ends_a_memory_but_the_end_of_its_space_does() {
    let interest = sight_only(15.0).reach(30.0).linger(0.3).quiet_linger(true);
    let mut realm = scout_and_tower(interest);
    tick(&mut realm, true, 1);
    tick(&mut realm, false, 2);
    realm.despawn(TOWER).unwrap();
    realm.replace_space(0, Space::new(two_yards(), interest).unwrap()).unwrap();
    for _ in 0..6 {
        tick(&mut realm, false, 3);
        assert_eq!(remembered_height(&realm), Some(1));
    }
    realm.remove_space(0).unwrap();
    realm.tick(STEP);
    assert_eq!((remembered_height(&realm), realm.memory_changes()), (None, &[(SCOUT, TOWER)][..]));
}

#[test]
fn a_player_remembers_at_most_ten_thousand() {
    let mut realm = scout_and_tower(sight_only(15.0));
    let tower = realm.entity_settings(TOWER).unwrap().clone();
    for id in 3..10_100 {
        realm.spawn(id, [23.0, 5.0], tower.clone()).unwrap();
    }
    tick(&mut realm, true, 1);
    tick(&mut realm, false, 1);
    assert_eq!(realm.memories(SCOUT).len(), 10_000);
    realm.forget(SCOUT);
    tick(&mut realm, false, 1);
    assert_eq!((realm.memories(SCOUT).len(), realm.memory_changes().len()), (0, 10_000));
}

#[test]
fn a_tracked_eye_neither_hears_nor_looks_ahead_and_its_sight_ends_with_it() {
    let mut realm = scout_and_tower(sight_only(15.0).reach(30.0).look_ahead(2.0));
    let mut tower = realm.entity_settings(TOWER).unwrap().clone();
    tower.tracking.sight = true;
    realm.set_entity_settings(TOWER, tower).unwrap();
    tick(&mut realm, false, 1);
    assert!(realm.holds(SCOUT, TOWER) && realm.tracked_changes().is_empty());
    let sight = Tracked::Sight { eye: TOWER, entity: SCOUT };
    tick(&mut realm, true, 1);
    assert_eq!(realm.tracked_changes(), [(sight, true)]);
    realm.despawn(TOWER).unwrap();
    tick(&mut realm, true, 1);
    assert_eq!(realm.tracked_changes(), [(sight, false)]);
}
