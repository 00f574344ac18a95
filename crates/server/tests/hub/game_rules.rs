use purview_protocol::LeaveReason::{Destroyed, OutOfView};
use purview_protocol::{Audience, Event, Op, Relevance, Source, SpaceSettings};

use crate::replication::{SECRETIVE, enter, leave};
use crate::table::Table;
use crate::{at, door, enrol, set, spawn, spawn_with, traits};

#[test]
fn a_player_subscribes_by_class_and_attribute() {
    let mut table = Table::with_players(&[5.0]);
    let classed = spawn_with(8, 2.0, |it| it.class = 1);
    table.play([SECRETIVE, spawn(7, 2.0), classed, set(8, 0, "a"), set(8, 2, "b"), set(8, 3, "c")]);
    table.play([enrol(1, |it| it.classes = Some(vec![(1, 0b1100)]))]);
    assert_eq!((table.holds(1), table.knows(1, 8)), (vec![1, 8], vec!["c"]));
}

#[test]
fn relevance_and_force_override_sight() {
    let mut table = Table::with_players(&[5.0, 6.0]);
    table.play([
        spawn_with(7, 25.0, |it| it.relevance = Relevance::Always),
        spawn_with(8, 2.0, |it| (it.relevance, it.owner) = (Relevance::OwnerOnly, Some(2))),
        spawn(9, 25.0),
        Op::Force { player: 1, entity: 9, shown: Some(true) },
        Op::Force { player: 1, entity: 2, shown: Some(false) },
    ]);
    assert_eq!((table.holds(1), table.holds(2)), (vec![1, 7, 9], vec![1, 2, 7, 8]));
}

#[test]
fn team_vision_is_for_those_who_ask() {
    let mut table = Table::with_players(&[5.0, 5.0, 25.0]);
    table.play([
        Op::SetTraits(3, traits(|it| it.team = Some(1))),
        enrol(1, |it| (it.team, it.team_vision) = (Some(1), true)),
        enrol(2, |it| it.team = Some(1)),
        spawn(7, 26.0),
    ]);
    assert_eq!((table.holds(1), table.holds(2)), (vec![1, 2, 3, 7], vec![1, 2]));
}

#[test]
fn instances_share_a_map_but_not_entities_or_doors() {
    let mut table = Table::with_players(&[9.0, 9.0]);
    let copy = SpaceSettings { map: Some("main".into()), ..Default::default() };
    let in_both = spawn_with(7, 11.0, |it| it.spaces = vec![0, 1]);
    table.play([Op::AddSpace(1, copy.into()), in_both, door(1, "west", true)]);
    let events = table.play([Op::SetTraits(2, traits(|it| it.spaces = vec![1]))]);
    assert_eq!((events, table.holds(2)), (vec![leave(2, OutOfView)], vec![2, 7]));
    table.play([Op::RemoveSpace(1)]);
    assert_eq!(table.holds(2), [2]);
}

#[test]
fn radio_is_a_second_domain_over_the_same_entities() {
    let mut table = Table::with_players(&[5.0, 25.0, 26.0]);
    let radio = SpaceSettings { radius: Some(100.0), ..Default::default() };
    let tune_in =
        |id| Op::SetTraits(id, traits(|it| (it.spaces, it.owner) = (vec![0, 1], Some(id))));
    assert_eq!(
        table.play([Op::AddSpace(1, radio.into()), tune_in(1), tune_in(2)]),
        [enter(2, 25.0)]
    );
    assert_eq!(table.holds(3), [2, 3]);
}

#[test]
fn messages_go_by_entity_by_reach_and_by_name() {
    let mut table = Table::with_players(&[9.0, 11.0, 25.0]);
    table.play([enrol(3, |it| it.channels = vec!["guild".into()])]);
    let mut hearers = |ops: &[Op], audience, source| {
        table.play([ops, &[Op::Emit(audience, vec![42])]].concat());
        let heard = Event::Message(source, vec![42]);
        Vec::from_iter((1..=3).filter(|&player| table.events(player).contains(&heard)))
    };
    let bang = || Audience::Place { space: 0, at: at(8.0), reach: 15.0 };
    assert_eq!(hearers(&[], Audience::Entity(2), Source::Entity(2)), [2]);
    assert_eq!(hearers(&[], bang(), Source::Place(at(8.0))), [1]);
    let open = [door(0, "west", true), door(0, "east", true)];
    assert_eq!(hearers(&open, bang(), Source::Place(at(8.0))), [1, 2]);
    assert_eq!(
        hearers(&[], Audience::Channel("guild".into()), Source::Channel("guild".into())),
        [3]
    );
    assert_eq!(hearers(&[], Audience::Player(1), Source::Authority), [1]);
}

#[test]
fn first_and_last_words_come_between_the_enter_and_the_leave() {
    let mut table = Table::with_players(&[5.0]);
    let (say, said) =
        (Op::Emit(Audience::Entity(7), vec![]), Event::Message(Source::Entity(7), vec![]));
    assert_eq!(table.play([spawn(7, 2.0), say.clone()]), [enter(7, 2.0), said.clone()]);
    assert_eq!(table.play([say, Op::Despawn(7)]), [said, leave(7, Destroyed)]);
}
