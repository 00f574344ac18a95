//! The eleven rules of replication, in the order of `docs/protocol.md`.

use purview_hub_testkit::events::{enter, leave, update};
use purview_hub_testkit::ops::{
    PRIVATE_CLASS, set_attribute, set_door, set_player_with, set_settings, spawn, spawn_with,
};
use purview_hub_testkit::{Harness, at, sight_only};
use purview_protocol::LeaveReason::{Destroyed, OutOfView};
use purview_protocol::{Audience, DisconnectReason, Event, Op, Source};

#[test]
fn enter_and_leave_alternate_with_no_update_outside_them() {
    let mut harness = Harness::with_players(&[5.0]);
    assert_eq!(harness.step([spawn(7, 11.0)]), []);
    for _ in 0..3 {
        assert_eq!(harness.step([Op::Move(7, at(12.0))]), []);
        assert_eq!(
            harness.step([set_door(0, "west", true), Op::Move(7, at(11.0))]),
            [enter(7, 11.0)]
        );
        assert_eq!(harness.step([Op::Move(7, at(11.5))]), [update(7, 11.5, false)]);
        assert_eq!(
            harness.step([set_door(0, "west", false), Op::Move(7, at(11.0))]),
            [leave(7, OutOfView)]
        );
    }
}

#[test]
fn an_enter_carries_all_that_a_late_joiner_may_see() {
    let mut harness = Harness::with_players(&[5.0]);
    harness.step([
        PRIVATE_CLASS,
        spawn_with(7, 2.0, |entity| entity.class = 1),
        set_attribute(7, 0, "old"),
    ]);
    harness.step([
        set_attribute(7, 0, "new"),
        set_attribute(7, 2, "secret"),
        set_attribute(7, 63, "last"),
        set_attribute(7, 9, "gone"),
    ]);
    harness.step([Op::Move(7, at(3.0)), Op::SetAttribute(7, 9, None)]);
    harness.join(2);
    harness.step([set_player_with(2, |player| player.eyes = vec![1])]);
    assert_eq!(harness.events(2), [enter(1, 5.0), enter(7, 3.0), Event::Ready]);
    assert_eq!((harness.held(2, 7).class, harness.attributes(2, 7)), (1, vec!["new", "last"]));
}

#[test]
fn a_leave_says_why() {
    let mut harness = Harness::with_players(&[5.0]);
    harness.step([spawn(7, 2.0), spawn(8, 2.0)]);
    assert_eq!(harness.step([Op::Teleport(7, at(25.0))]), [leave(7, OutOfView)]);
    assert_eq!(harness.step([Op::Despawn(8)]), [leave(8, Destroyed)]);
}

#[test]
fn a_reused_id_is_a_new_entity_even_to_a_stalled_player() {
    let mut harness = Harness::with_players(&[5.0]);
    harness.step([spawn(7, 2.0), set_attribute(7, 0, "the first entity")]);
    harness.set_stalled(1, true);
    harness.step([Op::Despawn(7)]);
    harness.step([spawn(7, 2.0)]);
    harness.set_stalled(1, false);
    assert_eq!(harness.step([]), [leave(7, Destroyed), enter(7, 2.0)]);
    assert_eq!(harness.held(1, 7).attribute(0), None);
    assert_eq!(harness.step([Op::Despawn(7), spawn(7, 2.0)]), [leave(7, Destroyed), enter(7, 2.0)]);
}

#[test]
fn losing_one_reason_while_another_holds_sends_nothing() {
    let mut harness = Harness::with_players(&[5.0]);
    let force = |shown| Op::Force { player: 1, entity: 7, shown };
    let team_watcher = spawn_with(8, 15.0, |entity| {
        entity.team = Some(1);
        entity.watches = true;
    });
    harness.step([
        spawn(7, 12.0),
        team_watcher,
        set_door(0, "west", true),
        set_player_with(1, |player| {
            player.team = Some(1);
            player.team_vision = true;
        }),
    ]);
    assert_eq!(harness.step([set_door(0, "west", false)]), []);
    assert_eq!(harness.step([Op::Despawn(8), force(Some(true))]), [leave(8, Destroyed)]);
    assert_eq!(harness.step([force(None), set_door(0, "west", true)]), []);
    assert_eq!(harness.step([set_door(0, "west", false)]), [leave(7, OutOfView)]);
}

#[test]
fn a_parent_enters_before_its_children_and_leaves_after_them() {
    let mut harness = Harness::with_players(&[5.0]);
    // The grandchild has the lowest index, so that the order cannot come out right by chance.
    harness.step([spawn(7, 25.0), spawn(8, 25.0), spawn(9, 25.0)]);
    harness.step([7, 8].map(|id| set_settings(id, |entity| entity.parent = Some(id + 1))));
    let parents_first = [enter(9, 2.0), enter(8, 25.0), enter(7, 25.0)];
    assert_eq!(harness.step([Op::Teleport(9, at(2.0))]), parents_first);
    assert_eq!(harness.held(1, 7).parent, Some(8));
    assert_eq!(harness.step([Op::Teleport(9, at(25.0))]), [7, 8, 9].map(|id| leave(id, OutOfView)));
    let message = Op::Emit(Audience::Entity(7), Vec::new());
    assert_eq!(harness.step([Op::Teleport(9, at(2.0)), message])[..3], parents_first);
    assert_eq!(harness.step([Op::Despawn(9)]), [7, 8, 9].map(|id| leave(id, Destroyed)));
}

#[test]
fn gaining_access_to_attributes_sends_them_at_once() {
    let mut harness = Harness::with_players(&[5.0]);
    let other_team = spawn_with(7, 2.0, |entity| {
        entity.class = 1;
        entity.team = Some(3);
    });
    harness.step([
        PRIVATE_CLASS,
        other_team,
        set_attribute(7, 0, "all"),
        set_attribute(7, 1, "team"),
        set_attribute(7, 2, "owner"),
    ]);
    assert_eq!(harness.attributes(1, 7), ["all"]);
    let changed = |changed| [Event::Attributes { entity: 7, changed }];
    assert_eq!(harness.step([set_player_with(1, |player| player.team = Some(3))]), changed(0b010));
    let set_owner = |owner| set_settings(7, |entity| (entity.class, entity.owner) = (1, owner));
    assert_eq!(harness.step([set_owner(Some(1))]), changed(0b100));
    assert_eq!(harness.attributes(1, 7), ["all", "team", "owner"]);
    assert_eq!(harness.step([set_owner(None)]), changed(0b110));
    assert_eq!(harness.attributes(1, 7), ["all"]);
}

#[test]
fn a_teleport_or_a_new_radius_takes_effect_on_that_tick() {
    let mut config = sight_only(8.0);
    config.interest.linger = 60.0;
    let mut harness = Harness::new(config).add_players(&[1.0, 25.0]);
    assert_eq!(harness.step([Op::Teleport(2, at(6.0))]), [enter(2, 6.0)]);
    assert_eq!(harness.events(2), [enter(1, 1.0), update(2, 6.0, true)]);
    assert_eq!(harness.step([Op::Teleport(2, at(6.0))]), [update(2, 6.0, true)]);
    assert_eq!(harness.step([Op::SetRadius(1, Some(4.0))]), [leave(2, OutOfView)]);
    assert_eq!(harness.step([Op::SetRadius(1, None)]), [enter(2, 6.0)]);
    assert_eq!(harness.step([Op::Teleport(2, at(25.0))]), [leave(2, OutOfView)]);
    assert_eq!(harness.held_ids(2), [2]);
}

#[test]
fn a_slow_player_gets_the_newest_state_and_every_message_in_order() {
    let mut harness = Harness::with_players(&[5.0]);
    harness.step([spawn(7, 2.0)]);
    harness.set_stalled(1, true);
    for step in 1..=3 {
        let message = Op::Emit(Audience::Entity(7), vec![step]);
        harness.step([
            Op::Move(7, at(2.0 + f64::from(step))),
            set_attribute(7, 0, &step.to_string()),
            message,
        ]);
    }
    harness.set_stalled(1, false);
    let mut expected =
        Vec::from([1, 2, 3].map(|step| Event::Message(Source::Entity(7), vec![step])));
    expected.extend([update(7, 5.0, false), Event::Attributes { entity: 7, changed: 1 }]);
    assert_eq!((harness.step([]), harness.attributes(1, 7)), (expected, vec!["3"]));

    harness.set_stalled(1, true);
    harness.step(vec![Op::Emit(Audience::Player(1), vec![0; 16_000]); 70]);
    assert_eq!(harness.goodbye(1).reason, DisconnectReason::TooSlow);
}

#[test]
fn every_position_is_valid() {
    let mut harness = Harness::with_players(&[5.0, 5.0]);
    // These are on a door, in a corner, at the end of a door, and off the map.
    for [x, y] in [[10.0, 5.0], [0.0, 0.0], [10.0, 10.0], [5.0, -1.0]] {
        harness.step([Op::Teleport(2, [x, y, 0.0])]);
        assert_eq!(
            (harness.held_ids(1), harness.held_ids(2)),
            (vec![1, 2], vec![1, 2]),
            "at {x}, {y}"
        );
    }
    assert_eq!(harness.step([Op::Teleport(2, [-1e9, 1e9, 0.0])]), [leave(2, OutOfView)]);
    assert_eq!(harness.held(2, 2).at, [-1e9, 1e9, 0.0]);
}

#[test]
fn nothing_of_a_hidden_entity_is_sent() {
    let mut harness = Harness::with_players(&[9.0]);
    let emit = |entity| Op::Emit(Audience::Entity(entity), b"here".into());
    harness.step([PRIVATE_CLASS, spawn_with(8, 2.0, |entity| entity.class = 1)]);
    let hidden_changes = [
        vec![spawn(7, 11.0), spawn_with(6, 9.0, |entity| entity.parent = Some(7))],
        vec![Op::Move(7, at(12.0)), set_attribute(7, 0, "x"), emit(7), emit(6)],
        vec![set_attribute(8, 1, "team"), set_attribute(8, 2, "owner")],
        vec![emit(7), Op::Despawn(7)],
    ];
    for batch in hidden_changes {
        harness.step(batch);
        assert_eq!(harness.players[&1].frame_bytes, 0);
    }
    assert_eq!(harness.step([Op::Teleport(8, at(25.0)), emit(8)]), [leave(8, OutOfView)]);

    // Entity 9's enter has yet to be written, and would reveal where it was despawned.
    harness.set_stalled(1, true);
    harness.step([spawn(9, 2.0)]);
    harness.set_stalled(1, false);
    assert_eq!(harness.step([Op::Teleport(9, at(25.0)), emit(9), Op::Despawn(9)]), []);
}
