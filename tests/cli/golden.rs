//! Checks the codec against the byte vectors in `docs/protocol.md`.

use purview_protocol::*;

/// The bytes in the row of the page's tables that has this name.
pub(crate) fn vector(name: &str) -> Vec<u8> {
    let start = format!("| {name} | `");
    let mut rows = include_str!("../../docs/protocol.md").lines();
    let hex = rows.find_map(|row| row.strip_prefix(&start)?.split('`').next()).unwrap_or_default();
    hex.split_whitespace().map(|byte| u8::from_str_radix(byte, 16).unwrap()).collect()
}

pub(crate) fn check(name: &str, bytes: &[u8]) {
    let hex =
        |bytes: &[u8]| Vec::from_iter(bytes.iter().map(|byte| format!("{byte:02x}"))).join(" ");
    assert_eq!(hex(&vector(name)), hex(bytes), "{name}");
}

fn hello(version: u64) -> Hello {
    let mut hello = Hello::new(Role::Player, Some(300));
    hello.version = version;
    hello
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
        ("hello 1", Request::Hello(hello(1))),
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
fn ops_for_obstacles_match_their_vectors() {
    let (name, at) = (|| String::from("s"), [1.0, 2.0, 0.0]);
    let set = |obstacle: Obstacle| Op::set_obstacle(0, "s", obstacle);
    let smoke = Obstacle::sphere(at, 2.0).stops(Stops::Sight).lifetime(2.0).follows(9);
    let wall = Obstacle::polygon([[0.0, 0.0], [1.0, 2.0]]).rotation([0.0, 0.0, 0.0, 1.0]);
    let fence = Obstacle::cuboid([0.0; 3], [1.0, 2.0, 1.0]).stops(Stops::Walking);
    let changes = vec![
        Op::MoveObstacle(0, name(), at),
        Op::TurnObstacle(0, name(), [0.0, 0.0, 1.0, 0.0].into()),
        Op::RemoveObstacle(0, name()),
        Op::SetBroken(1, name(), true),
        Op::SetCell(1, [3, -1], false),
        Op::SetHearing(1, Some(Hearing::new(3, 2.0))),
    ];
    let cases = [
        ("smoke", Request::Batch(8, vec![set(smoke)])),
        ("wall", Request::Batch(9, vec![set(wall.max_speed(1.0))])),
        ("solids", Request::Batch(10, vec![set(fence), set(Obstacle::convex([[0.0; 3], at]))])),
        ("changes", Request::Batch(11, changes)),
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
    let mut on_level = welcome;
    (on_level.version, on_level.is_on_level, on_level.max_vertical_speed) = (2, true, Some(2.0));
    let cases = [
        ("welcome 1", Notice::Welcome(welcome)),
        ("welcome", Notice::Welcome(on_level)),
        ("goodbye", Notice::Goodbye(Goodbye::new(DisconnectReason::Kicked, "idle"))),
        ("prepare", Notice::Prepare("ws://a:1".into(), b"hi".into())),
        ("skipped", Notice::Report(Report::Skipped(12, vec![0]))),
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
    let longer_welcome = [vector("welcome"), vec![5]].concat();
    assert_eq!(Notice::decode(&longer_welcome), Notice::decode(&vector("welcome")));

    assert_eq!(Request::decode(&vector("later hello")), Ok(Request::Hello(hello(3))));
    assert_eq!(Request::decode(&[99, 1, 2]), Ok(Request::Other));
    let ops =
        vec![Op::Other, Op::RemoveObstacle(0, "s".into()), Op::SetBroken(1, "s".into(), false)];
    assert_eq!(Request::decode(&vector("later batch")), Ok(Request::Batch(12, ops)));
    let mut unknown_shape = vector("smoke");
    unknown_shape[8] = 99;
    assert_eq!(Request::decode(&unknown_shape), Ok(Request::Batch(8, vec![Op::Other])));

    let mut client = Replica::new(Precision::at_most(0.25));
    client.apply(&vector("frame 1")).unwrap();
    let events = client.apply(&vector("later frame")).unwrap().events;
    assert_eq!(events, [Event::Perception(9, Perception::Heard)]);
}

#[test]
fn an_op_cannot_run_past_its_length_or_ask_for_endless_zeros() {
    let endless_corners = [6, 1, 1, 18, 9, 0, 1, b's', 0, 0xff, 0xff, 0xff, 0xff, 0x0f];
    let half_a_real = [6, 1, 1, 19, 6, 0, 1, b's', 1, 2, 3];
    for bytes in [&endless_corners[..], &half_a_real, &[6, 1, 1, 21, 9, 0]] {
        assert_eq!(Request::decode(bytes), Err(ProtocolError::Truncated));
    }
}

#[test]
fn perceptions_match_their_vector() {
    let mut server = Replicator::new(1000).version(VERSION);
    let mut channels = [Channel::new(9, 1, [4, 8, 0]), Channel::new(10, 0, [-1, 0, 0])];
    channels[0].set_attribute(3, Some(b"hi"));
    server.enter(0, u64::MAX, true);
    server.enter(1, u64::MAX, false);
    server.frame(5, &channels, []);
    channels[0].publish([3, 9, 0], false);
    channels[1].publish([1, 0, 0], false);
    server.enter_perceived(0, (0, true), Perception::Heard, 3);
    server.enter_perceived(1, (0, false), Perception::Quiet, 0);
    check("heard", &server.frame(6, &channels, []).unwrap());

    let mut client = Replica::new(Precision::at_most(0.25));
    client.apply(&vector("frame 1")).unwrap();
    let events = [
        Event::Perception(9, Perception::Heard),
        Event::Update { entity: 9, at: [0.0, 2.0, 0.0], jumped: true },
        Event::Attributes { entity: 9, changed: 1 << 3 },
        Event::Perception(10, Perception::Quiet),
    ];
    assert_eq!(client.apply(&vector("heard")).unwrap().events, events);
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
    let mut server = Replicator::new(1000).version(VERSION);
    let mut channels = [Channel::new(9, 1, [4, 8, 0]), Channel::new(10, 0, [-1, 0, 0])];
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
