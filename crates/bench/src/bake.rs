//! Times baking a map or a level and opening its atlas, and how the cost grows with its size.

use std::time::Instant;

use purview_atlas::Atlas;
use purview_bake::{BakeError, Options, bake_level};
use purview_map::{Level, Map, Point, Shape};

use crate::memory::peak_memory_mb;
use crate::{BakeFn, BenchError};

/// The cost of baking one map or level.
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
    /// How many times as high the process's peak memory was, if the system reports it.
    pub memory_ratio: Option<f64>,
}

/// Bakes a map with `bake`, and then `copies` of it side by side.
pub fn run(map: &Map, options: Options, copies: u16, bake: BakeFn) -> Result<Results, BenchError> {
    measure(map, options, copies, side_by_side, bake)
}

/// Bakes a level, and then `copies` of it side by side.
pub fn run_on_level(level: &Level, options: Options, copies: u16) -> Result<Results, BenchError> {
    measure(level, options, copies, levels_side_by_side, bake_level)
}

fn measure<World>(
    world: &World,
    options: Options,
    copies: u16,
    repeat: fn(&World, u16) -> World,
    bake: fn(&World, &Options) -> Result<Atlas, BakeError>,
) -> Result<Results, BenchError> {
    // The time includes encoding the atlas.
    let timed_bake = |world: &World, options: &Options| {
        let started = Instant::now();
        let bytes = bake(world, options)?.to_bytes();
        Ok::<_, BakeError>((started.elapsed().as_secs_f64(), bytes))
    };
    let (seconds, bytes) = timed_bake(world, &options)?;
    let peak = peak_memory_mb();
    let started = Instant::now();
    let atlas = Atlas::from_bytes(&bytes)?;
    let open_seconds = started.elapsed().as_secs_f64();
    let tiles = atlas.level().map_or(atlas.tiles().len(), |level| level.played_area().len());
    let options = options.radius(atlas.radius());
    drop(atlas);

    let mut scaling = None;
    if copies > 1 {
        let (all_seconds, all_bytes) = timed_bake(&repeat(world, copies), &options)?;
        scaling = Some(Scaling {
            time_ratio: all_seconds / seconds,
            bytes_ratio: all_bytes.len() as f64 / bytes.len() as f64,
            memory_ratio: peak_memory_mb().zip(peak).map(|(all, one)| all / one),
        });
    }
    Ok(Results {
        seconds,
        open_seconds,
        peak_memory_mb: peak,
        tiles,
        atlas_bytes: bytes.len(),
        scaling,
    })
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

/// Lays copies of a level in a row along x, which is on the ground whichever axis is up.
fn levels_side_by_side(level: &Level, copies: u16) -> Level {
    let xs = || level.parts.iter().flat_map(|part| &part.vertices).map(|vertex| vertex[0]);
    let width = xs().fold(f64::NEG_INFINITY, f64::max) - xs().fold(f64::INFINITY, f64::min);
    let mut all = Level::new(level.up);
    for copy in 0..copies {
        all.parts.extend(level.parts.iter().cloned().map(|mut part| {
            part.name = format!("{copy} {}", part.name);
            for vertex in &mut part.vertices {
                vertex[0] += f64::from(copy) * width;
            }
            part
        }));
    }
    all
}
