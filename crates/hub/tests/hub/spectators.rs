//! What a spectator gets when its sources change between two ticks.

use purview_hub_testkit::Harness;
use purview_hub_testkit::ops::{set_player, set_player_with, spawn};
use purview_protocol::{Audience, Event, Op, Spectated};

#[test]
fn a_spectator_gets_no_message_through_a_player_who_has_just_left_its_team() {
    let mut harness = Harness::with_players(&[25.0, 5.0]);
    let in_team = set_player_with(2, |it| it.team = Some(0));
    harness.step([spawn(9, 7.0), in_team, Op::Spectate(1, Some(Spectated::Team(0)))]);
    assert_eq!(harness.held_ids(1), [2, 9]);
    let events = harness.step([set_player(2), Op::Emit(Audience::Entity(9), vec![7])]);
    assert!(matches!(events[..], [Event::Leave { .. }, Event::Leave { .. }]), "{events:?}");
}
