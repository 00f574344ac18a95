//! The eleven rules of replication, in the order of `docs/protocol.md`.

use purview_protocol::LeaveReason::{Destroyed, OutOfView};
use purview_protocol::{Audience, Event, Farewell, LeaveReason, Op, Source};

use crate::table::Table;
use crate::{at, bare, door, enrol, set, spawn, spawn_with, traits};

pub(crate) fn enter(entity: u64, x: f64) -> Event {
    Event::Enter { entity, at: at(x) }
}

pub(crate) fn leave(entity: u64, reason: LeaveReason) -> Event {
    Event::Leave { entity, reason }
}

pub(crate) fn update(entity: u64, x: f64, jumped: bool) -> Event {
    Event::Update { entity, at: at(x), jumped }
}

/// Attribute 1 is for the team, and 2 for the owner.
pub(crate) const SECRETIVE: Op = Op::DefineClass { class: 1, team_only: 0b010, owner_only: 0b100 };

#[test]
fn enter_and_leave_alternate_with_no_update_outside_them() {
    let mut table = Table::with_players(&[5.0]);
    assert_eq!(table.play([spawn(7, 11.0)]), []);
    for _ in 0..3 {
        assert_eq!(table.play([Op::Move(7, at(12.0))]), []);
        assert_eq!(table.play([door(0, "west", true), Op::Move(7, at(11.0))]), [enter(7, 11.0)]);
        assert_eq!(table.play([Op::Move(7, at(11.5))]), [update(7, 11.5, false)]);
        assert_eq!(
            table.play([door(0, "west", false), Op::Move(7, at(11.0))]),
            [leave(7, OutOfView)]
        );
    }
}

#[test]
fn an_enter_carries_all_that_a_late_joiner_may_see() {
    let mut table = Table::with_players(&[5.0]);
    table.play([SECRETIVE, spawn_with(7, 2.0, |it| it.class = 1), set(7, 0, "old")]);
    table.play([set(7, 0, "new"), set(7, 2, "secret"), set(7, 63, "last"), set(7, 9, "gone")]);
    table.play([Op::Move(7, at(3.0)), Op::SetAttribute(7, 9, None)]);
    table.join(2);
    table.play([enrol(2, |it| it.eyes = vec![1])]);
    assert_eq!(table.events(2), [enter(1, 5.0), enter(7, 3.0), Event::Ready]);
    assert_eq!((table.held(2, 7).class, table.knows(2, 7)), (1, vec!["new", "last"]));
}

#[test]
fn a_leave_says_why() {
    let mut table = Table::with_players(&[5.0]);
    table.play([spawn(7, 2.0), spawn(8, 2.0)]);
    assert_eq!(table.play([Op::Teleport(7, at(25.0))]), [leave(7, OutOfView)]);
    assert_eq!(table.play([Op::Despawn(8)]), [leave(8, Destroyed)]);
}

#[test]
fn a_reused_id_is_a_new_entity_even_to_a_stalled_player() {
    let mut table = Table::with_players(&[5.0]);
    table.play([spawn(7, 2.0), set(7, 0, "first life")]);
    table.stall(1, true);
    table.play([Op::Despawn(7)]);
    table.play([spawn(7, 2.0)]);
    table.stall(1, false);
    assert_eq!(table.play([]), [leave(7, Destroyed), enter(7, 2.0)]);
    assert_eq!(table.held(1, 7).attribute(0), None);
    assert_eq!(table.play([Op::Despawn(7), spawn(7, 2.0)]), [leave(7, Destroyed), enter(7, 2.0)]);
}

#[test]
fn losing_one_reason_while_another_holds_sends_nothing() {
    let mut table = Table::with_players(&[5.0]);
    let force = |shown| Op::Force { player: 1, entity: 7, shown };
    let ward = spawn_with(8, 15.0, |it| (it.team, it.watches) = (Some(1), true));
    table.play([
        spawn(7, 12.0),
        ward,
        door(0, "west", true),
        enrol(1, |it| (it.team, it.team_vision) = (Some(1), true)),
    ]);
    assert_eq!(table.play([door(0, "west", false)]), []);
    assert_eq!(table.play([Op::Despawn(8), force(Some(true))]), [leave(8, Destroyed)]);
    assert_eq!(table.play([force(None), door(0, "west", true)]), []);
    assert_eq!(table.play([door(0, "west", false)]), [leave(7, OutOfView)]);
}

#[test]
fn a_parent_enters_before_its_children_and_leaves_after_them() {
    let mut table = Table::with_players(&[5.0]);
    // The youngest has the lowest index, so that the order cannot come out right by chance.
    table.play([spawn(7, 25.0), spawn(8, 25.0), spawn(9, 25.0)]);
    table.play([7, 8].map(|id| Op::SetTraits(id, traits(|it| it.parent = Some(id + 1)))));
    let arrival = [enter(9, 2.0), enter(8, 25.0), enter(7, 25.0)];
    assert_eq!(table.play([Op::Teleport(9, at(2.0))]), arrival);
    assert_eq!(table.held(1, 7).parent, Some(8));
    assert_eq!(table.play([Op::Teleport(9, at(25.0))]), [7, 8, 9].map(|id| leave(id, OutOfView)));
    let cry = Op::Emit(Audience::Entity(7), Vec::new());
    assert_eq!(table.play([Op::Teleport(9, at(2.0)), cry])[..3], arrival);
    assert_eq!(table.play([Op::Despawn(9)]), [7, 8, 9].map(|id| leave(id, Destroyed)));
}

#[test]
fn gaining_access_to_attributes_sends_them_at_once() {
    let mut table = Table::with_players(&[5.0]);
    let spy = spawn_with(7, 2.0, |it| (it.class, it.team) = (1, Some(3)));
    table.play([SECRETIVE, spy, set(7, 0, "all"), set(7, 1, "team"), set(7, 2, "owner")]);
    assert_eq!(table.knows(1, 7), ["all"]);
    let changed = |changed| [Event::Attributes { entity: 7, changed }];
    assert_eq!(table.play([enrol(1, |it| it.team = Some(3))]), changed(0b010));
    assert_eq!(table.play([Op::SetTraits(7, traits(|it| it.owner = Some(1)))]), changed(0b100));
    assert_eq!(table.knows(1, 7), ["all", "team", "owner"]);
    assert_eq!(table.play([Op::SetTraits(7, traits(|_| ()))]), changed(0b110));
    assert_eq!(table.knows(1, 7), ["all"]);
}

#[test]
fn a_teleport_or_a_new_radius_takes_effect_on_that_tick() {
    let mut config = bare(8.0);
    config.interest.linger = 60.0;
    let mut table = Table::new(config).seating(&[1.0, 25.0]);
    assert_eq!(table.play([Op::Teleport(2, at(6.0))]), [enter(2, 6.0)]);
    assert_eq!(table.events(2), [enter(1, 1.0), update(2, 6.0, true)]);
    assert_eq!(table.play([Op::Teleport(2, at(6.0))]), [update(2, 6.0, true)]);
    assert_eq!(table.play([Op::SetRadius(1, Some(4.0))]), [leave(2, OutOfView)]);
    assert_eq!(table.play([Op::SetRadius(1, None)]), [enter(2, 6.0)]);
    assert_eq!(table.play([Op::Teleport(2, at(25.0))]), [leave(2, OutOfView)]);
    assert_eq!(table.holds(2), [2]);
}

#[test]
fn a_slow_player_gets_the_newest_state_and_every_message_in_order() {
    let mut table = Table::with_players(&[5.0]);
    table.play([spawn(7, 2.0)]);
    table.stall(1, true);
    for step in 1..=3 {
        let news = Op::Emit(Audience::Entity(7), vec![step]);
        table.play([Op::Move(7, at(2.0 + f64::from(step))), set(7, 0, &step.to_string()), news]);
    }
    table.stall(1, false);
    let mut expected = Vec::from([1, 2, 3].map(|it| Event::Message(Source::Entity(7), vec![it])));
    expected.extend([update(7, 5.0, false), Event::Attributes { entity: 7, changed: 1 }]);
    assert_eq!((table.play([]), table.knows(1, 7)), (expected, vec!["3"]));

    table.stall(1, true);
    table.play(vec![Op::Emit(Audience::Player(1), vec![0; 16_000]); 70]);
    assert_eq!(table.goodbyes[&table.seats[&1].connection].reason, Farewell::TooSlow);
}

#[test]
fn every_position_resolves() {
    let mut table = Table::with_players(&[5.0, 5.0]);
    let on_a_door_in_a_corner_off_the_map = [[10.0, 5.0], [0.0, 0.0], [10.0, 10.0], [5.0, -1.0]];
    for [x, y] in on_a_door_in_a_corner_off_the_map {
        table.play([Op::Teleport(2, [x, y, 0.0])]);
        assert_eq!((table.holds(1), table.holds(2)), (vec![1, 2], vec![1, 2]), "at {x}, {y}");
    }
    assert_eq!(table.play([Op::Teleport(2, [-1e9, 1e9, 0.0])]), [leave(2, OutOfView)]);
    assert_eq!(table.held(2, 2).at, [-1e9, 1e9, 0.0]);
}

#[test]
fn nothing_of_a_hidden_entity_is_sent() {
    let mut table = Table::with_players(&[9.0]);
    let shout = |entity| Op::Emit(Audience::Entity(entity), b"here".into());
    table.play([SECRETIVE, spawn_with(8, 2.0, |it| it.class = 1)]);
    let secrets = [
        vec![spawn(7, 11.0), spawn_with(6, 9.0, |it| it.parent = Some(7))],
        vec![Op::Move(7, at(12.0)), set(7, 0, "x"), shout(7), shout(6)],
        vec![set(8, 1, "team"), set(8, 2, "owner")],
        vec![shout(7), Op::Despawn(7)],
    ];
    for batch in secrets {
        table.play(batch);
        assert_eq!(table.seats[&1].bytes, 0);
    }
    assert_eq!(table.play([Op::Teleport(8, at(25.0)), shout(8)]), [leave(8, OutOfView)]);

    // Its enter is still to be written, and would tell where it died.
    table.stall(1, true);
    table.play([spawn(9, 2.0)]);
    table.stall(1, false);
    assert_eq!(table.play([Op::Teleport(9, at(25.0)), shout(9), Op::Despawn(9)]), []);
}
