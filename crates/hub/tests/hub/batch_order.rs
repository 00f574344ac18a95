//! The ops of a tick take effect in order, even when a later one hides the entity.

use purview_hub_testkit::events::{enter, leave, update};
use purview_hub_testkit::ops::{
    PRIVATE_CLASS, set_attribute, set_door, set_player_with, set_settings, spawn, spawn_with,
};
use purview_hub_testkit::{Harness, RecordingSink, STEP, at, sight_only};
use purview_protocol::LeaveReason::{Destroyed, OutOfView};
use purview_protocol::{Audience, Event, Op, Precision, Replica, Role, Source, SpaceSettings};

fn emit(entity: u64, number: u8) -> Op {
    Op::Emit(Audience::Entity(entity), vec![number])
}

fn message(entity: u64, number: u8) -> Event {
    Event::Message(Source::Entity(entity), vec![number])
}

#[test]
fn a_bullet_reaches_just_those_who_would_have_held_it_with_what_each_may_see() {
    let mut harness = Harness::with_players(&[5.0, 11.0, 25.0]);
    let bullet = spawn_with(7, 9.0, |entity| (entity.class, entity.owner) = (1, Some(3)));
    harness.step([PRIVATE_CLASS, bullet, set_attribute(7, 2, "owner"), emit(7, 1), Op::Despawn(7)]);
    let events = [enter(7, 9.0), message(7, 1), leave(7, Destroyed)];
    assert_eq!([1, 2, 3].map(|player| harness.events(player)), [&events[..], &[], &events]);
    assert_eq!(
        [1, 3].map(|player| harness.departed(player)[0].attribute(2).is_some()),
        [false, true]
    );
    assert_eq!(harness.step([]), []);
}

#[test]
fn each_life_of_a_reused_id_enters_and_leaves_in_turn() {
    let mut harness = Harness::with_players(&[5.0]);
    harness.step([spawn(7, 1.0)]);
    harness.send([emit(7, 1), Op::Despawn(7), spawn(7, 2.0), emit(7, 2)]);
    assert_eq!(
        harness.step([Op::Despawn(7), spawn(7, 3.0), emit(7, 3)]),
        [
            message(7, 1),
            leave(7, Destroyed),
            enter(7, 2.0),
            message(7, 2),
            leave(7, Destroyed),
            enter(7, 3.0),
            message(7, 3)
        ]
    );
}

#[test]
fn a_last_move_and_attribute_come_before_the_leave_whatever_the_budget() {
    let mut config = sight_only(8.0);
    config.budget = 16;
    let mut harness = Harness::new(config).add_players(&[5.0]);
    harness.step([spawn(7, 2.0)]);
    harness.tick_times(10);
    let attributes = Event::Attributes { entity: 7, changed: 1 };
    assert_eq!(
        harness.step([
            Op::Move(7, at(3.0)),
            set_attribute(7, 0, &"hit".repeat(99)),
            Op::Despawn(7)
        ]),
        [update(7, 3.0, false), attributes, leave(7, Destroyed)]
    );
}

#[test]
fn what_comes_before_an_op_that_hides_an_entity_is_sent_and_what_comes_after_is_not() {
    let hiding_ops = [
        Op::Teleport(7, at(25.0)),
        set_settings(7, |entity| entity.spaces = vec![1]),
        set_settings(7, |entity| entity.class = 1),
        set_settings(7, |entity| entity.parent = Some(8)),
        Op::Force { player: 1, entity: 7, shown: Some(false) },
    ];
    for hide in hiding_ops {
        let mut harness = Harness::with_players(&[5.0]);
        harness.step([
            PRIVATE_CLASS,
            Op::AddSpace(1, SpaceSettings::default().into()),
            set_player_with(1, |player| player.classes = Some(vec![(0, u64::MAX)])),
            spawn(7, 2.0),
            spawn(8, 25.0),
        ]);
        let before = [emit(7, 1), Op::Move(7, at(3.0))];
        let after = [emit(7, 2), set_attribute(7, 0, "hidden"), Op::Move(7, at(26.0))];
        assert_eq!(
            harness.step([&before[..], &[hide], &after].concat()),
            [message(7, 1), update(7, 3.0, false), leave(7, OutOfView)]
        );
    }
}

#[test]
fn a_message_stays_on_its_side_of_a_teleport() {
    let mut harness = Harness::with_players(&[5.0, 25.0]);
    harness.step([spawn(7, 2.0)]);
    harness.step([emit(7, 1), Op::Teleport(7, at(26.0)), emit(7, 2)]);
    assert_eq!(harness.events(1), [message(7, 1), leave(7, OutOfView)]);
    assert_eq!(harness.events(2), [enter(7, 26.0), message(7, 2)]);
}

#[test]
fn a_message_comes_before_a_leave_that_a_door_or_the_players_own_teleport_causes() {
    for hide in [set_door(0, "west", false), Op::Teleport(1, at(25.0))] {
        let mut harness = Harness::with_players(&[9.0]);
        harness.step([set_door(0, "west", true), spawn(7, 11.0)]);
        let events = harness.step([emit(7, 1), hide, emit(7, 2)]);
        assert_eq!(events[..2], [message(7, 1), leave(7, OutOfView)]);
    }
}

#[test]
fn a_player_for_whom_an_entity_only_lingers_gets_its_last_state_too() {
    let mut config = sight_only(8.0);
    config.interest.linger = 60.0;
    let mut harness = Harness::new(config).add_players(&[9.0]);
    harness.step([set_door(0, "west", true), spawn(7, 11.0)]);
    harness.step([set_door(0, "west", false)]);
    assert_eq!(
        harness.step([emit(7, 1), Op::Move(7, at(12.0)), Op::Despawn(7)]),
        [message(7, 1), update(7, 12.0, false), leave(7, Destroyed)]
    );
}

#[test]
fn an_entity_that_is_hidden_as_soon_as_it_is_spawned_is_never_shown() {
    let mut harness = Harness::with_players(&[5.0]);
    let hide = Op::Force { player: 1, entity: 8, shown: Some(false) };
    assert_eq!(harness.step([spawn(7, 2.0), Op::Teleport(7, at(25.0)), spawn(8, 2.0), hide]), []);

    // A resync undoes the forced pair before it despawns the entity.
    harness.send([Op::Move(8, at(3.0)), emit(8, 1)]);
    let avatar = spawn_with(1, 5.0, |entity| entity.owner = Some(1));
    assert_eq!(harness.step([Op::Resync, avatar, set_player_with(1, |_| ())]), []);
}

#[test]
fn an_eye_that_is_a_child_sees_from_its_root() {
    let mut harness = Harness::with_players(&[5.0]);
    harness.step([spawn(7, 6.0), spawn(8, 2.0), spawn(9, 26.0)]);
    let board = set_settings(1, |entity| entity.parent = Some(7));
    let events = harness.step([board, Op::Teleport(1, at(0.0))]);
    assert_eq!(events, [leave(1, OutOfView), enter(1, 0.0)]);
    assert_eq!((harness.held_ids(1), harness.held(1, 1).parent), (vec![1, 7, 8], Some(7)));
    harness.step([Op::Teleport(7, at(25.0))]);
    assert_eq!(harness.held_ids(1), [1, 7, 9]);
    harness.step([set_settings(1, |_| ()), Op::Teleport(1, at(3.0))]);
    assert_eq!(harness.held_ids(1), [1, 8]);
}

#[test]
fn an_observer_is_told_of_a_new_class() {
    let mut harness = Harness::with_players(&[]);
    harness.connect(Role::Observer, None);
    let mut replica = Replica::new(Precision::at_most(1.0));
    for (op, class) in [(spawn(7, 2.0), 0), (set_settings(7, |entity| entity.class = 1), 1)] {
        harness.send([PRIVATE_CLASS, op]);
        let sink = RecordingSink::default();
        harness.hub.tick(STEP);
        harness.hub.deliver(&sink);
        let (_, purview_hub::Outgoing::Message(frame)) = &sink.into_outgoing()[0] else {
            panic!("the observer was disconnected");
        };
        replica.apply(frame).unwrap();
        assert_eq!(replica.get(7).unwrap().class, class);
    }
}
