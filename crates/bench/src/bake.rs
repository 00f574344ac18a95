//! Times baking a map and opening its atlas, and how the cost grows with the size of the map.

use std::time::Instant;

use purview_atlas::Atlas;
use purview_bake::Options;
use purview_map::{Map, Point, Shape};

use crate::memory::peak_memory_mb;
use crate::{BakeFn, BenchError};

/// The cost of baking one map.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Results {
    /// The time to bake the map and encode its atlas.
    pub seconds: f64,
    /// The time to decode the atlas.
    pub open_seconds: f64,
    /// The process's peak memory just after that bake, if the system reports it.
    pub peak_memory_mb: Option<f64>,
    /// How many tiles the atlas has.
    pub tiles: usize,
    /// The size of the encoded atlas.
    pub atlas_bytes: usize,
    /// The cost of the copies, if more than one was asked for.
    pub scaling: Option<Scaling>,
}

/// The cost of baking several copies of a map as one, relative to a single copy.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Scaling {
    /// How many times as long the bake took.
    pub time_ratio: f64,
    /// How many times as large the atlas was.
    pub bytes_ratio: f64,
}

/// Bakes a map with `bake`, and then `copies` of it side by side.
pub fn run(map: &Map, options: Options, copies: u16, bake: BakeFn) -> Result<Results, BenchError> {
    let (seconds, bytes) = timed_bake(map, &options, bake)?;
    let peak_memory_mb = peak_memory_mb();
    let started = Instant::now();
    let atlas = Atlas::from_bytes(&bytes)?;
    let open_seconds = started.elapsed().as_secs_f64();

    let mut scaling = None;
    if copies > 1 {
        let options = options.radius(atlas.radius());
        let (all_seconds, all_bytes) = timed_bake(&side_by_side(map, copies), &options, bake)?;
        scaling = Some(Scaling {
            time_ratio: all_seconds / seconds,
            bytes_ratio: all_bytes.len() as f64 / bytes.len() as f64,
        });
    }
    Ok(Results {
        seconds,
        open_seconds,
        peak_memory_mb,
        tiles: atlas.tiles().len(),
        atlas_bytes: bytes.len(),
        scaling,
    })
}

/// Returns the seconds that the bake took, and the encoded atlas.
fn timed_bake(map: &Map, options: &Options, bake: BakeFn) -> Result<(f64, Vec<u8>), BenchError> {
    let started = Instant::now();
    let bytes = bake(map, options)?.to_bytes();
    Ok((started.elapsed().as_secs_f64(), bytes))
}

/// Lays copies of a map in a row. They touch, so that sight and walks run from one into the next.
fn side_by_side(map: &Map, copies: u16) -> Map {
    let [low, high] = map.bounds();
    let mut all = Map::default();
    for copy in 0..copies {
        let shift = |[x, y]: Point| [x + f64::from(copy) * (high[0] - low[0]), y];
        let shift_path = |path: &Vec<Point>| path.iter().copied().map(shift).collect::<Vec<_>>();
        let shift_shape = |shape: &Shape| Shape::from_rings(shape.rings().iter().map(shift_path));
        let mut map = map.clone();
        for obstacle in &mut map.obstacles {
            obstacle.shape = shift_shape(&obstacle.shape);
        }
        for wall in &mut map.walls {
            wall.points = shift_path(&wall.points);
        }
        for door in &mut map.doors {
            door.from = shift(door.from);
            door.to = shift(door.to);
            door.name = format!("{copy} {}", door.name);
        }
        all.boundary.extend(map.boundary.iter().map(shift_shape));
        all.obstacles.append(&mut map.obstacles);
        all.walls.append(&mut map.walls);
        all.doors.append(&mut map.doors);
    }
    all
}
