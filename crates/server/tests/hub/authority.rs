use purview_protocol::LeaveReason::{Destroyed, OutOfView};
use purview_protocol::{Audience, Farewell, Goodbye, Op, RESERVED_IDS, Report, SpaceSettings};

use crate::replication::{enter, leave, update};
use crate::table::Table;
use crate::{at, door, enrol, set, spawn, spawn_with, traits};

#[test]
fn a_bad_batch_is_refused_whole_with_its_reason() {
    let mut table = Table::with_players(&[5.0]);
    let on_map = |name: &str| SpaceSettings { map: Some(name.into()), ..Default::default() }.into();
    let cases = [
        (Op::Move(99, at(1.0)), "no entity 99"),
        (Op::Move(7, at(f64::NAN)), "NaN"),
        (spawn(7, 1.0), "already an entity 7"),
        (spawn(RESERVED_IDS.start, 1.0), "the server's"),
        (spawn_with(8, 1.0, |it| it.class = 4), "class 4"),
        (spawn_with(8, 1.0, |it| it.spaces = vec![3]), "no space 3"),
        (Op::SetTraits(7, traits(|it| it.parent = Some(7))), "own ancestor"),
        (Op::SetRadius(7, Some(-1.0)), "radius"),
        (set(7, 64, ""), "0 to 63"),
        (Op::Emit(Audience::Player(1), vec![0; 20_000]), "16384 bytes"),
        (door(0, "north", true), "north"),
        (Op::AddSpace(1, on_map("moon")), "moon"),
        (Op::AddSpace(0, on_map("main")), "already a space 0"),
        (Op::RemoveSpace(0), "space 0"),
        (Op::Resync, "first op"),
    ];
    for (bad, words) in cases {
        let (place, reason) = table.attempt([spawn(7, 2.0), Op::Move(1, at(6.0)), bad]).unwrap();
        assert!(place == 2 && reason.contains(words), "{place}: {reason}");
        assert_eq!(table.play([]), []);
    }
    let orphan = spawn_with(8, 1.0, |it| it.parent = Some(1));
    assert_eq!(table.attempt([orphan, Op::Despawn(1), Op::Move(8, at(1.0))]).unwrap().0, 2);
}

#[test]
fn it_hears_who_joins_and_leaves_and_can_kick() {
    let mut table = Table::with_players(&[5.0]);
    table.join(2);
    table.part(2);
    table.play([Op::Kick(1, "cheating".into())]);
    assert_eq!(table.reports, [Report::Joined(2), Report::Left(2), Report::Left(1)]);
    let goodbye = &table.goodbyes[&table.seats[&1].connection];
    assert_eq!(*goodbye, Goodbye::new(Farewell::Kicked, "cheating"));
}

#[test]
fn it_comes_back_and_resyncs_with_no_ghosts_and_no_flicker() {
    let mut table = Table::with_players(&[5.0]);
    table.play([
        spawn(6, 1.0),
        spawn(7, 2.0),
        spawn(8, 3.0),
        spawn(9, 12.0),
        door(0, "west", true),
    ]);
    table.hub.disconnect(table.authority);
    table.tick();
    assert_eq!(table.events(1), []);

    table.connect_authority();
    assert_eq!(table.reports, [Report::Connected, Report::Joined(1)]);
    let avatar = spawn_with(1, 5.0, |it| it.owner = Some(1));
    let world =
        [avatar, enrol(1, |_| ()), spawn(6, 1.0), spawn(7, 4.0), spawn(9, 12.0), spawn(10, 6.0)];
    let events = table.play([&[Op::Resync], &world[..]].concat());
    assert_eq!(
        events,
        [leave(9, OutOfView), leave(8, Destroyed), enter(10, 6.0), update(7, 4.0, true)]
    );
}

#[test]
fn a_second_connection_replaces_the_first() {
    let mut table = Table::with_players(&[5.0]);
    let first = [table.authority, table.seats[&1].connection];
    table.connect_authority();
    table.join(1);
    assert_eq!(first.map(|it| table.goodbyes[&it].reason), [Farewell::Replaced; 2]);
    table.tick();
    assert_eq!(table.holds(1), [1]);
}
