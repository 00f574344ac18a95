//! The map and the settings that the tests run on.

use std::sync::LazyLock;
use std::time::Duration;

use purview_hub::HubConfig;
use purview_map::{Door, Map, Shape};
use purview_protocol::Point;
use purview_space::{Atlas, Interest};

/// The length of every step.
pub const STEP: Duration = Duration::from_millis(100);

/// Three rooms of 10 × 10 in a row. The whole wall between two rooms is a door, which starts closed:
/// `west` at x = 10, and `east` at x = 20.
pub static THREE_ROOMS: LazyLock<Atlas> = LazyLock::new(|| {
    let mut map = Map::new(Shape::rect([0.0, 0.0], [30.0, 10.0]));
    map.doors.push(Door::new("west", [10.0, 0.0], [10.0, 10.0]));
    map.doors.push(Door::new("east", [20.0, 0.0], [20.0, 10.0]));
    purview_bake::bake(&map, &purview_bake::Options::default().radius(40.0).max_area(8.0)).unwrap()
});

/// Settings with no reach, look-ahead or linger, so that nothing is held early or late.
pub fn sight_only(radius: f64) -> HubConfig {
    HubConfig::new(Interest::radius(radius).max_speed(20.0).reach(0.0).look_ahead(0.0).linger(0.0))
}

/// A point on the line through the middle of the rooms.
pub fn at(x: f64) -> Point {
    [x, 5.0, 0.0]
}
