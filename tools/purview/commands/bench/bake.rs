use std::path::PathBuf;
use std::time::Instant;

use clap::Args;
use purview_atlas::Atlas;
use purview_bake::Options;
use purview_map::{Importer, Map, Point, Shape};

use super::peak_memory_mb;
use crate::commands::bake::BakeArgs;
use crate::report::Report;
use crate::source;
use crate::world::bake;

#[derive(Debug, Args)]
#[command(allow_negative_numbers = true)]
pub(crate) struct BakeBench {
    /// The map, in any format
    map: PathBuf,
    /// How many copies to lay side by side, to see how the cost grows
    #[arg(long, value_name = "N", default_value_t = 10, value_parser = clap::value_parser!(u16).range(1..=1000))]
    copies: u16,
    #[command(flatten)]
    baking: BakeArgs,
}

impl BakeBench {
    pub(super) fn run(self) -> anyhow::Result<Report> {
        let (map, options) =
            (source::open(&Importer::default(), &self.map)?, self.baking.options()?);
        let (seconds, bytes) = timed_bake(&map, &options)?;
        let (memory, started) = (peak_memory_mb(), Instant::now());
        let atlas = Atlas::from_bytes(&bytes)?;
        let report = Report::default()
            .with("open_seconds", started.elapsed().as_secs_f64())
            .with("seconds", seconds)
            .with("peak_memory_mb", memory)
            .with("tiles", atlas.tiles().len())
            .with("atlas_bytes", bytes.len());
        if self.copies == 1 {
            return Ok(report);
        }
        let (all_seconds, all_bytes) =
            timed_bake(&side_by_side(&map, self.copies), &options.radius(atlas.radius()))?;
        Ok(report
            .with("copies", self.copies)
            .with("time_ratio", all_seconds / seconds)
            .with("bytes_ratio", all_bytes.len() as f64 / bytes.len() as f64))
    }
}

fn timed_bake(map: &Map, options: &Options) -> anyhow::Result<(f64, Vec<u8>)> {
    let started = Instant::now();
    let bytes = bake(map, options)?.to_bytes();
    Ok((started.elapsed().as_secs_f64(), bytes))
}

/// The copies touch, so that sight and walks run from one into the next.
fn side_by_side(map: &Map, copies: u16) -> Map {
    let ([low, high], mut all) = (map.bounds(), Map::default());
    for copy in 0..copies {
        let shift = |[x, y]: Point| [x + f64::from(copy) * (high[0] - low[0]), y];
        let path = |path: &Vec<Point>| path.iter().copied().map(shift).collect::<Vec<_>>();
        let shape = |shape: &Shape| Shape::from_rings(shape.rings().iter().map(path));
        let mut map = map.clone();
        map.obstacles.iter_mut().for_each(|obstacle| obstacle.shape = shape(&obstacle.shape));
        map.walls.iter_mut().for_each(|wall| wall.points = path(&wall.points));
        for door in &mut map.doors {
            (door.from, door.to) = (shift(door.from), shift(door.to));
            door.name = format!("{copy} {}", door.name);
        }
        all.boundary.extend(map.boundary.iter().map(shape));
        all.obstacles.append(&mut map.obstacles);
        all.walls.append(&mut map.walls);
        all.doors.append(&mut map.doors);
    }
    all
}
