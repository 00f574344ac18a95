//! The table of observers, their commands, and what each is sent at a tick.

use std::collections::BTreeMap;
use std::time::Duration;

use purview_protocol::{DisconnectReason, FIRST_VERSION, Goodbye, Notice, Op, Request};
use purview_space::{Atlas, Point, PolicyKind, Space};
use serde_json::{Map, Value, json};

use super::breakable_json::broken_json;
use super::cell_feed::CellFeed;
use super::command::Command;
use super::focus::{Focus, spectators_json};
use super::level_json::{bodies_json, level_json, mesh_piece};
use super::main_space::{flat_map, main_entities, main_space, with_passengers};
use super::map_json::map_json;
use super::memory_feed::MemoryFeed;
use super::meter::Meter;
use super::mirror::Mirror;
use super::obstacle_feed::{ObstacleFeed, placed_obstacles};
use crate::config::HubConfig;
use crate::game::Game;
use crate::output::FrameSink;

/// The connected observers. While there are none, a tick spends no time on them.
#[derive(Debug, Default)]
pub struct Observers {
    by_connection: BTreeMap<u64, Observer>,
    /// The page with the map, which is large and so is encoded only once.
    first_page: Option<Vec<u8>>,
    meter: Meter,
    tick_time: Duration,
}

#[derive(Debug, Default)]
struct Observer {
    mirror: Mirror,
    /// The observer's version of the protocol can say where a relative child is.
    gets_passengers: bool,
    focus: Focus,
    obstacles: ObstacleFeed,
    cells: CellFeed,
    memories: MemoryFeed,
    /// The answer to a `route` command, until it is sent.
    route: Option<Vec<Point>>,
    /// The number of the next piece of the level's mesh to send, while any are left to send.
    next_piece: Option<usize>,
    /// The value that each field had when it was last sent.
    sent_fields: Map<String, Value>,
}

impl Observers {
    pub(crate) fn count(&self) -> usize {
        self.by_connection.len()
    }

    /// The observers' connections, in order.
    pub fn connections(&self) -> impl Iterator<Item = u64> {
        self.by_connection.keys().copied()
    }

    /// Whether a connection is an observer's.
    pub fn contains(&self, connection: u64) -> bool {
        self.by_connection.contains_key(&connection)
    }

    /// Adds an observer, and returns the first page, which is to be sent after its welcome.
    pub fn add(
        &mut self,
        connection: u64,
        version: u64,
        game: &Game,
        config: &HubConfig,
    ) -> Vec<u8> {
        let (mirror, gets_passengers) = (Mirror::new(version), version > FIRST_VERSION);
        self.by_connection
            .insert(connection, Observer { mirror, gets_passengers, ..Observer::default() });
        self.first_page.get_or_insert_with(|| first_page(game, config)).clone()
    }

    /// Forgets a connection, if it is an observer's.
    pub fn remove(&mut self, connection: u64) {
        if self.by_connection.remove(&connection).is_some() && self.by_connection.is_empty() {
            self.meter = Meter::default();
        }
    }

    /// Sets the tick time that the next pages show.
    pub fn set_tick_time(&mut self, time: Duration) {
        self.tick_time = time;
    }

    /// Acts on an observer's request. On an error, the caller should close the connection with it.
    pub fn request(
        &mut self,
        connection: u64,
        request: Request,
        game: &mut Game,
        config: &HubConfig,
    ) -> Result<(), Goodbye> {
        let observer = self.by_connection.get_mut(&connection);
        let (Request::View(text), Some(observer)) = (request, observer) else {
            return Err(Goodbye::new(DisconnectReason::Forbidden, "an observer may not send that"));
        };
        match serde_json::from_str(&text).map_err(bad_message)? {
            Command::Focus(focus) => observer.focus = focus,
            Command::Mesh {} => observer.next_piece = Some(0),
            _ if !config.playground => {
                return Err(Goodbye::new(DisconnectReason::Forbidden, "that needs a playground"));
            }
            Command::Door { name, open } => apply(game, Op::SetDoor { space: 0, name, open })?,
            Command::Obstacle(obstacle) => apply(game, obstacle.into_op())?,
            Command::RemoveObstacle(name) => apply(game, Op::RemoveObstacle(0, name))?,
            Command::Breakable { name, broken } => apply(game, Op::SetBroken(0, name, broken))?,
            Command::Cell { cell, filled } => apply(game, Op::SetCell(0, cell, filled))?,
            Command::Policy(name) => {
                let policy = name.parse().map_err(bad_message)?;
                game.set_policy(policy).map_err(bad_message)?;
            }
            Command::Route(from, to) => {
                let atlas = flat_map(main_space(&game.realm));
                observer.route = atlas.and_then(|atlas| atlas.route(from, to));
            }
        }
        Ok(())
    }

    /// Sends each observer a frame and a page. `players` are those who are connected.
    ///
    /// It must be called after every tick, before any entity index is reused.
    pub fn deliver(
        &mut self,
        game: &Game,
        tick: u64,
        players: impl ExactSizeIterator<Item = u64>,
        sink: &impl FrameSink,
    ) {
        if self.by_connection.is_empty() {
            return;
        }
        let realm = &game.realm;
        let space = main_space(realm);
        let entities = main_entities(realm);
        let with_passengers = with_passengers(realm, &entities);
        let eyes = entities.iter().filter(|entity| !realm.players_with_eye(entity.id()).is_empty());
        let doors = space.atlas().map(Atlas::doors).unwrap_or_default().iter();
        let obstacles = placed_obstacles(realm);
        let common_fields = [
            ("eyes", eyes.map(|eye| eye.id().to_string()).collect()),
            ("spectators", spectators_json(realm)),
            ("doors", doors.map(|door| space.is_door_open(&door.name) == Ok(true)).collect()),
            ("broken", broken_json(space)),
            ("bodies", bodies_json(realm, &entities).into()),
            ("policy", space.interest().policy.name().into()),
            ("players", players.len().into()),
            ("tickMs", (self.tick_time.as_secs_f64() * 1e3).into()),
            ("meter", self.meter.measure(game, tick, &entities, players)),
        ];
        for (&connection, observer) in &mut self.by_connection {
            let shown = if observer.gets_passengers { &with_passengers } else { &entities };
            observer.mirror.hold(realm, shown.iter().map(|&entity| (entity, u64::MAX)));
            if !sink.has_room(connection) {
                continue;
            }
            if let Some(frame) = observer.mirror.frame(tick, game) {
                sink.send(connection, frame);
            }
            let viewpoint = observer.focus.viewpoint(realm);
            let own_fields = observer.focus.fields(realm, viewpoint.as_ref(), &entities);
            let focused_players = viewpoint.map(|it| it.players).unwrap_or_default();
            let news = [
                ("route", observer.route.take().map(|route| json!(route))),
                ("obstacles", observer.obstacles.changes(&obstacles)),
                ("cells", observer.cells.changes(space)),
                ("memories", observer.memories.changes(realm, &focused_players)),
            ];
            let fields = common_fields.iter().cloned().chain(own_fields);
            sink.send(connection, observer.page(news, fields));
            if let Some(page) = observer.mesh_page(space) {
                sink.send(connection, page);
            }
        }
    }
}

impl Observer {
    /// Encodes a page of any `news`, and of the `fields` that have changed since the last one.
    fn page(
        &mut self,
        news: impl IntoIterator<Item = (&'static str, Option<Value>)>,
        fields: impl Iterator<Item = (&'static str, Value)>,
    ) -> Vec<u8> {
        let news = news.into_iter().filter_map(|(name, value)| Some((name.into(), value?)));
        let mut page = Map::from_iter(news);
        for (name, value) in fields {
            if self.sent_fields.get(name) != Some(&value) {
                self.sent_fields.insert(name.into(), value.clone());
                page.insert(name.into(), value);
            }
        }
        Notice::View(Value::from(page).to_string()).encode()
    }

    /// Encodes the next piece of the level's mesh. One piece a tick keeps both ticks and messages short.
    fn mesh_page(&mut self, space: &Space) -> Option<Vec<u8>> {
        let index = self.next_piece.take()?;
        let page = Map::from_iter([("mesh".into(), mesh_piece(space.atlas()?.level()?, index)?)]);
        self.next_piece = Some(index + 1);
        Some(Notice::View(Value::from(page).to_string()).encode())
    }
}

fn first_page(game: &Game, config: &HubConfig) -> Vec<u8> {
    let space = main_space(&game.realm);
    let world = json!({
        "map": flat_map(space).map(map_json),
        "level": level_json(space),
        "radius": space.interest().radius,
        "policies": Vec::from_iter(PolicyKind::usable_on(space.atlas()).iter().map(|kind| kind.name())),
        "playground": config.playground,
    });
    Notice::View(json!({ "world": world }).to_string()).encode()
}

fn apply(game: &mut Game, op: Op) -> Result<(), Goodbye> {
    game.apply_obstacle_op(op).map_err(bad_message)
}

fn bad_message(error: impl std::fmt::Display) -> Goodbye {
    Goodbye::new(DisconnectReason::BadMessage, error)
}
