//! `purview inspect`: validates an atlas file and prints its statistics.

use std::path::PathBuf;

use anyhow::Context;
use clap::Args;
use purview_atlas::Atlas;

use crate::files::display_path;
use crate::picture::PictureArgs;
use crate::report::Report;
use crate::up::UpArgs;

#[derive(Debug, Args)]
pub(crate) struct Inspect {
    /// A file that `purview bake` wrote
    atlas: PathBuf,
    #[command(flatten)]
    up: UpArgs,
    #[command(flatten)]
    picture: PictureArgs,
}

impl Inspect {
    pub(crate) fn run(self) -> anyhow::Result<Report> {
        self.picture.check(&[&self.atlas])?;
        let atlas = Atlas::open(&self.atlas)?;
        self.up.check(&atlas).with_context(|| display_path(&self.atlas))?;
        self.picture.draw(&atlas, &self.atlas)?;
        Ok(describe(&atlas, self.atlas.metadata()?.len()))
    }
}

pub(super) fn describe(atlas: &Atlas, bytes: u64) -> Report {
    let stats = atlas.stats();
    let mut report = Report::default();
    if let Some(level) = atlas.level() {
        let stored = level.parts();
        let blocking = stored.parts.iter().filter(|part| part.stops.sight());
        report = report
            .with("triangles", blocking.map(|part| u64::from(part.source_triangles)).sum::<u64>())
            .with("up", level.up().to_string())
            .with("body_height", stored.body_height);
    }
    let doors = atlas.doors().len();
    let breakable_doors = (0..doors).filter(|&door| atlas.is_breakable_door(door)).count();
    report
        .with("tiles", stats.tiles)
        .with("walkable_area", stats.walkable_area)
        .with("max_tile_area", stats.max_tile_area)
        .with("mean_min_angle", stats.mean_min_angle)
        .with("median_min_angle", stats.median_min_angle)
        .with("radius", atlas.radius())
        .with("walk_range", atlas.walk_range())
        .with("doors", doors - breakable_doors)
        .with("breakables", atlas.breakables().len() + breakable_doors)
        .with("filled_cells", atlas.cells().map_or(0, |grid| grid.filled_cells().count()))
        .with("items", atlas.items().len())
        .with("spawns", atlas.spawns().len())
        .with("atlas_bytes", bytes)
}
