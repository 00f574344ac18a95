//! What the authority's batches do, and what it is told.

use purview_hub_testkit::events::{enter, leave, update};
use purview_hub_testkit::ops::{
    set_attribute, set_door, set_player, set_settings, spawn, spawn_with,
};
use purview_hub_testkit::{Harness, at};
use purview_protocol::LeaveReason::{Destroyed, OutOfView};
use purview_protocol::{
    Audience, DisconnectReason, Goodbye, Op, RESERVED_IDS, Report, SpaceSettings,
};

#[test]
fn a_bad_batch_is_refused_whole_with_its_reason() {
    let mut harness = Harness::with_players(&[5.0]);
    let on_map = |name: &str| SpaceSettings { map: Some(name.into()), ..Default::default() }.into();
    let cases = [
        (Op::Move(99, at(1.0)), "no entity 99"),
        (Op::Move(7, at(f64::NAN)), "NaN"),
        (spawn(7, 1.0), "already an entity 7"),
        (spawn(RESERVED_IDS.start, 1.0), "the server's"),
        (spawn_with(8, 1.0, |entity| entity.class = 4), "class 4"),
        (set_settings(7, |entity| entity.class = 4), "class 4"),
        (spawn_with(8, 1.0, |entity| entity.spaces = vec![3]), "no space 3"),
        (set_settings(7, |entity| entity.parent = Some(7)), "own ancestor"),
        (Op::SetRadius(7, Some(-1.0)), "radius"),
        (set_attribute(7, 64, ""), "0 to 63"),
        (Op::Emit(Audience::Player(1), vec![0; 20_000]), "16384 bytes"),
        (set_door(0, "north", true), "north"),
        (Op::AddSpace(1, on_map("moon")), "moon"),
        (Op::AddSpace(0, on_map("main")), "already a space 0"),
        (Op::RemoveSpace(0), "space 0"),
        (Op::Resync, "first op"),
    ];
    for (bad_op, expected) in cases {
        let batch = [spawn(7, 2.0), Op::Move(1, at(6.0)), bad_op];
        let (index, reason) = harness.try_send(batch).unwrap_err();
        assert!(index == 2 && reason.contains(expected), "{index}: {reason}");
        assert_eq!(harness.step([]), []);
    }
    // A child is despawned with its parent, so it cannot be moved afterwards.
    let child = spawn_with(8, 1.0, |entity| entity.parent = Some(1));
    let (index, _) = harness.try_send([child, Op::Despawn(1), Op::Move(8, at(1.0))]).unwrap_err();
    assert_eq!(index, 2);
}

#[test]
fn the_authority_is_told_who_joins_and_leaves_and_can_kick() {
    let mut harness = Harness::with_players(&[5.0]);
    harness.join(2);
    harness.disconnect(2);
    harness.step([Op::Kick(1, "cheating".into())]);
    assert_eq!(harness.reports, [Report::Joined(2), Report::Left(2), Report::Left(1)]);
    assert_eq!(*harness.goodbye(1), Goodbye::new(DisconnectReason::Kicked, "cheating"));
}

#[test]
fn a_resync_changes_only_what_differs_from_the_old_world() {
    let mut harness = Harness::with_players(&[5.0]);
    harness.step([
        spawn(6, 1.0),
        spawn(7, 2.0),
        spawn(8, 3.0),
        spawn(9, 12.0),
        set_door(0, "west", true),
    ]);
    harness.hub.disconnect(harness.authority);
    harness.tick();
    assert_eq!(harness.events(1), []);

    harness.connect_authority();
    assert_eq!(harness.reports, [Report::Connected, Report::Joined(1)]);
    let avatar = spawn_with(1, 5.0, |entity| entity.owner = Some(1));
    let world =
        [avatar, set_player(1), spawn(6, 1.0), spawn(7, 4.0), spawn(9, 12.0), spawn(10, 6.0)];
    let events = harness.step([&[Op::Resync], &world[..]].concat());
    assert_eq!(
        events,
        [leave(9, OutOfView), leave(8, Destroyed), enter(10, 6.0), update(7, 4.0, true)]
    );
}

#[test]
fn a_second_connection_replaces_the_first() {
    let mut harness = Harness::with_players(&[5.0]);
    let old_connections = [harness.authority, harness.players[&1].connection];
    harness.connect_authority();
    harness.join(1);
    for connection in old_connections {
        assert_eq!(harness.goodbyes[&connection].reason, DisconnectReason::Replaced);
    }
    harness.tick();
    assert_eq!(harness.held_ids(1), [1]);
}
