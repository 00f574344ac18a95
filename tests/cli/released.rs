//! Every release must open what an earlier one wrote, and speak to its clients. The files in
//! `tests/released` are never changed: a new version of a format gets a new folder.

use std::collections::HashMap;
use std::fs;

use purview_atlas::Atlas;
use purview_map::{Importer, Stops, Up};
use purview_protocol::{Event, Held, LeaveReason, Notice, Perception, Replica, Report, Source};

use crate::process::Server;
use crate::sockets::RawSocket;
use crate::test_dir::{TestDir, number};

fn version(number: u32) -> TestDir {
    let dir = TestDir::new();
    for file in
        fs::read_dir(format!("{}/tests/released/{number}", env!("CARGO_MANIFEST_DIR"))).unwrap()
    {
        let file = file.unwrap();
        fs::copy(file.path(), dir.path().join(file.file_name())).unwrap();
    }
    dir
}

/// The yard, less the shed with its hole and the pond.
const WALKABLE_AREA: f64 = 200.0 - (9.0 - 1.0) - 4.0;

#[test]
fn the_map_opens_with_nothing_lost() {
    let dir = version(1);
    let map = Importer::default().open(dir.path().join("yard.ron")).unwrap().map;
    let stops = Vec::from_iter(map.obstacles.iter().map(|obstacle| obstacle.stops));
    assert_eq!(stops, [Stops::Both, Stops::Walking, Stops::Sight]);
    assert_eq!([map.walls.len(), map.doors.len(), map.items.len(), map.spawns.len()], [2, 1, 1, 1]);
    assert!(map.y_up && !map.doors[0].open);
    let baked = dir.json("bake yard.ron -o new.atlas");
    assert!((number(&baked, "walkable_area") - WALKABLE_AREA).abs() < 1e-3);
}

#[test]
fn the_atlas_opens_with_nothing_lost() {
    let atlas = Atlas::open(version(1).path().join("yard.atlas")).unwrap();
    assert!((atlas.stats().walkable_area - WALKABLE_AREA).abs() < 1e-3);
    assert_eq!((atlas.stats().tiles, atlas.radius(), atlas.walk_range()), (140, 12.0, 6.0));
    assert_eq!([&*atlas.doors()[0].name, &*atlas.items()[0].name], ["gate", "well"]);
    assert!(atlas.y_up() && atlas.spawns()[0].at == [1.0, 1.0]);
}

#[test]
fn the_trace_gives_the_same_events() {
    let dir = version(1);
    let interest = "--radius 12 --tick-rate 1 --max-speed 3 --reach 0 --look-ahead 0 --linger 0";
    for world in ["yard.atlas", "yard.ron"] {
        dir.json(&format!("replay {world} trace.csv {interest} --events new.csv"));
        assert_eq!(dir.text("new.csv"), dir.text("events.csv"));
    }
}

#[test]
fn the_level_atlas_opens_with_nothing_lost() {
    let atlas = Atlas::open(version(2).path().join("court.atlas")).unwrap();
    assert_eq!((atlas.up(), atlas.radius()), (Some(Up::Y), 12.0));
    assert_eq!([&*atlas.doors()[0].name, &*atlas.items()[0].name], ["gate", "well"]);
    assert_eq!(atlas.item_positions(), [[10.0, 0.0, 5.0]]);
    assert_eq!(atlas.spawn_positions(), [[1.0, 0.0, 2.0]]);
    assert!(atlas.stats().walkable_area > 80.0);
}

/// Two entities face each other across a wall, a pane and a closed gate, and then over the wall.
#[test]
fn the_trace_on_the_level_gives_the_same_events() {
    let dir = version(2);
    let interest = "--radius 12 --tick-rate 1 --max-speed 1 --reach 0 --look-ahead 0 --linger 0";
    for world in ["court.atlas", "court.gltf"] {
        dir.json(&format!("replay {world} trace.csv {interest} --events new.csv"));
        assert_eq!(dir.text("new.csv"), dir.text("events.csv"));
    }
}

#[test]
fn breakable_parts_and_cells_open_with_nothing_lost() {
    let dir = version(3);
    let map = Importer::default().open(dir.path().join("mine.ron")).unwrap().map;
    let parts = map.breakables.iter().map(|it| (&*it.name, it.obstacles.len(), it.walls.len()));
    assert_eq!(Vec::from_iter(parts), [("shed", 2, 0), ("fence", 0, 1)]);
    let grid = map.cells.as_ref().unwrap();
    assert_eq!(Vec::from_iter(grid.filled_cells()), [[-2, 1], [-1, 2], [0, 2]]);
    assert_eq!(grid.corner([-2, 1]), [6.0, 2.0]);
    let atlas = Atlas::open(dir.path().join("mine.atlas")).unwrap();
    assert_eq!((atlas.breakables(), atlas.cells()), (&map.breakables[..], Some(grid)));
}

#[test]
fn a_level_opens_with_its_breakable_part() {
    let dir = version(3);
    dir.json("bake ruin.gltf -o new.atlas");
    for file in ["ruin.atlas", "new.atlas"] {
        let atlas = Atlas::open(dir.path().join(file)).unwrap();
        let doors = atlas.doors().iter().enumerate();
        let doors = doors.map(|(index, door)| (&*door.name, atlas.is_breakable_door(index)));
        assert_eq!(Vec::from_iter(doors), [("wall", true), ("gate", false)]);
        let report = dir.json(&format!("inspect {file}"));
        assert_eq!(["doors", "breakables"].map(|key| number(&report, key)), [1.0, 1.0]);
    }
}

#[test]
fn each_atlas_is_written_back_in_its_own_version() {
    for (number, file) in [(1, "yard"), (2, "court"), (3, "mine"), (3, "ruin")] {
        let bytes = version(number).read(&format!("{file}.atlas"));
        assert!(Atlas::from_bytes(&bytes).unwrap().to_bytes() == bytes, "{file}");
    }
}

#[test]
fn a_cluster_config_is_read_as_far_as_its_files() {
    version(1).refuses("serve yard.atlas --config node.ron", &["absent.pem"]);
}

/// Decodes the server's messages as a client would. It drops tick numbers, which depend on timing.
#[derive(Default)]
struct Decoder {
    replica: Option<Replica>,
    notices: Vec<Notice>,
    events: Vec<Event>,
}

impl Decoder {
    fn memories(&self) -> Vec<&Held> {
        self.replica.iter().flat_map(Replica::memories).collect()
    }

    fn decode(&mut self, bytes: &[u8]) {
        match Notice::decode(bytes).unwrap() {
            Notice::Frame => {
                self.events.extend(self.replica.as_mut().unwrap().apply(bytes).unwrap().events)
            }
            Notice::Report(Report::Applied(batch, _)) => {
                self.notices.push(Notice::Report(Report::Applied(batch, 0)))
            }
            notice @ Notice::Welcome(welcome) => {
                self.replica = Some(Replica::new(welcome.precision));
                self.notices.push(notice);
            }
            notice => self.notices.push(notice),
        }
    }
}

/// Sends what one of a folder's exchanges has, checks each answer, and returns the player's events.
async fn repeat_exchange(number: u32, file: &str, atlas: &str) -> Vec<Event> {
    let dir = version(number);
    let server = Server::start(&dir, &format!("{atlas} --config config.ron"));
    let exchange = dir.text(file);
    let mut peers = HashMap::new();
    for line in exchange.lines().filter(|line| !line.starts_with('#')) {
        let [peer, direction, hex] = Vec::from_iter(line.split(' '))[..] else { panic!("{line}") };
        let byte = |at| u8::from_str_radix(&hex[at..at + 2], 16).unwrap();
        let bytes = Vec::from_iter((0..hex.len()).step_by(2).map(byte));
        if !peers.contains_key(peer) {
            peers.insert(peer, (RawSocket::open(&server).await, <[Decoder; 2]>::default()));
        }
        let (socket, [recorded, live]) = peers.get_mut(peer).unwrap();
        if direction == "sends" {
            socket.send(bytes).await;
        } else {
            recorded.decode(&bytes);
            live.decode(&socket.message().await);
            assert_eq!(
                (&live.notices, &live.events, live.memories()),
                (&recorded.notices, &recorded.events, recorded.memories()),
                "{line}"
            );
        }
    }
    peers["player"].1[0].events.clone()
}

#[tokio::test]
async fn a_recorded_exchange_in_the_second_version_gets_the_same_answers() {
    let expected = [
        Event::Enter { entity: 1, at: [4.5, 7.5, 0.0] },
        Event::Enter { entity: 2, at: [8.5, 7.5, 0.0] },
        Event::Ready,
        Event::Perception(2, Perception::Heard),
        Event::Update { entity: 2, at: [8.0, 8.0, 0.0], jumped: true },
        Event::Perception(2, Perception::Seen),
        Event::Update { entity: 2, at: [8.5, 7.5, 0.0], jumped: true },
    ];
    assert_eq!(repeat_exchange(3, "exchange.txt", "mine.atlas").await, expected);
}

#[tokio::test]
async fn a_recorded_exchange_with_the_game_rules_gets_the_same_answers() {
    let expected = [
        Event::Enter { entity: 1, at: [4.5, 7.5, 0.0] },
        Event::Enter { entity: 2, at: [8.5, 7.5, 0.0] },
        Event::Ready,
        Event::Message(Source::Place([5.0, 7.0, 0.0]), b"flash".into()),
        Event::Leave { entity: 2, reason: LeaveReason::OutOfView },
        Event::Remember(2),
        Event::Forget(2),
        Event::Enter { entity: 3, at: [5.0, 7.5, 0.0] },
    ];
    let mut events = repeat_exchange(3, "rules-exchange.txt", "mine.atlas").await;
    events.retain(|event| !matches!(event, Event::Turn { entity: 2, .. }));
    assert_eq!(events, expected);
}

#[tokio::test]
async fn a_recorded_exchange_gets_the_same_answers() {
    let expected = [
        Event::Enter { entity: 1, at: [8.0, 5.0, 0.0] },
        Event::Ready,
        Event::Enter { entity: 2, at: [12.0, 5.0, 0.0] },
        Event::Update { entity: 2, at: [12.25, 5.0, 0.0], jumped: false },
        Event::Attributes { entity: 2, changed: 1 },
        Event::Message(Source::Entity(2), b"boo".into()),
        Event::Leave { entity: 2, reason: LeaveReason::Destroyed },
    ];
    assert_eq!(repeat_exchange(1, "exchange.txt", "yard.atlas").await, expected);
}
