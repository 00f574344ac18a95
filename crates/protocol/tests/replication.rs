//! A replicator and a replica, joined without a socket.

use std::collections::BTreeMap;

use purview_protocol::{
    Channel, Event, Farewell, Goodbye, LeaveReason, Notice, Precision, ProtocolError, Replica,
    Replicator, Request, Welcome,
};
use purview_testkit::{seeded, seeds};
use rand::RngExt;

fn ends() -> (Replicator<u32>, Replica) {
    (Replicator::default(), Replica::new(Precision::at_most(1.0)))
}

#[test]
fn a_client_that_is_often_skipped_still_ends_up_with_exactly_the_newest_state() {
    for seed in seeds(50) {
        let (mut random, (mut server, mut client)) = (seeded(seed), ends());
        let mut channels: Vec<_> = (0..200).map(|id| Channel::new(id, "", [0, 0])).collect();
        let (mut positions, mut held) = ([[0_i64; 2]; 200], BTreeMap::new());
        for tick in 1..100 {
            for _ in 0..40 {
                let key = random.random_range(0..200_usize);
                if random.random() {
                    positions[key] =
                        [random.random_range(-70..70), i64::from(random.random::<i32>())];
                    channels[key].publish(positions[key], false);
                } else if held.insert(key, ()).is_none() {
                    server.enter(key as u32);
                } else {
                    held.remove(&key);
                    server.leave(key as u32, LeaveReason::OutOfView);
                }
            }
            if random.random_bool(0.4) {
                client.apply(&server.frame(tick, |key| &channels[key as usize]).unwrap()).unwrap();
                let replica: BTreeMap<_, _> =
                    client.iter().map(|held| (held.entity as usize, held.at)).collect();
                assert_eq!(
                    replica,
                    held.keys().map(|&key| (key, positions[key].map(|v| v as f64))).collect()
                );
            }
        }
    }
}

#[test]
fn frames_have_the_documented_bytes_and_nothing_is_sent_while_idle() {
    let ((mut server, _), mut chest) = (ends(), Channel::new(7, "chest", [3, -2]));
    server.enter(0);
    assert_eq!(
        server.frame(5, |_| &chest).unwrap(),
        b"\x00\x05\x00\x01\x00\x07\x05chest\x06\x03\x00"
    );
    assert_eq!(server.frame(6, |_| &chest), None);
    chest.publish([4, -2], false);
    assert_eq!(server.frame(7, |_| &chest).unwrap(), [0, 2, 0, 0, 1, 0, 2, 0]);
    server.leave(0, LeaveReason::Destroyed);
    assert_eq!(server.frame(8, |_| &chest).unwrap(), [0, 1, 1, 1, 0, 0]);
}

#[test]
fn a_stalled_client_learns_of_a_jump_and_of_a_reused_id() {
    let (mut server, mut client) = ends();
    let mut channels =
        [Channel::new(7, "", [0, 0]), Channel::new(8, "", [0, 0]), Channel::new(7, "", [9, 9])];
    server.enter(0);
    server.enter(1);
    client.apply(&server.frame(1, |key| &channels[key as usize]).unwrap()).unwrap();
    server.leave(0, LeaveReason::Destroyed);
    server.enter(2);
    channels[1].publish([50, 0], true);
    channels[1].publish([51, 0], false);
    let events =
        client.apply(&server.frame(9, |key| &channels[key as usize]).unwrap()).unwrap().events;
    let expected = [
        Event::Leave { entity: 7, reason: LeaveReason::Destroyed },
        Event::Enter { entity: 7, at: [9.0, 9.0] },
        Event::Update { entity: 8, at: [51.0, 0.0], jumped: true },
    ];
    assert_eq!(events, expected);
}

#[test]
fn a_replica_refuses_frames_that_break_the_rules() {
    let enter = [0, 1, 0, 1, 0, 7, 0, 0, 0, 0];
    let broken: [(&[u8], _); 4] = [
        (&enter, "a second enter without a leave"),
        (&[0, 1, 1, 2, 0, 0], "a leave without an enter"),
        (&[0, 1, 0, 0, 1, 2, 2, 0], "an update without an enter"),
        (&[0, 0, 0, 0, 0], "two frames for one tick"),
    ];
    for (frame, rule) in broken {
        let (_, mut client) = ends();
        client.apply(&enter).unwrap();
        assert_eq!(client.apply(frame), Err(ProtocolError::Broken(rule)));
    }
}

#[test]
fn other_messages_read_back() {
    let requests = [
        Request::Hello { version: 300 },
        Request::Move([1.5, -2.0]),
        Request::Teleport([0.0, 1e9]),
        Request::Despawn,
    ];
    for request in requests {
        assert_eq!(Request::decode(&request.encode()), Ok(request));
    }
    let welcome = Welcome::new(9, 10.0, 4.0, Precision::at_most(0.3));
    for notice in
        [Notice::Welcome(welcome), Notice::Goodbye(Goodbye::new(Farewell::BadMessage, "é"))]
    {
        assert_eq!(Notice::decode(&notice.encode()), Ok(Some(notice)));
    }
    assert_eq!(
        Request::decode(&Request::Move([f64::NAN, 0.0]).encode()),
        Err(ProtocolError::Bad("float"))
    );
}

#[test]
fn garbage_is_refused_and_never_panics() {
    let mut refused = 0;
    for seed in seeds(5000) {
        let mut random = seeded(seed);
        let length = random.random_range(0..24);
        let bytes: Vec<u8> = (0..length)
            .map(|_| [0, 1, 2, 255, random.random()][random.random_range(0..5)])
            .collect();
        let errors = [
            Request::decode(&bytes).err(),
            Notice::decode(&bytes).err(),
            ends().1.apply(&bytes).err(),
        ];
        refused += errors.iter().flatten().count();
    }
    assert!(refused > 10_000);
}
