//! Fuzz targets for the protocol. An input is a sequence of messages, each with a length byte
//! before it.

use std::collections::BTreeMap;
use std::sync::Mutex;
use std::time::Duration;

use purview_hub::{FrameSink, Hub, HubConfig, Movement, Outgoing};
use purview_protocol::{
    Audience, EntitySettings, Hearing, Hello, Interpolator, Notice, Obstacle, Op, PlayerSettings,
    Precision, Replica, Request, Role, Rotation, SpaceSettings, Stance, Stops,
};
use purview_space::Interest;

use crate::Target;
use crate::files::SAMPLE_ATLAS;

const AUTHORITY: u64 = 0;
const PLAYERS: [u64; 2] = [1, 2];

/// What clients send. For any input, each player's frames must keep the rules of replication.
pub const REQUESTS: Target = Target {
    name: "requests",
    run: |bytes| {
        let requests: Vec<Request> = split(bytes).flat_map(Request::decode).collect();
        for (_, messages) in serve(&requests) {
            assert!(receive(messages.iter().map(Vec::as_slice)), "the server broke a rule");
        }
        requests.len() == split(bytes).count()
    },
    samples: || vec![join(sample_requests().iter().map(Request::encode))],
};

/// What a server sends. For any input, the client must accept it or return an error.
pub const NOTICES: Target = Target {
    name: "notices",
    run: |bytes| receive(split(bytes)),
    samples: || serve(&sample_requests()).into_values().map(join).collect(),
};

fn split(mut bytes: &[u8]) -> impl Iterator<Item = &[u8]> {
    std::iter::from_fn(move || {
        let length = usize::from(*bytes.split_off_first()?);
        bytes.split_off(..length.min(bytes.len()))
    })
}

fn join(messages: impl IntoIterator<Item = Vec<u8>>) -> Vec<u8> {
    let length = |message: &[u8]| u8::try_from(message.len()).expect("samples are short");
    messages.into_iter().flat_map(|message| [vec![length(&message)], message].concat()).collect()
}

/// Decodes messages as a client would, and returns whether all were valid.
fn receive<'a>(mut messages: impl Iterator<Item = &'a [u8]>) -> bool {
    let mut replica = Replica::new(Precision::at_most(0.01));
    let mut interpolator = Interpolator::default();
    let is_valid = messages.all(|bytes| match Notice::decode(bytes) {
        Ok(Notice::Frame) => replica.apply(bytes).is_ok_and(|frame| {
            interpolator.record(&frame, &replica);
            for held in replica.iter() {
                assert!(interpolator.position_at(held.entity, frame.tick as f64 - 0.5).is_some());
                assert!(replica.world_position(held.entity).is_some());
            }
            true
        }),
        other => other.is_ok(),
    });
    assert_eq!(replica.iter().count() + replica.memories().count(), replica.clear().events.len());
    is_valid
}

/// The messages that the hub sent, by connection.
#[derive(Default)]
struct Sent(Mutex<BTreeMap<u64, Vec<Vec<u8>>>>);

impl FrameSink for Sent {
    fn has_room(&self, _: u64) -> bool {
        true
    }

    fn send(&self, connection: u64, message: Vec<u8>) {
        self.0.lock().expect("nothing panicked").entry(connection).or_default().push(message);
    }
}

/// Runs requests through a hub, and returns what it sent. Batches come from the authority, and
/// other requests from each player in turn.
fn serve(requests: &[Request]) -> BTreeMap<u64, Vec<Vec<u8>>> {
    let mut config = HubConfig::new(Interest::radius(12.0).quiet_linger(true));
    config.movement = Movement::Roam;
    config.budget = 64;
    let mut hub = Hub::new(Some(SAMPLE_ATLAS.clone()), config).expect("the config is valid");
    hub.connect(AUTHORITY, &Hello::new(Role::Authority, None));
    for id in PLAYERS {
        hub.connect(id, &Hello::new(Role::Player, Some(id)));
    }
    let sent = Sent::default();
    for (request, player) in requests.iter().zip(PLAYERS.into_iter().cycle()) {
        let sender = if matches!(request, Request::Batch(..)) { AUTHORITY } else { player };
        hub.request(sender, request.clone());
        for (connection, outgoing) in hub.take_outgoing() {
            match outgoing {
                Outgoing::Message(bytes) => sent.send(connection, bytes),
                Outgoing::Goodbye(goodbye) => {
                    sent.send(connection, Notice::Goodbye(goodbye).encode())
                }
            }
        }
        hub.tick(Duration::from_millis(100));
        hub.deliver(&sent);
    }
    sent.0.into_inner().expect("nothing panicked")
}

/// A short game with every kind of request and of op.
fn sample_requests() -> Vec<Request> {
    let at = |x: f64| [x, 3.5, 0.0];
    let payload = || b"hi".to_vec();
    let owned =
        EntitySettings { class: 1, owner: Some(1), team: Some(1), ..EntitySettings::default() };
    let child = EntitySettings { parent: Some(1), ..EntitySettings::default() };
    let eye = |id: u64| PlayerSettings {
        eyes: vec![id],
        team: Some(1),
        team_vision: id == 2,
        classes: Some(vec![(0, 1), (1, 7)]),
        channels: vec!["all".into()],
    };
    let crouch = Stance::default().eye_height(0.9).body_height(1.0).eye_radius(0.2);
    let instance =
        SpaceSettings { map: Some("main".into()), radius: Some(5.0), ..Default::default() };
    let batches = [
        vec![
            Op::Resync,
            Op::DefineClass { class: 1, team_only: 2, owner_only: 4 },
            Op::spawn(1, at(8.0), owned),
            Op::spawn(2, at(13.0), EntitySettings::default()),
            Op::spawn(3, at(0.0), child),
        ],
        PLAYERS.map(|id| Op::SetPlayer(id, eye(id).into())).into(),
        vec![Op::SetDoor { space: 0, name: "door".into(), open: true }, Op::Move(1, at(8.2))],
        vec![
            Op::SetRelative(3, true),
            Op::Turn(1, Some(Rotation::AboutZ(1.0))),
            Op::Turn(3, Some(Rotation::Quaternion([0.5; 4]))),
            Op::SetPlayer(2, eye(3).into()),
        ],
        vec![
            Op::Move(1, at(8.4)),
            Op::Turn(1, Some(Rotation::AboutZ(1.1))),
            Op::Turn(3, Some(Rotation::Quaternion([0.0, 0.6, 0.0, 0.8]))),
            Op::SetPlayer(2, eye(2).into()),
        ],
        vec![Op::SetAttribute(1, 2, Some(payload())), Op::Teleport(2, at(3.0))],
        vec![
            Op::Emit(Audience::Entity(1), payload()),
            Op::Emit(Audience::Channel("all".into()), payload()),
            Op::Emit(Audience::Place { space: 0, at: at(5.0), reach: 9.0 }, payload()),
        ],
        vec![
            Op::AddSpace(1, instance.into()),
            Op::SetTraits(
                2,
                EntitySettings { spaces: vec![0, 1], body: 0.5, ..EntitySettings::default() }
                    .into(),
            ),
            Op::SetRadius(2, Some(20.0)),
        ],
        vec![Op::Force { player: 2, entity: 1, shown: Some(false) }, Op::RemoveSpace(1)],
        vec![Op::SetStance(1, crouch), Op::SetHearing(1, Some(Hearing::new(1, 2.0))), Op::Other],
        vec![
            Op::set_obstacle(
                0,
                "a",
                Obstacle::sphere(at(6.0), 1.0).stops(Stops::Sight).lifetime(0.3),
            ),
            Op::set_obstacle(0, "b", Obstacle::cuboid(at(0.0), [1.0; 3]).follows(2)),
        ],
        vec![
            Op::set_obstacle(0, "c", Obstacle::polygon([[7.0, 0.0], [7.0, 9.0], [7.5, 5.0]])),
            Op::MoveObstacle(0, "a".into(), at(5.0)),
            Op::TurnObstacle(0, "b".into(), [0.0, 0.0, 1.0, 0.0].into()),
            Op::RemoveObstacle(0, "a".into()),
        ],
        vec![Op::Despawn(1), Op::ResetPlayer(1), Op::Kick(2, "idle".into())],
    ];
    let mut requests: Vec<Request> = batches.map(|ops| Request::Batch(1, ops)).into();
    let players = [
        Request::Move(at(8.3)),
        Request::Teleport(at(2.0)),
        Request::Turn(Some(Rotation::AboutY(2.0))),
        Request::Turn(None),
        Request::Input(payload()),
        Request::Update(1, payload()),
        Request::Despawn,
        Request::SetStance(crouch),
        Request::Other,
    ];
    requests.splice(4..4, players);
    requests.push(Request::Hello(Hello::new(Role::Player, Some(1))));
    requests
}
