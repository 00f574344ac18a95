//! The map, the levels and the settings that the tests run on.

use std::sync::LazyLock;
use std::time::Duration;

use purview_bake::{Options, bake_level};
use purview_hub::HubConfig;
use purview_map::{Breakable, CellGrid, Door, DoorState, Level, Map, Part, Shape, Up, Wall};
use purview_protocol::Point;
use purview_space::{Atlas, Interest};

/// The length of every step.
pub const STEP: Duration = Duration::from_millis(100);

/// Three rooms of 10 × 10 in a row. The whole wall between two rooms is a door, which starts closed:
/// `west` at x = 10, and `east` at x = 20. Its cells of 1 × 1 start clear, and the breakable `shed`
/// is off the map.
pub static THREE_ROOMS: LazyLock<Atlas> = LazyLock::new(|| {
    let mut map = Map::new(Shape::rect([0.0, 0.0], [30.0, 10.0]));
    map.doors.push(Door::new("west", [10.0, 0.0], [10.0, 10.0]));
    map.doors.push(Door::new("east", [20.0, 0.0], [20.0, 10.0]));
    map.cells = Some(CellGrid::new([0.0; 2], [[1.0, 0.0], [0.0, 1.0]], [0; 2], [30, 10]));
    let mut shed = Breakable::new("shed");
    shed.walls.push(Wall::solid([[0.0, -20.0], [30.0, -20.0]]));
    map.breakables.push(shed);
    purview_bake::bake(&map, &Options::default().radius(40.0).max_area(8.0)).unwrap()
});

/// An eye or a body this high is seen over the low walls of a [`World::Level`] from any other room.
pub(crate) const TALL: f64 = 100.0;

/// The height of a level's floor, which is not 0 so that no code can mix up its axes unnoticed.
const FLOOR: f64 = 3.0;

/// What space 0 of a test is on.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum World {
    /// [`THREE_ROOMS`].
    #[default]
    Flat,
    /// The same rooms as a level, with a low wall in each doorway. It hides the default entity from
    /// the default eye, and nothing that is tall.
    Level(Up),
}

impl World {
    /// One of the two levels, in turn.
    pub fn level_for(seed: u64) -> Self {
        Self::Level(if seed.is_multiple_of(3) { Up::Z } else { Up::Y })
    }

    /// The baked map or level.
    pub fn atlas(self) -> Atlas {
        static Y_UP: LazyLock<Atlas> = LazyLock::new(|| bake_rooms(Up::Y));
        static Z_UP: LazyLock<Atlas> = LazyLock::new(|| bake_rooms(Up::Z));
        match self {
            Self::Flat => THREE_ROOMS.clone(),
            Self::Level(Up::Y) => Y_UP.clone(),
            Self::Level(_) => Z_UP.clone(),
        }
    }

    /// The point on the floor that is `x` along the rooms and `y` across them.
    pub fn point(self, [x, y]: [f64; 2]) -> Point {
        match self {
            Self::Flat => [x, y, 0.0],
            Self::Level(up) => up.upright([x, y, FLOOR]),
        }
    }

    /// How far along the rooms and across them a point is.
    pub fn ground(self, at: Point) -> [f64; 2] {
        match self {
            Self::Flat => [at[0], at[1]],
            Self::Level(up) => up.ground_axes().map(|axis| at[axis]),
        }
    }
}

fn bake_rooms(up: Up) -> Atlas {
    // Walls and doors reach far past the floor's sides and below it, so that no pair is marginal.
    let quad = |name: &str, corners: [Point; 4]| {
        let corners = corners.map(|[x, y, height]| up.upright([x, y, FLOOR + height]));
        Part::new(name, corners.into(), vec![[0, 1, 2], [0, 2, 3]])
    };
    let wall = |name: &str, x: f64, top: f64| {
        quad(name, [[x, -5.0, -5.0], [x, 15.0, -5.0], [x, 15.0, top], [x, -5.0, top]])
    };
    let mut level = Level::new(up);
    let floor = [[0.0, 0.0], [30.0, 0.0], [30.0, 10.0], [0.0, 10.0]];
    // The floor is a little below the feet, so that no body touches it.
    level.parts.push(quad("floor", floor.map(|[x, y]| [x, y, -0.05])));
    for (name, x) in [("west", 10.0), ("east", 20.0)] {
        level.parts.push(wall(name, x, 2.0 * TALL).door(DoorState::Closed));
        level.parts.push(wall("low wall", x + 0.02, 2.0));
    }
    bake_level(&level, &Options::default().radius(40.0).body_height(0.5)).unwrap()
}

/// Settings with no reach, look-ahead or linger, so that nothing is held early or late.
pub fn sight_only(radius: f64) -> HubConfig {
    HubConfig::new(Interest::radius(radius).max_speed(20.0).reach(0.0).look_ahead(0.0).linger(0.0))
}

/// A point on the line through the middle of the rooms.
pub fn at(x: f64) -> Point {
    [x, 5.0, 0.0]
}
