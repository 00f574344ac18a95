//! The game's rules: classes, relevance, teams, spaces and messages.

use purview_hub_testkit::events::{enter, leave};
use purview_hub_testkit::ops::{
    PRIVATE_CLASS, set_attribute, set_door, set_player_with, set_settings, spawn, spawn_with,
};
use purview_hub_testkit::{Harness, at};
use purview_protocol::LeaveReason::{Destroyed, OutOfView};
use purview_protocol::{Audience, Event, Op, Relevance, Source, SpaceSettings};

#[test]
fn a_player_subscribes_by_class_and_attribute() {
    let mut harness = Harness::with_players(&[5.0]);
    let of_class_1 = spawn_with(8, 2.0, |entity| entity.class = 1);
    harness.step([
        PRIVATE_CLASS,
        spawn(7, 2.0),
        of_class_1,
        set_attribute(8, 0, "a"),
        set_attribute(8, 2, "b"),
        set_attribute(8, 3, "c"),
    ]);
    harness.step([set_player_with(1, |player| player.classes = Some(vec![(1, 0b1100)]))]);
    assert_eq!((harness.held_ids(1), harness.attributes(1, 8)), (vec![1, 8], vec!["c"]));
}

#[test]
fn relevance_and_force_override_sight() {
    let mut harness = Harness::with_players(&[5.0, 6.0]);
    harness.step([
        spawn_with(7, 25.0, |entity| entity.relevance = Relevance::Always),
        spawn_with(8, 2.0, |entity| {
            entity.relevance = Relevance::OwnerOnly;
            entity.owner = Some(2);
        }),
        spawn(9, 25.0),
        Op::Force { player: 1, entity: 9, shown: Some(true) },
        Op::Force { player: 1, entity: 2, shown: Some(false) },
    ]);
    assert_eq!((harness.held_ids(1), harness.held_ids(2)), (vec![1, 7, 9], vec![1, 2, 7, 8]));
}

#[test]
fn team_vision_is_only_for_players_who_have_it_on() {
    let mut harness = Harness::with_players(&[5.0, 5.0, 25.0]);
    harness.step([
        set_settings(3, |entity| entity.team = Some(1)),
        set_player_with(1, |player| {
            player.team = Some(1);
            player.team_vision = true;
        }),
        set_player_with(2, |player| player.team = Some(1)),
        spawn(7, 26.0),
    ]);
    assert_eq!((harness.held_ids(1), harness.held_ids(2)), (vec![1, 2, 3, 7], vec![1, 2]));
}

#[test]
fn instances_share_a_map_but_not_entities_or_doors() {
    let mut harness = Harness::with_players(&[9.0, 9.0]);
    let instance = SpaceSettings { map: Some("main".into()), ..Default::default() };
    let in_both = spawn_with(7, 11.0, |entity| entity.spaces = vec![0, 1]);
    harness.step([Op::AddSpace(1, instance.into()), in_both, set_door(1, "west", true)]);
    let events = harness.step([set_settings(2, |entity| entity.spaces = vec![1])]);
    assert_eq!((events, harness.held_ids(2)), (vec![leave(2, OutOfView)], vec![2, 7]));
    harness.step([Op::RemoveSpace(1)]);
    assert_eq!(harness.held_ids(2), [2]);
}

#[test]
fn a_second_space_over_the_same_entities_works_as_a_radio() {
    let mut harness = Harness::with_players(&[5.0, 25.0, 26.0]);
    let radio = SpaceSettings { radius: Some(100.0), ..Default::default() };
    let tune_in = |id| {
        set_settings(id, |entity| {
            entity.spaces = vec![0, 1];
            entity.owner = Some(id);
        })
    };
    assert_eq!(
        harness.step([Op::AddSpace(1, radio.into()), tune_in(1), tune_in(2)]),
        [enter(2, 25.0)]
    );
    assert_eq!(harness.held_ids(3), [2, 3]);
}

#[test]
fn messages_go_by_entity_by_reach_and_by_name() {
    let mut harness = Harness::with_players(&[9.0, 11.0, 25.0]);
    harness.step([set_player_with(3, |player| player.channels = vec!["guild".into()])]);
    let mut recipients = |ops: &[Op], audience, source| {
        harness.step([ops, &[Op::Emit(audience, vec![42])]].concat());
        let message = Event::Message(source, vec![42]);
        Vec::from_iter((1..=3).filter(|&player| harness.events(player).contains(&message)))
    };
    let explosion = || Audience::Place { space: 0, at: at(8.0), reach: 15.0 };
    assert_eq!(recipients(&[], Audience::Entity(2), Source::Entity(2)), [2]);
    assert_eq!(recipients(&[], explosion(), Source::Place(at(8.0))), [1]);
    let open = [set_door(0, "west", true), set_door(0, "east", true)];
    assert_eq!(recipients(&open, explosion(), Source::Place(at(8.0))), [1, 2]);
    assert_eq!(
        recipients(&[], Audience::Channel("guild".into()), Source::Channel("guild".into())),
        [3]
    );
    assert_eq!(recipients(&[], Audience::Player(1), Source::Authority), [1]);
}

#[test]
fn an_entitys_messages_come_after_its_enter_and_before_its_leave() {
    let mut harness = Harness::with_players(&[5.0]);
    let emit = Op::Emit(Audience::Entity(7), vec![]);
    let message = Event::Message(Source::Entity(7), vec![]);
    assert_eq!(harness.step([spawn(7, 2.0), emit.clone()]), [enter(7, 2.0), message.clone()]);
    assert_eq!(harness.step([emit, Op::Despawn(7)]), [message, leave(7, Destroyed)]);
}
