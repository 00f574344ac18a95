//! Tests of the space through its public API.

mod awkward_places;
mod classic;
mod explain;
mod ids;
mod instances;
mod level_actor;
mod level_blocks;
mod level_game;
mod level_grazing;
mod level_promise;
mod level_reach;
mod level_reach_oracles;
mod level_scenes;
mod level_sealed_rooms;
mod level_solid_walls;
mod memory;
mod obstacle_game;
mod obstacle_oracle;
mod obstacle_promise;
mod obstacle_scenes;
mod open_space;
mod perception;
mod promise;
mod random_game;
mod ranges;
mod realm;
mod rules;
mod scenes;
mod sleep;
mod solid_walls;

use std::time::Duration;

use purview_map::{Door, Map, Shape, Wall};
use purview_space::{Atlas, Interest};

const STEP: Duration = Duration::from_millis(100);

/// Interest by sight alone: no reach, look-ahead or linger.
fn sight_only(radius: f64) -> Interest {
    Interest::radius(radius).max_speed(10.0).reach(0.0).look_ahead(0.0).linger(0.0)
}

/// A 40 × 20 field, split at x = 20 by a wall that stops at y = 16 and has a door from y = 4 to 6.
fn two_yards() -> Atlas {
    let mut map = Map::new(Shape::rect([0.0, 0.0], [40.0, 20.0]));
    map.walls.push(Wall::solid([[20.0, 0.0], [20.0, 16.0]]));
    map.doors.push(Door::new("gate", [20.0, 4.0], [20.0, 6.0]));
    purview_bake::bake(&map, &purview_bake::Options::default().radius(30.0).max_area(4.0)).unwrap()
}
