//! A replay with obstacles that move at every tick, along the paths of generated walkers.

use std::time::Instant;

use purview_replay::{Replay, Timings};
use purview_space::{Obstacle, Stops};

use crate::BenchError;

/// An obstacle is this share of the radius across.
const SIZE: f64 = 1.0 / 8.0;

pub(super) struct WithObstacles<'a> {
    walkers: Replay<'a>,
    /// Only the positions of its walkers are used.
    paths: Replay<'a>,
    names: Vec<String>,
    /// How long it took to move the obstacles, at each tick.
    times: Timings,
}

impl<'a> WithObstacles<'a> {
    /// Half of the obstacles are spheres of smoke, and half are solid boxes.
    pub(super) fn new(mut walkers: Replay<'a>, paths: Replay<'a>) -> Result<Self, BenchError> {
        let names = Vec::from_iter((0..paths.positions_3d().count()).map(|it| it.to_string()));
        let size = walkers.space().interest().radius * SIZE;
        let shapes = [
            Obstacle::sphere([0.0; 3], size / 2.0).stops(Stops::Sight),
            Obstacle::cuboid([0.0; 3], [size; 3]),
        ];
        for (name, obstacle) in names.iter().zip(shapes.iter().cycle()) {
            walkers.space_mut().set_obstacle(name, obstacle.clone())?;
        }
        Ok(Self { walkers, paths, names, times: Timings::default() })
    }

    pub(super) fn tick(&mut self) -> Result<(), BenchError> {
        self.paths.tick();
        let started = Instant::now();
        for (name, at) in self.names.iter().zip(self.paths.positions_3d().flatten()) {
            self.walkers.space_mut().move_obstacle(name, at)?;
        }
        self.times.record(started.elapsed());
        self.walkers.tick();
        Ok(())
    }

    /// The median time to move the obstacles and the walkers, and to tick.
    pub(super) fn tick_ms_median(&self) -> f64 {
        self.times.percentile_ms(50.0) + self.walkers.totals().tick_times.percentile_ms(50.0)
    }

    pub(super) fn held(&self) -> u64 {
        self.walkers.totals().held
    }
}
