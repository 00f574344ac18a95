//! What an observer is told about a level.

use std::time::Duration;

use base64::prelude::{BASE64_STANDARD, Engine};
use purview_bake::{Options, bake_level};
use purview_hub::{Hub, HubConfig, Movement, Outgoing};
use purview_hub_testkit::{RecordingSink, sight_only};
use purview_map::{DoorState, Level, Marker, Part, Point3, Stops, Up};
use purview_protocol::{Hello, Notice, Request, Role};
use serde_json::{Value, json};

const OBSERVER: u64 = 1;

/// A hub on a level, with an observer.
struct Observed {
    hub: Hub,
    world: Value,
}

impl Observed {
    fn new(level: &Level) -> Self {
        let mut config: HubConfig = sight_only(20.0);
        config.movement = Movement::Roam;
        let atlas = bake_level(level, &Options::default()).unwrap();
        let mut hub = Hub::new(Some(atlas), config).unwrap();
        hub.connect(OBSERVER, &Hello::new(Role::Observer, None));
        let world = pages(hub.take_outgoing()).remove(0)["world"].take();
        Self { hub, world }
    }

    fn command(&mut self, command: &Value) {
        self.hub.request(OBSERVER, Request::View(command.to_string()));
    }

    /// Ticks, and returns the pages that the observer is sent.
    fn tick(&mut self, is_stalled: bool) -> Vec<Value> {
        let mut sink = RecordingSink::default();
        if is_stalled {
            sink.stalled.push(OBSERVER);
        }
        self.hub.tick(Duration::from_millis(100));
        self.hub.deliver(&sink);
        pages(sink.into_outgoing().into_iter())
    }

    /// Connects a player with an avatar here, and returns the avatar's id as the feed writes it.
    fn add_player(&mut self, connection: u64, at: Point3) -> String {
        let before = Vec::from_iter(self.hub.realm().entities());
        self.hub.connect(connection, &Hello::new(Role::Player, None));
        self.hub.request(connection, Request::Teleport(at));
        self.hub.realm().entities().find(|id| !before.contains(id)).unwrap().to_string()
    }
}

fn pages(outgoing: impl Iterator<Item = (u64, Outgoing)>) -> Vec<Value> {
    let page = |(_, outgoing)| {
        let Outgoing::Message(bytes) = outgoing else { panic!("{outgoing:?}") };
        assert!(bytes.len() < 1 << 20);
        let Ok(Notice::View(text)) = Notice::decode(&bytes) else { return None };
        Some(serde_json::from_str(&text).unwrap())
    };
    outgoing.filter_map(page).collect()
}

/// The four-byte words that the pieces of a mesh have under one key.
fn words(pieces: &[Value], key: &str) -> Vec<[u8; 4]> {
    let texts = pieces.iter().filter_map(|piece| piece[key].as_str());
    let bytes = Vec::from_iter(texts.flat_map(|text| BASE64_STANDARD.decode(text).unwrap()));
    bytes.chunks(4).map(|word| word.try_into().unwrap()).collect()
}

/// More separate boxes than one piece holds, far from the origin: walls, panes and one door.
fn boxes(up: Up) -> Level {
    let mut level = Level::new(up);
    for index in 0..4200 {
        let low = [5e7 + f64::from(index % 70) * 4.0, f64::from(index / 70) * 5.0, -9e6];
        let part = Part::cuboid("box", low, [low[0] + 1.0, low[1] + 2.0, low[2] + 3.0]);
        level.parts.push(match index {
            7 => part.door(DoorState::Closed),
            _ if index % 100 == 0 => part.stops(Stops::Walking),
            _ => part,
        });
    }
    level
}

#[test]
fn the_mesh_comes_whole_and_in_the_levels_own_coordinates_to_an_observer_who_stalls() {
    for up in [Up::Y, Up::Z] {
        let level = boxes(up);
        let mut observed = Observed::new(&level);
        assert!(observed.tick(false).iter().all(|page| page.get("mesh").is_none()));
        observed.command(&json!({ "mesh": {} }));
        let pages = (0..12).flat_map(|tick| observed.tick(tick % 2 == 1));
        let pieces = Vec::from_iter(pages.filter_map(|page| page.get("mesh").cloned()));
        assert_eq!(pieces.len(), 4);

        let header = &observed.world["level"];
        let offsets = words(&pieces, "vertices");
        let vertex = |index: u32| {
            [0, 1, 2].map(|axis| {
                let offset = f32::from_le_bytes(offsets[3 * index as usize + axis]);
                header["origin"][axis].as_f64().unwrap() + f64::from(offset)
            })
        };
        let corners = words(&pieces, "corners");
        let runs = pieces.iter().filter_map(|piece| piece["runs"].as_array()).flatten();
        let kinds = runs.flat_map(|run| {
            vec![json!([run[1], run[2], run[3]]); run[0].as_u64().unwrap() as usize]
        });
        let triangles = corners.chunks(3).map(|it| [0, 1, 2].map(|n| u32::from_le_bytes(it[n])));
        let received = triangles.map(|corners| corners.map(vertex)).zip(kinds);
        let expected = level.parts.iter().flat_map(|part| {
            let kind = json!([part.stops.sight(), true, part.door.map(|_| 0)]);
            let positions = |corners: &[u32; 3]| corners.map(|it| part.vertices[it as usize]);
            part.triangles.iter().map(positions).map(move |corners| (corners, kind.clone()))
        });
        assert!(in_order(received) == in_order(expected));
        assert_eq!(header["vertexCount"], offsets.len() / 3);
        assert_eq!(header["triangleCount"], corners.len() / 3);
        assert_eq!(header["yUp"], up == Up::Y);
    }
}

/// Triangles and their kinds as text, in an order that baking does not change.
fn in_order(triangles: impl Iterator<Item = ([Point3; 3], Value)>) -> Vec<String> {
    let mut texts = Vec::from_iter(triangles.map(|(mut corners, kind)| {
        corners.sort_by(|a, b| a.partial_cmp(b).unwrap());
        format!("{corners:?} {kind}")
    }));
    texts.sort();
    texts
}

#[test]
fn a_verdict_gives_the_triangle_or_the_door_and_the_radius_counts_height() {
    let mut level = Level::new(Up::Z);
    level.parts.push(Part::cuboid("ceiling", [-30.0, -30.0, 3.0], [30.0, 30.0, 3.5]));
    level
        .parts
        .push(Part::cuboid("gate", [5.0, -9.0, 0.0], [6.0, 9.0, 3.0]).door(DoorState::Closed));
    level.spawns.push(Marker::new("", [1.0, 2.0, 3.5]));
    let mut observed = Observed::new(&level);
    assert_eq!(observed.world["level"]["start"], json!([1.0, 2.0, 3.5]));
    assert_eq!(observed.world["level"]["doors"], json!(["gate"]));
    let eye = observed.add_player(2, [0.0, 0.0, 0.0]);
    let upstairs = observed.add_player(3, [1.0, 3.0, 3.5]);
    let outside = observed.add_player(4, [10.0, 0.0, 0.0]);
    observed.add_player(5, [0.0, 0.0, 50.0]);

    observed.command(&json!({ "focus": { "eye": eye, "entity": upstairs } }));
    let page = observed.tick(false).remove(0);
    assert_eq!(page["focus"]["reasons"], json!({ "hidden": [upstairs, outside] }));
    assert_eq!(page["verdict"]["text"], r#"not held: behind a triangle of "ceiling""#);
    assert_eq!([0, 1, 2].map(|corner| &page["verdict"]["triangle"][corner][2]), [3.0; 3]);

    observed.command(&json!({ "focus": { "eye": eye, "entity": outside } }));
    assert_eq!(observed.tick(false)[0]["verdict"]["door"], "gate");
}
