//! Drives the whole server in virtual time, with no sockets.

mod authority;
mod budget;
mod cluster;
mod game_rules;
mod players;
mod replication;
mod simulation;
mod table;
mod viewer;

use std::sync::LazyLock;

use purview_map::{Door, Map, Shape};
use purview_protocol::{Op, PlayerSettings, Point, Traits};
use purview_server::Config;
use purview_space::{Atlas, Interest};

/// Three rooms of 10 × 10 in a row. The whole wall between each two is a door, which starts shut.
static HALL: LazyLock<Atlas> = LazyLock::new(|| {
    let mut map = Map::new(Shape::rect([0.0, 0.0], [30.0, 10.0]));
    map.doors.push(Door::new("west", [10.0, 0.0], [10.0, 10.0]));
    map.doors.push(Door::new("east", [20.0, 0.0], [20.0, 10.0]));
    purview_bake::bake(&map, &purview_bake::Options::default().radius(40.0).max_area(8.0)).unwrap()
});

/// Sight alone, with nothing held early or late.
fn bare(radius: f64) -> Config {
    Config::new(Interest::radius(radius).max_speed(20.0).reach(0.0).look_ahead(0.0).linger(0.0))
}

/// On the line through the middle of the rooms.
fn at(x: f64) -> Point {
    [x, 5.0, 0.0]
}

fn spawn(entity: u64, x: f64) -> Op {
    Op::spawn(entity, at(x), Traits::default())
}

fn spawn_with(entity: u64, x: f64, edit: impl FnOnce(&mut Traits)) -> Op {
    Op::spawn(entity, at(x), *traits(edit))
}

fn traits(edit: impl FnOnce(&mut Traits)) -> Box<Traits> {
    let mut traits = Box::default();
    edit(&mut traits);
    traits
}

/// Gives a player the eye that has its own id.
fn enrol(player: u64, edit: impl FnOnce(&mut PlayerSettings)) -> Op {
    let mut settings = PlayerSettings { eyes: vec![player], ..PlayerSettings::default() };
    edit(&mut settings);
    Op::SetPlayer(player, settings.into())
}

fn set(entity: u64, attribute: u8, value: &str) -> Op {
    Op::SetAttribute(entity, attribute, Some(value.into()))
}

fn door(space: u32, name: &str, open: bool) -> Op {
    Op::SetDoor { space, name: name.into(), open }
}
