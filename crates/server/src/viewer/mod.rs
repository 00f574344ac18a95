//! What observers are sent: every entity in space 0, and pages of JSON about them.

mod chart;
mod focus;
mod meter;
mod mirror;

use std::collections::BTreeMap;
use std::time::Duration;

use purview_protocol::{Farewell, Goodbye, Notice, Request};
use purview_space::realm::{Handle, Realm};
use purview_space::{Atlas, Point, PolicyKind, Space};
use serde::Deserialize;
use serde_json::{Map, Value, json};

use crate::game::Game;
use crate::{Config, Outlet};
use focus::Focus;
use meter::Meter;
use mirror::Mirror;

/// The observers. With none, it costs nothing.
#[derive(Debug, Default)]
pub(crate) struct Gallery {
    /// By connection.
    observers: BTreeMap<u64, Observer>,
    first_page: Option<Vec<u8>>,
    meter: Meter,
    pub(crate) tick_time: Duration,
}

#[derive(Debug, Default)]
struct Observer {
    mirror: Mirror,
    focus: Focus,
    route: Option<Vec<Point>>,
    /// The fields as it last had them.
    told: Map<String, Value>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
enum Command {
    Focus(Focus),
    Door { name: String, open: bool },
    Policy(String),
    Route(Point, Point),
}

impl Gallery {
    pub(crate) fn len(&self) -> usize {
        self.observers.len()
    }

    pub(crate) fn connections(&self) -> impl Iterator<Item = u64> {
        self.observers.keys().copied()
    }

    pub(crate) fn has(&self, connection: u64) -> bool {
        self.observers.contains_key(&connection)
    }

    /// Gives the observer's first message.
    pub(crate) fn seat(&mut self, connection: u64, game: &Game, config: &Config) -> Vec<u8> {
        self.observers.insert(connection, Observer::default());
        let first_page = || {
            let space = main_space(&game.realm);
            let world = json!({
                "map": space.atlas().map(chart::draw),
                "radius": space.interest().radius,
                "policies": Vec::from_iter(PolicyKind::ALL.iter().map(|kind| kind.name())),
                "playground": config.playground,
            });
            Notice::View(json!({ "world": world }).to_string()).encode()
        };
        self.first_page.get_or_insert_with(first_page).clone()
    }

    pub(crate) fn unseat(&mut self, connection: u64) {
        if self.observers.remove(&connection).is_some() && self.observers.is_empty() {
            self.meter = Meter::default();
        }
    }

    pub(crate) fn obey(
        &mut self,
        connection: u64,
        request: Request,
        game: &mut Game,
        config: &Config,
    ) -> Result<(), Goodbye> {
        let forbidden = |why: &str| Err(Goodbye::new(Farewell::Forbidden, why));
        let (Request::View(text), Some(observer)) = (request, self.observers.get_mut(&connection))
        else {
            return forbidden("an observer may not send that");
        };
        match serde_json::from_str(&text).map_err(bad_message)? {
            Command::Focus(focus) => observer.focus = focus,
            _ if !config.playground => return forbidden("that needs a playground"),
            Command::Door { name, open } => {
                game.realm.set_door(0, &name, open).map_err(bad_message)?
            }
            Command::Policy(name) => {
                game.set_policy(name.parse().map_err(bad_message)?).map_err(bad_message)?
            }
            Command::Route(from, to) => {
                observer.route = main_space(&game.realm).atlas().and_then(|it| it.route(from, to))
            }
        }
        Ok(())
    }

    /// It must be called after every tick, before any index is reused.
    pub(crate) fn deliver(
        &mut self,
        game: &Game,
        tick: u64,
        players: impl ExactSizeIterator<Item = u64>,
        outlet: &impl Outlet,
    ) {
        if self.observers.is_empty() {
            return;
        }
        let (realm, space) = (&game.realm, main_space(&game.realm));
        let present = present(realm);
        let eyes = present.iter().filter(|it| !realm.users(it.id()).is_empty());
        let doors = space.atlas().into_iter().flat_map(Atlas::doors);
        let common = [
            ("eyes", eyes.map(|it| it.id().to_string()).collect()),
            ("doors", doors.map(|it| space.is_door_open(&it.name) == Ok(true)).collect()),
            ("policy", space.interest().policy.name().into()),
            ("players", players.len().into()),
            ("tickMs", (self.tick_time.as_secs_f64() * 1e3).into()),
            ("meter", self.meter.read(game, tick, &present, players)),
        ];
        for (&connection, observer) in &mut self.observers {
            observer.mirror.follow(realm, present.iter().map(|&entity| (entity, u64::MAX)));
            if outlet.has_room(connection) {
                let frame = observer.mirror.frame(tick, game);
                frame.into_iter().for_each(|frame| outlet.send(connection, frame));
                let own = observer.focus.describe(realm, &present);
                outlet.send(connection, observer.page(common.iter().cloned().chain(own)));
            }
        }
    }
}

impl Observer {
    /// A page has only the fields that have changed.
    fn page(&mut self, fields: impl Iterator<Item = (&'static str, Value)>) -> Vec<u8> {
        let mut page = Map::from_iter(self.route.take().map(|it| ("route".into(), json!(it))));
        for (name, value) in fields {
            if self.told.get(name) != Some(&value) {
                self.told.insert(name.into(), value.clone());
                page.insert(name.into(), value);
            }
        }
        Notice::View(Value::from(page).to_string()).encode()
    }
}

fn bad_message(error: impl std::fmt::Display) -> Goodbye {
    Goodbye::new(Farewell::BadMessage, error)
}

fn main_space(realm: &Realm) -> &Space {
    realm.space(0).expect("space 0 cannot be removed")
}

/// All that is in space 0, in order of index.
fn present(realm: &Realm) -> Vec<Handle> {
    let is_present = |id: &u64| realm.traits(*id).is_ok_and(|it| it.present_in().contains(&0));
    let mut all =
        Vec::from_iter(realm.entities().filter(is_present).flat_map(|id| realm.handle(id)));
    all.sort_unstable_by_key(|entity| entity.index());
    all
}

/// How far an entity sees in space 0, and a test of whether another is within that.
fn horizon(realm: &Realm, eye: u64) -> Option<(f64, impl Fn(Handle) -> bool)> {
    let traits = realm.traits(eye).ok().filter(|it| it.present_in().contains(&0))?;
    let (space, from) = (main_space(realm), realm.position(eye).ok()?);
    let radius = traits.radius.unwrap_or(space.interest().radius);
    let height_counts = f64::from(space.atlas().is_none());
    let is_within = move |entity: Handle| {
        realm.position(entity.id()).is_ok_and(|to| {
            let offset = [to.x - from.x, to.y - from.y, (to.z - from.z) * height_counts];
            offset.iter().map(|it| it * it).sum::<f64>() <= radius * radius
        })
    };
    Some((radius, is_within))
}
