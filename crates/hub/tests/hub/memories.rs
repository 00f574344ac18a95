//! What a player remembers after ops that take an entity from it in unusual ways.

use purview_hub_testkit::ops::{PRIVATE_CLASS, set_settings, spawn};
use purview_hub_testkit::{Harness, at, sight_only};
use purview_protocol::{Event, Op, Spectated};

/// Players 1 and 2 are in different rooms, and player 1 holds entity 9, which it would remember.
fn harness() -> Harness {
    let mut harness = Harness::with_players(&[5.0, 25.0]);
    harness.step([PRIVATE_CLASS, Op::SetRemembered(0, true), spawn(9, 7.0)]);
    harness
}

#[test]
fn an_entity_that_changes_class_and_is_despawned_in_one_tick_leaves_no_memory() {
    let events = harness().step([set_settings(9, |it| it.class = 1), Op::Despawn(9)]);
    assert!(matches!(events[..], [Event::Leave { entity: 9, .. }]), "{events:?}");
}

#[test]
fn a_player_remembers_what_it_held_when_it_began_to_spectate() {
    let mut harness = harness();
    harness.step([Op::Spectate(1, Some(Spectated::Player(2)))]);
    assert_eq!(harness.replica(1).remembered(9), None);
    harness.step([Op::Teleport(1, at(15.0)), Op::Teleport(9, at(3.0))]);
    harness.step([Op::Spectate(1, None)]);
    assert_eq!(harness.replica(1).remembered(9).map(|it| it.at), Some(at(7.0)));
}

#[test]
fn a_new_memory_ends_if_its_place_is_seen_during_the_next_step() {
    let mut harness = Harness::new(sight_only(3.0)).add_players(&[3.0]);
    harness.step([Op::SetRemembered(0, true), spawn(9, 5.0)]);
    assert!(harness.step([Op::Teleport(9, at(25.0))]).contains(&Event::Remember(9)));
    assert!(harness.step([Op::Move(1, at(1.5))]).contains(&Event::Forget(9)));
}
