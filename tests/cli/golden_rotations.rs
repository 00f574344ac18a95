//! Checks rotations and relative children against the byte vectors in `docs/protocol.md`.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use purview_protocol::*;

use crate::golden::{check, vector};

#[test]
fn ops_requests_and_reports_for_rotations_match_their_vectors() {
    let ops = vec![
        Op::Turn(9, Some(Rotation::AboutZ(1.0))),
        Op::Turn(9, Some(Rotation::Quaternion([0.0, 0.0, 1.0, 0.0]))),
        Op::Turn(9, None),
        Op::SetRelative(10, true),
    ];
    let about_y = Some(Rotation::AboutY(2.0));
    for (name, request) in [("steer", Request::Batch(20, ops)), ("turn", Request::Turn(about_y))] {
        check(name, &request.encode());
        assert_eq!(Request::decode(&vector(name)), Ok(request));
    }
    let turned = Notice::Report(Report::Turned(9, about_y));
    check("turned", &turned.encode());
    assert_eq!(Notice::decode(&vector("turned")), Ok(turned));
}

/// A client that has had these frames, and what it would draw.
fn client_after(names: &[&str]) -> (Replica, Interpolator) {
    let (mut client, mut interpolator) =
        (Replica::new(Precision::at_most(0.25)), Interpolator::default());
    for name in names {
        interpolator.record(&client.apply(&vector(name)).unwrap(), &client);
    }
    (client, interpolator)
}

fn rounded(at: Option<Point>) -> Point {
    at.unwrap().map(|value| (value * 100.0).round() / 100.0)
}

#[test]
fn frames_with_rotations_match_their_vectors() {
    let mut server = Replicator::new(1000).version(VERSION);
    let mut channels = [Channel::new(9, 0, [4, 8, 0]), Channel::new(10, 0, [8, 0, 0])];
    channels[0].publish_rotation(Some(Rotation::AboutZ(0.0)));
    channels[1].parent = Some(0);
    channels[1].set_relative(true);
    server.enter(0, u64::MAX, false);
    server.enter(1, u64::MAX, false);
    check("aboard", &server.frame(5, &channels, []).unwrap());

    channels[0].publish([8, 8, 0], false);
    channels[0].publish_rotation(Some(Rotation::AboutZ(-FRAC_PI_2)));
    channels[1].publish([12, 0, 0], false);
    check("veer", &server.frame(6, &channels, []).unwrap());
    let (client, interpolator) = client_after(&["aboard", "veer"]);
    assert_eq!(client.world_rotation(10), Some(Rotation::AboutZ(TAU - FRAC_PI_2)));
    assert_eq!(rounded(client.world_position(10)), [2.0, -1.0, 0.0]);
    assert_eq!(rounded(interpolator.position_at(10, 5.5)), [3.27, 0.23, 0.0]);

    channels[0].publish_rotation(Some(Rotation::Quaternion([0.0, 0.0, 0.0, 1.0])));
    channels[1].publish_rotation(Some(Rotation::AboutY(PI)));
    check("reform", &server.frame(7, &channels, []).unwrap());
    channels[0].publish_rotation(Some(Rotation::Quaternion([0.0, 0.8, 0.0, 0.6])));
    check("pitch", &server.frame(8, &channels, []).unwrap());
    let (client, interpolator) = client_after(&["aboard", "veer", "reform", "pitch"]);
    assert_eq!(client.get(10).unwrap().rotation(), Some(Rotation::AboutY(PI)));
    assert_eq!(rounded(client.world_position(10)), [1.16, 2.0, -2.88]);
    let drawn = [6.5, 7.0, 7.5].map(|tick| rounded(interpolator.position_at(10, tick)));
    assert_eq!(drawn, [[2.0, -1.0, 0.0], [5.0, 2.0, 0.0], [3.8, 2.0, -2.4]]);
}

#[test]
fn a_baseline_gives_only_the_rotations_that_differ() {
    let (mut client, _) = client_after(&["aboard"]);
    assert_eq!(client.rebase(&vector("aboard")).unwrap().events, []);
    let (mut client, _) = client_after(&["aboard", "veer"]);
    let events = client.rebase(&vector("aboard")).unwrap().events;
    let is_turn_back = |event: &Event| matches!(*event, Event::Turn { entity: 9, rotation, jumped: false, .. } if rotation == Some(Rotation::AboutZ(0.0)));
    assert!(events.len() == 3 && is_turn_back(&events[1]), "{events:?}");
}

#[test]
fn a_turn_needs_a_rotation_of_its_form_and_later_forms_are_ignored() {
    let (mut client, _) = client_after(&["aboard"]);
    assert!(matches!(client.apply(&vector("pitch")), Err(ProtocolError::Broken(_))));
    let (client, _) = client_after(&["aboard", "later turns"]);
    assert_eq!(client.get(9).map(|held| (held.at, held.rotation())), Some(([1.0, 2.0, 0.0], None)));
}
