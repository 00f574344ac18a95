//! Checks the codec against the byte vectors in `docs/protocol.md`.

use purview_protocol::*;

/// The bytes in the row of the page's tables that has this name.
fn vector(name: &str) -> Vec<u8> {
    let start = format!("| {name} | `");
    let mut rows = include_str!("../../docs/protocol.md").lines();
    let hex = rows.find_map(|row| row.strip_prefix(&start)?.split('`').next()).unwrap_or_default();
    hex.split_whitespace().map(|byte| u8::from_str_radix(byte, 16).unwrap()).collect()
}

fn check(name: &str, bytes: &[u8]) {
    let hex =
        |bytes: &[u8]| Vec::from_iter(bytes.iter().map(|byte| format!("{byte:02x}"))).join(" ");
    assert_eq!(hex(&vector(name)), hex(bytes), "{name}");
}

fn crouch() -> Stance {
    Stance::default().eye_height(1.0).body_height(2.0)
}

#[test]
fn requests_match_their_vectors() {
    let traits =
        EntitySettings { class: 1, owner: Some(7), team: Some(2), ..EntitySettings::default() }
            .into();
    let spawn =
        Op::Spawn { entity: 9, at: [1.0, 2.0, 0.0], traits, attributes: vec![(3, b"hi".into())] };
    let player =
        PlayerSettings { eyes: vec![9], channels: vec!["all".into()], ..Default::default() };
    let door = Op::SetDoor { space: 0, name: "gate".into(), open: true };
    let at = [1.0, 2.0, 0.0];
    let hi = || b"hi".to_vec();
    let watcher = EntitySettings {
        spaces: vec![0, 1],
        relevance: Relevance::Always,
        parent: Some(8),
        watches: true,
        radius: Some(2.0),
        max_speed: Some(1.0),
        body: 2.0,
        ..EntitySettings::default()
    };
    let rules = vec![
        Op::Teleport(9, at),
        Op::SetAttribute(9, 3, Some(hi())),
        Op::SetTraits(9, watcher.into()),
        Op::SetRadius(9, Some(1.0)),
        Op::Force { player: 7, entity: 9, shown: Some(false) },
        Op::Despawn(9),
    ];
    let space = SpaceSettings { map: Some("main".into()), reach: Some(2.0), ..Default::default() };
    let (team, classes) = (Some(2), Some(vec![(1, 3)]));
    let member = PlayerSettings { team, team_vision: true, classes, ..Default::default() };
    let world = vec![
        Op::DefineClass { class: 1, team_only: 2, owner_only: 1 << 63 },
        Op::AddSpace(1, space.into()),
        Op::RemoveSpace(1),
        Op::SetPlayer(7, member.into()),
        Op::ResetPlayer(7),
        Op::Kick(7, "idle".into()),
    ];
    let place = Audience::Place { space: 1, at, reach: 2.0 };
    let audiences = [place, Audience::Channel("all".into()), Audience::Player(7)];
    let cases = [
        ("crouch", Request::SetStance(crouch())),
        ("accept", Request::Accept(OPTIONAL_RECORDS)),
        (
            "lean",
            Request::Batch(
                7,
                vec![Op::SetStance(9, Stance::default().eye_radius(2.0).solid_walls(true))],
            ),
        ),
        ("rules", Request::Batch(4, rules)),
        ("world", Request::Batch(5, world)),
        ("emits", Request::Batch(6, audiences.map(|to| Op::Emit(to, hi())).into())),
        ("resume", Request::Resume(hi())),
        ("hello", Request::Hello(Hello::new(Role::Player, Some(300)))),
        ("move", Request::Move([1.0, 2.0, 0.0])),
        ("input", Request::Input(b"hi".into())),
        ("spawn", Request::Batch(1, vec![Op::Resync, spawn])),
        ("enrol", Request::Batch(2, vec![Op::SetPlayer(7, player.into())])),
        ("door", Request::Batch(3, vec![door, Op::Emit(Audience::Entity(9), b"hi".into())])),
    ];
    for (name, request) in cases {
        check(name, &request.encode());
        assert_eq!(Request::decode(&vector(name)), Ok(request));
    }
}

#[test]
fn notices_match_their_vectors() {
    let precision = Precision::at_most(0.25);
    let welcome = Welcome::new(7, 1 << 40, 10.0, 4.0, precision);
    let cases = [
        ("welcome", Notice::Welcome(welcome)),
        ("goodbye", Notice::Goodbye(Goodbye::new(DisconnectReason::Kicked, "idle"))),
        ("prepare", Notice::Prepare("ws://a:1".into(), b"hi".into())),
        ("offer", Notice::Offer(OPTIONAL_RECORDS)),
        ("crouched", Notice::Report(Report::StanceChanged(9, crouch()))),
        ("joined", Notice::Report(Report::Joined(7))),
        ("refused", Notice::Report(Report::Refused { batch: 3, op: 1, reason: "no".into() })),
    ];
    for (name, notice) in cases {
        check(name, &notice.encode());
        assert_eq!(Notice::decode(&vector(name)), Ok(notice));
    }
}

#[test]
fn what_a_later_release_adds_is_ignored() {
    assert_eq!(Notice::decode(&[99, 1, 2]), Ok(Notice::Other));
    assert_eq!(Notice::decode(&[3, 99, 1]), Ok(Notice::Report(Report::Other)));
    assert_eq!(Notice::decode(&[3, 1, 7, 5]), Ok(Notice::Report(Report::Joined(7))));
}

#[test]
fn a_baseline_gives_only_the_difference() {
    let mut client = Replica::new(Precision::at_most(0.25));
    for name in ["frame 1", "frame 2"] {
        client.apply(&vector(name)).unwrap();
    }
    let difference = [
        Event::Leave { entity: 10, reason: LeaveReason::OutOfView },
        Event::Attributes { entity: 9, changed: 1 << 3 },
        Event::Enter { entity: 11, at: [0.0; 3] },
    ];
    assert_eq!(client.rebase(&vector("baseline")).unwrap().events, difference);
    assert_eq!(client.rebase(&vector("baseline")).unwrap().events, []);
}

#[test]
fn frames_match_their_vectors() {
    let mut server = Replicator::new(1000);
    let mut client = Replica::new(Precision::at_most(0.25));
    let mut channels = [Channel::new(9, 1, [4, 8, 0]), Channel::new(10, 0, [-1, 0, 0])];
    let mut exchange = |name, tick, server: &mut Replicator, channels: &[Channel]| {
        check(name, &server.frame(tick, channels, []).unwrap());
        client.apply(&vector(name)).unwrap().events
    };
    let update = |entity, at, jumped| Event::Update { entity, at, jumped };

    channels[0].set_attribute(3, Some(b"hi"));
    channels[1].parent = Some(0);
    channels[1].set_name("hat");
    server.enter(0, u64::MAX, true);
    server.enter(1, u64::MAX, false);
    let enters = [(9, [1.0, 2.0, 0.0]), (10, [-0.25, 0.0, 0.0])]
        .map(|(entity, at)| Event::Enter { entity, at });
    assert_eq!(
        exchange("frame 1", 5, &mut server, &channels),
        [&enters[..], &[Event::Ready]].concat()
    );

    channels[0].publish([5, 6, 0], false);
    channels[1].publish([99, 0, 0], false);
    let moves = [update(9, [1.25, 1.5, 0.0], false), update(10, [24.75, 0.0, 0.0], false)];
    assert_eq!(exchange("frame 2", 6, &mut server, &channels), moves);

    channels[0].publish([0, 0, 0], true);
    channels[0].set_attribute(3, None);
    channels[1].publish([99, 0, 4], false);
    let cleared = Event::Attributes { entity: 9, changed: 1 << 3 };
    let changes = [update(9, [0.0; 3], true), cleared, update(10, [24.75, 0.0, 1.0], false)];
    assert_eq!(exchange("frame 3", 9, &mut server, &channels), changes);

    server.send(&Source::Entity(9), b"hi", Some(0), &channels);
    server.leave(1, LeaveReason::OutOfView);
    server.leave(0, LeaveReason::Destroyed);
    let last_events = [
        Event::Message(Source::Entity(9), b"hi".into()),
        Event::Leave { entity: 10, reason: LeaveReason::OutOfView },
        Event::Leave { entity: 9, reason: LeaveReason::Destroyed },
    ];
    assert_eq!(exchange("frame 4", 10, &mut server, &channels), last_events);
}

#[test]
fn moves_along_x_and_z_match_their_vector() {
    let mut server = Replicator::new(1000);
    let mut channels = [Channel::new(9, 1, [4, 8, 0]), Channel::new(10, 0, [-1, 0, 0])];
    server.accept_records(OPTIONAL_RECORDS);
    server.enter(0, u64::MAX, true);
    server.enter(1, u64::MAX, false);
    server.frame(5, &channels, []);
    channels[0].publish([5, 8, -2], false);
    channels[1].publish([1, 0, 0], false);
    check("floor", &server.frame(6, &channels, []).unwrap());

    let mut client = Replica::new(Precision::at_most(0.25));
    client.apply(&vector("frame 1")).unwrap();
    let moves = [(9, [1.25, 2.0, -0.5]), (10, [0.25, 0.0, 0.0])]
        .map(|(entity, at)| Event::Update { entity, at, jumped: false });
    assert_eq!(client.apply(&vector("floor")).unwrap().events, moves);
}
